using Rose.Analysis.Geometry;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>Names localized orbitals as a chemist would, from their weights on atoms and their nodes about the bonds.</summary>
internal static class OrbitalNamer<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Shares this close are those of symmetry partners, made unlike by a grid or a loose convergence.</summary>
    private const double EqualShares = 1e-3;

    /// <param name="layout">The rows of the amplitudes.</param>
    /// <param name="amplitudes">The orbitals of one space.</param>
    /// <param name="filling">How full each is.</param>
    public static OrbitalName<T>[] Name(AtomLayout layout, Matrix<T> amplitudes, Func<int, Filling> filling)
    {
        OrbitalName<T> NameOf(int i) => MetalNames<T>.Revise(ByWeights(new(layout, amplitudes, i), filling(i)));
        var names = MetalNames<T>.WithDativeBonds(Array.ConvertAll(Indices.Range(0, amplitudes.Columns), NameOf));
        return Array.ConvertAll(names, name => LowerAtomFirst(name, layout.Bonds.Supercell));
    }

    /// <summary>In a crystal the lower site need not be the lower atom.</summary>
    private static OrbitalName<T> LowerAtomFirst(OrbitalName<T> name, Supercell supercell) =>
        name.Atoms is [var a, var b] && a < b && supercell.AtomOf(a) > supercell.AtomOf(b) ? name with { Atoms = [b, a] } : name;

    private static OrbitalName<T> ByWeights(OrbitalProfile<T> orbital, Filling filling)
    {
        int[] atoms = MainAtoms(orbital);
        if (atoms.Length == 2)
            Array.Sort(atoms);
        if (orbital.CoreShare > 0.5)
            return new(orbital, filling, OrbitalType.Core, atoms);
        if (atoms.Length == 1)
            return new(orbital, filling, OrbitalType.LonePair, atoms);
        if (AreApart(orbital, atoms))
            return new(orbital, filling, OrbitalType.Multicentre, atoms) { IsNonbonding = true };
        if (atoms.Length == 2)
            return new(orbital, filling, AxialSymmetry.Of(orbital, atoms[0], atoms[1]).Type, atoms);
        bool isConjugated = Array.TrueForAll(atoms[1..], other => AxialSymmetry.Of(orbital, atoms[0], other).Pi > LeastConjugatedPi);
        return new(orbital, filling, isConjugated ? OrbitalType.Pi : OrbitalType.Multicentre, atoms);
    }

    /// <summary>The atoms that are more than tails, largest first; and further ones until they hold the bulk.</summary>
    private static int[] MainAtoms(OrbitalProfile<T> orbital)
    {
        var shares = orbital.Atoms;
        double tail = Math.Min(TailShare, TailOfLargest * shares[0].Weight);
        double held = shares[0].Weight;
        int count = 1;
        for (; count < shares.Length && (held < BulkShare || shares[count].Weight >= tail); count++)
        {
            if (count == 2 && shares[2].Weight < Math.Min(tail, TailOfSecond * shares[1].Weight))
                break;
            held += shares[count].Weight;
        }

        // Atoms with equal shares are named all or not at all, and in the order of their numbers.
        var levels = Levels.Of(Array.ConvertAll(shares, share => -share.Weight), EqualShares);
        var named = levels.TakeWhile(level => level[0] < count);
        return [.. named.SelectMany(level => level.Select(rank => shares[rank].Atom).Order())];
    }

    /// <summary>Two bridged metals may well be bonded, however far apart they are.</summary>
    private static bool AreApart(OrbitalProfile<T> orbital, int[] atoms)
    {
        var bonds = orbital.Layout.Bonds;
        bool MeetsOthers(int atom) => Array.Exists(atoms, other => bonds.AreBonded(atom, other));
        return !Array.TrueForAll(atoms, bonds.IsMetal) && !Array.Exists(atoms, MeetsOthers)
            && Array.Exists(atoms[1..], other => bonds.AreGeminal(atoms[0], other));
    }
}
