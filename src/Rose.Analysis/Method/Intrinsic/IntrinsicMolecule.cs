using Rose.Algebra.Solvers;
using Rose.Analysis.Geometry;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>A molecule in the basis of its intrinsic orbitals: what every later step starts from.</summary>
/// <param name="Molecule">The calculation.</param>
/// <param name="References">The references that were chosen.</param>
/// <param name="Cells">One basis for restricted orbitals and spinors; alpha and beta for open shells.</param>
/// <param name="Span">How well the references span the occupied orbitals.</param>
/// <param name="Notices">Doubts about the references.</param>
internal sealed record IntrinsicMolecule<T>(
    Wavefunction Molecule, ReferenceSet References, BlochBasis<T>[] Cells, SpanQuality Span, IReadOnlyList<Notice> Notices)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The same for a molecule, which has one cell. On a mesh, they are those of the first k-point only.</summary>
    public IntrinsicBasis<T>[] Spins { get; } = Array.ConvertAll(Cells, spin => spin.First);

    public FragmentCells Fragments => field ??= new(Cells[0].Supercell, References);

    /// <summary>The electrons that fill one orbital of one of the <see cref="Spins"/>.</summary>
    public int FullOccupation => Spins.Length == 2 ? 1 : Molecule.FullOccupation;

    /// <summary>Builds the intrinsic orbitals from those of the candidate references that span the occupied orbitals best.</summary>
    /// <exception cref="InputException">The references do not suit the molecule.</exception>
    public static IntrinsicMolecule<T> Of(Wavefunction molecule, IReadOnlyList<ReferenceSet> candidates, ConstructionSettings settings)
    {
        ISolver<T> solver = settings.Solver == Solver.Paper ? new PaperSolver<T>() : new DirectSolver<T>();
        var orbitals = WorkingOrbitals<T>.AtEachPoint(molecule);
        double work = orbitals.SelectMany(spins => spins).Sum(own => Multiplications(own, candidates));
        using var step = WorkStep.OfProducts("", work, T.Dimension);
        var trials = candidates.Select(references => new Trial(references, Projection<T>.Of(orbitals, references, molecule, solver)));
        var (best, points) = trials.MinBy(trial => trial.MissedSpan)!;
        Projection<T>[][] spins = [.. points[0].Select((_, spin) => Array.ConvertAll(points, point => point[spin]))];

        Notice[] doubts = [.. spins.Select(SpanCheck.Of).OfType<Notice>()];
        IntrinsicBasis<T> Basis(Projection<T> projection, AtomicCharacter<T> character)
        {
            var (own, intrinsic) = (projection.Orbitals, projection.Intrinsic(settings.Formula));
            return new(own, projection.Frozen, intrinsic, solver, character)
            {
                Outside = own.AreNatural ? Frame<T>.Outside(molecule, best, own.Coefficients, intrinsic) : null,
            };
        }

        var supercell = Supercell.Of(molecule);
        BlochBasis<T> InAllCells(Projection<T>[] projections, int spin)
        {
            var character = new AtomicCharacter<T>(molecule.Atoms, best, spin);
            return new(supercell, Array.ConvertAll(projections, projection => Basis(projection, character)));
        }

        return new(molecule, best, [.. spins.Select(InAllCells)], Quality([.. spins.SelectMany(spin => spin)]), doubts);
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

    private sealed record Trial(ReferenceSet References, Projection<T>[][] Points)
    {
        /// <summary>
        /// Relativity shows in the core orbitals, which are spanned almost wholly; the logarithm lets them outvote the valence.
        /// </summary>
        public double MissedSpan => Points.SelectMany(spins => spins).Sum(spin => spin.Span.Sum(LogMissed));

        private static double LogMissed(double span) => Math.Log(Math.Max(1 - span, 1e-9));
    }
}
