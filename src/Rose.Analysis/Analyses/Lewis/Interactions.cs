using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// How each filled valence orbital i of one spin delocalizes into each empty one j. With the n electrons that the structure gives i, the
/// energy is n |F_ij|² / (F_jj - F_ii). The charge needs no energies: the filled orbitals are projected on the occupied space and
/// orthonormalised symmetrically, and it is n times the weight of j in the image of i. For a determinant, the charges add up to what each
/// donor lacks and each acceptor holds.
/// </summary>
internal sealed class Interactions<T>(AtomicMatrices<T> matrices, (BondOrbital<T> Own, LewisOrbital Described)[] orbitals)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Pairs below this share of a donor's electrons add nothing even to a sum.</summary>
    private const double Negligible = 1e-9;

    public List<Interaction> All()
    {
        var donors = orbitals.Where(orbital => orbital.Own is { IsCore: false, Filling: > 0 }).ToList();
        var acceptors = orbitals.Where(orbital => orbital.Own.Filling == 0).ToList();
        if (donors.Count == 0 || acceptors.Count == 0)
            return [];

        var (filled, empty) = (donors.ConvertAll(donor => donor.Own.Orbital), acceptors.ConvertAll(acceptor => acceptor.Own.Orbital));
        var images = Images(filled, empty).Block(filled.Count.., ..);
        var fock = matrices.Fock is null ? null : LocalOrbitals<T>.Elements(empty, matrices.Fock, filled);
        var interactions = new List<Interaction>();
        for (int i = 0; i < donors.Count; i++)
        {
            for (int j = 0; j < acceptors.Count; j++)
            {
                bool isNotable = images[j, i].NormSquared > Negligible || fock?[j, i].NormSquared > Negligible;
                if (isNotable && !AreNested(donors[i].Own.Atoms, acceptors[j].Own.Atoms))
                    interactions.Add(Describe(donors[i].Described, acceptors[j].Described, images[j, i], fock?[j, i]));
            }
        }
        return interactions;
    }

    /// <summary>The hybrids leave no exchange between such orbitals, as between a lone pair and its own atom's antibond.</summary>
    private static bool AreNested(int[] first, int[] second) => first.All(second.Contains) || second.All(first.Contains);

    /// <summary>In the filled and then the empty orbitals. A combination with no part in the occupied space has no image.</summary>
    private Matrix<T> Images(List<LocalOrbitals<T>> filled, List<LocalOrbitals<T>> empty)
    {
        var projected = LocalOrbitals<T>.Elements([.. filled, .. empty], matrices.Density, filled);
        var (norms, vectors) = Eigen.Of(projected.Adjoint * projected);
        double[] scales = Array.ConvertAll(norms, norm => norm > 1e-4 ? 1 / Math.Sqrt(norm) : 0);
        return projected * (vectors * vectors.Adjoint.ToMatrix().WithRowsScaled(scales));
    }

    private static Interaction Describe(LewisOrbital donor, LewisOrbital acceptor, T amplitude, T? element)
    {
        double? coupling = element is { } known ? Math.Sqrt(known.NormSquared) : null;
        return new()
        {
            Donor = donor,
            Acceptor = acceptor,
            Kind = InteractionKind.Weak,
            Charge = donor.FormalOccupation * amplitude.NormSquared,
            Energy = donor.FormalOccupation * coupling * coupling / (acceptor.Energy - donor.Energy),
            Coupling = coupling,
            IsInPhase = amplitude.Re > 0,
        };
    }
}
