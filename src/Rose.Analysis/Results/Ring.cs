namespace Rose.Host.Results;

/// <summary>A ring of bonded atoms, and how far its electrons are shared around it.</summary>
public sealed record Ring
{
    internal Ring()
    {
    }

    /// <summary>Its atoms in their order around it, from the lowest.</summary>
    public required IReadOnlyList<int> Atoms { get; init; }

    /// <summary>The ring index: the trace of the product of the density's blocks along the ring. Benzene has about 0.09.</summary>
    public required double Index { get; init; }

    /// <summary>The multicentre index: the same, summed over every cyclic order of the atoms. Null for more than ten atoms.</summary>
    public required double? Multicentre { get; init; }

    /// <summary>The n-th root of the ring index of n atoms, with its sign, which compares rings of different sizes.</summary>
    public double Normalized => Math.CopySign(Math.Pow(Math.Abs(Index), 1.0 / Atoms.Count), Index);
}
