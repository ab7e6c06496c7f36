using Rose.Adapters.Dirac.Layout;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>A checkpoint's atoms, basis and orbitals, with its symmetry undone.</summary>
internal sealed class Checkpoint
{
    /// <summary>How many orbitals a guess is tried on before all are.</summary>
    private const int SampleSize = 16;

    private readonly SymmetryBasis large, small;

    private Checkpoint(CheckpointContents contents, PointGroup group, SymmetryBasis large, SymmetryBasis small)
    {
        (Stored, Group, this.large, this.small) = (contents, group, large, small);
        Molecule = new(contents.File, large.Shells, contents.Echo.ElementOf);

        // Two-component runs list a small basis too, without using it.
        Basis = StoredBasis.On(Molecule, large.Shells, contents.Orbitals.Rows > large.Size ? small.Shells : []);
    }

    public CheckpointContents Stored { get; }

    public PointGroup Group { get; }

    public Molecule Molecule { get; }

    /// <summary>The functions that the orbitals have coefficients for.</summary>
    public StoredBasis Basis { get; }

    public IReadOnlyList<StoredShell> LargeShells => large.Shells;

    public IReadOnlyList<StoredShell> SmallShells => small.Shells;

    public static Checkpoint Read(Hdf5Reader file)
    {
        var contents = new CheckpointContents(file);
        if (contents.DeclaredGroup is { } declared)
        {
            return In(declared, contents) ?? throw new InputException(
                $"the orbitals' dimensions do not fit the atoms and basis in {declared.Name} symmetry", contents.Path);
        }

        // Without symmetry there is nothing to guess, and the host's check of the orbitals says more than a failed search would.
        return In(PointGroup.C1, contents)
            ?? PointGroup.All().Select(group => In(group, contents)).FirstOrDefault(guess => guess?.IsOrthonormal() == true)
            ?? throw new InputException(
                "the file does not state its point group, and its orbitals are orthonormal in none; run DIRAC without symmetry, " +
                "or in a current version", PointGroup.Path);
    }

    /// <summary>The chosen orbitals, as coefficients of the model's functions.</summary>
    public Matrix<Quaternion> Orbitals(int[] chosen) =>
        (Matrix<Quaternion>)Basis.ToModel(Stored.Orbitals.Unpack(Group, large, small, chosen)!);

    /// <summary>
    /// The large components, if they alone are orthonormal. That marks the Lévy-Leblond equation, which is non-relativistic although it
    /// has small components: these are only the gradients of the large ones.
    /// </summary>
    public (Basis Basis, Matrix<Quaternion> Orbitals)? LevyLeblond(Matrix<Quaternion> orbitals)
    {
        if (!Basis.Model.HasSmallComponent || Stored.Orbitals.Negative.Length > 0)
            return null;
        var basis = new Basis(Basis.Model.Shells.Where(shell => !shell.IsSmallComponent));
        var upper = orbitals.Block(..basis.Size, ..);
        return Readings.AreExact(basis, upper) ? (basis, upper) : null;
    }

    /// <summary>The reading in a group; null unless that puts every shell on an atom and accounts for every dimension.</summary>
    private static Checkpoint? In(PointGroup group, CheckpointContents contents)
    {
        if (!contents.Orbitals.IsShapedFor(group))
            return null;
        SymmetryBasis large = new(group, contents.Large), small = new(group, contents.Small);
        bool fits = large.Size == contents.Large.Functions && large.Size > 0
            && (contents.Orbitals.Rows == large.Size || contents.Orbitals.Rows == large.Size + small.Size)
            && contents.Orbitals.Unpack(group, large, small, []) is not null
            && large.Shells.All(shell => Array.Exists(contents.Positions, position => Molecule.Coincide(position, shell.Centre)));
        return fits ? new(contents, group, large, small) : null;
    }

    private bool IsOrthonormal()
    {
        int[] all = Stored.Orbitals.Electronic;
        return Holds([.. all.Where((_, j) => j % (1 + all.Length / SampleSize) == 0)]) && Holds(all);

        bool Holds(int[] chosen) => Orbitals(chosen) is var orbitals
            && (Readings.AreExact(Basis.Model, orbitals) || LevyLeblond(orbitals) is not null);
    }
}
