using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>What a log has last said of its calculation, up to some line.</summary>
internal sealed record Step
{
    /// <summary>In the frame that was printed last, which is that of the orbitals.</summary>
    public Atom[]? Geometry { get; init; }

    /// <summary>An optimisation prints one more geometry between its last SCF and the orbitals.</summary>
    public Atom[]? GeometryOfScf { get; init; }

    /// <summary>Each shell with its atom, counted from 0.</summary>
    public List<(int Atom, ShellText Shell)>? Shells { get; init; }

    /// <summary>The valence electrons of the atoms that have a pseudopotential, counted from 0.</summary>
    public Dictionary<int, int> Valence { get; init; } = [];

    /// <summary>How many jobs have begun. The frequencies after an optimisation are a job of their own.</summary>
    public int Job { get; init; }

    public int? Charge { get; init; }

    /// <summary>Whether the job gives charges to fragments or layers too, as for a counterpoise correction or ONIOM.</summary>
    public bool HasFragments { get; init; }

    public (int Alpha, int Beta)? Electrons { get; init; }

    /// <summary>The method of this job's last SCF, such as RB3LYP, or null before the first.</summary>
    public string? Method { get; init; }

    public double? Energy { get; init; }

    public bool IsMulticonfigurational { get; init; }

    public bool HasFailedToConverge { get; init; }

    /// <summary>The density of the population analysis, such as MP2, unless it is the SCF's.</summary>
    public string? OtherDensity { get; init; }

    /// <summary>The Mulliken charges that follow the orbitals.</summary>
    public List<double>? Charges { get; init; }

    /// <summary>The restricted or alpha orbitals.</summary>
    public OrbitalTable? First { get; init; }

    public OrbitalTable? Beta { get; init; }
}
