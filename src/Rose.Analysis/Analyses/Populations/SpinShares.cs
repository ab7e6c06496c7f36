using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>
/// The spins of orbitals that are not each of one spin. With the projector P on a fragment's intrinsic orbitals, the density D and the
/// Pauli matrices σ, its spin vector is Re Tr(P D σ). For collinear spinors the length is the alpha less the beta population.
/// </summary>
internal static class SpinShares
{
    /// <summary>The findings with the spins of spinors, or of a spin density that the file has beside its natural orbitals.</summary>
    public static PopulationFindings AddedTo<T>(PopulationFindings found, IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        if (intrinsic is IntrinsicMolecule<Complex> { Molecule.Kind: OrbitalKind.Spinor } spinors)
        {
            var vectors = OfSpinors(spinors);
            Point? Of(Part part) => Within(part, found.Fragments) is { } members ? Sum(Indices.Pick(vectors, members)) : null;
            return found with
            {
                Fragments = [.. found.Fragments.Zip(vectors, (own, vector) => own with { Spin = vector.Length, SpinVector = vector })],
                Parts = [.. found.Parts.Select(part => part with { Spin = Of(part)?.Length, SpinVector = Of(part) })],
            };
        }
        if (intrinsic.Molecule.SpinDensity is not { } density)
            return found;
        double[] spins = OfStoredDensity(intrinsic, density);
        return found with
        {
            Fragments = [.. found.Fragments.Zip(spins, (own, spin) => own with { Spin = spin })],
            Parts = [.. found.Parts.Select(part => part with { Spin = Within(part, found.Fragments)?.Sum(k => spins[k]) })],
        };
    }

    /// <summary>The fragments that make up a part; null if one of them reaches beyond it.</summary>
    private static int[]? Within(Part part, IReadOnlyList<Fragment> fragments)
    {
        var atoms = part.Atoms.ToHashSet();
        int[] members = Indices.Where(fragments.Count, k => atoms.IsSupersetOf(fragments[k].Atoms));
        return members.Sum(k => fragments[k].Atoms.Count) == atoms.Count ? members : null;
    }

    private static Point[] OfSpinors(IntrinsicMolecule<Complex> spinors)
    {
        var frame = WholeFrame(spinors);
        var shares = OfFunctions(spinors, frame.Functions);
        return Array.ConvertAll(Indices.Range(0, frame.Partition.Count), k => Sum(shares[frame.Partition[k]]));
    }

    private static double[] OfStoredDensity<T>(IntrinsicMolecule<T> intrinsic, OrbitalSet spin)
        where T : unmanaged, IScalar<T>
    {
        var duals = ((Matrix<T>)spin.Coefficients).Transformed(Overlap.Of(intrinsic.Molecule.Basis));
        var overlaps = duals.Adjoint * intrinsic.Spins[0].Orbitals.Coefficients;
        return WholeFrame(intrinsic).Populations(Products.Hermitian(overlaps, overlaps.WithRowsScaled([.. spin.Occupations])));
    }

    private static Point Sum(Point[] vectors) => vectors.Aggregate(default(Point), (sum, vector) => sum + vector);

    /// <summary>The fragments' functions for all the space that holds electrons.</summary>
    private static Frame<T> WholeFrame<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        var basis = intrinsic.Spins[0];
        var frame = new Frame<T>(basis.Intrinsic, intrinsic.References.Partition);
        return basis.Outside is null ? frame : frame.Joined(basis.Outside);
    }

    private static Point[] OfFunctions(IntrinsicMolecule<Complex> spinors, Matrix<Complex> functions)
    {
        var orbitals = spinors.Spins[0].Orbitals;
        var plain = orbitals.Coefficients * functions;
        var weighted = orbitals.Coefficients * functions.WithRowsScaled(orbitals.Occupations);
        var filled = weighted.Transformed(Overlap.Of(spinors.Molecule.Basis));
        int half = plain.Rows / 2;

        Point Share(int t)
        {
            Complex Between(Range left, Range right) => Vectors.Inner<Complex>(filled.Column(t)[left], plain.Column(t)[right]);
            Range alpha = ..half, beta = half..;
            Complex lowered = Between(alpha, beta), raised = Between(beta, alpha);
            return new(lowered.Re + raised.Re, lowered.Im - raised.Im, Between(alpha, alpha).Re - Between(beta, beta).Re);
        }
        return Array.ConvertAll(Indices.Range(0, functions.Columns), Share);
    }
}
