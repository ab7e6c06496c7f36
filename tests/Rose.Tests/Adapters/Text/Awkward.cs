using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Adapters.Text;

/// <summary>Random orbitals with all that a writer could stumble over: unsorted and mixed shells, ghosts, a core, a bare centre.</summary>
internal static class Awkward
{
    private static readonly Atom[] Atoms =
    [
        new(53, new(0, 0.1, -0.2)) { CoreElectrons = 46 },
        new(1, new(1.9, 1.5, 1.1)),
        new(8, new(-2, 1, 3)) { IsGhost = true },
        new(0, new(4, 4, -4)) { IsGhost = true },
    ];

    public static Wavefunction Of(OrbitalKind kind, bool mixed = true)
    {
        Shell Make(int atom, int l, bool pure) =>
            Shell.Gaussian(atom, Atoms[atom].Position, l, pure || !mixed, [1.7, 0.6 + 0.1 * l], [0.4, 0.7]);
        var basis = new Basis(
            [Make(1, 0, true), Make(0, 3, true), Make(2, 4, false), Make(0, 1, true), Make(1, 2, false), Make(0, 5, true)]);
        var random = new Random((int)kind);
        OrbitalSet Set<T>(params double[] occupations)
            where T : unmanaged, IScalar<T>
        {
            var vectors = Matrices.Random<T>(random, basis.Size * (T.Dimension == 2 ? 2 : 1), occupations.Length);
            vectors.Column(0)[0] = 30; // keeps the hydrogen from passing for a ghost
            var orbitals = Lowdin.Orthonormalize(vectors, OrbitalOverlaps.Gram(basis, vectors));
            return new(orbitals, [.. occupations.Select((occupation, j) => j == 1 ? double.NaN : 0.3 + 0.01 * j - occupation)], occupations)
            {
                Labels = [.. occupations.Select((_, j) => $"σ* [5d] I1-H2 = {j}")],
            };
        }

        OrbitalSet[] sets = kind switch
        {
            OrbitalKind.Restricted => [Set<Real>(2, 0, 2, 2, 0, 2)],
            OrbitalKind.RestrictedOpen => [Set<Real>(2, 1, 0, 2, 1, 2)],
            OrbitalKind.Unrestricted => [Set<Real>(1, 0, 1, 1, 1, 1), Set<Real>(1, 1, 0, 1)],
            OrbitalKind.Spinor => [Set<Complex>(1, 1, 0, 1, 1, 1, 1, 1, 1)],
            _ => [Set<Quaternion>(2, 0, 2, 2, 2)],
        };
        return new() { Atoms = Atoms, Basis = basis, Kind = kind, Sets = sets };
    }
}
