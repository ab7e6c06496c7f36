namespace Rose.Model;

/// <summary>A finished calculation in Rose's one convention. Nothing in it depends on the program that wrote the file.</summary>
public sealed record Wavefunction
{
    /// <summary>The atoms, in the user's order.</summary>
    public required IReadOnlyList<Atom> Atoms { get; init; }

    /// <summary>The basis functions.</summary>
    public required Basis Basis { get; init; }

    /// <summary>How spin is treated.</summary>
    public required OrbitalKind Kind { get; init; }

    /// <summary>One set of orbitals, or alpha and beta if <see cref="OrbitalKind.Unrestricted"/>.</summary>
    public required IReadOnlyList<OrbitalSet> Sets { get; init; }

    /// <summary>The lattice of a periodic calculation, which its <see cref="Basis"/> holds; null for a molecule.</summary>
    public Cell? Cell => Basis.Cell;

    /// <summary>
    /// The k-points, if the <see cref="Sets"/> hold complex bands, all those of every point. Null for real orbitals at Gamma alone.
    /// </summary>
    public Mesh? Mesh { get; init; }

    /// <summary>Which density the orbitals and their occupations describe.</summary>
    public Density Density { get; init; } = Density.Scf;

    /// <summary>Whether the spin density is known. Orbitals that are summed over spin give it only for a singlet.</summary>
    public bool HasKnownSpin => Kind != OrbitalKind.Restricted || SpinDensity is not null
        || (Density.IsFractional ? Density.IsUnpolarized : !(Sets[0].Counting == Counting.SpinAveraged && StatedMultiplicity > 1));

    /// <summary>
    /// Beside one set of natural orbitals, the eigenvectors of the alpha less the beta density, with its eigenvalues as occupations.
    /// </summary>
    public OrbitalSet? SpinDensity { get; init; }

    /// <summary>Whether these are an SCF's orbitals in a format without occupations. The host then fills the lowest.</summary>
    public bool LacksOccupations { get; init; }

    /// <summary>How relativity is treated, if the file says.</summary>
    public Hamiltonian? Hamiltonian { get; init; }

    /// <summary>The total energy in hartree, if the file has it.</summary>
    public double? Energy { get; init; }

    /// <summary>The molecule's charge, if the file states it apart from the electron count.</summary>
    public int? StatedCharge { get; init; }

    /// <summary>
    /// 2S + 1, if the file states it, or states the numbers of alpha and beta electrons. Not a placeholder that the format always has.
    /// </summary>
    public int? StatedMultiplicity { get; init; }

    /// <summary>What the file calls each atom, if it has names of its own.</summary>
    public IReadOnlyList<string>? StatedNames { get; init; }

    /// <summary>What the file says that its orbitals are.</summary>
    public OrbitalNature Nature { get; init; }

    /// <summary>The charges and dipoles that the file has from its program, of any of its densities.</summary>
    public IReadOnlyList<ProgramFigures> ProgramFigures { get; init; } = [];

    /// <summary>Whether the format can leave a pseudopotential unstated, so that the host must look for missing cores.</summary>
    public bool MayHideCores { get; init; }

    /// <summary>
    /// Whether the orbitals are known to span the calculation's whole variational space even if they are fewer than the basis
    /// functions, as with a frozen core. Otherwise the host supplies missing virtual orbitals from the basis.
    /// </summary>
    public bool HasAllOrbitals { get; init; }

    /// <summary>Reads the fragment calculations that the file keeps inside itself, if it keeps any.</summary>
    public Func<IReadOnlyList<StoredFragment>>? StoredFragments { get; init; }

    /// <summary>How the file was read, such as its producer or dialect: shown by <c>rose inspect</c>.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Each repair or guess that a user should know of: shown with every result.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The same as text. A new one gets the code <see cref="Notice.OtherWarning"/>.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => [.. Notices.Select(notice => notice.Message)];
        init => Notices = [.. value.Select(NoticeWith)];
    }

    /// <summary>The electrons in the orbitals, without those of pseudopotentials and frozen cores; in a crystal, per cell.</summary>
    public double Electrons => Sets.Sum(set => set.Electrons) / (Mesh?.Count ?? 1);

    /// <summary>The nuclear charges less the electrons.</summary>
    public double Charge => Atoms.Sum(atom => atom.NuclearCharge) - Electrons;

    /// <summary>The electrons that fill one column of coefficients: 2 or 1.</summary>
    public int FullOccupation => Kind is OrbitalKind.Unrestricted or OrbitalKind.Spinor ? 1 : 2;

    private Notice NoticeWith(string message) =>
        Notices.FirstOrDefault(notice => notice.Message == message) ?? new(Notice.OtherWarning, message);
}

/// <summary>An atom's or a fragment's own calculation, kept inside the molecule's file.</summary>
/// <param name="Name">What the file calls it.</param>
/// <param name="Calculation">Its atoms and orbitals, already in their place in the molecule.</param>
public sealed record StoredFragment(string Name, Wavefunction Calculation);
