using Rose.Algebra;
using Rose.Analysis.Naming;
using Rose.Analysis.References;
using Rose.Host.Results;

namespace Rose.Analysis.Embedding;

/// <summary>
/// The intrinsic orbitals that a user names: by subshell, as in Fe:3d or C2:2pz, or by position in a fragment, as in frag1:4-6.
/// </summary>
internal static class ActiveTargets
{
    /// <summary>One target for each item; an item without an owner continues the one before, as in Fe:3d,4s.</summary>
    /// <exception cref="FormatException">An item is no target.</exception>
    public static List<string> Parse(IEnumerable<string> items)
    {
        var targets = new List<string>();
        foreach (string item in items)
        {
            string target = item.Replace('=', ':').Replace(' ', ':');
            targets.Add(target.Contains(':') || targets.Count == 0 ? target : $"{targets[^1].Split(':')[0]}:{target}");
            if (targets[^1].Split(':') is not [{ Length: > 0 }, { Length: > 0 } orbitals])
                throw new FormatException($"'{item}' is not like Fe:3d, C2:2pz or frag1:4-6");
            if (!orbitals.Any(char.IsLetter))
                NumberList.Parse(orbitals);
        }
        return targets;
    }

    /// <summary>An orthonormal basis of the named orbitals, in the basis of the intrinsic ones.</summary>
    public static Matrix<T> Of<T>(IReadOnlyList<string> targets, ReferenceSet references, AtomicCharacter<T> character)
        where T : unmanaged, IScalar<T>
    {
        var identity = Matrix<T>.Identity(references.Partition.Rows);
        Matrix<T> Orbitals(string target)
        {
            string[] words = target.Split(':');
            if (!words[1].Any(char.IsLetter))
                return identity.SelectColumns(ByPosition(words[0], words[1], references));
            int[] rows = BySubshell(words[0], words[1], references, character);
            return character.Amplitudes(identity).SelectRows(rows).Adjoint.ToMatrix();
        }
        var chosen = Matrix<T>.Join([.. Parse(targets).Select(Orbitals)]);

        // A target named twice, or one that a molecular reference hardly contains, adds nothing.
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

    private static int[] BySubshell<T>(string owner, string name, ReferenceSet references, AtomicCharacter<T> character)
        where T : unmanaged, IScalar<T>
    {
        var atoms = character.Atoms;
        int[] owners = Indices.Where(atoms.Count, atom => Names.Denotes(owner, atoms, atom));
        if (owners.Length == 0)
            owners = [.. references.Keys.Find(owner).SelectMany(k => references.Fragments[k].Atoms)];
        var shells = character.Shells.Where(shell => owners.Contains(shell.Atom)).ToList();

        bool IsNamed(string known) => name.Equals(known, StringComparison.OrdinalIgnoreCase);
        IEnumerable<int> NamedRows(AtomicShell shell) =>
            Indices.Where(shell.Rows, row => IsNamed(shell.Name) || IsNamed(shell.FunctionName(row))).Select(row => shell.FirstRow + row);
        int[] rows = [.. shells.SelectMany(NamedRows)];
        if (rows.Length > 0)
            return rows;
        string choices = Names.Some([.. shells.Select(shell => shell.Name).Distinct()], 20);
        throw Unknown($"{owner} has no intrinsic orbital {name}; choose from {choices}");
    }

    private static InputException Unknown(string text) => new Notice("unknown_active_target", text).Refusal();
}
