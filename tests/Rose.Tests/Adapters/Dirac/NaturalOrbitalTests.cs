using Rose.Adapters;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.Dirac;

/// <summary>The MP2 group is made here from DIRAC's own unpacked SCF orbitals, laid out as its source code writes that group.</summary>
public class NaturalOrbitalTests
{
    private const string Scf = "/result/wavefunctions/scf/mobasis", Mp2 = "/result/wavefunctions/mbpt";

    private static readonly ReadOptions Correlated = new() { Density = DensityChoice.Correlated };

    [Theory]
    [InlineData("dirac/hcn_nr/CHECKPOINT.h5")]
    [InlineData("dirac/h2o_x2c/molecule_c2v.h5")]
    public void A_file_with_both_densities_gives_the_SCFs_unless_asked(string fixture)
    {
        var scf = Hdf5Files.Fixture(fixture).Read();
        double[] occupations = [.. scf.Sets[0].Occupations];
        int empty = Array.IndexOf(occupations, 0);
        (occupations[empty - 1], occupations[empty]) = (1.96, 0.04);
        var file = WithNaturalOrbitals(fixture, occupations);

        Assert.Equal("scf_density_used", Assert.Single(file.Read().Notices).Code);
        Assert.Empty(file.Read(new() { Density = DensityChoice.Scf }).Notices);
        Hdf5Files.AssertSameDensity(scf, file.Read());

        var natural = file.Read(Correlated);
        Assert.Equal((DensityKind.Correlated, "MP2", -100.5), (natural.Density.Kind, natural.Density.Method, natural.Energy));
        Hdf5Files.AssertSameDensity(scf with { Sets = [scf.Sets[0] with { Occupations = occupations }] }, natural);
    }

    [Fact]
    public void Frozen_natural_orbitals_give_no_density()
    {
        var file = WithNaturalOrbitals("dirac/hcn_nr/CHECKPOINT.h5", occupations: null);
        Assert.Equal("natural_orbitals_unused", Assert.Single(file.Read().Notices).Code);
        Assert.Equal("density_missing", Assert.Throws<InputException>(() => file.Read(Correlated)).Notice.Code);
    }

    private static InputFile WithNaturalOrbitals(string fixture, double[]? occupations)
    {
        var original = Hdf5Files.Fixture(fixture);
        double[] orbitals = original.Reals($"{Scf}/orbitals_C1");
        int rows = (int)original.Reals($"{Scf}/n_basis").Sum(), count = (int)original.Reals($"{Scf}/n_mo").Sum();
        return original.Edited(file =>
        {
            file.SetFixed($"{Mp2}/method", ["MP2"], 3);
            file.Set($"{Mp2}/energy", new[] { -100.5 });
            file.Set($"{Mp2}/mobasis/n_basis", rows);
            file.Set($"{Mp2}/mobasis/n_mo", count);
            file.Set($"{Mp2}/mobasis/nz", orbitals.Length / (rows * count));
            file.Set($"{Mp2}/mobasis/orbitals", orbitals);
            if (occupations is not null)
                file.Set($"{Mp2}/mobasis/occupations", Array.ConvertAll(occupations, electrons => electrons / 2));
        });
    }
}
