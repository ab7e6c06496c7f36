namespace Rose.Host.Results;

/// <summary>Wiberg's index between two fragments, in the basis of the intrinsic orbitals.</summary>
/// <param name="First">The fragment with the lower number.</param>
/// <param name="Second">The other. In a crystal it can be the same one, in another cell.</param>
/// <param name="Order">The bond order.</param>
public sealed record BondOrder(int First, int Second, double Order)
{
    /// <summary>Whether a bond joins them or, if they are molecules, a weaker tie such as a hydrogen bond.</summary>
    public bool IsBond { get; init; }

    /// <summary>In a crystal, how the second is moved from where the file has it. A group lies around its first atom.</summary>
    public Translation Cell { get; init; }

    /// <summary>The equally near cells that the mesh cannot tell apart. One is named; order and energy are their sums.</summary>
    public int Images { get; init; } = 1;

    /// <summary>
    /// The integrated Hamilton population in hartree, negative if bonding; null if the file lacks the energies of its virtual orbitals.
    /// </summary>
    public double? Energy => Energies?.Of(this);

    /// <summary>In a crystal, the shortest distance between them in bohr.</summary>
    internal double Length { get; init; }

    internal IBondEnergies? Energies { get; init; }

    /// <summary>Whether they are the same pair with the same order.</summary>
    public bool Equals(BondOrder? other) =>
        other is not null && (First, Second, Order, IsBond, Cell) == (other.First, other.Second, other.Order, other.IsBond, other.Cell);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(First, Second, Order);
}
