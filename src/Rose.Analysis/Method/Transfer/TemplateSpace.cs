using Rose.Adapters.Restarts;
using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;
using Rose.Method;

namespace Rose.Analysis.Method.Transfer;

/// <summary>
/// An orthonormal basis Q of what a template's orbitals span. That is less than its functions do where the program dropped some for
/// linear dependence, or stores pure functions as Cartesian ones, and in four components it holds the positive energies alone.
/// </summary>
internal sealed class TemplateSpace<T>
    where T : unmanaged, IScalar<T>
{
    public TemplateSpace(Wavefunction template, IReadOnlyList<Irrep> irreps)
    {
        var own = WorkingOrbitals<T>.Of(template)[0];
        (Basis, Fock) = (template.Basis, new(own.Energies));
        Orbitals = OrbitalOverlaps.Orthonormalize(Basis, own.Coefficients);
        Irreps = irreps.Count > 1 ? [.. irreps.Select(ProjectorOn)] : [Matrix<T>.Identity(Orbitals.Columns)];
    }

    public Basis Basis { get; }

    /// <summary>Q, in the template's functions.</summary>
    public Matrix<T> Orbitals { get; }

    /// <summary>The template's own Fock operator, in Q.</summary>
    public Fock Fock { get; }

    /// <summary>The projector on each irrep, in Q; without symmetry, the unit matrix.</summary>
    public Matrix<T>[] Irreps { get; }

    /// <summary>The number of orbitals that a projector keeps.</summary>
    public static int Rank(Matrix<T> projector) => (int)Math.Round(Indices.Range(0, projector.Rows).Sum(i => projector[i, i].Re));

    /// <summary>With B the adapted functions, B B^T projects coefficients, and so Q^H S B B^T Q projects in Q.</summary>
    private Matrix<T> ProjectorOn(Irrep irrep)
    {
        var rows = irrep.Functions.Adjoint.ToMatrix();
        return Orbitals.Transformed(rows * Overlap.Of(Basis)).Adjoint * Orbitals.Transformed(rows);
    }
}
