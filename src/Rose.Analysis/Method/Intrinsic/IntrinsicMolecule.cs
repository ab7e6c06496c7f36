using Rose.Algebra.Solvers;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>A molecule in the basis of its intrinsic orbitals: what every later step starts from.</summary>
/// <param name="Molecule">The calculation.</param>
/// <param name="References">The references that were chosen.</param>
/// <param name="Spins">One basis for restricted orbitals and spinors; alpha and beta for open shells.</param>
/// <param name="Span">How well the references span the occupied orbitals.</param>
/// <param name="Notices">Doubts about the references.</param>
internal sealed record IntrinsicMolecule<T>(
    Wavefunction Molecule, ReferenceSet References, IntrinsicBasis<T>[] Spins, SpanQuality Span, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The electrons that fill one orbital of one of the <see cref="Spins"/>.</summary>
    public int FullOccupation => Spins.Length == 2 ? 1 : Molecule.FullOccupation;

    /// <summary>Builds the intrinsic orbitals from those of the candidate references that span the occupied orbitals best.</summary>
    /// <exception cref="InputException">The references do not suit the molecule.</exception>
    public static IntrinsicMolecule<T> Of(Wavefunction molecule, IReadOnlyList<ReferenceSet> candidates, ConstructionSettings settings)
    {
        ISolver<T> solver = settings.Solver == Solver.Paper ? new PaperSolver<T>() : new DirectSolver<T>();
        var orbitals = WorkingOrbitals<T>.Of(molecule);
        double work = orbitals.Sum(own => Multiplications(own, candidates));
        using var step = WorkStep.OfProducts("", work, T.Dimension);
        var trials = candidates.Select(references => new Trial(references, Projection<T>.Of(orbitals, references, molecule.Basis, solver)));
        var (best, projections) = trials.MinBy(trial => trial.MissedSpan)!;

        Notice[] doubts = [.. projections.Select(SpanCheck.Of).OfType<Notice>()];
        IntrinsicBasis<T> Basis(Projection<T> projection, int spin)
        {
            var (own, intrinsic) = (projection.Orbitals, projection.Intrinsic(settings.Formula));
            return new(own, projection.Frozen, intrinsic, solver, new(molecule.Atoms, best, spin))
            {
                Outside = own.AreNatural ? Frame<T>.Outside(molecule, best, own.Coefficients, intrinsic) : null,
            };
        }

        return new(molecule, best, [.. projections.Select(Basis)], Quality(projections), doubts);
    }

    /// <summary>About how many the products take: the projection of each candidate, and the formula for the best.</summary>
    private static double Multiplications(WorkingOrbitals<T> orbitals, IReadOnlyList<ReferenceSet> candidates)
    {
        double all = orbitals.Count, occupied = orbitals.Occupied, references = candidates[0].Partition.Starts[^1];
        double projection = references * (all * all + all * references + all * occupied + 3 * references * references);
        double formula = 2 * all * occupied * (occupied + references) + references * references * (2 * all + 8 * references);
        return candidates.Count * projection + formula;
    }

    private static SpanQuality Quality(Projection<T>[] projections)
    {
        var quality = new SpanQuality(1, 1, 0, projections[0].Orbitals.Spin);
        double sum = 0;
        foreach (var projection in projections)
        {
            var orbitals = projection.Orbitals;
            for (int i = 0; i < projection.Span.Length; i++)
            {
                sum += projection.Span[i];
                if (projection.Span[i] < quality.Worst - 1e-9)
                    quality = new(1, projection.Span[i], orbitals.Positions[projection.Frozen + i], orbitals.Spin);
            }
        }
        int count = projections.Sum(projection => projection.Span.Length);
        return count == 0 ? quality : quality with { Mean = sum / count };
    }

    private sealed record Trial(ReferenceSet References, Projection<T>[] Projections)
    {
        /// <summary>
        /// Relativity shows in the core orbitals, which are spanned almost wholly; the logarithm lets them outvote the valence.
        /// </summary>
        public double MissedSpan => Projections.Sum(spin => spin.Span.Sum(LogMissed));

        private static double LogMissed(double span) => Math.Log(Math.Max(1 - span, 1e-9));
    }
}
