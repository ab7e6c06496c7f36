using System.Globalization;
using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Naming;
using Rose.Model;

namespace Rose.Analysis.Embedding;

/// <summary>Localized orbitals chosen by the words of their labels, each bond with its antibond and each antibond with its bond.</summary>
internal static class LabelledOrbitals
{
    /// <summary>Whether each word asked for is another word of the label, in any order. An element stands for any of its atoms.</summary>
    public static bool Fits(string wanted, string label, IReadOnlyList<Atom> atoms)
    {
        var words = Words(label);
        bool Take(Predicate<string> fits) => words.Find(fits) is { } word && words.Remove(word);
        var others = Words(wanted).FindAll(asked => !Take(word => word.Equals(asked, StringComparison.OrdinalIgnoreCase)));
        return others.TrueForAll(asked => Take(word => AtomOf(word, atoms) is { } atom && Names.Denotes(asked, atoms, atom)));
    }

    /// <summary>The chosen orbitals and their partners, in the basis of the intrinsic ones.</summary>
    public static Matrix<T> Of<T>(List<string> wanted, IntrinsicBasis<T> basis, OrbitalBlock<T>[] localized)
        where T : unmanaged, IScalar<T>
    {
        var atoms = basis.Character.Atoms;
        List<Matrix<T>> chosen = [new(basis.Intrinsic.Columns, 0)];
        foreach (var block in localized)
        {
            foreach (int j in Indices.Where(block.Labels.Length, j => wanted.Exists(label => Fits(label, block.Labels[j], atoms))))
            {
                var orbital = basis.Intrinsic.Adjoint * block.Vectors.SelectColumns([j]);
                chosen.Add(orbital);
                if (IsBond(block.Labels[j]))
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
            .Select(shells => shells.SelectMany(shell => Indices.Range(shell.FirstRow, shell.Rows)).ToArray());
        int[] main = rowsByAtom.MaxBy(rows => rows.Sum(row => amplitudes[row, 0].NormSquared))!;

        var overlaps = basis.Character.Amplitudes(opposite).SelectRows(main).Adjoint * amplitudes.SelectRows(main);
        double share = (overlaps.Adjoint * overlaps)[0, 0].Re;
        return share > Absent ? (opposite * overlaps).Scale(1 / Math.Sqrt(share)) : orbital.SelectColumns([]);
    }

    /// <summary>An open shell's orbital has a word before these, and no partner.</summary>
    private static bool IsBond(string label) => Words(label)[0].TrimEnd('*') is "sigma" or "pi" or "delta" or "multicentre";

    private static List<string> Words(string label) =>
        [.. label.Split([' ', '-', '/', '(', ')'], StringSplitOptions.RemoveEmptyEntries)];

    private static int? AtomOf(string word, IReadOnlyList<Atom> atoms) =>
        int.TryParse(word.AsSpan(word.TakeWhile(char.IsLetter).Count()), CultureInfo.InvariantCulture, out int number)
            && number >= 1 && number <= atoms.Count && word == Names.Of(atoms, number - 1)
            ? number - 1
            : null;
}
