namespace Rose.Analysis.Results;

/// <summary>An orbital that an analysis found, with what it takes to name it and to draw it.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Spin">Its spin.</param>
/// <param name="Energy">Its diagonal Fock element, if that is known.</param>
/// <param name="Occupation">The electrons that the molecule has in it.</param>
/// <param name="Composition">Its weights in the atoms' subshells, largest first.</param>
/// <param name="Coefficients">Gives it as one column in the molecule's basis functions.</param>
internal sealed record AnalysedOrbital(
    string Label, Spin Spin, double? Energy, double Occupation, IReadOnlyList<ShellWeight> Composition, Func<Matrix> Coefficients)
{
    /// <summary>The atoms that it mainly lies on, largest share first.</summary>
    public int[] Atoms
    {
        get
        {
            var shares = ByAtom(Composition);
            return [.. shares.Where(share => share.Weight >= Thresholds.TailOfLargest * shares[0].Weight).Select(share => share.Atom)];
        }
    }

    /// <summary>The sum over each atom's subshells, largest first.</summary>
    public static AtomWeight[] ByAtom(IEnumerable<ShellWeight> composition)
    {
        var sums = composition.GroupBy(share => share.Atom).OrderBy(atom => atom.Key)
            .Select(atom => new AtomWeight(atom.Key, atom.Sum(share => share.Weight)));
        return Levels.LargestFirst([.. sums], share => share.Weight, decimals: 5);
    }
}

/// <summary>Some atoms under one name, such as all the CO ligands.</summary>
internal sealed record AtomSet(string Name, int[] Atoms)
{
    public double ShareOf(IEnumerable<ShellWeight> composition) =>
        composition.Where(share => Atoms.Contains(share.Atom)).Sum(share => share.Weight);
}
