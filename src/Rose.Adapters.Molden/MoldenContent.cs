using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>What one document of a Molden file says, before any of it is interpreted.</summary>
internal sealed class MoldenContent
{
    public List<AtomRow> Atoms { get; } = [];

    public List<ShellRow> Shells { get; } = [];

    public List<CoreRow> Cores { get; } = [];

    public List<DensityRow> Density { get; } = [];

    public List<OrbitalRow> Alpha { get; } = [];

    public List<OrbitalRow> Beta { get; } = [];

    /// <summary>The Mulliken charges that Molcas adds.</summary>
    public List<double> Charges { get; } = [];

    /// <summary>What Rose's own section [Multiplicity] says.</summary>
    public int? Multiplicity { get; set; }

    /// <summary>The alpha orbitals, and the beta ones if there are any.</summary>
    public List<OrbitalRow>[] Spins => Beta.Count > 0 ? [Alpha, Beta] : [Alpha];

    /// <summary>The orbital that comes last in the file.</summary>
    public OrbitalRow? Last { get; set; }

    /// <summary>Which shells the flags declare pure.</summary>
    public Purity Flags { get; set; }

    public Producer Producer { get; set; }

    /// <summary>Its lattice vectors, which some programs give for a molecule in a box too.</summary>
    public CellSection? Cell { get; set; }

    public bool IsComplete => Atoms.Count > 0 && Shells.Count > 0 && Last is not null;

    /// <summary>Whether the file stops within a line of the orbitals that is shorter than the one before.</summary>
    public bool EndsAbruptly { get; set; }
}

/// <summary>The programs that can be told from their files, where knowing it settles something that the numbers cannot.</summary>
internal enum Producer
{
    Unknown,
    Orca,
    Molpro,
    QChem,
    Cfour,
    PySCF,

    /// <summary>Both write a title section with nothing in it.</summary>
    XtbOrTurbomole,
}

/// <summary>The angular momenta whose shells are pure.</summary>
[Flags]
internal enum Purity
{
    None = 0,
    D = 1,
    F = 2,
    GAndHigher = 4,
    All = D | F | GAndHigher,
}

/// <summary>A row of [Atoms]. The number is the atomic number, or that less the core, or 0 for a ghost.</summary>
internal sealed record AtomRow(string Name, long Index, double Number, Point Position, string Place);

/// <summary>A shell of [GTO], on the atom that has the given index.</summary>
internal sealed record ShellRow(long Atom, int L, double[] Exponents, double[] Coefficients, string Place);

/// <summary>A row of [Core], [Pseudo] or [Nval], for the atom that has the index or else for every atom of the name.</summary>
internal sealed record CoreRow(long? Atom, string Name, double Electrons, bool CountsValence, string Place);

/// <summary>A row of [Density Matrix]: the element between two orbitals of a set, all counted from 1.</summary>
internal readonly record struct DensityRow(long Set, long First, long Second, double Value);

/// <summary>An orbital of [MO].</summary>
internal sealed class OrbitalRow(string place)
{
    public string Place => place;

    /// <summary>What Sym= gives.</summary>
    public string Name { get; set; } = "";

    public double? Energy { get; set; }

    public double? Occupation { get; set; }

    public bool IsBeta { get; set; }

    /// <summary>The coefficients up to the last that is listed.</summary>
    public double[] Coefficients { get; set; } = [];

    /// <summary>Whether none before the last is left out.</summary>
    public bool IsDense { get; set; }

    public bool IsZero => !Coefficients.AsSpan().ContainsAnyExcept(0.0);
}
