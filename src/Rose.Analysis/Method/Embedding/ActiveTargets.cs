using Rose.Analysis.Geometry;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;

namespace Rose.Analysis.Method.Embedding;

/// <summary>What an active space is built around.</summary>
/// <param name="Valence">Orthonormal orbitals in the basis of the intrinsic ones.</param>
/// <param name="SecondShells">Orthonormal virtual orbitals outside the valence space, in the molecule's orbitals.</param>
/// <param name="SecondShares">For each of those, how much of the atomic function the molecule has room for there.</param>
internal sealed record Targets<T>(Matrix<T> Valence, Matrix<T> SecondShells, double[] SecondShares)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// The orbitals that a user names: by subshell, as in Fe:3d, C2:2pz or Cu:4d; as C:pi; by position in a fragment, as in frag1:4-6; or
/// by the label of localized ones, as in sigma C1-C2.
/// </summary>
internal static class ActiveTargets
{
    private const string Pi = "pi";

    /// <summary>One target for each item; an item without an owner continues the one before, as in Fe:3d,4s.</summary>
    /// <exception cref="FormatException">An item is no target.</exception>
    public static List<string> Parse(IEnumerable<string> items)
    {
        var targets = new List<string>();
        foreach (string item in items)
        {
            string[] words = item.Split([':', '=', ' '], StringSplitOptions.RemoveEmptyEntries);
            bool hasMark = item.Contains(':') || item.Contains('=');
            string? previous = targets is [.., var last] && last.Contains(':') ? last.Split(':')[0] : null;
            targets.Add(words switch
            {
                [var owner, var orbitals] when hasMark || NamesOrbitals(orbitals) => $"{owner}:{Checked(orbitals)}",
                [var orbitals] when !hasMark && previous is not null && NamesOrbitals(orbitals) => $"{previous}:{Checked(orbitals)}",
                [[>= 'a' and <= 'z', ..], ..] or [_, _, ..] when !hasMark => string.Join(' ', words),
                _ => throw new FormatException($"'{item}' is not like Fe:3d, C2:2pz, C:pi, frag1:4-6 or 'sigma C1-C2'"),
            });
        }
        return targets;
    }

    /// <summary>The targets in each of the sets.</summary>
    /// <exception cref="InputException">One names nothing.</exception>
    public static Targets<T>[] Of<T>(
        IReadOnlyList<string> items, IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T>[] sets, SpinBlocks<T>[] localized, AtomGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        var targets = Parse(items);
        var labels = targets.FindAll(target => !target.Contains(':'));
        var known = localized.SelectMany(set => set.Blocks).SelectMany(block => block.Names).ToList();
        if (labels.Find(label => !known.Exists(other => LabelledOrbitals.Fits(label, other))) is { } lost)
            throw Unknown($"no localized orbital is labelled '{lost}'; {Names.Suggest(lost, known.Select(name => name.Text).ToHashSet())}");

        string[][] atomic = [.. targets.Except(labels).Select(target => target.Split(':'))];
        Matrix<T> Labelled(int spin) => LabelledOrbitals.Of(labels, sets[spin], localized[spin].Blocks);
        return [.. sets.Select((basis, spin) => Of(intrinsic, basis, atomic, Labelled(spin), bonds))];
    }

    internal static InputException Unknown(string text) => new Notice(Codes.UnknownActiveTarget, text).Refusal();

    private static bool NamesOrbitals(string word) => char.IsAsciiDigit(word[0]) || word.Equals(Pi, StringComparison.OrdinalIgnoreCase);

    private static string Checked(string orbitals)
    {
        if (!orbitals.Any(char.IsLetter))
            NumberList.Parse(orbitals);
        return orbitals.ToLowerInvariant();
    }

    private static Targets<T> Of<T>(
        IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis, string[][] targets, Matrix<T> labelled, AtomGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        var (references, character) = (intrinsic.References, basis.Character);
        var identity = Matrix<T>.Identity(references.Partition.Rows);
        var functions = character.Amplitudes(identity).Adjoint.ToMatrix();
        List<Matrix<T>> valence = [labelled];
        List<(AtomicShell Shell, int Row)> second = [];
        foreach (var (owner, name) in targets.Select(words => (words[0], words[1])))
        {
            if (!name.Any(char.IsLetter))
            {
                valence.Add(identity.SelectColumns(ByPosition(owner, name, references)));
                continue;
            }
            var shells = ShellsOf(owner, bonds.Atoms, references, character);
            if (name == Pi)
                valence.Add(functions * PiFunctions.Of<T>(owner, shells, bonds, functions.Columns));
            else if (Named(shells, name) is [_, ..] named)
                valence.Add(functions.SelectColumns(named.ConvertAll(function => function.Shell.FirstRow + function.Row)));
            else if (Named(SecondShells.Above(shells), name) is [_, ..] above)
                second.AddRange(above);
            else
                throw Unknown($"{owner} has no intrinsic orbital {name}; choose from {Choices(shells)}");
        }
        var (outer, shares) = SecondShells.Of([.. second.Distinct()], basis, intrinsic.Molecule);
        return new(Independent(Matrix<T>.Join(valence)), outer, shares);
    }

    /// <summary>A target named twice, or one that a molecular reference hardly contains, adds nothing.</summary>
    private static Matrix<T> Independent<T>(Matrix<T> chosen)
        where T : unmanaged, IScalar<T>
    {
        var (shares, mixing) = Eigen.Of(chosen.Adjoint * chosen);
        return Lowdin.Orthonormalize(chosen * mixing.SelectColumns(Indices.Where(shares.Length, j => shares[j] > 0.1)));
    }

    private static int[] ByPosition(string fragment, string list, ReferenceSet references)
    {
        IEnumerable<int> Rows(int k)
        {
            int start = references.Partition.Starts[k], size = references.Partition.Starts[k + 1] - start;
            int[] positions = NumberList.Parse(list);
            if (Array.FindAll(positions, position => position >= size) is [var beyond, ..])
                throw Unknown($"{references.Fragments[k].Name} has {size} intrinsic orbitals, so there is no number {beyond + 1}");
            return positions.Select(position => start + position);
        }
        return [.. references.Keys.Find(fragment).SelectMany(Rows)];
    }

    private static List<AtomicShell> ShellsOf<T>(
        string owner, IReadOnlyList<Atom> atoms, ReferenceSet references, AtomicCharacter<T> character)
        where T : unmanaged, IScalar<T>
    {
        int[] owners = Indices.Where(atoms.Count, atom => Names.Denotes(owner, atoms, atom));
        if (owners.Length == 0)
            owners = [.. references.Keys.Find(owner).SelectMany(k => references.Fragments[k].Atoms)];
        return [.. character.Shells.Where(shell => owners.Contains(shell.Atom))];
    }

    private static List<(AtomicShell Shell, int Row)> Named(List<AtomicShell> shells, string name) =>
    [
        .. from shell in shells
           from row in Indices.Range(0, shell.Rows)
           where shell.Name == name || shell.FunctionName(row) == name
           select (shell, row),
    ];

    private static string Choices(List<AtomicShell> shells)
    {
        static string Listed(List<AtomicShell> some) => Names.Some([.. some.Select(shell => shell.Name).Distinct()], 20);
        return SecondShells.Above(shells) is [_, ..] above ? $"{Listed(shells)}, or as a second shell {Listed(above)}" : Listed(shells);
    }
}
