using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Host.Results;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Adapters.Text.Samples;

namespace Rose.Tests.Host.Reading;

/// <summary>Real files that were misread or refused. Each right value comes from another file of the same run, or from symmetry.</summary>
public class TroubleTests
{
    [Theory]
    [InlineData("pyscf_bih3.molden", 0.4456, 1e-4, null)]
    [InlineData("nwchem_bih3.molden", 0.4456, 1e-4, null)]
    [InlineData("ethene_smeared_slightly.chk", -0.2904, 1e-4, null)]
    [InlineData("ethene_smeared.chk", -0.2904, 1e-4, null)]
    [InlineData("psi4_core_hole.molden", -0.2782, 1e-4, null)]
    [InlineData("cp2k_water_default_digits.molden", -0.7446, 3e-3, "low_precision")]
    [InlineData("no_shared_pi.molden", 0.1522, 1e-4, null)]
    [InlineData("no_shared_pi.chk", 0.1522, 1e-4, null)]
    [InlineData("xtb_na_cation.molden", 1, 1e-12, "cores_inferred")]
    [InlineData("big_endian.chk", 0, 1e-6, null)]
    public void The_first_atom_has_the_right_charge(string file, double charge, double tolerance, string? notice) =>
        AssertResult(Localize(Made(file)), charge, tolerance, notice);

    [CorpusTheory]
    [InlineData("made/psi4_fef2_non_aufbau.molden", null, 1.3488, null)]
    [InlineData("made/xtb_na_cation.molden", 1, 1, "cores_inferred")]
    [InlineData("public/h2_cation.molden", 1, 0.5, null)]
    [InlineData("public/psi4_appended.molden", null, -0.6669, "several_calculations")]
    [InlineData("public/qchem_junk_virtuals.fchk", null, 0, "virtuals_rebuilt")]
    public void A_troublesome_corpus_file_gives_its_charge_and_its_notice(string file, int? given, double charge, string? notice) =>
        AssertResult(Localize(Paths.Corpus($"troubles/{file}"), given), charge, 1e-4, notice);

    [Theory]
    [InlineData("pyscf_h_shells_dropped.molden", ".chk", "ignore_h")]
    [InlineData("periodic_lih.molden", "periodic", "damaged")]
    public void A_refusal_names_the_cause(string file, string named, string unsaid)
    {
        string cause = Assert.Throws<InputException>(() => Open(Made(file))).Cause;
        Assert.Contains(named, cause, StringComparison.Ordinal);
        Assert.DoesNotContain(unsaid, cause, StringComparison.Ordinal);
    }

    [CorpusTheory]
    [InlineData("h2_cation.molden", "charge_in_doubt")]
    [InlineData("h4_placeholder_occupations.molden", "occupations_missing")]
    [InlineData("h4_invented_ghosts.molden", "occupations_missing")]
    [InlineData("co2_not_an_scf.molden", "core_is_empty")]
    public void Nothing_is_guessed_without_evidence(string file, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Open(Paths.Corpus($"troubles/public/{file}"))).Notice.Code);

    [CorpusTheory]
    [InlineData("cfour_g_order.molden.gz", 5e-9)]
    [InlineData("nwchem66_cartesian_d.molden", 3e-8)]
    public void Rare_dialects_are_orthonormal(string file, double error) =>
        Assert.InRange(Open(Paths.Corpus($"troubles/public/{file}")).OrthonormalityError, 0, error);

    [CorpusFact]
    public void Junk_occupations_leave_a_doublet_cation()
    {
        var read = Open(Paths.Corpus("troubles/public/dalton_rohf.molden")).Wavefunction;
        Assert.Equal((OrbitalKind.RestrictedOpen, 1, 1), (read.Kind, read.Charge, read.Sets[0].Occupations.Count(n => n == 1)));
    }

    [Fact]
    public void Point_charges_are_no_atoms()
    {
        var read = Open(Made("nwchem_point_charges.molden"));
        read.AssertWarns("point charges");
        Assert.Equal(["O", "H", "H"], read.Wavefunction.Atoms.Select(atom => atom.Symbol));
        Assert.Equal((10, 0), (read.Wavefunction.Electrons, read.Wavefunction.Charge));
    }

    [Fact]
    public void An_evenly_filled_shell_is_no_correlation()
    {
        var result = Localize(Made("xtb_oh.molden"));
        Assert.Equal(DensityKind.Scf, result.Input.Wavefunction.Density.Kind);
        Assert.Equal([2, 2, 1.5, 1.5, 0], result.Input.Wavefunction.Sets[0].Occupations);
        Assert.Equal(0, result.Charges().Sum(), 1e-9);
    }

    [Theory]
    [InlineData("SM 1 16", 62)]
    [InlineData("Fr 1 9", 87)]
    [InlineData("BI 1 5", 83)]
    public void A_heavy_atom_is_not_the_light_one_of_its_valence(string row, int element)
    {
        // An electron in a diffuse function, which no all-electron basis begins with.
        string text = $"[Molden Format]\n[Atoms] AU\n{row} 0 0 0\n[GTO]\n1 0\ns 1\n0.1 1\n[MO]\nEne= -0.2\nOccup= 2\n1 1\n";
        Assert.Equal(element, Read(text).Wavefunction.Atoms[0].Element);
    }

    [Fact]
    public void An_ester_oxygen_is_no_osmium() =>
        Assert.Equal(8, Read(Load("water/nwchem.molden").Edit(@"^ +O( +1 +8 )", "OS$1")).Wavefunction.Atoms[0].Element);

    [Fact]
    public void Of_several_documents_the_last_is_read()
    {
        var read = Read(Load("amino-radical/uhf.molden") + Load("xtb/h2s.molden") + Load("water/nwchem.molden"));
        read.AssertWarns("3 calculations");
        AssertSameCharges(Fixture("water/nwchem.molden"), read, 0);
    }

    [Fact]
    public void Junk_virtuals_are_rebuilt()
    {
        string water = Load("water/nwchem.molden");
        int last = water.LastIndexOf("Sym=", StringComparison.Ordinal);
        var junk = Read(water[..last] + water[last..].Edit(@"(?<=^ +\d+ +)-?\d\.\d+", "0.3", -1));
        junk.AssertWarns("rebuilt");
        Matrices.AssertClose(Runs.Localize("water/nwchem.molden").Charges(), Runs.Localize(junk.Wavefunction).Charges(), 1e-8);
    }

    /// <summary>Opening a file exclusively takes the lock that HDF5 needs for its next save, and fails if a reader holds any.</summary>
    [Theory]
    [InlineData("water/psi4.molden")]
    [InlineData("troubles/big_endian.chk.gz")]
    public void Reading_neither_takes_nor_needs_a_lock(string fixture)
    {
        if (OperatingSystem.IsWindows())
            return;
        using var scratch = new Scratch();
        File.Copy(Paths.Fixture(fixture), scratch["live"]);
        using var reading = Unlocked.OpenRead(scratch["live"]);
        using var job = new FileStream(scratch["live"], FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        AssertSameCharges(Fixture(fixture), Open(scratch["live"]), 0);
    }

    private static string Made(string file) => Paths.Fixture($"troubles/{file}.gz");

    private static Result Localize(string path, int? charge = null) =>
        Runs.Host.Localize(new Job(path) { Reference = ReferenceSource.BuiltIn, Reading = new() { Charge = charge } });

    private static void AssertResult(Result result, double charge, double tolerance, string? notice)
    {
        Assert.Equal(charge, result.Charges()[0], tolerance);
        if (notice is not null)
            Assert.Contains(notice, result.Input.Wavefunction.Notices.Select(found => found.Code));
    }
}
