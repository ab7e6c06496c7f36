using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Between;

/// <summary>Two sets of atoms that have none in common.</summary>
internal sealed record Cut(AtomSet First, AtomSet Second)
{
    private const string Auto = "auto";

    /// <summary>Returns the text if it is auto, a list of atoms, or two lists with a colon between them.</summary>
    /// <exception cref="FormatException">It is not.</exception>
    public static string Check(string text)
    {
        string[] sides = text.Split(':');
        if (sides.Length > 2)
            throw new FormatException($"'{text}' is not of the form ATOMS or ATOMS:ATOMS");
        if (!IsAuto(text))
            Array.ForEach(sides, side => NumberList.CheckAtoms(side));
        return text.Trim();
    }

    /// <summary>The cuts that a text stands for. For auto, each ligand or molecule against the rest, if there is any rest.</summary>
    /// <exception cref="InputException">A set is empty, or the two overlap.</exception>
    public static IEnumerable<Cut> Of(string text, BondGraph bonds)
    {
        int[] real = Indices.Where(bonds.Atoms.Count, atom => !bonds.Atoms[atom].IsGhost);
        Cut Between(int[] first, int[] second) => new(AtomSets.Named(bonds, first), AtomSets.Named(bonds, second));
        if (IsAuto(text))
        {
            var ligands = bonds.Pieces.Where(piece => !bonds.IsMetal(piece.Atoms[0])).ToList();
            var pieces = bonds.Pieces.Count == 1 ? [] : ligands.Count > 0 ? ligands : bonds.Pieces;
            return pieces.Select(piece => Between(piece.Atoms, [.. real.Except(piece.Atoms)]));
        }

        InputException Fault(string cause) => new Notice(Codes.BadCut, $"the sets of atoms '{text}' {cause}", ("sets", text)).Refusal();
        try
        {
            Check(text);
        }
        catch (FormatException fault)
        {
            throw Fault($"cannot be read: {fault.Message}");
        }
        int[][] sides = Array.ConvertAll(text.Split(':'), side => real.Intersect(NumberList.Atoms(side, bonds.Atoms)).ToArray());
        int[] others = sides.Length == 2 ? sides[1] : [.. real.Except(sides[0])];
        string[] shared = [.. sides[0].Intersect(others).Select(atom => Names.Of(bonds.Atoms, atom))];
        if (shared.Length > 0)
            throw Fault($"both have {Names.Some(shared)}");
        if (Array.Exists(sides, side => side.Length == 0))
            throw Fault("have only ghost atoms on one side");
        return others.Length > 0 ? [Between(sides[0], others)] : throw Fault("leave no atom for the other side");
    }

    private static bool IsAuto(string text) => text.Trim().Equals(Auto, StringComparison.OrdinalIgnoreCase);
}
