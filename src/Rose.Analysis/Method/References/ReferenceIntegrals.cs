using Rose.Integrals;
using Rose.Method;

namespace Rose.Analysis.Method.References;

/// <summary>
/// Overlaps of reference orbitals with the molecule's functions and with each other. Each reference has only its own functions.
/// </summary>
internal sealed class ReferenceIntegrals<T>
    where T : unmanaged, IScalar<T>
{
    private readonly IReadOnlyList<Reference> parts;
    private readonly Basis basis, molecule;
    private readonly Partition functions;
    private readonly int spins;
    private readonly Mesh? mesh;

    /// <summary>The lattice sums of a mesh, which serve all of its points.</summary>
    private IReadOnlyList<Matrix<Complex>>? crossOnMesh;

    public ReferenceIntegrals(ReferenceSet references, Basis molecule, Mesh? mesh = null)
    {
        (parts, spins, this.molecule, this.mesh) = (references.Parts, references.RowsPerFunction, molecule, mesh);
        basis = new(parts.SelectMany(part => part.Shells)) { Cell = molecule.Cell };
        functions = new(parts.Select(part => part.Shells.Sum(shell => shell.Size)));
    }

    /// <summary>A row for each of the molecule's functions, a column for each of the chosen reference orbitals.</summary>
    /// <param name="chosen">Picks them.</param>
    /// <param name="point">On a mesh, the k-point of their Bloch sums.</param>
    public Matrix<T> WithMolecule(Func<Reference, Matrix> chosen, int point = 0) => mesh is null
        ? Orbitals(chosen).Transformed(Overlap.Between(molecule, basis))
        : (crossOnMesh ??= Overlap.Between(molecule, basis, mesh))[point].As<T>() * Orbitals(chosen);

    public Matrix<T> WithEachOther(Func<Reference, Matrix> chosen, int point = 0)
    {
        var orbitals = Orbitals(chosen);
        var duals = mesh is null ? orbitals.Transformed(Overlap.Between(basis, basis)) : Overlap.Of(basis, mesh)[point].As<T>() * orbitals;
        return Products.Hermitian(orbitals, duals);
    }

    /// <summary>The chosen orbitals in the functions of all the references. Products pass over the zeros between the blocks.</summary>
    private Matrix<T> Orbitals(Func<Reference, Matrix> chosen)
    {
        var all = new Matrix<T>(spins * basis.Size, parts.Sum(part => chosen(part).Columns));
        for (int k = 0, first = 0; k < parts.Count; k++)
        {
            var own = chosen(parts[k]).As<T>();
            int size = own.Rows / spins;
            for (int spin = 0; spin < spins; spin++)
                all.SetBlock(spin * basis.Size + functions.Starts[k], first, own.Block((spin * size)..((spin + 1) * size), ..));
            first += own.Columns;
        }
        return all;
    }
}
