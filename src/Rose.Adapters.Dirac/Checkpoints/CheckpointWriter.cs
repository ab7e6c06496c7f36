using Rose.Adapters.Dirac.Layout;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>
/// Writes a checkpoint without symmetry, since localized orbitals have none. DIRAC restarts in the file itself: it deletes one that lacks
/// a required dataset, and overwrites the others, resizing arrays as it needs.
/// </summary>
internal sealed class CheckpointWriter
{
    private const string Orbitals = $"{CheckpointContents.Scf}/mobasis";

    /// <summary>The values of shell_id; open shells count from 1.</summary>
    private const int NegativeEnergy = -2, Closed = -1, Open = 1, Virtual = 0;

    private readonly Hdf5Writer target = new() { ResizableArrays = true };
    private readonly List<string> messages = [];
    private readonly Wavefunction wavefunction;
    private readonly OrbitalSet set;

    private CheckpointWriter(Wavefunction wavefunction) =>
        (this.wavefunction, set) = (wavefunction, OrbitalData.FullFirst(wavefunction.Sets[0]));

    public static IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
    {
        var writer = new CheckpointWriter(wavefunction);
        if (original is null)
            writer.StartAfresh();
        else
            writer.StartFrom(original);
        PointGroup.WriteC1(writer.target);
        writer.target.Write(output);
        return [.. writer.messages, .. OrbitalData.Losses(wavefunction.Sets[0])];
    }

    /// <summary>Whether a path holds matrices over the symmetry-adapted functions.</summary>
    private static bool DependsOnSymmetry(string path) => path is "/result/operators" or "/result/hamiltonian";

    /// <summary>Whether a path holds other orbitals, which DIRAC would take instead of the new ones, or matrices over the old.</summary>
    private static bool IsOutdated(string path) => path is "/result/operators/mo_matrices"
        || (path.StartsWith("/result/wavefunctions/", StringComparison.Ordinal) && path.EndsWith("/mobasis", StringComparison.Ordinal));

    private void StartAfresh()
    {
        var (basis, coefficients) = StoredBasis.Convert(wavefunction.Basis, set.Coefficients);
        int large = basis.Model.Shells.Count(shell => !shell.IsSmallComponent);
        Molecule.Write(target, wavefunction.Atoms);
        WriteBases([.. basis.Shells.Take(large)], [.. basis.Shells.Skip(large)]);
        WriteOrbitals(basis, Planes.AsPairs(coefficients), negativeEnergies: []);
        target.Set(CheckpointContents.Status, CheckpointContents.Finished);
        WriteEnergy(wavefunction.Energy);
        if (wavefunction.Kind == OrbitalKind.RestrictedOpen)
            messages.Add("DIRAC has no high-spin open shells: the singly occupied orbitals are written as half-filled Kramers pairs");
    }

    private void StartFrom(InputFile original)
    {
        using var source = new Hdf5Reader(original);
        var checkpoint = Checkpoint.Read(source);
        List<string> dropped = [], outdated = [];
        messages.AddRange(Hdf5Copy.Into(target, source, path =>
        {
            if (path is CheckpointContents.Bases or Orbitals or $"{CheckpointContents.Scf}/x2c_mobasis")
                return false;
            var leftOut = IsOutdated(path) ? outdated : checkpoint.Group.Order > 1 && DependsOnSymmetry(path) ? dropped : null;
            leftOut?.Add(path);
            return leftOut is null;
        }));
        if (outdated.Count > 0)
            messages.Add($"what belongs to other orbitals was left out, so that DIRAC takes these ({string.Join(", ", outdated)})");
        if (checkpoint.Group.Order > 1)
        {
            messages.Add($"the checkpoint's symmetry was lowered from {checkpoint.Group.Name} to C1, so run DIRAC on it without symmetry" +
                (dropped.Count > 0 ? $"; symmetry-adapted data were left out ({string.Join(", ", dropped)})" : ""));
        }
        WriteBases(checkpoint.LargeShells, checkpoint.SmallShells);
        WriteEnergy(checkpoint.Stored.Energy);
        if (!source.Has(CheckpointContents.Status))
            target.Set(CheckpointContents.Status, CheckpointContents.Finished);

        var packed = checkpoint.Stored.Orbitals;
        var electronic = WithSmallComponents(Planes.AsPairs(set.Coefficients), checkpoint);
        var complete = new Matrix<Quaternion>(electronic.Rows, packed.Negative.Length + set.Count);
        double[] energies = OrbitalData.Energies(source, checkpoint.Stored.Path, packed.Count) ?? new double[packed.Count];
        int[] negative = [.. packed.Negative.OrderBy(j => energies[j])];
        complete.SetBlock(0, 0, checkpoint.Orbitals(negative));
        complete.SetBlock(0, negative.Length, electronic);
        WriteOrbitals(checkpoint.Basis, complete, Array.ConvertAll(negative, j => energies[j]));
    }

    private void WriteEnergy(double? energy)
    {
        target.Set($"{CheckpointContents.Scf}/energy", new[] { energy ?? 0 });
        if (energy is null)
            messages.Add("the SCF energy is not known; DIRAC requires one, so it is written as 0");
    }

    /// <summary>
    /// Lévy-Leblond orbitals get their small components back, by mixing the original ones as their large components are mixed.
    /// </summary>
    private Matrix<Quaternion> WithSmallComponents(Matrix<Quaternion> orbitals, Checkpoint checkpoint)
    {
        if (orbitals.Rows == checkpoint.Basis.Model.Size)
            return orbitals;
        var originals = checkpoint.Orbitals(checkpoint.Stored.Orbitals.Electronic);
        return originals * (originals.Block(..orbitals.Rows, ..).Adjoint * orbitals.Transformed(Overlap.Of(wavefunction.Basis)));
    }

    /// <summary>
    /// Groups 3 and 4 go with the _C1 orbitals, which the original ROSE reads. Without symmetry they equal groups 1 and 2. An empty
    /// group 2 is left out, because DIRAC never resizes an empty array and so could not store a small basis there.
    /// </summary>
    private void WriteBases(IReadOnlyList<StoredShell> large, IReadOnlyList<StoredShell> small)
    {
        foreach (int number in small.Count > 0 ? [1, 2, 3, 4] : (int[])[1, 3, 4])
        {
            BasisGroup.Of(number % 2 == 1 ? large : small).Write(target, $"{CheckpointContents.Bases}/{number}");
            target.Set($"{CheckpointContents.Bases}/{number}/aobasis_id", 1);
        }
    }

    private void WriteOrbitals(StoredBasis basis, Matrix<Quaternion> orbitals, double[] negativeEnergies)
    {
        int negative = negativeEnergies.Length;
        double[] planes = Planes.Of(basis.FromModel(orbitals), 4), energies = [.. negativeEnergies, .. OrbitalData.Eigenvalues(set)];
        var shellIds = set.Occupations.Select(electrons => OrbitalData.Filling(electrons) switch { 0 => Closed, 1 => Open, _ => Virtual });
        target.Set($"{Orbitals}/mobasis_id", 1);
        target.Set($"{Orbitals}/nz", 4);
        target.Set($"{Orbitals}/n_fsym", 1);
        target.Set($"{Orbitals}/n_basis", [orbitals.Rows, 0]);
        target.Set($"{Orbitals}/n_mo", [orbitals.Columns, 0]);
        target.Set($"{Orbitals}/n_po", [negative, 0]);
        target.Set($"{Orbitals}/orbitals", planes);
        target.Set($"{Orbitals}/orbitals_C1", planes);
        target.Set($"{Orbitals}/eigenvalues", energies);
        target.Set($"{Orbitals}/eigenvalues_C1", energies);
        target.Set($"{Orbitals}/occupations", new double[negative].Concat(set.Occupations.Select(electrons => electrons / 2)).ToArray());
        target.Set($"{Orbitals}/shell_id", Enumerable.Repeat(NegativeEnergy, negative).Concat(shellIds));
        target.Set($"{Orbitals}/symmetry", new int[orbitals.Columns]);
        OrbitalData.WriteLayout(target, Orbitals, wavefunction.Sets[0].Layout);
    }
}
