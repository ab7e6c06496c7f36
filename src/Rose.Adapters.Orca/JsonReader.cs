using System.Text;
using System.Text.Json;
using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>Reads what orca_2json writes. Unlike the binary file's, its contraction coefficients multiply normalised primitives.</summary>
internal static class JsonReader
{
    /// <summary>ORCA's own value. Today's would leave the orbitals orthonormal to 1e-7 only.</summary>
    private const double AngstromPerBohr = 0.5291772083;

    private static readonly string[] ShellLetters = ["s", "p", "d", "f", "g", "h", "i"];

    public static Wavefunction Read(InputFile file)
    {
        using var document = Parse(file);
        var molecule = new JsonValue(document.RootElement, "")["Molecule"];
        if (molecule.Find("MolecularOrbitals")?.Find("MOs") is not { } orbitals)
            throw new InputException("it holds no orbitals; give the .gbw file, or let orca_2json write \"MOCoefficients\"");

        var atoms = molecule["Atoms"].Items(Limits.Atoms, "atoms");
        double unit = LengthUnit(molecule["CoordinateUnits"]);
        var centres = atoms.ConvertAll(atom => ReadCentre(atom, unit));
        var basis = new Basis(atoms.SelectMany((atom, a) => ReadShells(atom, a, centres[a].Position)));
        if (basis.Size == 0)
            throw new InputException("it holds no basis; give the .gbw file, or let orca_2json write the \"Basisset\"");

        bool isUnrestricted = molecule.Find("HFTyp")?.Is("UHF") == true;
        var run = new OrcaRun(centres, basis, ReadSets(orbitals, basis.Size, isUnrestricted))
        {
            Charge = molecule.Find("Charge")?.Integer(),
            Multiplicity = molecule.Find("Multiplicity")?.Integer(),
        };
        double[] charges = [.. atoms.Select(atom => atom.Find("MullikenCharge")).OfType<JsonValue>().Select(Charge).OfType<double>()];
        return run.ToModel() with { Notes = ["written by orca_2json"], ProgramFigures = [new("ORCA") { MullikenCharges = charges }] };
    }

    private static JsonDocument Parse(InputFile file)
    {
        // The parser indexes every number with 12 bytes, and a number has at least two characters.
        const int MostBytesPerByte = 7;
        byte[] content = file.ReadAllBytes();
        Limits.CheckMemory((double)MostBytesPerByte * content.Length, "the document");
        bool isNarrowAndUnmarked = content is [(byte)'{', not 0, ..];
        try
        {
            return JsonDocument.Parse(isNarrowAndUnmarked ? content : Encoding.UTF8.GetBytes(TextFile.Decode(content)));
        }
        catch (JsonException fault)
        {
            throw new InputException("it is not valid JSON; the file is truncated or damaged", $"line {fault.LineNumber + 1}");
        }
    }

    private static double? Charge(JsonValue value) => value.Element.ValueKind == JsonValueKind.Number ? value.Real() : null;

    private static double LengthUnit(JsonValue unit) =>
        unit.Is("Bohrs") ? 1 : unit.Is("Angs") ? 1 / AngstromPerBohr : throw unit.Fault("expected \"Bohrs\" or \"Angs\"");

    private static Centre ReadCentre(JsonValue atom, double unit)
    {
        double[] xyz = atom["Coords"].Reals(3);
        return new(atom["ElementNumber"].Integer(), unit * new Point(xyz[0], xyz[1], xyz[2]), atom["NuclearCharge"].Real());
    }

    private static IEnumerable<Shell> ReadShells(JsonValue atom, int index, Point position)
    {
        var listed = atom.Find("Basis") ?? atom.Find("BasisFunctions");
        if (listed is not { Element.ValueKind: not JsonValueKind.Null } shells)
            yield break;
        foreach (var shell in shells.Items(Limits.BasisFunctions, "shells"))
        {
            int l = Array.FindIndex(ShellLetters, shell["Shell"].Is);
            if (l < 0)
                throw shell["Shell"].Fault("expected a letter from s to i");
            int count = shell["Exponents"].Length(Limits.Primitives, "primitives");
            double[] exponents = shell["Exponents"].Reals(count), coefficients = shell["Coefficients"].Reals(count);
            yield return Shell.Gaussian(index, position, l, pure: true, exponents, coefficients);
        }
    }

    /// <summary>The beta orbitals follow the alpha ones in the same list, with nothing to mark them.</summary>
    private static OrbitalSet[] ReadSets(JsonValue list, int functions, bool isUnrestricted)
    {
        var orbitals = list.Items(2 * functions, "orbitals");
        orbitals.ForEach(orbital => orbital["MOCoefficients"].RequireLength(functions));
        if (!isUnrestricted && orbitals.Count <= functions)
            return [ReadSet(orbitals, functions)];
        if (orbitals.Count % 2 != 0)
            throw list.Fault($"{orbitals.Count} orbitals cannot be as many alpha as beta ones");
        int half = orbitals.Count / 2;
        return [ReadSet(orbitals[..half], functions), ReadSet(orbitals[half..], functions)];
    }

    private static OrbitalSet ReadSet(List<JsonValue> orbitals, int functions)
    {
        var coefficients = new Matrix<Real>(functions, orbitals.Count);
        for (int j = 0; j < orbitals.Count; j++)
            orbitals[j]["MOCoefficients"].Fill(coefficients.ColumnComponents(j));
        var energies = orbitals.ConvertAll(orbital => orbital["OrbitalEnergy"].Real());
        return new(coefficients, energies, orbitals.ConvertAll(orbital => orbital["Occupancy"].Real()));
    }
}
