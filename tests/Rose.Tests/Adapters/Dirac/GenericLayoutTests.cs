using Rose.Algebra;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.Dirac;

public class GenericLayoutTests
{
    [Theory]
    [InlineData("CHECKPOINT")]
    [InlineData("001")]
    [InlineData("006")]
    [InlineData("007")]
    public void Filling_the_lowest_orbitals_gives_the_density_of_the_DIRAC_run(string name)
    {
        var read = Hdf5Files.Fixture($"dirac/hcn_generic/{name}.h5").Settled();
        string[] codes = name == "007" ? ["occupations_guessed", "high_spin_assumed"] : ["occupations_guessed"];
        Assert.Equal(codes, read.Notices.Select(notice => notice.Code));
        Hdf5Files.AssertSameDensity(Hdf5Files.Fixture($"dirac/hcn_nr/{name}.h5").Read(), read);
    }

    [Fact]
    public void The_charge_and_the_cores_set_the_electron_count()
    {
        var file = Hdf5Files.Fixture("dirac/hcn_generic/CHECKPOINT.h5");
        Assert.Empty(file.Settled(new() { Charge = 0 }).Warnings);
        Assert.Equal(18, file.Settled(new() { Charge = -4 }).Electrons);
        Assert.Equal(10, file.Settled(new() { CoreElectrons = new Dictionary<string, int> { ["N"] = 2, ["C2"] = 2 } }).Electrons);
        Assert.Contains("do not fit", Assert.Throws<InputException>(() => file.Settled(new() { Charge = -60 })).Message);
    }

    [Fact]
    public void Slater_functions_are_normalised_one_by_one()
    {
        var file = Hdf5Files.Fixture("dirac/hcn_generic/001.h5").Edited(edit =>
        {
            edit.Set("/aobasis/basis_type", 2);
            edit.Set("/aobasis/n", [1, 2, 4]);
            edit.Set("/aobasis/orbmom", [1, 1, 3]);
            edit.Set("/aobasis/exponents", new[] { 1.0, 0.5, 2.0 });
            edit.Set("/aobasis/contractions", new[] { 1.0, 1, 1 });
            edit.Set("/mobasis/n_basis", 8);
            edit.Set("/mobasis/orbitals", new[] { 1.0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0 });
        });
        var expected = Matrix<Real>.Identity(8).SelectColumns([0, 2, 3]);
        foreach (var read in new[] { file.Read(), Hdf5Files.Written(file.Read(), "generic").Read() })
        {
            Assert.Equal([(1, 0, 1.0), (2, 0, 0.5), (4, 2, 2.0)], read.Basis.Shells.Select(s => (s.SlaterN!.Value, s.L, s.Exponents[0])));
            Assert.Equal(OrbitalKind.Restricted, read.Kind);
            Matrices.AssertClose(expected, read.Sets[0].Coefficients, 0);
        }
    }
}
