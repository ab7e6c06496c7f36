using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>What one of Molpro's molecule elements says.</summary>
/// <param name="Energy">The last energy that the job computed.</param>
internal sealed record Molecule(double? Energy)
{
    public List<ListedAtom> Atoms { get; } = [];

    /// <summary>The groups of the orbital basis.</summary>
    public List<BasisGroup> Groups { get; } = [];

    public List<Association> Associations { get; } = [];

    /// <summary>The first value of each variable that is of use.</summary>
    public Dictionary<string, double> Variables { get; } = [];

    public List<ListedSet> Sets { get; } = [];

    /// <summary>The dipoles that the job's steps reported before it.</summary>
    public IReadOnlyList<ProgramFigures> Figures { get; init; } = [];

    public double? Variable(string name) => Variables.TryGetValue(name, out double value) ? value : null;
}

/// <summary>An atom, with its position in ångström. A dummy has the element 0.</summary>
internal sealed record ListedAtom(string Id, int Element, Point Position);

/// <summary>Contractions of the same primitives.</summary>
internal sealed record BasisGroup(string Id, int L, string Place)
{
    public double[] Exponents { get; set; } = [];

    public List<double[]> Contractions { get; } = [];
}

/// <summary>Each of the atoms has each of the groups.</summary>
internal sealed record Association(List<string> Atoms, List<string> Groups);

/// <summary>An orbitals element.</summary>
/// <param name="Type">Such as CANONICAL, ALPHA, NATURAL or LOCAL(IBO).</param>
/// <param name="Method">Such as RHF or MULTI.</param>
/// <param name="IsPure">Whether the rows are pure functions, whatever the basis is.</param>
/// <param name="StateElectrons">The electrons of the state, in both spins.</param>
/// <param name="Place">Where it starts.</param>
internal sealed record ListedSet(string Type, string Method, bool IsPure, double? StateElectrons, string Place)
{
    /// <summary>The alpha less the beta electrons of the state.</summary>
    public double? SpinExcess { get; init; }

    public List<double[]> Columns { get; } = [];

    public List<double> Occupations { get; } = [];

    public List<double> Energies { get; } = [];

    public bool Is(string type) => Type.Contains(type, StringComparison.OrdinalIgnoreCase);
}
