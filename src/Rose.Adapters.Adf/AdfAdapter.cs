using Rose.Adapters;
using Rose.Adapters.Adf;
using Rose.Adapters.Adf.Container;
using Rose.Model;

[assembly: Adapter(typeof(AdfAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Adf;

/// <summary>ADF's binary result files, read without ADF.</summary>
internal sealed class AdfAdapter : IAdapter, ILeftoverAdvisor
{
    private const string EngineFile = "adf.rkf", Charges = "AtomCharge Mulliken";

    /// <summary>What General%ioprel gains with spin-orbit coupling.</summary>
    private const int SpinOrbit = 10;

    private static readonly OrbitalVariables Alpha = new("nmo_A", "npart", "Eigen-Bas_A", "eps_A", "froc_A");
    private static readonly OrbitalVariables Beta = new("nmo_B", "npart", "Eigen-Bas_B", "eps_B", "froc_B");

    public string Format => "adf";

    public string Description => "ADF and AMS result files (adf.rkf, TAPE21, .t21)";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("ADF", "give the run's adf.rkf or TAPE21") { Banners = ["Amsterdam Modeling Suite", "Amsterdam Density Functional"] },
    ];

    public bool Recognises(InputFile file) => file.Head.StartsWith(KfBlocks.Signature);

    public bool HoldsOrbitals(InputFile file) => Using(file, HasOrbitals);

    public string? Companion(InputFile file) => Using(file, kf => DriversEngine(kf) is "adf" ? EngineFile : null);

    public Wavefunction Read(InputFile file, ReadOptions options) => Using(file, kf =>
    {
        RequireOrbitals(kf);
        var general = kf["General"];
        var hamiltonian = ReadHamiltonian(general);
        var geometry = new AdfGeometry(kf["Geometry"]);
        var basis = new AdfBasis(kf["Basis"], geometry);
        OrbitalVariables[] spins = general.Integer("nspin") switch
        {
            1 => [Alpha],
            2 => [Alpha, Beta],
            var other => throw new InputException($"{other} spins are declared, which Rose does not understand", general.Place("nspin")),
        };
        var sections = AdfOrbitals.Sections(kf, kf["Symmetry"], "symlab", prefix: "");
        var molecule = AdfOrbitals.Calculation(sections, spins, basis.Select(Enumerable.Range(0, geometry.Atoms.Length)), hamiltonian);
        if (Math.Abs(molecule.Electrons - general.Reals("electrons", 1)[0]) > 1e-4)
            throw general.Damaged("electrons", "the occupations do not add up to the number of electrons");

        return molecule with
        {
            StatedCharge = ReadCharge(kf),
            StoredFragments = AdfFragments.AreIn(kf) ? () => Using(file, reopened => AdfFragments.Read(reopened, basis, molecule)) : null,
            Notes = Notes(kf, geometry),
            Notices = Warnings(general),
            ProgramFigures = Figures(kf),
        };
    });

    /// <summary>Names the file in errors itself, as stored fragments are read long after the host has finished with it.</summary>
    private static T Using<T>(InputFile file, Func<KfFile, T> read)
    {
        try
        {
            using var stream = file.Open();
            return read(new(stream));
        }
        catch (InputException error)
        {
            error.File ??= file.Path;
            throw;
        }
    }

    /// <summary>The engine that the AMS driver ran, if this is the driver's own file.</summary>
    private static string? DriversEngine(KfFile kf) =>
        kf.Find("Basis") is null && kf.Find("General") is { } general && general.Text("program") is "ams"
            ? general.Text("engine")?.ToLowerInvariant() ?? "adf"
            : null;

    private static bool HasOrbitals(KfFile kf) =>
        kf.Find("Basis") is not null && kf.Find("Geometry")?.Has("xyz") == true && kf.Find("Symmetry")?.Has("symlab") == true;

    private static void RequireOrbitals(KfFile kf)
    {
        if (DriversEngine(kf) is { } engine)
        {
            throw new InputException(engine is "adf"
                ? $"this is the AMS driver's file, which holds no orbitals; give the {EngineFile} of the same results directory"
                : $"this is the AMS driver's file of a run with the engine {engine}; only ADF's orbitals ({EngineFile}) can be read");
        }
        if (!HasOrbitals(kf))
        {
            throw new InputException(
                $"this KF file holds no ADF orbitals (a work file such as TAPE15?); give the run's {EngineFile} or TAPE21");
        }
    }

    private static Hamiltonian ReadHamiltonian(KfSection general) => general.Integer("ioprel") switch
    {
        0 => Hamiltonian.NonRelativistic,
        > 0 and < SpinOrbit => Hamiltonian.ScalarRelativistic,
        >= SpinOrbit => throw new InputException(
            "ADF's spin-orbit calculations cannot be read; rerun this one with scalar relativity", general.Place("ioprel")),
        _ => throw new InputException("it names no Hamiltonian that Rose knows", general.Place("ioprel")),
    };

    /// <summary>Only files of AMS state the charge.</summary>
    private static int? ReadCharge(KfFile kf) =>
        kf.Find("Molecule") is { } section && section.Has("Charge") && section.Reals("Charge", 1)[0] is var charge
        && double.IsInteger(charge) && Math.Abs(charge) < Limits.Atoms ? (int)charge : null;

    private static ProgramFigures[] Figures(KfFile kf) => kf.Find("Properties") is { } properties && properties.Has(Charges)
        ? [new("ADF") { MullikenCharges = properties.Reals(Charges), AreOfTheOrbitals = true }]
        : [];

    private static List<string> Notes(KfFile kf, AdfGeometry geometry)
    {
        List<string> notes = [];
        if (kf["General"].Text("release") is { } release)
            notes.Add($"written by ADF {release}");
        if (kf["Geometry"].Text("grouplabel") is { } group and not "NOSYM")
            notes.Add($"symmetry {group}");
        if (geometry.Atoms.Sum(atom => atom.CoreElectrons) is > 0 and var frozen)
            notes.Add($"{frozen} electrons are in frozen cores");
        if (geometry.Frame is not null)
            notes.Add("turned back from ADF's standard orientation to that of the input");
        return notes;
    }

    private static List<Notice> Warnings(KfSection general)
    {
        List<Notice> warnings = [];
        if (general.Text("termination status") is { } status
            && !status.StartsWith("NORMAL TERMINATION", StringComparison.OrdinalIgnoreCase))
        {
            warnings.Add(new(Codes.RunUnfinished, $"ADF did not end normally: its status is \"{status}\""));
        }
        if (general.Text("scfmod") is { } scf && scf.Contains("NOT CONVERGED", StringComparison.OrdinalIgnoreCase))
            warnings.Add(new(Codes.ScfNotConverged, "ADF reports that its SCF did not converge"));
        return warnings;
    }
}
