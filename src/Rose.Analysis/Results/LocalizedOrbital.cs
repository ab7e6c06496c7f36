namespace Rose.Host.Results;

/// <summary>What a chemist would call an orbital. In the valence virtual space, bonds are antibonds and a lone pair is a vacancy.</summary>
public enum OrbitalType
{
    /// <summary>An inner shell.</summary>
    Core,

    /// <summary>A valence orbital on one atom.</summary>
    LonePair,

    /// <summary>A bond between two atoms with no nodal plane through them.</summary>
    Sigma,

    /// <summary>A bond with one nodal plane through its atoms, of which there can be more than two.</summary>
    Pi,

    /// <summary>A bond between two atoms with two or more nodal planes through them.</summary>
    Delta,

    /// <summary>Any other orbital on three or more atoms.</summary>
    Multicentre,
}

/// <summary>Which way an orbital between a metal and its ligands gives electrons.</summary>
public enum Donation
{
    /// <summary>Neither way: it is shared evenly, or joins no metal to a ligand.</summary>
    None,

    /// <summary>It is a ligand's, and reaches a metal.</summary>
    Dative,

    /// <summary>It is a metal's, and reaches its ligands.</summary>
    Back,
}

/// <summary>The share of one subshell of one atom in an orbital.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Shell">The subshell, such as 3d.</param>
/// <param name="Weight">Its share, from 0 to 1.</param>
public readonly record struct ShellWeight(int Atom, string Shell, double Weight);

/// <summary>The share of one atom in an orbital.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Weight">Its share, from 0 to 1.</param>
public sealed record AtomWeight(int Atom, double Weight);

/// <summary>The share of one fragment in an orbital.</summary>
/// <param name="Fragment">The fragment.</param>
/// <param name="Weight">Its share, from 0 to 1.</param>
public sealed record FragmentWeight(int Fragment, double Weight)
{
    /// <summary>In a crystal, how the fragment is moved from where the file has it. Each of its copies has a weight of its own.</summary>
    public Translation Cell { get; init; }
}

/// <summary>One localized orbital or Kramers pair.</summary>
public sealed record LocalizedOrbital
{
    internal LocalizedOrbital(OrbitalLabel name) => Name = name;

    /// <summary>Its position in its spin's set of <c>Result.LocalizedOrbitals</c>, unless those are recanonicalised.</summary>
    public int Index { get; init; }

    /// <summary>Its type and atoms in words, such as <c>sigma C1-H7</c>, <c>pi* C1-O2</c> or <c>lone pair Fe1 3d</c>.</summary>
    public required string Label { get; init; }

    /// <summary>Its type.</summary>
    public required OrbitalType Type { get; init; }

    /// <summary>The atoms that it mainly lies on.</summary>
    public required IReadOnlyList<int> Atoms { get; init; }

    /// <summary>In a crystal, how each of the <see cref="Atoms"/> is moved from where the file has it; otherwise empty.</summary>
    public IReadOnlyList<Translation> Cells { get; init; } = [];

    /// <summary>Its subshell or hybrid on each of the <see cref="Atoms"/>, such as <c>3d</c> or <c>sp2.9</c>.</summary>
    public IReadOnlyList<string> Hybrids { get; init; } = [];

    /// <summary>Its weights in the atoms' subshells from 1e-5 up, largest first; in a crystal, summed over the cells.</summary>
    public IReadOnlyList<ShellWeight> Composition { get; init; } = [];

    /// <summary>Whether it is a dative bond or back-donation.</summary>
    public Donation Donation { get; init; }

    /// <summary>Whether it holds an electron that has no partner of the other spin.</summary>
    public bool IsUnpaired { get; init; }

    /// <summary>
    /// The <see cref="Index"/> of its counterpart of the other spin. If it is unpaired, that of the bond to which it adds a third electron.
    /// </summary>
    public int? Partner { get; init; }

    /// <summary>Its diagonal Fock element in hartree, or null where the file lacks the orbital energies for that.</summary>
    public required double? Energy { get; init; }

    /// <summary>The electrons in it: those of its space or, with a correlated or smeared density, its own.</summary>
    public double Occupation { get; init; }

    /// <summary>Its fragment weights from 1e-6 up, largest first.</summary>
    public required IReadOnlyList<FragmentWeight> Weights { get; init; }

    /// <summary>The fragment with the largest weight plus bias.</summary>
    public required int Fragment { get; init; }

    internal OrbitalLabel Name { get; init; }
}
