namespace Rose.Host.Results;

/// <summary>One atom's part of a <see cref="LewisOrbital"/>.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Weight">Its share of the orbital, from 0 to 1: the polarity of a bond.</param>
/// <param name="Name">The hybrid in words, such as <c>sp2.9</c>.</param>
/// <param name="Character">The shares of s, p, d and f in the hybrid, which add up to 1.</param>
public sealed record LewisHybrid(int Atom, double Weight, string Name, IReadOnlyList<double> Character);

/// <summary>An orbital or Kramers pair that lies wholly in the intrinsic orbitals of one, two or three atoms.</summary>
public sealed class LewisOrbital
{
    private readonly Func<Matrix> coefficients;

    internal LewisOrbital(OrbitalLabel name, Func<Matrix> coefficients) => (Name, this.coefficients) = (name, coefficients);

    /// <summary>Its position in <see cref="LewisStructure.Orbitals"/>.</summary>
    public int Index { get; internal set; }

    /// <summary>The spin.</summary>
    public required Spin Spin { get; init; }

    /// <summary>Such as <c>lone pair N3</c>, <c>pi* C1-O2</c> or <c>vacant B1</c>.</summary>
    public required string Label { get; init; }

    /// <summary>Its type; an antibond has that of its bond, and a vacancy that of a lone pair.</summary>
    public required OrbitalType Type { get; init; }

    /// <summary>Whether it has a node between its atoms.</summary>
    public required bool IsAntibond { get; init; }

    /// <summary>Its parts, by ascending atom.</summary>
    public required IReadOnlyList<LewisHybrid> Hybrids { get; init; }

    /// <summary>The electrons that the structure gives it: none for an antibond or a vacancy.</summary>
    public required double FormalOccupation { get; init; }

    /// <summary>The electrons that it holds.</summary>
    public required double Occupation { get; init; }

    /// <summary>Its diagonal Fock element in hartree, or null if the structure has no energies.</summary>
    public required double? Energy { get; init; }

    /// <summary>Its atoms, ascending.</summary>
    public IReadOnlyList<int> Atoms => field ??= [.. Hybrids.Select(hybrid => hybrid.Atom)];

    /// <summary>Whether the structure fills it.</summary>
    public bool IsFilled => FormalOccupation > 0;

    internal OrbitalLabel Name { get; }

    /// <summary>The orbital as one column in the molecule's basis functions.</summary>
    public Matrix Coefficients() => coefficients();
}
