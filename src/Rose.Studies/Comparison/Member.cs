using Rose.Algebra;
using Rose.Analysis.Geometry;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>A localized orbital as it is compared.</summary>
/// <param name="Orbital">Its label, energy and weights.</param>
/// <param name="Spin">Its spin.</param>
/// <param name="IsOccupied">Whether it is occupied, not a valence virtual.</param>
/// <param name="Column">Its column in its calculation's amplitudes.</param>
public sealed record ComparedOrbital(LocalizedOrbital Orbital, Spin Spin, bool IsOccupied, int Column)
{
    /// <summary>Whether the other has the same type and atoms.</summary>
    internal bool IsNamedLike(ComparedOrbital other) =>
        Orbital.Type == other.Orbital.Type && Orbital.Atoms.ToHashSet().SetEquals(other.Orbital.Atoms);
}

/// <summary>What a comparison keeps of one result, with the atoms numbered as in the first. It is small, so a path can have many.</summary>
public sealed class Member
{
    private readonly List<ComparedOrbital> orbitals = [];

    internal Member(Result result, Alignment alignment, int[] atomOrder)
    {
        var molecule = result.Input.Wavefunction;
        Path = result.Input.Path;
        Format = result.Input.Format;
        Kind = molecule.Kind;
        Density = molecule.Density;
        BasisFunctions = molecule.Basis.Size;
        Charge = Math.Round(molecule.Charge - molecule.Density.MissingElectrons);
        Energy = molecule.Energy;
        Atoms = [.. molecule.Atoms.Where(atom => !atom.IsGhost)];
        Cell = molecule.Cell;
        Bonds = new(molecule.Atoms, result.Bonds);
        AtomOrder = atomOrder;
        Motion = alignment.Match.Motion;
        Rmsd = alignment.Match.Rmsd * Point.AngstromPerBohr;
        Reference = result.Reference;
        HasStoredReferences = result.Job.Reference == ReferenceSource.Stored;
        Fragments = result.Fragments;
        Converged = result.Converged;
        InputPaths = result.InputPaths;
        Notices = [.. alignment.Notices, .. result.Notices];

        var parts = new List<Matrix<Quaternion>>();
        foreach (var space in Cell is null ? result.Spaces : [])
        {
            (var amplitudes, Shells) = space.OnAtoms();
            parts.Add(AsPairs(amplitudes));
            foreach (var orbital in space.Orbitals)
                orbitals.Add(new(orbital, space.Spin, space.IsOccupied, orbitals.Count));
        }
        Amplitudes = Cell is null ? Matrix<Quaternion>.Join(parts) : new(0, 0);
    }

    /// <summary>The file that was read.</summary>
    public string Path { get; }

    /// <summary>The adapter that read it.</summary>
    public string Format { get; }

    /// <summary>How it treats spin.</summary>
    public OrbitalKind Kind { get; }

    /// <summary>Which density was analysed.</summary>
    public Density Density { get; }

    /// <summary>The size of its basis.</summary>
    public int BasisFunctions { get; }

    /// <summary>Its total charge.</summary>
    public double Charge { get; }

    /// <summary>Its total energy in hartree, if the file has it.</summary>
    public double? Energy { get; }

    /// <summary>Its atoms without ghosts, in its own frame.</summary>
    public IReadOnlyList<Atom> Atoms { get; }

    /// <summary>Null for a molecule. A crystal's orbitals are not kept.</summary>
    internal Cell? Cell { get; }

    /// <summary>For each of its atoms, its position in the file.</summary>
    public IReadOnlyList<int> AtomOrder { get; }

    /// <summary>What takes it to the frame of the geometry that it was matched with.</summary>
    public RigidMotion Motion { get; }

    /// <summary>The root-mean-square distance left after that, in ångström.</summary>
    public double Rmsd { get; }

    /// <summary>Its reference orbitals, in words.</summary>
    public string Reference { get; }

    internal bool HasStoredReferences { get; }

    internal BondedAtoms Bonds { get; }

    /// <summary>Its charges.</summary>
    public IReadOnlyList<Fragment> Fragments { get; }

    /// <summary>Whether its localization reached a maximum.</summary>
    public bool Converged { get; }

    /// <summary>Repairs, guesses and doubts.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal IReadOnlyList<string> InputPaths { get; }

    /// <summary>The subshells that the rows of <see cref="Amplitudes"/> run through.</summary>
    internal IReadOnlyList<AtomicShell> Shells { get; } = [];

    /// <summary>Every orbital in the atoms' intrinsic orbitals, as the Kramers pair that it forms, whatever its algebra.</summary>
    internal Matrix<Quaternion> Amplitudes { get; }

    internal bool IsRenumbered => !AtomOrder.SequenceEqual(Indices.Range(0, AtomOrder.Count));

    /// <summary>Whether each orbital holds two electrons.</summary>
    internal bool IsPaired => Kind is OrbitalKind.Restricted or OrbitalKind.Kramers;

    /// <summary>The electrons that pseudopotentials or frozen cores replace, such as "I 28"; empty if there are none.</summary>
    internal string Cores =>
        string.Join(", ", Atoms.Where(atom => atom.CoreElectrons > 0).Select(atom => $"{atom.Symbol} {atom.CoreElectrons}").Distinct());

    /// <param name="bySpin">Whether an orbital that holds two electrons is listed once for each spin.</param>
    internal List<ComparedOrbital> Orbitals(bool bySpin) => bySpin && IsPaired
        ? [.. new[] { Spin.Alpha, Spin.Beta }.SelectMany(spin => orbitals.Select(orbital => orbital with { Spin = spin }))]
        : orbitals;

    private static Matrix<Quaternion> AsPairs(Matrix amplitudes) => amplitudes switch
    {
        Matrix<Real> real => Spinors.AsPairs(real),
        Matrix<Complex> spinors =>
            Matrix<Quaternion>.From(
                spinors.Rows / 2, spinors.Columns, (i, j) => Quaternion.FromSpinor(spinors[2 * i, j], spinors[2 * i + 1, j])),
        _ => (Matrix<Quaternion>)amplitudes,
    };
}
