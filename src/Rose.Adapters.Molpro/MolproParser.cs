using System.Globalization;
using System.Xml;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>Finds the last molecule that has orbitals. The other geometries of a job are passed over.</summary>
internal sealed class MolproParser(XmlCursor cursor)
{
    private readonly List<ProgramFigures> figures = [];
    private double? stepEnergy;
    private long coefficients;

    public static Molecule Parse(InputFile file)
    {
        if (TextFile.HeadContains(file, "<!DOCTYPE"))
            throw new InputException("it declares a document type, which Molpro never does; XML entities are not read");
        using var cursor = new XmlCursor(file);
        try
        {
            return new MolproParser(cursor).LastWithOrbitals() ?? throw new InputException(
                "it has no orbitals; add {put,xml,orbitals.xml} to Molpro's input, after the calculation, and give that file");
        }
        catch (XmlException fault)
        {
            throw new InputException(
                "the XML is not well-formed: the job is still running, or the file is truncated or damaged",
                fault.LineNumber > 0 ? $"line {fault.LineNumber}" : null);
        }
    }

    /// <summary>The ids in the last step of a path such as //molecule[@id='M1']//atom[@id='a2' or @id='a3'].</summary>
    private static IEnumerable<string> Ids(string link) =>
        link[(link.LastIndexOf("//", StringComparison.Ordinal) + 1)..].Split('\'', '"').Where((_, position) => position % 2 == 1);

    /// <summary>A job with several states may list several energies, none of which is then the density's.</summary>
    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private Molecule? LastWithOrbitals()
    {
        Molecule? last = null;
        cursor.Start();
        foreach (string name in cursor.Descendants())
        {
            if (name == "molecule" && !cursor.IsCml && ReadMolecule() is { Sets.Count: > 0 } molecule)
                last = molecule;
            else if (name == "property")
                ReadProperty();
        }
        return last;
    }

    /// <summary>A step reports a state's energy, and then its dipole.</summary>
    private void ReadProperty()
    {
        string? name = cursor.Find("name"), value = cursor.Find("value");
        if (name == "Energy")
        {
            stepEnergy = Number(value);
        }
        else if (name == "Dipole moment" && value?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, _, _] words
            && Array.ConvertAll(words, Number) is [{ } x, { } y, { } z])
        {
            figures.Add(LogFigures.Dipole(new(x, y, z), cursor.Find("method") ?? "", stepEnergy));
            stepEnergy = null;
        }
    }

    private Molecule ReadMolecule()
    {
        var molecule = new Molecule(Number(cursor.Find("energy"))) { Figures = [.. figures] };
        foreach (string name in cursor.Descendants())
        {
            if (name == "atom")
                ReadAtom(molecule.Atoms);
            else if (name == "basisSet" && cursor.Find("id") is null or "ORBITAL")
                ReadBasis(molecule);
            else if (name == "variable" && cursor.Find("name")
                is ("_TOANG" or "_CHARGE" or "_ENUC" or "_DKHO" or "_DKROLL" or "_DMX" or "_DMY" or "_DMZ") and var key)
                molecule.Variables[key] = cursor.Numbers() is [var first, ..] ? first : throw cursor.Error($"{key} has no value");
            else if (name == "orbitals")
                molecule.Sets.Add(ReadSet());
        }
        return molecule;
    }

    private void ReadAtom(List<ListedAtom> atoms)
    {
        Limits.Check(atoms.Count + 1, Limits.Atoms, "atoms", cursor.Place);
        string symbol = cursor.Text("elementType");
        int element = Elements.Find(symbol) ?? (symbol is "Du" or "Dummy" or "X" or "Q" ? 0
            : throw cursor.Error($"atom {atoms.Count + 1} is of no known element"));
        atoms.Add(new(cursor.Text("id"), element, new(cursor.Number("x3"), cursor.Number("y3"), cursor.Number("z3"))));
    }

    private void ReadBasis(Molecule molecule)
    {
        foreach (string name in cursor.Descendants())
        {
            if (name == "basisGroup")
                molecule.Groups.Add(ReadGroup());
            else if (name == "association")
                molecule.Associations.Add(ReadAssociation());
        }
    }

    private BasisGroup ReadGroup()
    {
        double l = cursor.Number("minL");
        if (!double.IsInteger(l) || l != cursor.Number("maxL"))
            throw cursor.Error("a basisGroup does not have one angular momentum");
        var group = new BasisGroup(cursor.Text("id"), (int)l, cursor.Place);
        foreach (string name in cursor.Descendants())
        {
            if (name == "basisExponents")
                group.Exponents = cursor.Numbers();
            else if (name == "basisContraction")
                group.Contractions.Add(cursor.Numbers());
        }
        return group;
    }

    private Association ReadAssociation()
    {
        var association = new Association([], []);
        foreach (string name in cursor.Descendants())
        {
            if (name is "atoms" or "bases")
                (name == "atoms" ? association.Atoms : association.Groups).AddRange(Ids(cursor.Link()));
        }
        return association;
    }

    private ListedSet ReadSet()
    {
        bool isPure = cursor.Find("angular") == "spherical";
        string type = cursor.Find("type") ?? "", method = cursor.Find("method") ?? "";
        var set = new ListedSet(type, method, isPure, cursor.FindNumber("state_nelec"), cursor.Place)
        {
            SpinExcess = cursor.FindNumber("state_ms2"),
        };
        foreach (string name in cursor.Descendants())
        {
            if (name == "orbital")
                ReadOrbital(set);
        }
        return set;
    }

    private void ReadOrbital(ListedSet set)
    {
        Limits.Check(set.Columns.Count + 1, Limits.BasisFunctions, "orbitals", cursor.Place);
        set.Occupations.Add(cursor.Number("occupation"));
        set.Energies.Add(cursor.FindNumber("energy") ?? 0);
        bool hasSidecar = cursor.Find("sidecar_offset") is not null;
        double[] column = cursor.Numbers();
        if (column.Length == 0 && hasSidecar)
            throw cursor.Error("its coefficients are in a binary sidecar file, which Rose does not read; use {put,molden,orbitals.molden}");
        coefficients += column.Length;
        Limits.CheckMemory(3.0 * sizeof(double) * coefficients, "the orbitals", cursor.Place);
        set.Columns.Add(column);
    }
}
