using Rose.Adapters.Dirac.Layout;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Generic;

/// <summary>The generic layout: DIRAC's molecule, one basis group and one set of real or quaternion orbitals, without symmetry.</summary>
internal static class GenericFile
{
    public const string Basis = "/aobasis", Orbitals = "/mobasis";

    public static Wavefunction Read(InputFile input)
    {
        using var file = new Hdf5Reader(input);
        var (molecule, basis) = ReadBasis(file);
        var coefficients = Planes.RealIfPossible(basis.ToModel(ReadCoefficients(file, basis.Model.Size)));
        double[]? energies = OrbitalData.Energies(file, Orbitals, coefficients.Columns);
        double[]? occupations = OrbitalData.Occupations(file, Orbitals, coefficients.Columns);
        return new()
        {
            Atoms = molecule.Atoms,
            Basis = basis.Model,
            Kind = coefficients is Matrix<Real> ? OrbitalKind.Restricted : OrbitalKind.Kramers,
            Sets = [new(coefficients, energies, occupations ?? new double[coefficients.Columns])],
            LacksOccupations = occupations is null,
            HasAllOrbitals = occupations?.Contains(0) != false,
            Notices = molecule.Warnings,
        };
    }

    public static IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
    {
        var set = OrbitalData.FullFirst(wavefunction.Sets[0]);
        var target = new Hdf5Writer();
        IReadOnlyList<string> messages = [];
        StoredBasis basis;
        var coefficients = set.Coefficients;
        if (original is null)
        {
            (basis, coefficients) = StoredBasis.Convert(wavefunction.Basis, coefficients);
            Molecule.Write(target, wavefunction.Atoms);
            BasisGroup.Of(basis.Shells).Write(target, Basis);
        }
        else
        {
            using var source = new Hdf5Reader(original);
            basis = ReadBasis(source).Basis;
            messages = Hdf5Copy.Into(target, source, path => path != Orbitals);
        }
        target.Set($"{Orbitals}/n_basis", coefficients.Rows);
        target.Set($"{Orbitals}/n_mo", set.Count);
        target.Set($"{Orbitals}/nz", coefficients.Dimension);
        target.Set($"{Orbitals}/orbitals", Planes.Of(basis.FromModel(coefficients), coefficients.Dimension));
        target.Set($"{Orbitals}/eigenvalues", OrbitalData.Eigenvalues(set));
        OrbitalData.WriteLayout(target, Orbitals, wavefunction.Sets[0].Layout);

        // The original ROSE has no such dataset, and ignores it. Without it an ion or an open shell would not read back.
        target.Set($"{Orbitals}/occupations", set.Occupations.Select(electrons => electrons / 2).ToArray());
        target.Write(output);
        return [.. messages, .. OrbitalData.Losses(wavefunction.Sets[0])];
    }

    private static (Molecule Molecule, StoredBasis Basis) ReadBasis(Hdf5Reader file)
    {
        var shells = BasisGroup.Read(file, Basis).Shells;
        var molecule = new Molecule(file, shells, (_, charge) => charge);
        return (molecule, StoredBasis.On(molecule, shells, []));
    }

    private static Matrix ReadCoefficients(Hdf5Reader file, int functions)
    {
        int rows = file[$"{Orbitals}/n_basis"].WholeNumber(), planes = file[$"{Orbitals}/nz"].WholeNumber();
        int count = Limits.Check(file[$"{Orbitals}/n_mo"].WholeNumber(), Limits.BasisFunctions, "orbitals", Orbitals);
        if (rows != functions || rows == 0)
            throw new InputException($"the orbitals have {rows} coefficients each, but the basis has {functions} functions", Orbitals);
        if (planes is not (1 or 4))
            throw new InputException($"nz is {planes}, but this layout defines only 1 (real) and 4 (quaternion)", $"{Orbitals}/nz");
        return Planes.ToMatrix(file[$"{Orbitals}/orbitals"].OfLength((long)rows * count * planes).Reals(), rows, count, planes);
    }
}
