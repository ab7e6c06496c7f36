using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Algebra.Solvers;
using Rose.Analysis.References;
using Rose.Method;
using Rose.Model;

namespace Rose.Analysis.Intrinsic;

/// <summary>One spin's orbitals set against the references: the step before the intrinsic orbitals.</summary>
/// <param name="Orbitals">The molecule's orbitals, with the frozen ones first.</param>
/// <param name="Frozen">The number of frozen ones.</param>
/// <param name="References">The references.</param>
/// <param name="Held">The share of each reference orbital that the molecule's orbitals hold.</param>
/// <param name="Formulas">The paper's formulas, on the overlaps of the two.</param>
internal sealed record Projection<T>(
    WorkingOrbitals<T> Orbitals, int Frozen, ReferenceSet References, double[] Held, IntrinsicOrbitals<T> Formulas)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A frozen orbital lies at least this much in the references' cores.</summary>
    private const double LeastCoreShare = 0.5;

    /// <summary>Correlation leaves a core orbital at least this full.</summary>
    private const double CorrelatedCore = 0.99;

    /// <summary>The share of each occupied orbital after the frozen ones that lies within the references.</summary>
    public double[] Span { get; } = Formulas.Span;

    public static Projection<T>[] Of(WorkingOrbitals<T>[] spins, ReferenceSet references, Basis basis, ISolver<T> solver)
    {
        var integrals = new ReferenceIntegrals<T>(references, basis);
        bool bySpin = references.Parts.Any(part => part.Spins.Count > 1);
        bool freezes = references.Parts.Any(part => part.Spins[0].Core.Columns > 0);
        Overlaps OverlapsOf(int spin) => new(
            integrals.WithMolecule(part => part.OfSpin(spin).Valence),
            integrals.WithEachOther(part => part.OfSpin(spin).Valence),
            freezes ? integrals.WithMolecule(part => part.OfSpin(spin).Core) : null);

        var first = OverlapsOf(0);
        return [.. spins.Select((orbitals, spin) => Of(orbitals, references, spin > 0 && bySpin ? OverlapsOf(spin) : first, solver))];
    }

    /// <summary>The intrinsic orbitals in the basis of <see cref="Orbitals"/>.</summary>
    /// <exception cref="InputException">They are not independent.</exception>
    public Matrix<T> Intrinsic(Construction construction)
    {
        try
        {
            var built = Formulas.Build(construction);
            return Frozen == 0 ? built : built.Below(Frozen);
        }
        catch (SingularMatrixException fault)
        {
            string least = References.Describe(Array.IndexOf(Held, Held.Min()));
            string text = "the references and the molecule's basis have too little in common to give independent intrinsic orbitals; " +
                $"the basis holds least of {least}";
            throw new Notice("dependent_intrinsic_orbitals", text, ("reference", least)).Refusal(inner: fault);
        }
    }

    private static Projection<T> Of(WorkingOrbitals<T> orbitals, ReferenceSet references, Overlaps overlaps, ISolver<T> solver)
    {
        int frozen = overlaps.Core?.Columns ?? 0;
        if (overlaps.Core is not null)
            orbitals = CoreFirst(orbitals, overlaps.Core);
        var cross = Screened.ToRounding.AdjointTimes(orbitals.Coefficients, overlaps.Valence);
        double[] held = NormsSquared(cross);
        var unfrozen = frozen == 0 ? cross : cross.Block(frozen.., ..);
        try
        {
            var formulas = new IntrinsicOrbitals<T>(new(unfrozen, overlaps.Mutual, orbitals.Occupied - frozen), solver);
            return new(orbitals, frozen, references, held, formulas);
        }
        catch (SingularMatrixException fault)
        {
            string where = fault.Index < 0 ? "" : $" (at {references.Locate(fault.Index).Part.Name})";
            string text = $"the reference orbitals are linearly dependent{where}; two atoms may coincide, or fragments overlap";
            throw new Notice("dependent_references", text).Refusal(inner: fault);
        }
    }

    /// <summary>The core orbitals are those most like the references' cores, which need not be the lowest.</summary>
    private static WorkingOrbitals<T> CoreFirst(WorkingOrbitals<T> orbitals, Matrix<T> core)
    {
        double[] shares = NormsSquared(core.Adjoint * orbitals.Coefficients.Block(.., ..orbitals.Occupied));
        int[] byShare = Indices.Sorted(shares.Length, (i, j) => shares[j].CompareTo(shares[i]));
        int[] frozen = [.. byShare.Take(core.Columns).Order()];
        double full = orbitals.Occupations.Max() * (orbitals.AreNatural ? CorrelatedCore : 1);
        if (frozen.Length < core.Columns || frozen.Any(j => shares[j] < LeastCoreShare || orbitals.Occupations[j] < full))
        {
            const string Text = "its core cannot be frozen: the inner shells are not all full, or are mixed with valence orbitals";
            throw new Notice("core_not_separable", Text).Refusal();
        }
        return orbitals.Reordered([.. frozen, .. Indices.Range(0, orbitals.Count).Except(frozen)]);
    }

    private static double[] NormsSquared(Matrix<T> columns) =>
        Array.ConvertAll(Indices.Range(0, columns.Columns), j => Vectors.NormSquared(columns.Column(j)));

    /// <summary>Of the valence references with the functions and with each other, and of the frozen ones with the functions.</summary>
    private sealed record Overlaps(Matrix<T> Valence, Matrix<T> Mutual, Matrix<T>? Core);
}
