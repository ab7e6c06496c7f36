using Rose.Atoms;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>Elements, ghosts and declared cores. An atom's name and number are read together: the number may lack the core.</summary>
internal static class MoldenAtoms
{
    /// <summary>Times Z², less than the steepest exponent of the smallest all-electron basis.</summary>
    private const double CoreExponent = 1.5;

    public static Atom[] Of(MoldenContent content, List<Notice> warnings)
    {
        MakeIndicesUnique(content);
        PointCharges.Remove(content, warnings);
        Atom[] atoms = [.. content.Atoms.Select(row => Interpret(row, content.Shells))];
        foreach (var row in content.Cores)
            Apply(row, content.Atoms, atoms);
        return atoms;
    }

    /// <summary>Whether the row has an element's name, and a number that a nucleus can have.</summary>
    public static bool IsNamedAsAtom(AtomRow row) =>
        AtomLabels.Element(row.Name) is not null && double.IsInteger(row.Number) && row.Number >= 0;

    /// <summary>Where the indices repeat, as when they are counted per element, [GTO] goes by position.</summary>
    private static void MakeIndicesUnique(MoldenContent content)
    {
        var (rows, indices) = (content.Atoms, new HashSet<long>());
        if (rows.TrueForAll(row => indices.Add(row.Index)))
            return;
        if (content.Shells[^1].Atom != rows.FindLastIndex(IsNamedAsAtom) + 1 && content.Shells[^1].Atom != rows.Count)
            throw new InputException("two atoms in [Atoms] have the same index", rows[0].Place);
        for (int a = 0; a < rows.Count; a++)
            rows[a] = rows[a] with { Index = a + 1 };
    }

    private static Atom Interpret(AtomRow row, List<ShellRow> shells)
    {
        int number = Count(row.Number, Elements.Count, "the atomic number", row.Place);
        int? named = AtomLabels.Element(row.Name);
        if (number == 0 || AtomLabels.IsGhost(row.Name))
            return new(named ?? number, row.Position) { IsGhost = true };
        if (named is not { } element || element == number || IsForceFieldName(row, element, shells))
            return new(number, row.Position);
        return number < element
            ? new(element, row.Position) { CoreElectrons = element - number }
            : throw new InputException($"the atom is named {Elements.Symbol(element)}, but has the atomic number {number}", row.Place);
    }

    /// <summary>
    /// CA with the number 6 is an alpha carbon. Bi with 5 is bismuth, as the difference is a usual core, unless it has the steep
    /// functions of boron's 1s shell.
    /// </summary>
    private static bool IsForceFieldName(AtomRow row, int named, List<ShellRow> shells)
    {
        int number = (int)row.Number;
        if (Elements.Find(row.Name.AsSpan(0, 1)) != number)
            return false;
        return !CoreSizes.IsUsual(named, named - number)
            || shells.Exists(shell => shell.Atom == row.Index && shell.L == 0 && IsSteepAndContracted(shell, number));
    }

    private static bool IsSteepAndContracted(ShellRow shell, int element) =>
        shell.Exponents.Length > 2 && shell.Exponents.Max() > CoreExponent * element * element;

    /// <summary>Sets the core rather than adding to it, because the number in [Atoms] may already leave it out.</summary>
    private static void Apply(CoreRow row, List<AtomRow> rows, Atom[] atoms)
    {
        int? element = AtomLabels.Element(row.Name);
        bool found = false;
        for (int a = 0; a < atoms.Length; a++)
        {
            var atom = atoms[a];
            if (row.Atom is { } index ? rows[a].Index != index : atom.Element != element)
                continue;
            found = true;
            if (atom.IsGhost)
                continue;
            int electrons = Count(row.Electrons, atom.Element, $"the number of electrons for {atom.Symbol}", row.Place);
            int core = row.CountsValence ? atom.Element - electrons : electrons;
            atoms[a] = core == atom.Element ? atom with { IsGhost = true, CoreElectrons = 0 } : atom with { CoreElectrons = core };
        }
        if (!found && (row.Atom is not null || element is null))
            throw new InputException("a core is declared for an atom that is not in [Atoms]", row.Place);
    }

    private static int Count(double value, int most, string what, string place) => double.IsInteger(value) && value >= 0 && value <= most
        ? (int)value
        : throw new InputException(FormattableString.Invariant($"{what} is {value}, but must be a whole number from 0 to {most}"), place);
}
