using Rose.Algebra;
using Rose.Analysis.Geometry;
using Rose.Model;

namespace Rose.Tests.Support;

/// <summary>Seeded changes to a calculation that change nothing physical.</summary>
internal static class Disguises
{
    public static RigidMotion Motion(Random random, bool inverts = false) =>
        new(Scalars.Phase(Matrices.Random<Quaternion>(random, 1, 1)[0, 0]),
            new(5 * random.NextDouble(), -3, 9 * random.NextDouble()), inverts);

    /// <summary>Atom i of the result is atom order[i] of the original.</summary>
    public static Wavefunction WithAtomsIn(this Wavefunction wavefunction, int[] order)
    {
        var basis = wavefunction.Basis;
        int[] shells = [.. Enumerable.Range(0, basis.Shells.Count).OrderBy(s => Array.IndexOf(order, basis.Shells[s].Atom))];
        int[] rows = [.. shells.SelectMany(s => Enumerable.Range(basis.Offset(s), basis.Shells[s].Size))];
        if (wavefunction.Kind == OrbitalKind.Spinor)
            rows = [.. rows, .. rows.Select(row => row + basis.Size)];
        return wavefunction with
        {
            Atoms = Indices.Pick(wavefunction.Atoms, order),
            Basis = new(shells.Select(s => basis.Shells[s] with { Atom = Array.IndexOf(order, basis.Shells[s].Atom) })),
            Sets = [.. wavefunction.Sets.Select(set => set with { Coefficients = set.Coefficients.SelectRows(rows) })],
        };
    }

    public static int[] Shuffled(Random random, int count)
    {
        int[] order = Indices.Range(0, count);
        random.Shuffle(order);
        return order;
    }

    /// <summary>The occupied orbitals, which must come first and be equally occupied, mixed by a unitary matrix.</summary>
    public static Wavefunction WithOccupiedMixed<T>(this Wavefunction wavefunction, Random random)
        where T : unmanaged, IScalar<T> => wavefunction.Change<T>((set, orbitals) =>
        {
            int occupied = set.Occupations.Count(occupation => occupation > 0);
            return Matrix<T>.Join(orbitals.Block(.., ..occupied) * Matrices.Unitary<T>(random, occupied), orbitals.Block(.., occupied..));
        });

    public static Wavefunction WithPhases<T>(this Wavefunction wavefunction, Random random)
        where T : unmanaged, IScalar<T> => wavefunction.Change<T>((_, orbitals) =>
        {
            var phases = Matrices.Random<T>(random, orbitals.Columns, 1);
            return Matrix<T>.From(orbitals.Rows, orbitals.Columns, (i, j) => orbitals[i, j] * Scalars.Phase(phases[j, 0]));
        });

    public static Wavefunction AsPairs(this Wavefunction restricted) => restricted with
    {
        Kind = OrbitalKind.Kramers,
        Sets = [restricted.Sets[0] with { Coefficients = Spinors.AsPairs((Matrix<Real>)restricted.Sets[0].Coefficients) }],
    };

    public static Wavefunction AsSpinors(this Wavefunction pairs)
    {
        var set = pairs.Sets[0];
        double[] energies = [.. set.Energies!.SelectMany(energy => new[] { energy, energy })];
        double[] occupations = [.. set.Occupations.SelectMany(both => new[] { both / 2, both / 2 })];
        var spinors = Spinors.Expand((Matrix<Quaternion>)set.Coefficients);
        return pairs with { Kind = OrbitalKind.Spinor, Sets = [new(spinors, energies, occupations)] };
    }

    private static Wavefunction Change<T>(this Wavefunction wavefunction, Func<OrbitalSet, Matrix<T>, Matrix<T>> change)
        where T : unmanaged, IScalar<T> =>
        wavefunction with
        {
            Sets = [.. wavefunction.Sets.Select(set => set with { Coefficients = change(set, (Matrix<T>)set.Coefficients) })],
        };
}
