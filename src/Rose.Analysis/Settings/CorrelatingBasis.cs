namespace Rose.Analysis.Settings;

/// <summary>One uncontracted shell of an element's correlating functions.</summary>
/// <param name="Element">The atomic number.</param>
/// <param name="Level">What it correlates: 0 the valence shell, -1 the one below it; 1 is diffuse.</param>
/// <param name="L">The angular momentum.</param>
/// <param name="Exponent">The Gaussian's exponent.</param>
internal sealed record CorrelatingShell(int Element, int Level, int L, double Exponent);

/// <summary>The functions that correlating virtuals are made from.</summary>
/// <param name="Shells">All that there are to choose from.</param>
/// <param name="Levels">The levels to take.</param>
/// <param name="AtomLevels">Other levels for some elements or, overriding those, atoms.</param>
internal sealed record CorrelatingBasis(
    IReadOnlyList<CorrelatingShell> Shells, IReadOnlyList<int> Levels, IReadOnlyDictionary<string, IReadOnlyList<int>> AtomLevels)
{
    /// <exception cref="InputException">There are no functions for an element, or a name is no atom's.</exception>
    public Basis On(IReadOnlyList<Atom> atoms)
    {
        var levels = atoms.Select(_ => Levels).ToArray();
        foreach (var (name, own) in AtomLevels.OrderBy(entry => Elements.Find(entry.Key) is null))
        {
            foreach (int atom in NumberList.Atoms(name, atoms))
                levels[atom] = own;
        }

        int[] real = Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);
        var byElement = Shells.ToLookup(shell => shell.Element);
        if (real.Select(atom => atoms[atom]).FirstOrDefault(atom => !byElement.Contains(atom.Element)) is { } lacking)
            throw Lack($"for {lacking.Symbol}");
        Shell[] shells =
        [
            .. from atom in real
               from shell in byElement[atoms[atom].Element]
               where levels[atom].Contains(shell.Level)
               select Shell.Gaussian(atom, atoms[atom].Position, shell.L, true, [shell.Exponent], [1]),
        ];
        return shells.Length > 0 ? new(shells) : throw Lack("of the levels that are asked for");
    }

    private static InputException Lack(string which) =>
        new Notice(Codes.NoCorrelatingFunctions, $"the correlating basis has no functions {which}").Refusal();
}
