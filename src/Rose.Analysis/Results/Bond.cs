namespace Rose.Analysis.Results;

/// <summary>A bond between two atoms. Parts, tables, Lewis structures, rings and the viewer all go by these.</summary>
public sealed record Bond
{
    // Not positional, so that a bond in a crystal can gain the cell of its second atom without a break.
    internal Bond(int first, int second, double order) => (First, Second, Order) = (first, second, order);

    /// <summary>The atom with the lower number.</summary>
    public int First { get; }

    /// <summary>The other.</summary>
    public int Second { get; }

    /// <summary>Wiberg's index in the intrinsic orbitals of the atoms, whatever the fragments are.</summary>
    public double Order { get; }
}
