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
    /// <summary>A large molecule's references are taken in batches, so that the overlaps of their functions are never all held.</summary>
    private const int PartsPerBatch = 128;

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
    public Matrix<T> WithMolecule(Func<Reference, Matrix> chosen) => With(molecule, chosen, withFunctions => withFunctions);

    public Matrix<T> WithEachOther(Func<Reference, Matrix> chosen)
    {
        var orbitals = new Partition(parts.Select(part => chosen(part).Columns));
        Matrix<T> Contracted(Matrix<T> withFunctions)
        {
            var result = new Matrix<T>(orbitals.Rows, withFunctions.Columns);
            for (int k = 0; k < parts.Count; k++)
            {
                int[] rows = ReferenceConversion.Rows(withFunctions, functions.Starts[k], functions.Starts[k + 1] - functions.Starts[k]);
                result.SetBlock(orbitals.Starts[k], 0, ((Matrix<T>)chosen(parts[k])).Adjoint * withFunctions.SelectRows(rows));
            }
            return result;
        }

        return With(basis, chosen, Contracted);
    }

    /// <summary>The overlaps of some functions with the chosen orbitals, passed batch by batch through a last step.</summary>
    private Matrix<T> With(Basis rows, Func<Reference, Matrix> chosen, Func<Matrix<T>, Matrix<T>> finish)
    {
        if (parts.Count <= PartsPerBatch)
            return finish(Contract(Overlap.Between(rows, basis), parts, chosen));

        Matrix<T>? result = null;
        int first = 0;
        foreach (var batch in parts.Chunk(PartsPerBatch))
        {
            var block = finish(Contract(Overlap.Between(rows, new(batch.SelectMany(part => part.Shells))), batch, chosen));
            result ??= Matrix<T>.Uninitialized(block.Rows, parts.Sum(part => chosen(part).Columns));
            result.SetBlock(0, first, block);
            first += block.Columns;
        }
        return result!;
    }

    private static Matrix<T> Contract(Matrix<Real> overlap, IReadOnlyList<Reference> batch, Func<Reference, Matrix> chosen)
    {
        var columns = new Partition(batch.Select(part => part.Shells.Sum(shell => shell.Size)));
        return Matrix<T>.Join([.. batch.Select((part, k) => (Matrix<T>)chosen(part).Transformed(overlap.Block(.., columns[k])))]);
    }
}
