using Rose.Algebra.Kernels;
using Rose.Algebra.Solvers;
using Rose.Analysis.Method.References;
using Rose.Method;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>One spin's orbitals set against the references: the step before the intrinsic orbitals.</summary>
internal sealed class Projection<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>A frozen orbital lies at least this much in the references' cores.</summary>
    private const double LeastCoreShare = 0.5;

    /// <summary>Correlation leaves a core orbital at least this full.</summary>
    private const double CorrelatedCore = 0.99;

    private readonly ISolver<T> solver;

    /// <summary>Null once used, since they hold much of a large molecule's memory.</summary>
    private IntrinsicOrbitals<T>? formulas;

    private Projection(Crossed crossed, ReferenceSet references, Matrix<T> mutual, ISolver<T> solver, bool isPeriodic)
    {
        (Orbitals, Frozen, Held, References, this.solver) = (crossed.Orbitals, crossed.Frozen, crossed.Held, references, solver);
        formulas = new(new(crossed.Occupied, crossed.Virtual, mutual), solver);
        (Span, IsPeriodic) = (formulas.Span, isPeriodic);
        if (!isPeriodic)
            return;

        // Bloch sums are not normalised, and bands that are each spanned well can have a combination that is not spanned at all.
        Held = [.. Held.Select((share, t) => share / mutual[t, t].Re)];
        if (Span.Length > 0 && formulas.LeastSpanned() is var (least, orbital))
            Span[orbital] = least;
    }

    /// <summary>The molecule's orbitals, with the frozen ones first.</summary>
    public WorkingOrbitals<T> Orbitals { get; }

    /// <summary>The number of frozen ones.</summary>
    public int Frozen { get; }

    public ReferenceSet References { get; }

    /// <summary>The share of each reference orbital that the molecule's orbitals hold.</summary>
    public double[] Held { get; }

    /// <summary>The share of each occupied orbital after the frozen ones that lies within the references.</summary>
    public double[] Span { get; }

    /// <summary>Whether these are bands. One of them then has the <see cref="Span"/> of their worst combination.</summary>
    public bool IsPeriodic { get; }

    /// <summary>For each k-point and each spin there.</summary>
    public static Projection<T>[][] Of(WorkingOrbitals<T>[][] points, ReferenceSet references, Wavefunction molecule, ISolver<T> solver)
    {
        var integrals = new ReferenceIntegrals<T>(references, molecule.Basis, molecule.Mesh);
        Projection<T>[] With(WorkingOrbitals<T>[] sets, int spin) =>
            Of(sets, references, integrals, spin, solver, molecule.Cell is not null);
        bool serveBothSpins = references.Parts.All(part => part.Spins.Count == 1);
        return Array.ConvertAll(points, spins => serveBothSpins ? With(spins, 0) : [.. spins.SelectMany((set, spin) => With([set], spin))]);
    }

    /// <summary>The intrinsic orbitals in the basis of <see cref="Orbitals"/>. They can be asked for once.</summary>
    /// <exception cref="InputException">They are not independent.</exception>
    public Matrix<T> Intrinsic(Construction construction)
    {
        try
        {
            var built = solver.Orthonormalize(Polarised(construction));
            return Frozen == 0 ? built : built.Below(Frozen);
        }
        catch (SingularMatrixException fault)
        {
            string least = References.Describe(Array.IndexOf(Held, Held.Min()));
            string text = "the references and the molecule's basis have too little in common to give independent intrinsic orbitals; " +
                $"the basis holds least of {least}";
            throw new Notice(Codes.DependentIntrinsicOrbitals, text, ("reference", least)).Refusal(inner: fault);
        }
    }

    /// <summary>For sets of orbitals that all take the references of one spin.</summary>
    private static Projection<T>[] Of(
        WorkingOrbitals<T>[] sets, ReferenceSet references, ReferenceIntegrals<T> integrals, int spin, ISolver<T> solver, bool isPeriodic)
    {
        try
        {
            var crossed = Cross(sets, references, integrals, spin);
            var mutual = references.AreProjected ? null : integrals.WithEachOther(part => part.OfSpin(spin).Valence, sets[0].Point ?? 0);
            return Array.ConvertAll(crossed, own => new Projection<T>(own, references, own.Mutual ?? mutual!, solver, isPeriodic));
        }
        catch (SingularMatrixException fault)
        {
            string where = fault.Index < 0 ? "" : $" (at {references.Locate(fault.Index).Part.Name})";
            string text = $"the reference orbitals are linearly dependent{where}; two atoms may coincide, or fragments overlap";
            throw new Notice(Codes.DependentReferences, text).Refusal(inner: fault);
        }
    }

    private static Crossed[] Cross(WorkingOrbitals<T>[] sets, ReferenceSet references, ReferenceIntegrals<T> integrals, int spin)
    {
        int point = sets[0].Point ?? 0;
        var valence = integrals.WithMolecule(part => part.OfSpin(spin).Valence, point);
        bool freezes = references.Parts.Any(part => part.Spins[0].Core.Columns > 0);
        var core = freezes ? integrals.WithMolecule(part => part.OfSpin(spin).Core, point) : null;
        int frozen = core?.Columns ?? 0;
        return Array.ConvertAll(sets, set =>
        {
            var orbitals = core is null ? set : CoreFirst(set, core);
            var cross = Screened.ToRounding.AdjointTimes(orbitals.Coefficients, valence);
            double[] held = NormsSquared(cross);
            var unfrozen = frozen == 0 ? cross : cross.Block(frozen.., ..);
            Matrix<T>? mutual = null;
            if (references.AreProjected)
                (unfrozen, mutual) = Preprojection.Of(unfrozen, references);
            int occupied = orbitals.Occupied - frozen;
            return new Crossed(orbitals, frozen, held, unfrozen.Block(..occupied, ..), unfrozen.Block(occupied.., ..), mutual);
        });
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
            throw new Notice(Codes.CoreNotSeparable, Text).Refusal();
        }
        return orbitals.Reordered([.. frozen, .. Indices.Range(0, orbitals.Count).Except(frozen)]);
    }

    private static double[] NormsSquared(Matrix<T> columns) =>
        Array.ConvertAll(Indices.Range(0, columns.Columns), j => Vectors.NormSquared(columns.Column(j)));

    private Matrix<T> Polarised(Construction construction)
    {
        var polarised = formulas!.Polarised(construction);
        formulas = null;
        return polarised;
    }

    /// <summary>
    /// The overlaps of the unfrozen orbitals with the references; and those among the references, if they depend on the orbitals.
    /// </summary>
    private sealed record Crossed(
        WorkingOrbitals<T> Orbitals, int Frozen, double[] Held, Matrix<T> Occupied, Matrix<T> Virtual, Matrix<T>? Mutual);
}
