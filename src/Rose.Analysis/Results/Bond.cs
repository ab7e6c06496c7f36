namespace Rose.Analysis.Results;

/// <summary>A bond between two atoms. Parts, tables, Lewis structures, rings and the viewer all go by these.</summary>
public sealed record Bond
{
    internal Bond(int first, int second, double order, Translation cell) => (First, Second, Order, Cell) = (first, second, order, cell);

    /// <summary>The atom with the lower number.</summary>
    public int First { get; }

    /// <summary>The other.</summary>
    public int Second { get; }

    /// <summary>In a crystal, how the second atom is moved from where the file has it.</summary>
    public Translation Cell { get; }

    /// <summary>Wiberg's index in the intrinsic orbitals of the atoms, whatever the fragments are.</summary>
    public double Order { get; }
}
