namespace Rose.Analysis.Method.Intrinsic;

/// <summary>A run of equally occupied orbitals in an output set.</summary>
/// <param name="Vectors">The orbitals in the basis of the molecule's own.</param>
/// <param name="Occupation">The electrons in each.</param>
/// <param name="Labels">A name for each.</param>
internal sealed record OrbitalBlock<T>(Matrix<T> Vectors, double Occupation, string[] Labels)
    where T : unmanaged, IScalar<T>
{
    public OrbitalBlock(Matrix<T> vectors, double occupation, string label)
        : this(vectors, occupation, [.. Enumerable.Repeat(label, vectors.Columns)])
    {
    }

    /// <summary>The fragment that each orbital is assigned to, if they are localized.</summary>
    public int[] Owners { get; init; } = [];

    /// <summary>Their labels in parts, if they are localized valence or core orbitals.</summary>
    public OrbitalLabel[] Names { get; private init; } = [];

    public OrbitalBlock<T> Describing(LocalizedOrbital[] orbitals) => this with
    {
        Labels = Array.ConvertAll(orbitals, orbital => orbital.Label),
        Names = Array.ConvertAll(orbitals, orbital => orbital.Name),
        Owners = Array.ConvertAll(orbitals, orbital => orbital.Fragment),
    };

    public Matrix<T> OwnedBy(int fragment) => Vectors.SelectColumns(Indices.Where(Owners.Length, j => Owners[j] == fragment));
}

/// <summary>One spin's occupied orbitals that took no part in the localization, and the blocks that did.</summary>
internal sealed record SpinBlocks<T>(OrbitalBlock<T>[] Unchanged, OrbitalBlock<T>[] Blocks)
    where T : unmanaged, IScalar<T>;
