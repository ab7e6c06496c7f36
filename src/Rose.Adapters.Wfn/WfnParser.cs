using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Wfn;

/// <summary>Reads a wfn file by its words, since writers disagree on its columns. Only numbers that touch are cut by width.</summary>
internal sealed class WfnParser(TextScanner scanner)
{
    /// <summary>The counts follow a title, which may be blank.</summary>
    private const int LeadingLines = 4;

    private const int IndexWidth = 3, WidestIndex = 999, CoordinateDecimals = 8;

    public static bool HasHeader(InputFile file)
    {
        using var scanner = new TextScanner(new(file.Path, file.Head.ToArray()));
        return new WfnParser(scanner).FindHeader();
    }

    public static AimContent Parse(InputFile file)
    {
        using var scanner = new TextScanner(file);
        return new WfnParser(scanner).Parse();
    }

    private bool FindHeader()
    {
        for (int line = 0; line < LeadingLines && scanner.NextFilledLine(); line++)
        {
            string text = TextFile.Decode(scanner.Rest).ToUpperInvariant();
            if (Array.TrueForAll(["MOL", "ORBITALS", "PRIMITIVES", "NUCLEI"], word => text.Contains(word, StringComparison.Ordinal)))
                return true;
        }
        return false;
    }

    private AimContent Parse()
    {
        if (!FindHeader() || !(scanner.Take("GAUSSIAN"u8) || scanner.Take("GTO"u8)))
            throw scanner.Error("its primitives are not declared as GAUSSIAN or GTO; wfn files with Slater functions cannot be read");
        int orbitals = scanner.Count(2 * Limits.BasisFunctions, "orbitals");
        Require("MOL ORBITALS"u8);
        int primitives = scanner.Count(Limits.BasisFunctions, "primitives");
        Require("PRIMITIVES"u8);
        int nuclei = scanner.Count(Limits.Atoms, "atoms");
        if (primitives == 0 || orbitals == 0)
            throw scanner.Error("it has no basis set or no orbitals, as after a semi-empirical run; use Hartree-Fock or DFT");
        scanner.CheckRoom((long)orbitals * primitives, "orbital coefficients");

        var atoms = new Atom[nuclei];
        for (int a = 0; a < nuclei; a++)
            atoms[a] = ReadAtom();
        double[] centres = ReadIndices("CENTRE ASSIGNMENTS"u8, primitives, mayTouch: nuclei <= WidestIndex);
        double[] types = ReadIndices("TYPE ASSIGNMENTS"u8, primitives, mayTouch: true);
        double[] exponents = ReadExponents(primitives);
        SkipCoreDensity();

        var coefficients = new Matrix<Real>(primitives, orbitals);
        double[] occupations = new double[orbitals], energies = new double[orbitals];
        for (int j = 0; j < orbitals; j++)
        {
            (occupations[j], energies[j]) = ReadOrbitalHeading();
            scanner.NextFilledLine();
            scanner.Reals(coefficients.ColumnComponents(j), "an orbital coefficient");
            NextLine();
        }
        Require("END DATA"u8);
        var (energy, beta) = ReadTrailer(orbitals);
        return new(atoms, new(centres, types, exponents, coefficients), new(occupations, energies, beta), energy);
    }

    private Atom ReadAtom()
    {
        scanner.NextFilledLine();
        string name = TextFile.Decode(scanner.Rest).Split(' ', '\t', '(')[0];
        if (!scanner.TakeThrough(")"u8))
            throw scanner.Expected("an atom with its (CENTRE n)");
        var position = new Point(ReadCoordinate(), ReadCoordinate(), ReadCoordinate());
        Require("CHARGE ="u8);
        double charge = scanner.Real("a nuclear charge");
        scanner.Skip(scanner.Rest.Length);
        int element = AtomLabels.Element(name) ?? int.CreateSaturating(Math.Round(charge));
        return AtomLabels.WithCharge(element, position, charge, scanner.Place);
    }

    /// <summary>From 100 bohr on, a coordinate touches the one before it.</summary>
    private double ReadCoordinate()
    {
        if (scanner.TryReal(out double value))
            return value;
        int width = scanner.Rest.IndexOf((byte)'.') + 1 + CoordinateDecimals;
        if (width >= scanner.Rest.Length || NumberParser.Real(scanner.Rest[..width], out value) != width)
            throw scanner.Expected("a coordinate");
        scanner.Skip(width);
        return value;
    }

    private double[] ReadIndices(ReadOnlySpan<byte> label, int count, bool mayTouch)
    {
        double[] indices = new double[count];
        for (int p = 0; p < count; p++)
        {
            if (p == 0 || scanner.Rest.IsEmpty)
                Continue(label);
            int digits = scanner.Rest.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var end ? end : scanner.Rest.Length;
            if (digits == 0)
                throw scanner.Expected("the number of a centre or type");
            int width = mayTouch ? (digits - 1) % IndexWidth + 1 : digits;
            NumberParser.Real(scanner.Rest[..width], out indices[p]);
            scanner.Skip(width);
        }
        return indices;
    }

    private double[] ReadExponents(int count)
    {
        double[] exponents = new double[count];
        for (int p = 0; p < count; p++)
        {
            if (p == 0 || scanner.Rest.IsEmpty)
                Continue("EXPONENTS"u8);
            exponents[p] = scanner.Real("an exponent");
        }
        return exponents;
    }

    /// <summary>Some versions of Gaussian 09 list the functions of a pseudopotential's model density before the first orbital.</summary>
    private void SkipCoreDensity()
    {
        NextLine();
        if (!scanner.Take("CENTRE ASSIGNMENTS"u8))
            return;
        while (scanner.NextFilledLine() && scanner.Rest is not [(byte)'M', (byte)'O', ..])
            continue;
    }

    /// <summary>PySCF writes CANMO and nothing more if it was given no occupations.</summary>
    private (double Occupation, double Energy) ReadOrbitalHeading()
    {
        if (scanner.Take("CANMO"u8))
            return (0, 0);
        if (!scanner.Take("MO"u8) || !scanner.TakeThrough("OCC NO ="u8))
            throw scanner.Expected("an orbital's line with MO and OCC NO =");
        double occupation = scanner.Real("an occupation");
        bool hasEnergy = scanner.TakeThrough("ENERGY ="u8) && scanner.Rest is not [(byte)'*', ..];
        return (occupation, hasEnergy ? scanner.Real("an orbital energy") : 0);
    }

    private (double Energy, int[] Beta) ReadTrailer(int orbitals)
    {
        double energy = 0;
        while (scanner.NextFilledLine())
        {
            if (scanner.Take("$MOSPIN"u8))
            {
                double[] spins = new double[orbitals];
                scanner.NextFilledLine();
                scanner.Reals(spins, "an orbital's spin");
                return (energy, Indices.Where(orbitals, j => spins[j] == 2));
            }
            if (energy == 0 && scanner.TakeThrough("ENERGY ="u8) && scanner.TryReal(out double value) && !scanner.Rest.IsEmpty)
                energy = value;
        }
        return (energy, []);
    }

    private void Continue(ReadOnlySpan<byte> label)
    {
        NextLine();
        Require(label);
    }

    private void NextLine()
    {
        if (!scanner.Rest.IsEmpty)
            throw scanner.Expected("the end of the line");
        scanner.NextFilledLine();
    }

    private void Require(ReadOnlySpan<byte> phrase)
    {
        if (!scanner.Take(phrase))
            throw scanner.Expected(TextFile.Decode(phrase));
    }
}
