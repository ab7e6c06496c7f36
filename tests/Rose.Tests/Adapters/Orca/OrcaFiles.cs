using System.Text;
using System.Text.Json;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Tests.Adapters.Orca;

/// <summary>Builds ORCA's files of a calculation, from the facts of the format and with none of the adapter's tables.</summary>
/// <param name="Molecule">The calculation, in pure functions with each atom's shells together.</param>
/// <param name="Release">The release whose layout is written.</param>
internal sealed record OrcaFiles(Wavefunction Molecule, string Release = "6.1")
{
    /// <summary>Stands where ORCA keeps its user's directory.</summary>
    public const string PrivatePath = "/home/someone/unpublished";

    /// <summary>Makes the settings longer, as a release does that is not known yet.</summary>
    public int Padding { get; init; }

    public bool ListsPseudopotentials { get; init; } = true;

    public int? Multiplicity { get; init; }

    public int Charge { get; init; } = (int)Math.Round(Molecule.Charge);

    private (int Length, int ChargeAt) Settings => Release switch
    {
        "3.0" => (49704, 1000),
        "4.0" => (65760, 24528),
        "4.2" => (503600, 29808),
        "5.0" => (651728, 34292),
        "6.0" => (871248, 70564),
        _ => (980912, 73252),
    };

    private int HighestMultiplicity => 1 + (int)(Molecule.Sets is [var alpha, var beta]
        ? alpha.Electrons - beta.Electrons
        : Molecule.Sets[0].Occupations.Count(occupation => occupation == 1));

    /// <summary>The first byte after the settings.</summary>
    public int GeometryStart => (Release == "6.1" ? 72 : 40) + Settings.Length + Padding;

    public byte[] Gbw()
    {
        using var stream = new MemoryStream();
        using var file = new BinaryWriter(stream);
        int start = Release == "6.1" ? 72 : 40;
        stream.Position = start;
        file.Write(Encoding.ASCII.GetBytes(PrivatePath));
        stream.Position = start + Settings.ChargeAt;
        Integers(file, Charge, Multiplicity ?? HighestMultiplicity);
        stream.Position = GeometryStart;
        long Block(Action<BinaryWriter> write)
        {
            long position = stream.Position;
            write(file);
            return position;
        }

        long geometry = Block(WriteGeometry), basis = Block(WriteBasis);
        long cores = ListsPseudopotentials && Molecule.Atoms.Any(atom => atom.CoreElectrons > 0) ? Block(WriteCores) : 0;
        long[] preamble = Release == "6.1" ? [-1, 149839, 0x3030303030303030] : [];
        long[] header = [.. preamble, start, geometry, basis, Block(WriteOrbitals), cores];
        stream.Position = 0;
        Array.ForEach(header, file.Write);
        return stream.ToArray();
    }

    /// <summary>As ORCA 5.0 writes it at first, in bohr, or else as later releases do.</summary>
    public string Json()
    {
        double unit = Release == "5.0" ? 1 : 0.5291772083;
        var atoms = Molecule.Atoms.Select((atom, a) => new Dictionary<string, object>
        {
            [Release == "5.0" ? "BasisFunctions" : "Basis"] =
                ShellsOf(a).Select(shell => new { shell.Coefficients, shell.Exponents, Shell = "spdfgh"[shell.L] }),
            ["Coords"] = new[] { unit * atom.Position.X, unit * atom.Position.Y, unit * atom.Position.Z },
            ["ElementNumber"] = atom.Element,
            ["NuclearCharge"] = atom.NuclearCharge,
        });
        var orbitals = Molecule.Sets.SelectMany(set => Enumerable.Range(0, set.Count).Select(j => new
        {
            MOCoefficients = Rows().Select(row => row.Sign * ((Matrix<Real>)set.Coefficients)[row.Model, j].Re),
            Occupancy = set.Occupations[j],
            OrbitalEnergy = set.Energies![j],
        }));
        var molecule = new
        {
            Atoms = atoms,
            BaseName = PrivatePath,
            Charge,
            CoordinateUnits = unit == 1 ? "Bohrs" : "Angs",
            HFTyp = Molecule.Sets.Count == 2 ? "UHF" : "RHF",
            MolecularOrbitals = new { MOs = orbitals },
            Multiplicity = HighestMultiplicity,
        };
        return JsonSerializer.Serialize(new { Molecule = molecule }, Indented) + "\n";
    }

    private static JsonSerializerOptions Indented { get; } = new() { WriteIndented = true };

    private static void Integers(BinaryWriter file, params int[] values) => Array.ForEach(values, file.Write);

    private static void Reals(BinaryWriter file, IEnumerable<double> values) => values.ToList().ForEach(file.Write);

    private List<Shell> ShellsOf(int atom) => [.. Molecule.Basis.Shells.Where(shell => shell.Atom == atom)];

    /// <summary>The model's row and the sign of each of ORCA's functions.</summary>
    private IEnumerable<(int Model, int Sign)> Rows()
    {
        (int M, int Sign)[] pure = [(0, 1), (1, 1), (-1, 1), (2, 1), (-2, 1), (3, -1), (-3, -1), (4, -1), (-4, -1), (5, 1), (-5, 1)];
        return Molecule.Basis.Shells.SelectMany((shell, s) => Enumerable.Range(0, shell.Size).Select(i =>
            (Molecule.Basis.Offset(s) + (shell.L == 1 ? (i + 2) % 3 : shell.L + pure[i].M), pure[i].Sign)));
    }

    private void WriteGeometry(BinaryWriter file)
    {
        file.Write(Molecule.Atoms.Count);
        foreach (var atom in Molecule.Atoms)
        {
            Reals(file, [atom.Position.X, atom.Position.Y, atom.Position.Z, atom.NuclearCharge, 5.9e8, 2.0 * atom.NuclearCharge]);
            Integers(file, Release == "6.1" ? [atom.Element, 0] : [atom.Element, 0, 0, 0, 0]);
        }
    }

    private void WriteBasis(BinaryWriter file)
    {
        int atoms = Molecule.Atoms.Count, first = 0, slots = Release[0] < '5' ? 32 : 37;
        bool isOld = Release is "3.0" or "4.0";
        Integers(file, isOld ? [atoms] : [5, atoms]);
        if (isOld)
        {
            int fitting = Release == "4.0" ? 1 : 0;
            file.Write([1, 1, (byte)fitting, 0, 1]);
            var counts = Enumerable.Range(0, atoms).Select(a => ShellsOf(a).Count);
            Integers(file, [Molecule.Basis.Size, 17, .. counts, .. new int[fitting * atoms]]);
            file.Write(new byte[72 * Molecule.Basis.Shells.Count]);
        }
        for (int a = 0; a < atoms; a++)
        {
            Integers(file, isOld ? [] : [a, ShellsOf(a).Count]);
            foreach (var shell in ShellsOf(a))
            {
                double Norm(double exponent) => Math.Pow(2 * exponent / Math.PI, 0.75) * Math.Pow(4 * exponent, shell.L / 2.0);
                var junk = Enumerable.Repeat(double.NaN, slots - shell.Exponents.Count).ToList();
                Integers(file, shell.L, first, shell.Exponents.Count, -77);
                Reals(file, [.. shell.Exponents, .. junk, .. shell.Coefficients.Zip(shell.Exponents, (c, e) => c * Norm(e)), .. junk]);
                first += shell.Size;
            }
        }
    }

    private void WriteCores(BinaryWriter file)
    {
        file.Write((long)Molecule.Atoms.Count);
        foreach (var (a, atom) in Molecule.Atoms.Index())
        {
            file.Write(atom.CoreElectrons > 0);
            if (atom.CoreElectrons == 0)
                continue;
            Integers(file, atom.Element, 8);
            file.Write("Def2-ECP"u8);
            Integers(file, atom.CoreElectrons, 0, 1, a, 1, 0);
            Reals(file, [2, 1.5, 10]);
        }
    }

    private void WriteOrbitals(BinaryWriter file)
    {
        int size = Molecule.Basis.Size;
        Integers(file, Release == "6.1" ? [Molecule.Sets.Count, size, 0] : [Molecule.Sets.Count, size]);
        foreach (var set in Molecule.Sets)
        {
            double[] missing = new double[size - set.Count];
            var coefficients = (Matrix<Real>)set.Coefficients;
            foreach (var (model, sign) in Rows())
                Reals(file, [.. Enumerable.Range(0, set.Count).Select(j => sign * coefficients[model, j].Re), .. missing]);
            Reals(file, [.. set.Occupations, .. missing, .. set.Energies!, .. missing]);
            Integers(file, new int[Release == "3.0" ? size : 2 * size]);
        }
    }
}
