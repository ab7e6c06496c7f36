using Rose.Atoms;

namespace Rose.Analysis.Method.References;

/// <summary>
/// How many orbitals an atom takes from a reference file, and which of them are frozen on request. As in the original ROSE, subshells
/// count in the order in which the periodic table fills them, up to the element's own block.
/// </summary>
internal static class MinimalBasis
{
    private const string FillingOrder = "1s2s2p3s3p4s3d4p5s4d5p6s4f5d6p7s5f6d7p";

    private static readonly int[] NobleGases = [0, 2, 10, 18, 36, 54, 86];

    /// <summary>Orbitals or Kramers pairs, less those of a pseudopotential.</summary>
    public static int Size(Atom atom) => Count(atom, (n, l) => ElectronsBefore(n, l) < atom.Element);

    public static int FrozenSize(Atom atom) => Count(atom, (n, l) => IsFrozen(atom.Element, n, l));

    /// <summary>The previous noble gas, and a full f shell once the p block has begun.</summary>
    public static bool IsFrozen(int element, int n, int l) =>
        ElectronsBefore(n, l) < Array.FindLast(NobleGases, gas => gas < element) || (l == 3 && ElectronsBefore(n + 2, 1) < element);

    private static int Count(Atom atom, Func<int, int, bool> wanted)
    {
        var present = atom.CoreElectrons == 0
            ? null
            : BuiltInAtoms.Get(atom.Element, atom.CoreElectrons, Hamiltonian.NonRelativistic).Subshells;
        int count = 0;
        for (int i = 0; i < FillingOrder.Length; i += 2)
        {
            var (n, l) = SubshellAt(i);
            if (!atom.IsGhost && wanted(n, l) && (present?.Any(subshell => subshell.N == n && subshell.L == l) ?? true))
                count += 2 * l + 1;
        }
        return count;
    }

    private static int ElectronsBefore(int n, int l)
    {
        int electrons = 0;
        for (int i = 0; i < FillingOrder.Length && SubshellAt(i) != (n, l); i += 2)
            electrons += 4 * SubshellAt(i).L + 2;
        return electrons;
    }

    private static (int N, int L) SubshellAt(int i) =>
        (FillingOrder[i] - '0', "spdf".IndexOf(FillingOrder[i + 1], StringComparison.Ordinal));
}
