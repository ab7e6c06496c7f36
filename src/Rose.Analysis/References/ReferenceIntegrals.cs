using Rose.Algebra;
using Rose.Integrals;
using Rose.Method;
using Rose.Model;

namespace Rose.Analysis.References;

/// <summary>
/// Overlaps of reference orbitals with the molecule's functions and with each other. Each reference has only its own functions.
/// </summary>
internal sealed class ReferenceIntegrals<T>
    where T : unmanaged, IScalar<T>
{
    private readonly IReadOnlyList<Reference> parts;
    private readonly Basis basis, molecule;
    private readonly Partition functions;

    public ReferenceIntegrals(ReferenceSet references, Basis molecule)
    {
        (parts, this.molecule) = (references.Parts, molecule);
        basis = new(parts.SelectMany(part => part.Shells));
        functions = new(parts.Select(part => part.Shells.Sum(shell => shell.Size)));
    }

    /// <summary>A row for each of the molecule's functions, a column for each of the chosen reference orbitals.</summary>
    public Matrix<T> WithMolecule(Func<Reference, Matrix> chosen) => Contract(Overlap.Between(molecule, basis), chosen);

    public Matrix<T> WithEachOther(Func<Reference, Matrix> chosen)
    {
        var half = Contract(Overlap.Between(basis, basis), chosen);
        var result = new Matrix<T>(half.Columns, half.Columns);
        int first = 0;
        for (int k = 0; k < parts.Count; k++)
        {
            var orbitals = (Matrix<T>)chosen(parts[k]);
            int[] rows = ReferenceConversion.Rows(half, functions.Starts[k], functions.Starts[k + 1] - functions.Starts[k]);
            result.SetBlock(0, first, half.SelectRows(rows).Adjoint * orbitals);
            first += orbitals.Columns;
        }
        return result;
    }

    private Matrix<T> Contract(Matrix<Real> overlap, Func<Reference, Matrix> chosen) =>
        Matrix<T>.Join([.. parts.Select((part, k) => (Matrix<T>)chosen(part).Transformed(overlap.Block(.., functions[k])))]);
}
