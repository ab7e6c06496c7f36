using Rose.Algebra;
using Rose.Analysis.Topology;
using Rose.Host.Results;

namespace Rose.Analysis.Lewis;

/// <summary>
/// How each filled valence orbital i of one spin delocalizes into each empty one j. The energy is n_i |F_ij|² / (F_jj - F_ii). The charge
/// needs no energies: the filled orbitals are projected on the occupied space and orthonormalised symmetrically, and it is the weight of j
/// in the image of i. For a determinant, the charges add up to what each donor lacks and each acceptor holds.
/// </summary>
internal sealed class Interactions<T>(
    BondNetwork graph, AtomicMatrices<T> matrices, (BondOrbital<T> Own, LewisOrbital Described)[] orbitals)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Second-order theory fails above this share of a donor's electrons. Amides have 0.11 to 0.15, and allyl 0.25.</summary>
    private const double MostShare = 0.17;

    /// <summary>Its series diverges once the coupling exceeds half the gap.</summary>
    private const double MostCouplingPerGap = 0.5;

    /// <summary>Nor does it hold for a notable share of a donor or an acceptor that is, in all, this far from full or empty.</summary>
    private const double NotableShare = 0.04, MostDeparture = 0.25;

    /// <summary>Pairs below this share of a donor's electrons add nothing even to a sum.</summary>
    private const double Negligible = 1e-9;

    private readonly HashSet<(int, int)> bonded =
        [.. from orbital in orbitals from a in orbital.Own.Atoms from b in orbital.Own.Atoms select (a, b)];

    public List<Interaction> All()
    {
        var donors = orbitals.Where(orbital => orbital.Own is { IsCore: false, Filling: > 0 }).ToList();
        var acceptors = orbitals.Where(orbital => orbital.Own.Filling == 0).ToList();
        if (donors.Count == 0 || acceptors.Count == 0)
            return [];

        var (filled, empty) = (donors.ConvertAll(donor => donor.Own.Orbital), acceptors.ConvertAll(acceptor => acceptor.Own.Orbital));
        var images = Images(filled, empty).Block(filled.Count.., ..);
        var fock = matrices.Fock is null ? null : Elements(empty, matrices.Fock, filled);
        var interactions = new List<Interaction>();
        for (int i = 0; i < donors.Count; i++)
        {
            for (int j = 0; j < acceptors.Count; j++)
            {
                if (images[j, i].NormSquared > Negligible || fock?[j, i].NormSquared > Negligible)
                    interactions.Add(Describe(donors[i].Described, acceptors[j].Described, images[j, i], fock?[j, i]));
            }
        }
        return interactions;
    }

    private static Matrix<T> Elements(List<LocalOrbitals<T>> left, Matrix<T> hermitian, List<LocalOrbitals<T>> right)
    {
        var half = Matrix<T>.Join(left.ConvertAll(orbital => orbital.After(hermitian))).Adjoint.ToMatrix();
        return Matrix<T>.Join(right.ConvertAll(orbital => orbital.After(half)));
    }

    /// <summary>In the filled and then the empty orbitals. A combination with no part in the occupied space has no image.</summary>
    private Matrix<T> Images(List<LocalOrbitals<T>> filled, List<LocalOrbitals<T>> empty)
    {
        var projected = Elements([.. filled, .. empty], matrices.Density, filled);
        var (norms, vectors) = Eigen.Of(projected.Adjoint * projected);
        double[] scales = Array.ConvertAll(norms, norm => norm > 1e-4 ? 1 / Math.Sqrt(norm) : 0);
        return projected * (vectors * vectors.Adjoint.ToMatrix().WithRowsScaled(scales));
    }

    private Interaction Describe(LewisOrbital donor, LewisOrbital acceptor, T amplitude, T? element)
    {
        double share = amplitude.NormSquared;
        double? coupling = element is { } known ? Math.Sqrt(known.NormSquared) : null, gap = acceptor.Energy - donor.Energy;
        double departure = Math.Max(donor.FormalOccupation - donor.Occupation, acceptor.Occupation) / matrices.Full;
        bool isWeak = share < MostShare && !(coupling > MostCouplingPerGap * gap) && (share < NotableShare || departure < MostDeparture);
        return new()
        {
            Donor = donor,
            Acceptor = acceptor,
            Kind = isWeak ? InteractionKind.Weak : KindOfStrong(donor, acceptor),
            Charge = donor.FormalOccupation * share,
            Energy = isWeak ? donor.Occupation * coupling * coupling / gap : null,
            Coupling = coupling,
            IsInPhase = amplitude.Re > 0,
        };
    }

    private InteractionKind KindOfStrong(LewisOrbital donor, LewisOrbital acceptor)
    {
        bool IsOnMetal(LewisOrbital orbital) => orbital.Atoms is [int atom] && graph.IsMetal(atom);
        if (IsOnMetal(donor) || IsOnMetal(acceptor))
            return InteractionKind.Dative;
        bool IsUnbondedNeighbour(int lone, int atom) => graph.Joins(lone, atom) && !bonded.Contains((lone, atom));
        bool isBondLeftOut = donor.Atoms is [int lone] && acceptor.Type == OrbitalType.Sigma
            && acceptor.Atoms.Any(atom => IsUnbondedNeighbour(lone, atom));
        return isBondLeftOut ? InteractionKind.Hypervalent : InteractionKind.Resonance;
    }
}
