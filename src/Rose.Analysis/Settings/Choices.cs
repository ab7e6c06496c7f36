namespace Rose.Host.Jobs;

/// <summary>The linear algebra that builds the intrinsic orbitals. Both give the same result.</summary>
public enum Solver
{
    /// <summary>Cholesky factors and matrix products.</summary>
    Default,

    /// <summary>The paper's Gauss-Seidel iteration, Jacobi eigenvalues and Jacobi SVD; much slower.</summary>
    Paper,
}

/// <summary>In which form the occupied or the virtual orbitals are written.</summary>
public enum OrbitalMode
{
    /// <summary>Localized, and recanonicalised within each fragment if that is asked for.</summary>
    Localized,

    /// <summary>As the input has them.</summary>
    Original,

    /// <summary>Canonical within the space of all that were made, which for the occupied ones is the same as original.</summary>
    Canonical,
}

/// <summary>Atoms that count as one fragment.</summary>
/// <param name="Name">The fragment's name.</param>
/// <param name="Atoms">Numbers from 1, ranges and elements: <c>1-3,7,Fe</c>.</param>
public sealed record AtomGroup(string Name, string Atoms);

/// <summary>A range of orbital energies, in hartree.</summary>
/// <param name="Lowest">Its lower end.</param>
/// <param name="Highest">Its upper end.</param>
public sealed record EnergyWindow(double Lowest, double Highest)
{
    /// <summary>No restriction.</summary>
    public static EnergyWindow All { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    internal bool Contains(double energy) => !(energy < Lowest || energy > Highest);
}

/// <summary>Which of a reference calculation's virtual orbitals join its occupied ones.</summary>
public sealed record Virtuals
{
    private Virtuals()
    {
    }

    /// <summary>The lowest canonical ones, as many as fill its minimal basis. This is the paper's choice.</summary>
    public static Virtuals Canonical { get; } = new();

    /// <summary>Its own valence virtuals, which hardly depend on its basis.</summary>
    public static Virtuals Valence { get; } = new() { AreValence = true };

    internal bool AreValence { get; private init; }

    internal int? Number { get; private init; }

    internal double? Cutoff { get; private init; }

    /// <summary>The lowest so many orbitals or Kramers pairs.</summary>
    public static Virtuals Lowest(int count) =>
        count >= 0 ? new() { Number = count } : throw new ArgumentOutOfRangeException(nameof(count));

    /// <summary>Those up to an energy, in hartree.</summary>
    public static Virtuals Below(double energy) => new() { Cutoff = energy };
}
