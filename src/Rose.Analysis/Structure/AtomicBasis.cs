using Rose.Analysis.Method;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Structure;

/// <summary>
/// The molecule in the intrinsic orbitals of the built-in atoms, so that its chemistry does not depend on the references. Where those
/// atoms cannot span it, as with a Rydberg state, the run's own intrinsic orbitals are expanded in them instead.
/// </summary>
internal sealed class AtomicBasis<T>
    where T : unmanaged, IScalar<T>
{
    private readonly InputException? whyNotBuiltIn;

    private AtomicBasis(IntrinsicMolecule<T> intrinsic, InputException? whyNotBuiltIn)
    {
        (Intrinsic, this.whyNotBuiltIn) = (intrinsic, whyNotBuiltIn);
        var (atoms, character) = (intrinsic.Molecule.Atoms, intrinsic.Spins[0].Character);
        var shells = character.Shells.ToLookup(shell => shell.Atom);
        Rows = Array.ConvertAll(Indices.Range(0, atoms.Count), atom => shells[atom].SelectMany(shell => shell.AllRows).ToArray());
        var byCell = Array.ConvertAll(intrinsic.Cells, basis => Array.ConvertAll(basis.Densities, basis.First.Character.OnAtoms));
        Densities = Array.ConvertAll(byCell, spin => spin[0]);
        Orders = Wiberg.Orders(byCell, character.ByAtom(), intrinsic.FullOccupation);

        int[] places = new int[atoms.Count];
        foreach (var (place, own) in shells.Index())
            places[own.Key] = place;
        var sites = intrinsic.Cells[0].Supercell;
        Bonds = new(sites, (a, b) => Orders[sites.CellBetween(a, b)][places[sites.AtomOf(b)], places[sites.AtomOf(a)]].Re);
    }

    public IntrinsicMolecule<T> Intrinsic { get; }

    /// <summary>Each atom's rows; a ghost has none.</summary>
    public int[][] Rows { get; }

    /// <summary>The density matrix of each spin, within one cell.</summary>
    public Matrix<T>[] Densities { get; }

    /// <summary>Wiberg's indices for each cell, with the atoms in the order of their rows.</summary>
    public Matrix<Real>[] Orders { get; }

    public BondGraph Bonds { get; }

    /// <summary>Why the calculation's orbital energies are not those of a Fock operator for its density; null if they are.</summary>
    public string? WhyNoFock => Intrinsic.Molecule switch
    {
        { Density: { Kind: DensityKind.Correlated } density } => $"the {density.Name} density has no orbital energies",
        { Kind: OrbitalKind.RestrictedOpen } => "the orbital energies of a restricted open shell belong to neither spin",
        _ => null,
    };

    /// <summary>Each spin's density and Fock matrices, in a basis that is exactly orthonormal and complete.</summary>
    /// <exception cref="InputException">The built-in atoms cannot span the molecule.</exception>
    public AtomicMatrices<T>[] Matrices => field ??= whyNotBuiltIn is null ? WithFock() : throw whyNotBuiltIn;

    public static AtomicBasis<T> Of(IntrinsicMolecule<T> intrinsic, AnalysisSettings settings)
    {
        var asked = settings.References;
        if (!asked.FreezeCore && intrinsic.References.Parts.All(part => part.Subshells is not null))
            return new(intrinsic, null);
        try
        {
            var builtIn = new ReferenceSettings { Hamiltonian = asked.Hamiltonian, ValenceShells = asked.ValenceShells };
            return new(SpanningBasis.Of<T>(intrinsic.Molecule, builtIn, settings.Construction), null);
        }
        catch (InputException refusal)
        {
            return new(intrinsic, refusal);
        }
    }

    public double Population(int atom) => Densities.Sum(spin => Trace(spin, atom));

    /// <summary>The alpha less the beta population; 0 if the spins are not apart.</summary>
    public double Spin(int atom) => Trace(Densities[0], atom) - Trace(Densities[^1], atom);

    /// <summary>A local orbital needs only a few of the intrinsic orbitals, once those are known in the basis functions.</summary>
    private static Func<Matrix<T>, Matrix> InBasis(IntrinsicBasis<T> basis) => orbital =>
    {
        int[] used = Indices.Where(orbital.Rows, row => orbital[row, 0].NormSquared > 0);
        return basis.InFunctions.SelectColumns(used) * orbital.SelectRows(used);
    };

    private double Trace(Matrix<T> density, int atom) => Rows[Bonds.Supercell.AtomOf(atom)].Sum(row => density[row, row].Re);

    private AtomicMatrices<T>[] WithFock()
    {
        var focks = Array.ConvertAll(Intrinsic.Spins, basis => WhyNoFock is null ? basis.Fock.Within(basis.Intrinsic) : null);
        return [.. Intrinsic.Spins.Select((basis, spin) => new AtomicMatrices<T>(
            basis.Orbitals.Spin, basis.Character.Shells, basis.Density, focks.Contains(null) ? null : focks[spin],
            Intrinsic.FullOccupation, Math.Round(basis.Orbitals.Occupations.Sum()), InBasis(basis)))];
    }
}
