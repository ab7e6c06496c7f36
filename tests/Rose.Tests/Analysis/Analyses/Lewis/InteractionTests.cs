using Rose.Algebra;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Analysis.Analyses.Lewis;

/// <summary>Donor-acceptor energies against other programs' and against invariants.</summary>
public class InteractionTests
{
    /// <summary>
    /// The expected values are from fixtures/lewis/reference.py, which has its own atoms, intrinsic orbitals and optimiser. A pi orbital
    /// has no s part, so it must agree closely. A hybrid depends on how its atom's core is set apart, which the script does otherwise.
    /// </summary>
    [Theory]
    [InlineData("formamide/formamide.fchk", 0, "lone pair N3", "pi* C1-O2", 110.851, 0.002)]
    [InlineData("formamide/formamide.fchk", 1, "lone pair O2", "sigma* C1-N3", 51.573, 0.02)]
    [InlineData("formamide/formamide.fchk", 2, "lone pair O2", "sigma* C1-H4", 43.064, 0.02)]
    [InlineData("lewis/ethane.chk.gz", 0, "sigma C1-H3", "sigma* C2-H7", 4.807, 0.02)]
    [InlineData("lewis/methylamine.chk.gz", 0, "lone pair N2", "sigma* C1-H3", 14.395, 0.02)]
    [InlineData("lewis/methylamine.chk.gz", 1, "sigma N2-H6", "sigma* C1-H4", 4.934, 0.02)]
    [InlineData("lewis/methylamine.chk.gz", 3, "sigma C1-H4", "sigma* N2-H6", 4.549, 0.02)]
    public void The_strongest_interactions_have_a_separate_implementations_energies(
        string fixture, int rank, string donor, string acceptor, double kcal, double relativeTolerance)
    {
        var interaction = LewisRuns.Of(fixture).Lewis!.Interactions[rank];

        Assert.Equal((donor, acceptor), (interaction.Donor.Label, interaction.Acceptor.Label));
        Assert.Equal(kcal, interaction.Kcal(), relativeTolerance * kcal);
    }

    /// <summary>
    /// The expected values are from a separate program, which cut the tails off PySCF's localized orbitals. Those are not quite the fullest
    /// hybrids, and that program's formamide and ethane are 1 % and 2 % from the values above, so 5 % is allowed.
    /// </summary>
    [CorpusFact]
    public void Ethanol_and_the_water_dimer_have_the_expected_interaction_energies()
    {
        Assert.Equal(8.4, LewisRuns.Of(Paths.Corpus("textbook/ethanol.chk")).Lewis!.Interactions[0].Kcal(), 0.05 * 8.4);
        var sum = LewisRuns.Of(Paths.Corpus("textbook/water_dimer.chk")).Lewis!.BetweenParts[0];
        Assert.Equal([3, 4, 5], sum.DonorAtoms);
        Assert.Equal(24.8, sum.Energy!.Value * LewisStructure.KcalPerHartree, 0.05 * 24.8);
    }

    /// <summary>NBO 7.0 gives these 8.19, 2.88, 2.77 and 1.53 kcal/mol, and nothing else between valence orbitals from 0.5 up.</summary>
    [Fact]
    public void Methylamines_interactions_rank_as_in_NBO()
    {
        string[] expected =
        [
            "lone pair N2 > sigma* C1-H3",
            "sigma N2-H6 > sigma* C1-H4", "sigma N2-H7 > sigma* C1-H5",
            "sigma C1-H4 > sigma* N2-H6", "sigma C1-H5 > sigma* N2-H7",
            "lone pair N2 > sigma* C1-H4", "lone pair N2 > sigma* C1-H5",
        ];

        var found = LewisRuns.Of("lewis/methylamine.chk.gz").Lewis!.Interactions;

        Assert.Equal(expected, found.Take(expected.Length).Select(pair => $"{pair.Donor.Label} > {pair.Acceptor.Label}"));
    }

    [Theory]
    [InlineData("lewis/mecn.chk.gz")]
    [InlineData("lewis/oxalate.chk.gz")]
    [InlineData("lewis/naphthalene.chk.gz")]
    [InlineData("lewis/pf5.chk.gz")]
    [InlineData("lewis/co2.chk.gz")]
    [InlineData("lewis/allyl.chk.gz")]
    [InlineData("small/diborane.molden.gz")]
    public void Nothing_depends_on_the_frame_or_the_order_of_the_atoms(string fixture)
    {
        var (molecule, random) = (Runs.Read(fixture), new Random(17));
        var expected = LewisRuns.Of(molecule);

        for (int trial = 0; trial < 3; trial++)
        {
            var moved = Disguises.Motion(random, inverts: trial == 1).Apply(molecule);
            AssertSame(expected, LewisRuns.Of(moved.WithAtomsIn(Disguises.Shuffled(random, molecule.Atoms.Count))));
        }
    }

    [Fact]
    public void Interactions_do_not_depend_on_the_localization_or_the_fragments()
    {
        const string Formamide = "formamide/formamide.fchk";

        var changed = Runs.Localize(Formamide, job =>
            job with { Lewis = true, Exponent = 2, FreezeCore = true, Groups = [new("CO", "1-2")] });

        AssertSame(LewisRuns.Of(Formamide).Lewis!, changed.Lewis!);
    }

    [Fact]
    public void Kramers_pairs_and_spinors_give_the_same_as_real_orbitals()
    {
        var (molecule, random) = (Runs.Read("lewis/mecn.chk.gz") with { Hamiltonian = Hamiltonian.NonRelativistic }, new Random(3));
        var expected = LewisRuns.Of(molecule);

        AssertSame(expected, LewisRuns.Of(Disguises.Motion(random).Apply(molecule.AsPairs().WithPhases<Quaternion>(random))));
        AssertSame(expected, LewisRuns.Of(Disguises.Motion(random).Apply(molecule.AsPairs().AsSpinors())));
    }

    [Fact]
    public void An_open_shell_of_spinors_gives_the_same_as_its_two_spins()
    {
        var molecule = Runs.Read("amino-radical/uhf.fchk") with { Hamiltonian = Hamiltonian.NonRelativistic };
        var (alpha, beta, size) = (molecule.Sets[0], molecule.Sets[1], molecule.Basis.Size);
        var spinors = Matrix<Complex>.From(2 * size, 2 * alpha.Count, (i, j) =>
            i / size == j / alpha.Count ? molecule.Sets[i / size].Coefficients.ColumnComponents(j % alpha.Count)[i % size] : 0);
        var set = new OrbitalSet(spinors, [.. alpha.Energies!, .. beta.Energies!], [.. alpha.Occupations, .. beta.Occupations]);

        var lewis = LewisRuns.Of(Disguises.Motion(new(8)).Apply(molecule with { Kind = OrbitalKind.Spinor, Sets = [set] }));

        var expected = LewisRuns.Of(molecule);
        Assert.Equal(expected.Orbitals.Select(orbital => orbital.Label).Order(), lewis.Orbitals.Select(orbital => orbital.Label).Order());
        Assert.Equal(expected.ValenceShare, lewis.ValenceShare, 1e-6);
    }

    [Fact]
    public void Without_orbital_energies_the_charges_remain_and_add_up()
    {
        var molecule = Runs.Read("formamide/formamide.fchk");

        var lewis = LewisRuns.Of(molecule with { Sets = [molecule.Sets[0] with { Energies = null }] });

        Assert.All(lewis.Interactions, pair => Assert.Null(pair.Energy));
        Assert.Equal("pi* C1-O2", lewis.Interactions[0].Acceptor.Label);
        Assert.All(lewis.Orbitals.Where(orbital => !orbital.IsFilled), acceptor =>
            Assert.Equal(acceptor.Occupation, lewis.Interactions.Where(pair => pair.Acceptor == acceptor).Sum(pair => pair.Charge), 1e-3));
    }

    [Fact]
    public void The_orbitals_are_orthonormal_and_have_their_occupations_and_energies_in_the_files_own_orbitals()
    {
        var molecule = Runs.Read("lewis/methylamine.chk.gz");
        var (orbitals, set) = (LewisRuns.Of(molecule).Orbitals, molecule.Sets[0]);

        var coefficients = Matrix<Real>.Join([.. orbitals.Select(orbital => (Matrix<Real>)orbital.Coefficients())]);

        var amplitudes = ((Matrix<Real>)set.Coefficients).Adjoint * coefficients.Transformed(Overlap.Of(molecule.Basis));
        double[] Expected(IReadOnlyList<double> values) =>
            [.. orbitals.Select(orbital => values.Select((value, p) => value * amplitudes[p, orbital.Index].NormSquared).Sum())];
        Assert.InRange(OrbitalOverlaps.OrthonormalityError(molecule.Basis, coefficients), 0, 1e-9);
        Matrices.AssertClose(Expected(set.Occupations), [.. orbitals.Select(orbital => orbital.Occupation)], 1e-9);
        Matrices.AssertClose(Expected(set.Energies!), [.. orbitals.Select(orbital => orbital.Energy!.Value)], 1e-9);
    }

    [Fact]
    public void The_command_gives_hartree_in_the_JSON_and_kcal_in_the_table()
    {
        string path = Paths.Fixture("formamide/formamide.fchk");

        var first = CommandLine.Run("localize", path, "--lewis", "--json").Json.GetProperty("lewis").GetProperty("interactions")[0];

        Assert.Equal(("lone pair N3", "pi* C1-O2"), (first.GetProperty("donor").GetString(), first.GetProperty("acceptor").GetString()));
        string kcal = FormattableString.Invariant($"{first.GetProperty("energy").GetDouble() * 627.5095:0.0}");
        Assert.Matches($@"lone pair N3 \(\d+\) +pi\* C1-O2 \(\d+\) +{kcal} ", CommandLine.Run("localize", path, "--lewis").Output);
        Assert.False(CommandLine.Run("localize", path, "--json").Json.TryGetProperty("lewis", out _));
    }

    private static void AssertSame(LewisStructure expected, LewisStructure actual)
    {
        static double[] Figures(LewisStructure lewis) =>
        [
            .. lewis.Orbitals.Select(orbital => orbital.Occupation).Order(),
            .. lewis.Interactions.Select(pair => pair.Energy!.Value).Order(),
            .. lewis.StrongInteractions.Select(pair => pair.Charge).Order(),
        ];
        Matrices.AssertClose(Figures(expected), Figures(actual), 1e-5);
    }
}
