using Rose.Adapters.Gamess.Layout;
using Rose.Model;

namespace Rose.Adapters.Gamess.Log;

/// <summary>What a log says of one run. The counts of electrons include those that pseudopotentials replace.</summary>
internal sealed class Run
{
    /// <summary>The runs that the log holds before this one.</summary>
    public int Earlier { get; init; }

    /// <summary>The atoms where they were last listed.</summary>
    public Atom[] Geometry { get; set; } = [];

    /// <summary>The atoms of a force field, which are not in <see cref="Geometry"/>.</summary>
    public int ClassicalAtoms { get; set; }

    /// <summary>The shells of each atom.</summary>
    public List<List<PrintedShell>> Shells { get; set; } = [];

    public bool AreNormalised { get; set; }

    public int? Functions { get; set; }

    public int? Charge { get; set; }

    public int? Alpha { get; set; }

    public int? Beta { get; set; }

    /// <summary>The core electrons of the atoms that have a pseudopotential, by their numbers.</summary>
    public Dictionary<long, int> Cores { get; } = [];

    /// <summary>The core electrons in all.</summary>
    public int Removed { get; set; }

    /// <summary>Settings of $CONTRL, such as SCFTYP.</summary>
    public Dictionary<string, string> Options { get; } = [];

    /// <summary>The SCF that describes the run: the first, or the latest of a search that has not yet ended.</summary>
    public Solution? Solution { get; set; }

    /// <summary>Whether a search for a stationary point found it.</summary>
    public bool IsLocated { get; set; }

    /// <summary>The canonical orbitals.</summary>
    public PrintedOrbitals? Canonical { get; set; }

    /// <summary>The natural orbitals of MCSCF, CI or CIS.</summary>
    public PrintedOrbitals? Natural { get; set; }

    /// <summary>The occupations of MP2's natural orbitals, which are only in the punch file.</summary>
    public List<double>? Mp2Occupations { get; set; }

    public string ScfType => Option("SCFTYP");

    public bool Searches => Option("RUNTYP") is "OPTIMIZE" or "SADPOINT";

    /// <summary>Whether it visits many geometries, and ends at none in particular.</summary>
    public bool Wanders =>
        Option("RUNTYP") is "IRC" or "DRC" or "MD" or "SURFACE" or "RSURFACE" or "MEX" or "CONICAL" or "TRUDGE" or "GLOBOP";

    public string Option(string name) => Options.GetValueOrDefault(name, "NONE");
}

/// <summary>The end of an SCF.</summary>
internal sealed record Solution(Atom[] Geometry, double Energy, bool IsConverged);

/// <summary>One table of orbitals, or alpha and beta.</summary>
/// <param name="Method">What made them, if they are natural orbitals.</param>
/// <param name="Geometry">The geometry last listed before them.</param>
/// <param name="Solution">The last SCF before them.</param>
/// <param name="IsLast">Whether they come from the last step of a search.</param>
internal sealed record PrintedOrbitals(string? Method, Atom[] Geometry, Solution? Solution, bool IsLast)
{
    public List<OrbitalTable> Tables { get; } = [];
}
