using System.Globalization;
using System.Text.RegularExpressions;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Adapters.Molden;

public class OccupationTests
{
    private static readonly string Water = Load("water/nwchem.molden"), Radical = Load("amino-radical/uhf.molden");

    private static readonly string Natural = Water.Edit(@"(?<=Occup= *)2\.00", "1.98").Edit(@"(?<=Occup= *)0\.00", "0.02");

    [Fact]
    public void Twos_and_ones_are_restricted_open()
    {
        var cation = Fixture("dialects/nwchem-rohf.molden").Wavefunction;
        Assert.Equal((OrbitalKind.RestrictedOpen, 1), (cation.Kind, cation.Charge));
        Assert.Empty(cation.Warnings);
    }

    [Fact]
    public void Ones_that_fill_half_of_a_neutral_molecule_are_pairs()
    {
        var read = Read(Water.Edit(@"(?<=Occup= *)2", "1", -1));
        read.AssertWarns("closed shell");
        AssertSameCharges(Read(Water), read, 0);
    }

    [Fact]
    public void Alpha_and_beta_files_must_be_joined()
    {
        int beta = Radical.LastIndexOf(" Sym=", Radical.IndexOf("Beta", StringComparison.Ordinal), StringComparison.Ordinal);
        string first = Radical[..beta], second = Radical.Before(" Sym=") + Radical[beta..];
        AssertRefused(() => Read(first), "beta orbitals seem to be missing");
        AssertRefused(() => Read(first, new() { Charge = 0 }), "charge");
        AssertRefused(() => Read(second), "only beta");
        AssertSameCharges(Read(Radical), Read(first + second), 0);
    }

    [Fact]
    public void Without_occupations_the_charge_fills_the_lowest_orbitals()
    {
        AssertRefused(() => Fixture("dialects/psi4-ccsd.molden"), "occupation 0", "--charge");
        var filled = Fixture("dialects/psi4-ccsd.molden", new() { Charge = 0 });
        filled.AssertWarns("10 electrons");
        AssertSameCharges(Fixture("dialects/psi4-ccsd.fchk"), filled, 1e-7);
    }

    [Fact]
    public void Smearing_is_kept_unless_it_is_very_slight()
    {
        var hot = Fixture("xtb/h2s-hot.molden").Wavefunction;
        Assert.Equal((DensityKind.Smeared, true), (hot.Density.Kind, hot.HasKnownSpin));
        Assert.Equal(1.9958, hot.Sets[0].Occupations[3], 1e-4);

        var slight = Read(Water.Edit(@"(?<=Occup= *)2\.0000", "1.9995").Edit(@"(?<=Occup= *)0\.0000", "0.0005"));
        slight.AssertWarns("rounded");
        AssertSameCharges(Read(Water), slight, 0);
    }

    [Fact]
    public void Natural_orbitals_are_a_correlated_density_without_energies()
    {
        var read = Read(Natural).Wavefunction;
        Assert.Equal((DensityKind.Correlated, false), (read.Density.Kind, read.HasKnownSpin));
        Assert.Null(read.Sets[0].Energies);
        Assert.Equal(1.98, read.Sets[0].Occupations[0], 1e-12);
        Assert.Equal(1.98, Read(Natural, new ReadOptions { IsReference = true }).Wavefunction.Sets[0].Occupations[0]);
    }

    [Fact]
    public void A_broken_bond_is_not_rounded_to_a_triplet()
    {
        var read = Read(Replaced(Water, "Occup", [.. ((double[])[2, 2, 2, 2, 1.0002, 0.9998, .. new double[18]]).Select(Text)]));
        Assert.Equal((OrbitalKind.Restricted, false), (read.Wavefunction.Kind, read.Wavefunction.HasKnownSpin));
    }

    /// <summary>No charge can move by more than the electrons that are moved, or that are rounded away.</summary>
    [Fact]
    public void Charges_change_smoothly_as_occupations_turn_fractional()
    {
        double Oxygen(double moved)
        {
            double[] occupations = [2, 2, 2, 2, 2 - moved, moved, .. new double[18]];
            return Runs.Localize(Read(Replaced(Water, "Occup", [.. occupations.Select(Text)])).Wavefunction).Charges()[0];
        }
        double[] steps = [0, 1e-9, 9e-4, 1.1e-3, 0.01, 0.011, 0.1];
        double[] charges = Array.ConvertAll(steps, Oxygen);
        Assert.Equal(Runs.Localize("water/nwchem.molden").Charges()[0], charges[1], 1e-12);
        for (int i = 1; i < steps.Length; i++)
            Assert.InRange(Math.Abs(charges[i] - charges[i - 1]), 0, steps[i] - steps[i - 1] + (steps[i - 1] < 1e-3 ? 1e-3 : 0));
    }

    [Fact]
    public void A_density_that_the_file_lacks_is_refused()
    {
        AssertRefused(() => Read(Natural, new() { Density = DensityChoice.Scf }), "SCF density was asked for");
        AssertRefused(() => Read(Water, new() { Density = DensityChoice.Correlated }), "correlated density was asked for");
        Assert.Equal(10, Read(Natural, new() { Density = DensityChoice.Correlated }).Wavefunction.Electrons, 1e-12);
    }

    [Theory]
    [InlineData(1, "2", "0")]
    [InlineData(1, "1", "0")]
    [InlineData(1, "0", "0")]
    [InlineData(0.5, "1", "0")]
    [InlineData(0.5, "0", "0")]
    public void Occupations_are_found_in_the_place_of_the_energies(double share, string occupied, string empty)
    {
        double[] occupations = [2.001, 1.99, 1.98, 1.97, 1.96, 0.05, 0.03, 0.021, -0.002, .. new double[15]];
        string stated = Replaced(Water, "Occup", [.. occupations.Select(Text)]);
        string moved = Replaced(Water, "Ene", [.. occupations.Select(occupation => Text(share * occupation))]);
        var read = Read(Replaced(moved, "Occup", [.. occupations.Select(occupation => occupation > 1 ? occupied : empty)]));
        read.AssertWarns("in the place of the energies");
        Assert.Null(read.Wavefunction.Sets[0].Energies);
        AssertSameCharges(Read(stated), read, 1e-12);
    }

    [Fact]
    public void A_truncated_set_says_what_it_lacks()
    {
        double[] occupations = [2, 1.99, 1.98, 1.97, 1.96, 0.04, 0.03, 0.02, 0.01, .. new double[15]];
        string whole = Replaced(Water, "Occup", [.. occupations.Select(Text)]);
        var read = Read(string.Join("Sym=", whole.Split("Sym=")[..8]));
        Assert.Equal(0.03, read.Wavefunction.Density.MissingElectrons, 1e-12);
        Assert.Contains("lacks 0.03 electrons", Assert.Single(read.Wavefunction.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-2.03")]
    [InlineData("0.37")]
    [InlineData("1e20")]
    [InlineData("*****")]
    public void Junk_on_a_virtual_orbital_is_dropped(string junk)
    {
        var read = Read(Replaced(Water, "Occup", [.. Enumerable.Range(0, 24).Select(j => j < 5 ? "2" : j == 9 ? junk : "0")]));
        read.AssertWarns("meaningless");
        AssertSameCharges(Read(Water), read, 0);
    }

    [Fact]
    public void Junk_on_an_occupied_orbital_is_refused() =>
        AssertRefused(() => Read(Water.Edit(@"(?<=Occup= *)2", "-2")), "orbital 1 has the occupation -2");

    [Fact]
    public void Localized_natural_orbitals_keep_their_density()
    {
        var natural = Read(Natural).Wavefunction;
        var set = natural.Sets[0];
        var turn = Matrix<Real>.Identity(set.Count);
        (turn[0, 0], turn[0, 5], turn[5, 0], turn[5, 5]) = (0.8, 0.6, -0.6, 0.8);
        var density = turn.Adjoint * turn.WithRowsScaled([.. set.Occupations]);
        double[] diagonal = [.. Enumerable.Range(0, set.Count).Select(j => density[j, j].Re)];
        var turned = new OrbitalSet((Matrix<Real>)set.Coefficients * turn, null, diagonal) { DensityMatrix = density };
        AssertSameDensity(natural, Read(Write("molden", natural with { Sets = [turned] })).Wavefunction, 1e-9);
    }

    [Theory]
    [InlineData("water/psi4.molden", "intrinsic.molden")]
    [InlineData("water/psi4.molden", "intrinsic.chk")]
    [InlineData("water/psi4.molden", "intrinsic.fchk")]
    [InlineData("water-dimer/cc-pvdz", "intrinsic.molden")]
    public void Intrinsic_orbitals_do_not_pass_for_natural_ones(string input, string written)
    {
        using var scratch = new Scratch();
        CommandLine.Run("localize", Paths.Fixture(input), "--write", Path.GetExtension(written)[1..], "--out", scratch.Root);
        AssertRefused(() => Open(scratch[written]), "populations");
    }

    [Fact]
    public void A_spherically_averaged_atom_keeps_its_fractions()
    {
        var atom = new Wavefunction
        {
            Atoms = [new(6, default) { CoreElectrons = 2 }],
            Basis = new([Shell.Gaussian(0, default, 0, true, [0.3], [1]), Shell.Gaussian(0, default, 1, true, [0.3], [1])]),
            Kind = OrbitalKind.Restricted,
            Sets = [new(Matrix<Real>.Identity(4), [-0.7, -0.4, -0.4, -0.4], [2, 2.0 / 3, 2.0 / 3, 2.0 / 3])],
        };
        AssertSameDensity(atom, Read(Write("molden", atom)).Wavefunction, 1e-9);
    }

    [Theory]
    [InlineData("0.0")]
    [InlineData("1.0")]
    public void Placeholders_are_not_energies(string energy) =>
        Assert.Null(Read(Water.Edit("(?<=Ene=).*", energy, -1)).Wavefunction.Sets[0].Energies);

    [Fact]
    public void A_file_cut_between_occupied_orbitals_is_announced()
    {
        var read = Read(string.Join("Sym=", Water.Split("Sym=")[..5]));
        Assert.Equal(2, read.Wavefunction.Charge);
        read.AssertWarns("truncated");
    }

    [Fact]
    public void A_file_cut_inside_its_last_orbital_is_caught()
    {
        AssertRefused(() => Read(Water[..Water.TrimEnd().LastIndexOf('\n')]), "stops after 23", "truncated");
        Read(Water[..^4]).AssertWarns("inside its last number");
    }

    private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    private static string Replaced(string text, string key, string[] values)
    {
        int next = 0;
        return Regex.Replace(text, $"(?<={key}=).*", _ => $" {values[next++]}");
    }
}
