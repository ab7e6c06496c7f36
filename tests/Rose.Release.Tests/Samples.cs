using System.Text.Json;

namespace Rose.Release.Tests;

/// <summary>A small calculation in every format, and the comparison with what the native program makes of it.</summary>
internal static class Samples
{
    public static readonly Dictionary<string, string> Fixtures = new()
    {
        ["chronusq"] = "chronusq/x2c.bin.gz",
        ["dirac"] = "dirac/h2o_ll/CHECKPOINT.h5.gz",
        ["fchk"] = "formamide/formamide.fchk",
        ["gamess"] = "exports/mp2.log",
        ["gaussian-log"] = "logs/gaussian-cation.log",
        ["generic"] = "dirac/hcn_generic",
        ["molden"] = "small/benzene.molden.gz",
        ["molpro"] = "exports/casscf.xml",
        ["mwfn"] = "assumptions/singlet.mwfn",
        ["openmolcas"] = "openmolcas/amino-uhf.scf.h5",
        ["orca-log"] = "logs/orca-tellane.out",
        ["pyscf"] = "pyscf/water-x2c.chk.gz",
        ["trexio"] = "trexio/casci.h5.gz",
        ["turbomole"] = "assumptions/turbomole_singlet",
    };

    /// <summary>The formats that have no fixture.</summary>
    public static readonly Dictionary<string, string> InCorpus = new()
    {
        ["adf"] = "adf/water",
        ["orca"] = "orca/orca401_methanol.gbw",
        ["wfn"] = "wfn/water_triplet_uks.wfn",
        ["wfx"] = "wfn/lih_cation_uhf.wfx",
    };

    /// <summary>Its many maxima and tied energies let rounding decide the numbering if anything does.</summary>
    private const string C60 = "pyscf/c60/molecule.chk";

    private const string Crystal = "periodic/bn/crystal.chk.gz";

    public static TheoryData<string> Formats => [.. Small];

    public static TheoryData<string> FormatsAndC60 => Paths.CorpusRoot is null ? Formats : [.. Small, nameof(C60)];

    private static string[] Small => [.. Fixtures.Keys, nameof(Crystal), .. Paths.CorpusRoot is null ? [] : InCorpus.Keys.ToArray()];

    public static string PathOf(string name) => name switch
    {
        nameof(C60) => Paths.Corpus(C60),
        nameof(Crystal) => Paths.Fixture(Crystal),
        _ => Fixtures.TryGetValue(name, out string? fixture) ? Paths.Fixture(fixture) : Paths.Corpus(InCorpus[name]),
    };

    public static void AssertAsNative(string name, JsonElement result)
    {
        var native = Build.Native.Localize(PathOf(name));
        string format = name is nameof(C60) or nameof(Crystal) ? "pyscf" : name;
        Assert.Equal(format, result.GetProperty("input").GetProperty("format").GetString());
        Assert.NotEmpty(Labels(native));
        Assert.Equal(Labels(native), Labels(result));
        Assert.Equal(Charges(native), Charges(result), (first, second) => Math.Abs(first - second) < 1e-9);
    }

    private static double[] Charges(JsonElement result) =>
        [.. result.GetProperty("fragments").EnumerateArray().Select(fragment => fragment.GetProperty("charge").GetDouble())];

    private static string[] Labels(JsonElement result) =>
    [
        .. from space in result.GetProperty("spaces").EnumerateArray()
           from orbital in space.GetProperty("orbitals").EnumerateArray()
           select orbital.GetProperty("label").GetString(),
    ];
}
