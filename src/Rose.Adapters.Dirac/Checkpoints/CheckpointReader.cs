using Rose.Adapters.Dirac.Layout;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>Turns a checkpoint into the model: its positive-energy orbitals, and real ones wherever they can be.</summary>
internal static class CheckpointReader
{
    public static Wavefunction Read(InputFile input, ReadOptions options)
    {
        using var file = new Hdf5Reader(input);
        var checkpoint = Checkpoint.Read(file);
        var (stored, atoms) = (checkpoint.Stored, checkpoint.Molecule.Atoms);
        int[] electronic = stored.Orbitals.Electronic;
        List<string> notes = [];
        List<Notice> warnings = [.. checkpoint.Molecule.Warnings];

        var unpacked = checkpoint.Orbitals(electronic);
        var levyLeblond = checkpoint.LevyLeblond(unpacked);
        var (basis, pairs) = levyLeblond ?? (checkpoint.Basis.Model, unpacked);
        var coefficients = Planes.RealIfPossible(pairs);

        double[]? Electronic(double[]? values) => values is null ? null : Array.ConvertAll(electronic, j => values[j]);
        double[]? energies = Electronic(OrbitalData.Energies(file, stored.Path, stored.Orbitals.Count));
        double[] occupations = Electronic(OrbitalData.Occupations(file, stored.Path, stored.Orbitals.Count))
            ?? Aufbau.Fill(atoms, electronic.Length, energies, options, warnings);

        if (checkpoint.Group.Order > 1)
            notes.Add($"unpacked from {checkpoint.Group.Name} symmetry");
        if (checkpoint.Group.Order > 1 && stored.DeclaredGroup is null)
            warnings.Add(new("point_group_inferred",
                $"the file does not state its point group; {checkpoint.Group.Name} was inferred from its orbitals"));
        if (stored.Orbitals.Negative.Length > 0)
            notes.Add($"{stored.Orbitals.Negative.Length} negative-energy Kramers pairs set aside");
        if (levyLeblond is not null)
            notes.Add("Lévy-Leblond orbitals: the large components are used");
        if (file.Find(CheckpointContents.Status)?.WholeNumber() is not (null or CheckpointContents.Finished))
            warnings.Add(new("run_unfinished",
                "the DIRAC run had not ended when this checkpoint was written, so its orbitals may not be converged"));

        return new()
        {
            Atoms = atoms,
            Basis = basis,
            Kind = coefficients is Matrix<Real> ? OrbitalKind.Restricted : OrbitalKind.Kramers,
            Sets = [new(coefficients, energies, occupations)],
            Hamiltonian = basis.HasSmallComponent ? Hamiltonian.FourComponent
                : levyLeblond is not null ? Hamiltonian.NonRelativistic
                : coefficients is Matrix<Real> ? stored.Echo.SpinFreeHamiltonian
                : Hamiltonian.TwoComponent,
            Energy = file.Find($"{CheckpointContents.Scf}/energy")?.Real(),
            HasAllOrbitals = true,
            Notes = notes,
            Notices = warnings,
        };
    }
}
