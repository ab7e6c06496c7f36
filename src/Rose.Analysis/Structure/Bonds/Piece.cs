namespace Rose.Analysis.Structure;

/// <summary>A ligand, a molecule or one metal atom.</summary>
/// <param name="Name">Its formula, numbered like CO.2 where there are several; for one atom, that atom's name.</param>
/// <param name="Formula">Such as C5H5 or NH3.</param>
/// <param name="Atoms">Its atoms, ascending.</param>
internal sealed record Piece(string Name, string Formula, int[] Atoms)
{
    /// <summary>The order of the elements in an inorganic formula.</summary>
    private static readonly string[] FormulaOrder = "Rn Xe Kr Ar Ne He B Ge Si Sb As P N H Po Te Se S At I Br Cl O F".Split(' ');

    /// <summary>The number of directions in which it never ends.</summary>
    public int Dimensions { get; init; }

    public static Piece[] Named(IReadOnlyList<Atom> atoms, List<int[]> components)
    {
        var formulas = components.ConvertAll(members => FormulaOf(Indices.Pick(atoms, members)));
        var copies = formulas.ToLookup(formula => formula);
        var numbered = new Dictionary<string, int>();
        return [.. components.Select((members, i) =>
        {
            string formula = formulas[i];
            int number = numbered[formula] = numbered.GetValueOrDefault(formula) + 1;

            // A lone O2 or N2 is numbered too, or it would read as the second atom.
            bool isPlain = copies[formula].Count() == 1 && Array.Exists(members, atom => atoms[atom].Element != atoms[members[0]].Element);
            string name = members.Length == 1 ? Names.Of(atoms, members[0]) : isPlain ? formula : $"{formula}.{number}";
            return new Piece(name, formula, members);
        })];
    }

    private static string FormulaOf(Atom[] atoms) => Array.Exists(atoms, atom => atom.Symbol == "C")
        ? Names.Formula(atoms)
        : string.Concat(atoms.GroupBy(atom => atom.Symbol).OrderBy(same => Array.IndexOf(FormulaOrder, same.Key)).Select(Names.Formula));
}
