using Rose.Adapters.Adf.Container;
using Rose.Model;

namespace Rose.Adapters.Adf;

/// <summary>The nuclei in ADF's internal order, which is by atom type, and in the user's frame. Dummy atoms are left out.</summary>
internal sealed class AdfGeometry
{
    private const string GhostPrefix = "Gh.";
    private const double FarthestCoordinate = 1e6;

    private readonly int[] inputNumbers;

    public AdfGeometry(KfSection geometry)
    {
        int count = geometry.Count("nnuc", Limits.Atoms, "atoms");
        TypeCount = geometry.Count("ntyp", count, "atom types");
        int[] starts = TypeRanges.Read(geometry, "nqptr", TypeCount, count);
        double[] xyz = geometry.Reals("xyz"), charges = geometry.Reals("qtch"), valence = geometry.Reals("qeff");
        string[] labels = geometry.Names("atomtype");
        if (count == 0 || xyz.Length < 3 * count || Math.Min(labels.Length, Math.Min(charges.Length, valence.Length)) < TypeCount)
            throw geometry.Damaged("nnuc", $"the coordinates, charges and labels do not describe {count} atoms of {TypeCount} types");

        Frame = UserFrame.Read(geometry);
        (Atoms, Types) = (new Atom[count], new int[count]);
        for (int type = 0; type < TypeCount; type++)
        {
            var nucleus = Nucleus(geometry, labels[type], charges[type], valence[type]);
            for (int a = starts[type]; a < starts[type + 1]; a++)
            {
                var position = new Point(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]);
                (Atoms[a], Types[a]) = (nucleus with { Position = Frame?.Place(position) ?? position }, type);
                if (!(Atoms[a].Position.Length < FarthestCoordinate))
                    throw geometry.Damaged("xyz", "an atom is absurdly far away");
            }
        }
        inputNumbers = ReadInputNumbers(geometry, count);
    }

    public Atom[] Atoms { get; }

    /// <summary>The type of each atom, counted from 0.</summary>
    public int[] Types { get; }

    public int TypeCount { get; }

    public UserFrame? Frame { get; }

    /// <summary>Sorts atoms, given by their internal positions, as the user listed them.</summary>
    public int[] InInputOrder(IEnumerable<int> atoms)
    {
        int[] sorted = [.. atoms];
        Array.Sort(sorted, (a, b) => inputNumbers[a].CompareTo(inputNumbers[b]));
        return sorted;
    }

    private static Atom Nucleus(KfSection geometry, string label, double charge, double valence)
    {
        bool labelledGhost = label.StartsWith(GhostPrefix, StringComparison.OrdinalIgnoreCase);
        if (labelledGhost || charge == 0)
            return new(AtomLabels.Element(label) ?? 0, default) { IsGhost = true };
        if (!double.IsInteger(charge) || charge < 1 || charge > Elements.Count)
        {
            throw new InputException(
                FormattableString.Invariant($"atom type {label} has the nuclear charge {charge}; only real elements can be analysed"),
                geometry.Place("qtch"));
        }
        if (!double.IsInteger(valence) || valence < 0 || valence > charge)
            throw geometry.Damaged("qeff", $"atom type {label} has an impossible frozen core");
        return new((int)charge, default) { CoreElectrons = (int)(charge - valence) };
    }

    /// <summary>The index has the internal number of each input atom, then the input number of each internal one.</summary>
    private static int[] ReadInputNumbers(KfSection geometry, int count)
    {
        const string Variable = "atom order index";
        int[] index = geometry.Integers(Variable);
        int half = index.Length / 2;
        for (int a = 0; a < count; a++)
        {
            if (half < count || index[half + a] < 1 || index[half + a] > half || index[index[half + a] - 1] != a + 1)
                throw geometry.Damaged(Variable, "it is not an order of the atoms");
        }
        return index[half..];
    }
}
