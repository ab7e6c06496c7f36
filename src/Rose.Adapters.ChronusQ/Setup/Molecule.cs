using System.Globalization;
using Rose.Model;

namespace Rose.Adapters.ChronusQ.Setup;

/// <summary>The input's section [Molecule].</summary>
internal sealed record Molecule(Atom[] Atoms, int Electrons, int? Multiplicity)
{
    private const string Geometry = "molecule.geom";

    /// <summary>ChronusQ's value. Its overlaps are reproduced only with this.</summary>
    private const double AngstromPerBohr = 0.52917721092;

    public int AlphaElectrons => (Electrons + (Multiplicity ?? 1 + Electrons % 2) - 1) / 2;

    public static Molecule Of(Input input)
    {
        if (input["molecule.readgeom"]?.ToUpperInvariant() is not (null or "INPUTFILE"))
            throw new InputException("the run took its atoms from an fchk file; list them under geom: in the input", "molecule.readgeom");
        var lines = input.Lines(Geometry);
        if (Limits.Check(lines.Count, Limits.Atoms, "atoms", Geometry) == 0)
            throw new InputException("the input lists no atoms", Geometry);
        Atom[] atoms = [.. lines.Select(AtomIn)];

        // An atom brings its electrons even if its nuclear charge is changed.
        int charge = input.WholeNumber("molecule.charge") ?? throw new InputException("the input gives no charge", "molecule.charge");
        return new(atoms, atoms.Sum(atom => atom.Element) - charge, input.WholeNumber("molecule.mult"));
    }

    /// <summary>An atom is He, 2, the isotope He-3, or He(0) with a nuclear charge of its own.</summary>
    private static Atom AtomIn(string line)
    {
        string[] words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words is [_, _, _, _, "Q" or "q"])
            throw new InputException("the run has quantum protons (NEO), which Rose does not analyse", Geometry);
        if (words is not [var label, var x, var y, var z])
            throw new InputException($"expected an atom and three coordinates, but found '{line}'", Geometry);

        string[] pieces = label.Split('(', ')');
        int element = int.TryParse(pieces[0], NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : AtomLabels.Element(pieces[0]) ?? throw new InputException($"'{label}' is no element", Geometry);
        double charge = pieces.Length > 1 ? Number(pieces[1]) : element;
        if (charge != element && charge != 0)
            throw new InputException($"{label} has a nuclear charge that is not its element's, which Rose does not analyse", Geometry);
        return AtomLabels.WithCharge(element, 1 / AngstromPerBohr * new Point(Number(x), Number(y), Number(z)), charge, Geometry);
    }

    private static double Number(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new InputException($"'{word}' is no number", Geometry);
}
