using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>What a checkpoint stores, before a point group gives it meaning.</summary>
internal sealed class CheckpointContents
{
    public const string Bases = "/input/aobasis", Scf = "/result/wavefunctions/scf", Status = "/result/execution/status";

    /// <summary>The status of a run that has ended.</summary>
    public const int Finished = 2;

    public CheckpointContents(Hdf5Reader file)
    {
        // Newer versions keep the two-component orbitals of an X2C run apart.
        const string Transformed = $"{Scf}/x2c_mobasis/mobasis";
        Path = file.Has($"{Transformed}/orbitals") && file.Has($"{Transformed}/occupations") ? Transformed : $"{Scf}/mobasis";
        if (!file.Has($"{Path}/orbitals"))
            throw new InputException("the checkpoint has no SCF orbitals; the run stopped early, or had no .SCF step", Path);
        (File, Echo, Orbitals) = (file, new(file), new(file, Path));
        (Positions, DeclaredGroup) = (Molecule.Positions(file), PointGroup.Read(file));
        Large = BasisGroup.Read(file, $"{Bases}/1");
        Small = file.Has($"{Bases}/2") ? BasisGroup.Read(file, $"{Bases}/2") : BasisGroup.Empty;
    }

    public Hdf5Reader File { get; }

    /// <summary>The group that holds the orbitals.</summary>
    public string Path { get; }

    /// <summary>The SCF's energy. DIRAC requires one, so 0 stands for none.</summary>
    public double? Energy => File.Find($"{Scf}/energy")?.Real() is { } energy and not 0 ? energy : null;

    public InputEcho Echo { get; }

    public PackedOrbitals Orbitals { get; }

    public Point[] Positions { get; }

    public PointGroup? DeclaredGroup { get; }

    public BasisGroup Large { get; }

    public BasisGroup Small { get; }
}
