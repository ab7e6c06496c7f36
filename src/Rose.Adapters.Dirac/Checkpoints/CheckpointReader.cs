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
        var stored = checkpoint.Stored;
        List<string> notes = [];
        List<Notice> warnings = [.. checkpoint.Molecule.Warnings];

        var natural = NaturalOrbitals.Chosen(file, options, warnings);
        var occupations = natural is null ? OrbitalData.Occupations(stored.File, stored.Path, stored.Orbitals.Count) : null;
        var set = natural?.Read(checkpoint.Basis) ?? ScfOrbitals(checkpoint, occupations);
        var levyLeblond = checkpoint.LevyLeblond((Matrix<Quaternion>)set.Coefficients);
        var basis = levyLeblond?.Basis ?? checkpoint.Basis.Model;
        var coefficients = Planes.RealIfPossible(levyLeblond?.Orbitals ?? set.Coefficients);

        if (checkpoint.Group.Order > 1)
            notes.Add($"unpacked from {checkpoint.Group.Name} symmetry");
        if (checkpoint.Group.Order > 1 && stored.DeclaredGroup is null)
            warnings.Add(new(Codes.PointGroupInferred,
                $"the file does not state its point group; {checkpoint.Group.Name} was inferred from its orbitals"));
        if (stored.Orbitals.Negative.Length > 0)
            notes.Add($"{stored.Orbitals.Negative.Length} negative-energy Kramers pairs set aside");
        if (levyLeblond is not null)
            notes.Add("Lévy-Leblond orbitals: the large components are used");
        if (file.Find(CheckpointContents.Status)?.WholeNumber() is not (null or CheckpointContents.Finished))
            warnings.Add(new(Codes.RunUnfinished,
                "the DIRAC run had not ended when this checkpoint was written, so its orbitals may not be converged"));

        return new()
        {
            Atoms = checkpoint.Molecule.Atoms,
            Basis = basis,
            Kind = coefficients is Matrix<Real> ? OrbitalKind.Restricted : OrbitalKind.Kramers,
            Sets = [set with { Coefficients = coefficients, Counting = Counting.SpinAveraged }],
            LacksOccupations = natural is null && occupations is null,
            Density = natural?.Density ?? Density.Scf,
            Hamiltonian = basis.HasSmallComponent ? Hamiltonian.FourComponent
                : levyLeblond is not null ? Hamiltonian.NonRelativistic
                : coefficients is Matrix<Real> ? stored.Echo.SpinFreeHamiltonian
                : Hamiltonian.TwoComponent,
            Energy = natural is null ? stored.Energy : natural.Energy,
            HasAllOrbitals = natural is null || set.Count >= stored.Orbitals.Electronic.Length,
            Notes = notes,
            Notices = warnings,
        };
    }

    private static OrbitalSet ScfOrbitals(Checkpoint checkpoint, double[]? occupations)
    {
        var stored = checkpoint.Stored;
        int[] electronic = stored.Orbitals.Electronic;
        double[]? Electronic(double[]? values) => values is null ? null : Indices.Pick(values, electronic);
        double[]? energies = Electronic(OrbitalData.Energies(stored.File, stored.Path, stored.Orbitals.Count));
        return new(checkpoint.Orbitals(electronic), energies, Electronic(occupations) ?? new double[electronic.Length]);
    }
}
