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

    public ReferenceIntegrals(ReferenceSet references, Basis molecule)
    {
        (parts, this.molecule) = (references.Parts, molecule);
        basis = new(parts.SelectMany(part => part.Shells));
        functions = new(parts.Select(part => part.Shells.Sum(shell => shell.Size)));
    }

    /// <summary>A row for each of the molecule's functions, a column for each of the chosen reference orbitals.</summary>
    public Matrix<T> WithMolecule(Func<Reference, Matrix> chosen) => Orbitals(chosen).Transformed(Overlap.Between(molecule, basis));

    public Matrix<T> WithEachOther(Func<Reference, Matrix> chosen)
    {
        var orbitals = Orbitals(chosen);
        return Products.Hermitian(orbitals, orbitals.Transformed(Overlap.Between(basis, basis)));
    }

    /// <summary>The chosen orbitals in the functions of all the references. Products pass over the zeros between the blocks.</summary>
    private Matrix<T> Orbitals(Func<Reference, Matrix> chosen)
    {
        int spins = T.Dimension == 2 ? 2 : 1;
        var all = new Matrix<T>(spins * basis.Size, parts.Sum(part => chosen(part).Columns));
        for (int k = 0, first = 0; k < parts.Count; k++)
        {
            var own = (Matrix<T>)chosen(parts[k]);
            int size = own.Rows / spins;
            for (int spin = 0; spin < spins; spin++)
                all.SetBlock(spin * basis.Size + functions.Starts[k], first, own.Block((spin * size)..((spin + 1) * size), ..));
            first += own.Columns;
        }
        return all;
    }
}
