using System.Text.Json;
using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Method;
using Rose.Method.Localization;

namespace Rose.Tests.Analysis.Method;

/// <summary>
/// The systems of Senjean et al. (J. Chem. Theory Comput. 17, 1337) against its figures, and against each folder's expected.json, which
/// a separate NumPy implementation wrote. The smaller ones are in fixtures/paper.
/// </summary>
public class PaperTests
{
    [Theory]
    [InlineData("acrylic-acid")]
    [InlineData("benzene")]
    [InlineData("ferrocene-original-test")]
    [InlineData("ferrocene-sfx2c")]
    [InlineData("tellurazole-oxide-sfx2c-av2z")]
    [InlineData("tellurazole-oxide-sfx2c-v2z")]
    public void Each_smaller_system_gives_its_charges_counts_and_functionals(string folder) =>
        AssertExpected(new(Paths.Fixture($"paper/{folder}")), "expected.json");

    [CorpusTheory]
    [InlineData("allyl-uhf")]
    [InlineData("astatine-10-water-x2c")]
    [InlineData("c60")]
    [InlineData("ferrocene-x2c")]
    [InlineData("irppy3-ecp")]
    [InlineData("te-peg-4-ecp")]
    [InlineData("tellurazole-oxide-dimer")]
    [InlineData("tellurazole-oxide-x2c-v2z")]
    public void Each_larger_system_gives_its_charges_counts_and_functionals(string folder) =>
        AssertExpected(new(Paths.Corpus($"pyscf/{folder}")), "expected.json");

    [CorpusFact]
    public void Irppy3_with_two_virtuals_per_ligand_has_nine_valence_virtuals() => AssertExpected(
        new(Paths.Corpus("pyscf/irppy3-ecp")) { Virtuals = new Dictionary<string, Virtuals> { ["*"] = Virtuals.Lowest(2) } },
            "expected-two-virtuals.json");

    /// <summary>The Fortran ROSE prints 1.378767 for its own test, whose inputs these rebuild.</summary>
    [Fact]
    public void Ferrocene_with_a_frozen_core_has_the_originals_charge()
    {
        var result = Runs.Localize("paper/ferrocene-original-test", job => job with { FreezeCore = true });

        Assert.Equal(1.37877, result.Fragments[0].Charge, 1e-5);
    }

    /// <summary>The paper has 0.01 for tellurium, and 0.30 for its Mulliken charge, at a geometry that it does not give.</summary>
    [Fact]
    public void Diffuse_functions_move_telluriums_charge_as_little_as_in_the_paper()
    {
        var plain = Runs.Localize("paper/tellurazole-oxide-sfx2c-v2z");
        var diffuse = Runs.Localize("paper/tellurazole-oxide-sfx2c-av2z");

        Assert.Equal(0.01, diffuse.Fragments[0].Charge - plain.Fragments[0].Charge, 0.005);
        Assert.Equal(0.30, diffuse.Input.MullikenCharges[0] - plain.Input.MullikenCharges[0], 0.03);
    }

    [Fact]
    public void Benzene_has_the_papers_pi_orbitals()
    {
        var orbitals = Runs.Localize("paper/benzene").Spaces.SelectMany(space => space.Orbitals);
        var pi = orbitals.Where(orbital => orbital.Type == OrbitalType.Pi).ToList();
        Assert.Equal(6, pi.Count);
        Assert.All(pi, orbital =>
            Matrices.AssertClose([0.5, 0.222, 0.222, 0.056], [.. orbital.Weights.Take(4).Select(share => share.Weight)], 5e-4));
    }

    [Fact]
    public void Ferrocene_with_atomic_fragments_converges_tightly_and_has_iron_II() =>
        AssertConvergedWithIronII(Paths.Fixture("paper/ferrocene-sfx2c/molecule.chk.gz"));

    [CorpusFact]
    public void Ferrocenes_spinors_with_atomic_fragments_converge_tightly_and_have_iron_II() =>
        AssertConvergedWithIronII(Paths.Corpus("pyscf/ferrocene-x2c/molecule.chk"));

    [CorpusFact]
    public void C60_ends_no_lower_than_ten_randomly_started_runs_of_plain_sweeps()
    {
        var result = Runs.Host.Localize(new Job(Paths.Corpus("pyscf/c60/molecule.chk")) { MixCore = true });
        var intrinsic = (Matrix<Real>)result.IntrinsicOrbitals().Sets[0].Coefficients;
        var dual = intrinsic.Block(.., ..300).Transformed(Overlap.Of(result.Input.Wavefunction.Basis));
        var sweep = new JacobiSweep(new(new(Enumerable.Repeat(5, 60)), 4), 1e-6);
        foreach (var space in result.Spaces)
        {
            var localized = dual.Adjoint * (Matrix<Real>)space.Coefficients;
            Parallel.For(0, 10, seed =>
            {
                var orbitals = localized * Matrices.Unitary<Real>(new(seed), localized.Columns);
                for (int sweeps = 0; sweeps < 80 && sweep.Run(orbitals) > 1e-3;)
                    sweeps++;
                Assert.InRange(sweep.Functional.Value(orbitals), 0, space.Functional + 1e-5);
            });
        }
    }

    private static void AssertConvergedWithIronII(string path)
    {
        var result = Runs.Host.Localize(path);
        Assert.All(result.Spaces, space => Assert.True(space.Converged && space.Gradient < 1e-10, $"The gradient is {space.Gradient}."));
        Assert.Equal(2, result.Fragments.Single(atom => atom.Name.StartsWith("Fe", StringComparison.Ordinal)).OxidationState);
    }

    private static void AssertExpected(Job job, string file)
    {
        var expected = JsonElement.Parse(File.ReadAllText(Path.Combine(job.Molecule, file)));
        double[] Numbers(string key) => [.. expected.GetProperty(key).EnumerateArray().Select(number => number.GetDouble())];
        var input = Runs.Host.Read(job.Molecule);
        job = job with { MixCore = true };
        var result = Runs.Host.Localize(job, input);

        Matrices.AssertClose(Numbers("charges"), result.Charges(), 1e-6);
        Matrices.AssertClose(Numbers("charges_revised"),
            Runs.Host.Localize(job with { Construction = Construction.Revised, MaxIterations = 0 }, input).Charges(), 1e-6);
        if (expected.TryGetProperty("spin_populations", out _))
            Matrices.AssertClose(Numbers("spin_populations"), [.. result.Fragments.Select(fragment => fragment.Spin)], 1e-6);
        Assert.Equal(expected.GetProperty("spaces").EnumerateObject().Count(), result.Spaces.Count);
        foreach (var space in result.Spaces)
        {
            string name = (space.IsOccupied ? "occupied" : "valence_virtual")
                + (space.Spin == Spin.Both ? "" : "_" + Rose.Analysis.Naming.Names.Of(space.Spin));
            var wanted = expected.GetProperty("spaces").GetProperty(name);
            Assert.True(space.Converged);
            Assert.Equal(wanted.GetProperty("count").GetInt32(), space.Orbitals.Count);
            Assert.InRange(space.Functional - wanted.GetProperty("functional").GetDouble(), -1e-5, 0.01);
        }
    }
}
