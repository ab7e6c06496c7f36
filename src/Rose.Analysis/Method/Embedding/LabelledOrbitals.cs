using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Method.Embedding;

/// <summary>Localized orbitals chosen by the words of their labels, each bond with its antibond and each antibond with its bond.</summary>
internal static class LabelledOrbitals
{
    /// <summary>Whether each word asked for is another word of the label, in any order. An element stands for any of its atoms.</summary>
    public static bool Fits(string wanted, OrbitalLabel label)
    {
        var (words, atoms) = (Words($"{label.Kind} {label.Fragment}{label.Detail}"), label.NamedAtoms.ToList());
        static bool Take<TItem>(List<TItem> items, Predicate<TItem> fits) =>
            items.FindIndex(fits) is var i and >= 0 && items.Remove(items[i]);
        var others = Words(wanted).FindAll(asked => !Take(words, word => word.Equals(asked, StringComparison.OrdinalIgnoreCase)));

        // An element must not take an atom that another word names.
        var numberedFirst = others.OrderBy(asked => char.IsLetter(asked[^1]));
        return numberedFirst.All(asked => Take(atoms, atom => Names.Denotes(asked, label.Molecule, atom)));
    }

    /// <summary>The chosen orbitals and their partners, in the basis of the intrinsic ones.</summary>
    public static Matrix<T> Of<T>(List<string> wanted, IntrinsicBasis<T> basis, OrbitalBlock<T>[] localized)
        where T : unmanaged, IScalar<T>
    {
        List<Matrix<T>> chosen = [new(basis.Intrinsic.Columns, 0)];
        foreach (var block in localized)
        {
            foreach (int j in Indices.Where(block.Names.Length, j => wanted.Exists(label => Fits(label, block.Names[j]))))
            {
                var orbital = basis.Intrinsic.Adjoint * block.Vectors.SelectColumns([j]);
                chosen.Add(orbital);
                if (IsBond(block.Names[j]))
                    chosen.Add(Partner(orbital, block.Occupation > 0 ? basis.ValenceVirtuals : basis.InIntrinsic(basis.Occupied), basis));
            }
        }
        return Matrix<T>.Join(chosen);
    }

    /// <summary>
    /// A bond's part on its main atom is a sum of the bond and its antibond, so the antibond is what that part has in the opposite space.
    /// This needs no match between the two spaces' localized orbitals, which a resonant or a triple bond does not have.
    /// </summary>
    private static Matrix<T> Partner<T>(Matrix<T> orbital, Matrix<T> opposite, IntrinsicBasis<T> basis)
        where T : unmanaged, IScalar<T>
    {
        const double Absent = 1e-3;
        var amplitudes = basis.Character.Amplitudes(orbital);
        var rowsByAtom = basis.Character.Shells.GroupBy(shell => shell.Atom)
            .Select(shells => shells.SelectMany(shell => shell.AllRows).ToArray());
        int[] main = rowsByAtom.MaxBy(rows => rows.Sum(row => amplitudes[row, 0].NormSquared))!;

        var overlaps = basis.Character.Amplitudes(opposite).SelectRows(main).Adjoint * amplitudes.SelectRows(main);
        double share = (overlaps.Adjoint * overlaps)[0, 0].Re;
        return share > Absent ? (opposite * overlaps).Scale(1 / Math.Sqrt(share)) : orbital.SelectColumns([]);
    }

    /// <summary>An open shell's orbital has no partner.</summary>
    private static bool IsBond(OrbitalLabel label) =>
        label is { Filling: Filling.Full or Filling.Empty, Type: not OrbitalType.Core, BondsNothing: false };

    private static List<string> Words(string text) => [.. text.Split([' ', '-', '/', '(', ')'], StringSplitOptions.RemoveEmptyEntries)];
}
