using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.Dirac;

/// <summary>The whole job on DIRAC files. The expected charges come with the corpus, from a separate NumPy calculation.</summary>
public class DiracChargeTests
{
    private static readonly RoseHost Host = new();

    /// <summary>
    /// The molecule, its references, and the charges of the leading fragments with nothing frozen and with the core frozen.
    /// </summary>
    public static TheoryData<string, string, double[], double[]> Fixtures => new()
    {
        { "hcn_nr/CHECKPOINT", "hcn_nr/001 hcn_nr/006 hcn_nr/007", [-0.136804, -0.055380, 0.192184], [-0.130277, -0.067905, 0.198182] },
        {
            "hcn_generic/CHECKPOINT", "hcn_generic/001 hcn_generic/006 hcn_generic/007",
            [-0.136804, -0.055380, 0.192184], [-0.130277, -0.067905, 0.198182]
        },
        { "h2o_x2c/CHECKPOINT", "h2o_x2c/001 h2o_x2c/008", [-0.694086, 0.347043], [-0.701229, 0.350615] },
        { "h2o_x2c/molecule_c2v", "h2o_x2c/001 h2o_x2c/008", [-0.694086, 0.347043], [-0.701229, 0.350615] },
        { "c2h4_4c/d2h", "c2h4_4c/001 c2h4_4c/006", [-0.073101, -0.073101, 0.036550], [-0.084823, -0.084823, 0.042411] },
    };

    public static TheoryData<string, string, double[], double[]> Corpus => new()
    {
        { "repacked/water_ammonia_nr/CHECKPOINT", "water_ammonia_nr frag1 frag2", [0.144815], [0.144507] },
        { "repacked/h2o_nr/CHECKPOINT", "h2o_nr 001 008", [-0.694094, 0.347047], [-0.701256, 0.350628] },
        { "repacked/h2o_nr/CHECKPOINT", "h2o_nr 001 008_d2h", [-0.694094, 0.347047], [-0.701256, 0.350628] },
        { "repacked/h2o_4c/CHECKPOINT", "h2o_4c 001 008", [-0.694100, 0.347050], [-0.701242, 0.350621] },
        { "repacked/h2o_4c/molecule_c2v", "h2o_4c 001 008", [-0.694100, 0.347050], [-0.701242, 0.350621] },
        { "repacked/hi_x2c/CHECKPOINT", "hi_x2c 001 053", [-0.026804], [-0.046580] },
        { "repacked/hi_x2c/molecule_linear", "hi_x2c 001 053", [-0.026804], [-0.046580] },
        { "repacked/hat_x2c/molecule_linear", "hat_x2c 001 085", [0.021585], [0.003957] },
        { "real/h2oscf_h2o", "atoms_4c 001 008", [0.344455, 0.344455], [0.348048, 0.348048] },
        { "real/CO", "atoms_4c 006 008", [0.276056], [0.262146] },
        { "real/SCF_CO", "atoms_sfx2c 006 008", [0.153965], [0.139947] },
        { "real/scf_hf", "atoms_sfx2c 001 009", [], [0.465433] },
    };

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void Fixtures_give_the_expected_charges(string molecule, string references, double[] charges, double[] frozen) =>
        AssertCharges(JobOf(Fixture(molecule), references.Split(' ').Select(Fixture)), charges, frozen);

    [CorpusTheory]
    [MemberData(nameof(Corpus))]
    public void The_corpus_gives_the_expected_charges(string molecule, string references, double[] charges, double[] frozen)
    {
        string[] words = references.Split(' ');
        var files = words[1..].Select(name => Paths.Corpus($"dirac/repacked/{words[0]}/{name}.h5"));
        AssertCharges(JobOf(Paths.Corpus($"dirac/{molecule}.h5"), files), charges, frozen);
    }

    [Fact]
    public void Ethylene_gives_one_result_in_every_group_of_the_fixtures() => AssertOneResult(Paths.Fixture("dirac/c2h4_4c"), groups: 9);

    [CorpusFact]
    public void Ethylene_gives_one_result_in_every_group_of_the_corpus() =>
        AssertOneResult(Paths.Corpus("dirac/repacked/c2h4_4c"), groups: 12);

    /// <summary>Against the charge on the run's own atoms, or for a file that has none, on those of a like run.</summary>
    [CorpusTheory]
    [InlineData("repacked/h2o_nr/CHECKPOINT", -0.694094)]
    [InlineData("repacked/h2o_ll/CHECKPOINT", -0.694094)]
    [InlineData("repacked/h2o_x2c/CHECKPOINT", -0.694086)]
    [InlineData("repacked/h2o_4c/CHECKPOINT", -0.694100)]
    [InlineData("repacked/hi_x2c/CHECKPOINT", -0.026804)]
    [InlineData("repacked/hat_x2c/molecule_linear", 0.021585)]
    [InlineData("real/HF_HI", -0.026804)]
    [InlineData("real/h2oscf_h2o", 0.344455)]
    [InlineData("real/CO", 0.276056)]
    [InlineData("real/SCF_CO", 0.153965)]
    public void A_molecule_alone_gets_similar_charges_from_the_built_in_atoms(string molecule, double charge)
    {
        var result = Host.Localize(Paths.Corpus($"dirac/{molecule}.h5"));
        Assert.True(result.Converged);
        Assert.Equal(charge, result.Fragments[0].Charge, 0.05);
    }

    [Theory]
    [InlineData("c2h4_4c/c2h_y", "localized.h5")]
    [InlineData("h2o_ll/CHECKPOINT", "localized.h5")]
    [InlineData("h2o_x2c/molecule_c2v", "localized.generic.h5")]
    [InlineData("h2o_x2c/molecule_c2v", "localized.chk")]
    public void Localized_orbitals_are_written_complete_and_give_the_same_charges(string molecule, string name)
    {
        using var scratch = new Scratch();
        var result = Host.Localize(Fixture(molecule));
        Host.Write(result.LocalizedOrbitals(), result.Input, scratch[name]);
        var again = Host.Localize(new Job(scratch[name]) { Hamiltonian = result.Input.Wavefunction.Hamiltonian });
        Assert.Equal(result.Input.Wavefunction.Sets[0].Count, again.Input.Wavefunction.Sets[0].Count);
        Hdf5Files.AssertSameDensity(result.Input.Wavefunction, again.Input.Wavefunction);
        Matrices.AssertClose(Charges(result), Charges(again), 1e-8);
    }

    private static string Fixture(string name) => Paths.Fixture($"dirac/{name}.h5.gz");

    private static Job JobOf(string molecule, IEnumerable<string> references) =>
        new(molecule) { Fragments = [.. references.Select(path => new FragmentFile(path))] };

    private static double[] Charges(Result result) => [.. result.Fragments.Select(fragment => fragment.Charge)];

    private static void AssertCharges(Job job, double[] charges, double[] frozen)
    {
        Matrices.AssertClose(charges, Charges(Host.Localize(job))[..charges.Length], 2e-6);
        Matrices.AssertClose(frozen, Charges(Host.Localize(job with { FreezeCore = true }))[..frozen.Length], 2e-6);
    }

    private static void AssertOneResult(string folder, int groups)
    {
        var isAtom = Directory.GetFiles(folder).Order().ToLookup(path => Path.GetFileName(path).StartsWith('0'));
        Result[] results = [.. isAtom[false].Select(path => Host.Localize(JobOf(path, isAtom[true])))];
        Assert.Equal(groups, results.Length);
        Assert.All(results, result =>
        {
            Matrices.AssertClose([-0.073101, -0.073101, 0.036550, 0.036550, 0.036550, 0.036550], Charges(result), 2e-6);
            Matrices.AssertClose(Functionals(results[0]), Functionals(result), 1e-7);
        });

        static double[] Functionals(Result result) => [.. result.Spaces.Select(space => space.Functional)];
    }
}
