namespace Rose.Analysis.Method.References;

/// <summary>
/// Replaces the references by their projections on the molecule's orbitals, orthonormal again within each atom or fragment. What a
/// reference has beyond the molecule's basis then no longer counts in its overlap with the others.
/// </summary>
internal static class Preprojection
{
    /// <summary>The projections' overlaps with the molecule's orbitals, and with each other.</summary>
    /// <param name="cross">A row for each of the molecule's orthonormal orbitals; a column for each reference orbital.</param>
    /// <param name="references">The references.</param>
    /// <exception cref="SingularMatrixException">The molecule's orbitals cannot hold a reference.</exception>
    public static (Matrix<T> Cross, Matrix<T> Mutual) Of<T>(Matrix<T> cross, ReferenceSet references)
        where T : unmanaged, IScalar<T>
    {
        var projected = new Matrix<T>(cross.Rows, cross.Columns);
        int first = 0;
        foreach (var part in references.Parts)
        {
            projected.SetBlock(0, first, Lowdin.Orthonormalize(cross.Block(.., first..(first + part.Size))));
            first += part.Size;
        }
        return (projected, projected.Adjoint * projected);
    }
}
