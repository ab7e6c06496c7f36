using System.Text.Json;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Host.Reading;

/// <summary>Calculations from which the tests build ORCA's and Turbomole's files, and the checks of what is read back.</summary>
internal static class Calculations
{
    public const string Water = "water/psi4.fchk", Cation = "compare/water_cation.molden.gz", Rohf = "dialects/nwchem-rohf.molden";
    public const string GhostAndCore = "dialects/psi4-hi.molden";

    private static readonly Atom[] Skew = [new(8, new(0.1, 0.2, -0.3)), new(1, new(1.5, 1.1, 0.4)), new(1, new(-1.2, 0.5, 1.0))];

    /// <summary>Random orbitals of a molecule without symmetry, with every shell up to l.</summary>
    public static Wavefunction UpTo(int highest)
    {
        Shell Make(int atom, int l) => Shell.Gaussian(atom, Skew[atom].Position, l, pure: true, [1.9, 0.5 + 0.1 * atom], [0.4, 0.7]);
        var oxygen = Enumerable.Range(0, highest + 1).Select(l => Make(0, l));
        var basis = new Basis([.. oxygen, Make(1, 0), Make(1, 1), Make(2, 0), Make(2, 2)]);
        return Filled(Skew, basis, Matrices.Unitary<Real>(new(highest), basis.Size));
    }

    /// <summary>A neutral closed shell in the orthonormalised vectors.</summary>
    public static Wavefunction Filled(Atom[] atoms, Basis basis, Matrix<Real> vectors)
    {
        int pairs = atoms.Sum(atom => atom.Element) / 2;
        var orbitals = Lowdin.Orthonormalize(vectors, OrbitalOverlaps.Gram(basis, vectors));
        int[] all = Indices.Range(0, basis.Size);
        var set = new OrbitalSet(orbitals, [.. all.Select(j => 0.1 * (j - pairs) + 0.05)], [.. all.Select(j => j < pairs ? 2.0 : 0)]);
        return new() { Atoms = atoms, Basis = basis, Kind = OrbitalKind.Restricted, Sets = [set] };
    }

    public static void AssertSame(Wavefunction expected, Wavefunction read)
    {
        Assert.Equal(expected.Kind, read.Kind);
        Assert.Equal(expected.Atoms.Select(atom => atom.Element), read.Atoms.Select(atom => atom.Element));
        Assert.Equal(expected.Atoms.Select(atom => atom.NuclearCharge), read.Atoms.Select(atom => atom.NuclearCharge));
        foreach (var (wanted, set) in expected.Sets.Zip(read.Sets))
        {
            Assert.Equal(wanted.Occupations, set.Occupations);
            Matrices.AssertClose(wanted.Coefficients, set.Coefficients, 1e-9);
        }
    }

    /// <summary>The entry of a corpus folder's expected.json.</summary>
    public static JsonElement Expected(string folder, string name) =>
        JsonElement.Parse(File.ReadAllText(Paths.Corpus($"{folder}/expected.json"))).GetProperty(name);

    /// <summary>The entries that have Mulliken charges. Without the corpus there is a blank one, for a skipped test.</summary>
    public static TheoryData<string> Accepted(string folder) => Paths.CorpusRoot is null
        ? [""]
        : [.. JsonElement.Parse(File.ReadAllText(Paths.Corpus($"{folder}/expected.json"))).EnumerateObject()
            .Where(entry => entry.Value.TryGetProperty("mulliken_charges", out _)).Select(entry => entry.Name)];

    /// <summary>Analyses an entry, and compares what was read with all that the corpus expects.</summary>
    public static void AssertAsExpected(string folder, string name)
    {
        var expected = Expected(folder, name);
        var result = Runs.Host.Localize(Paths.Corpus($"{folder}/{name}"));
        var read = result.Input.Wavefunction;

        Matrices.AssertClose(expected.Values("mulliken_charges"), result.Input.MullikenCharges, expected.Value("tolerance"));
        Assert.Equal(expected.Values("atomic_numbers"), read.Atoms.Select(atom => (double)atom.Element));
        Assert.Equal(expected.Values("core_electrons"), read.Atoms.Select(atom => (double)atom.CoreElectrons));
        Assert.Equal(expected.Values("orbitals"), read.Sets.Select(set => (double)set.Count));
        Assert.Equal(expected.Word("kind"), read.Density.IsFractional ? "fractional" : Rose.Analysis.Naming.Names.Of(read.Kind));
        Assert.InRange(result.Input.OrthonormalityError, 0, 3e-7);
        Assert.Empty(read.Warnings);
        Assert.True(result.Converged);
        Assert.Equal(expected.Value("charge"), result.Charges().Sum(), read.Density.IsFractional ? 0.1 : 1e-6);
    }

    /// <summary>Each damaged input must give the right charges, a warning or a clear error, and some must give the error.</summary>
    public static void AssertNoneMisread(Calculation clean, IEnumerable<(string Change, Func<Calculation> Read)> mutants)
    {
        // A change too small for the orthonormality check moves a charge by less than this.
        const double Unnoticeable = 1e-3;
        int refused = 0;
        foreach (var (change, read) in mutants)
        {
            try
            {
                var found = read();
                bool isSame = found.MullikenCharges.Count == clean.MullikenCharges.Count
                    && found.MullikenCharges.Zip(clean.MullikenCharges).All(pair => Math.Abs(pair.First - pair.Second) < Unnoticeable);
                Assert.True(isSame || found.Wavefunction.Notices.Count > 0, $"Misread after {change}");
            }
            catch (InputException fault)
            {
                Assert.True(fault.InnerException is null or InputException, $"Crashed after {change}: {fault.InnerException}");
                refused++;
            }
        }
        Assert.NotEqual(0, refused);
    }

    /// <summary>Cuts the text, changes a letter or a number, or loses or doubles a line.</summary>
    public static (string Change, string Text) Mutate(string text, Random random)
    {
        string[] nonsense = ["NaN", "-1", "0", "1e308", "99999999", "2147483648", "99999999999999999999", "***", ""];
        int at = random.Next(random.Next(2) == 0 ? text.Length : Math.Min(text.Length, 3000));
        int line = text.AsSpan(0, at).LastIndexOf('\n') + 1, next = text.IndexOf('\n', at) + 1;
        int word = text.AsSpan(0, at).LastIndexOfAny(' ', '\n') + 1, blank = text.IndexOfAny([' ', ',', '\n'], at);
        string mutant = random.Next(5) switch
        {
            0 => text[..at],
            1 => text[..at] + "0123456789-+.eD \n$*=(x\0ÿ"[random.Next(24)] + text[(at + 1)..],
            2 => text[..word] + nonsense[random.Next(nonsense.Length)] + text[blank..],
            3 => text[..line] + text[next..],
            _ => text[..next] + text[line..],
        };
        int first = text.AsSpan().CommonPrefixLength(mutant);
        return ($"'{mutant[Math.Max(0, first - 40)..Math.Min(mutant.Length, first + 20)]}'", mutant);
    }
}
