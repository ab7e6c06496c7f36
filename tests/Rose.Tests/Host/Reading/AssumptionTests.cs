using System.Text.RegularExpressions;
using Rose.Model;

namespace Rose.Tests.Host.Reading;

/// <summary>Files whose kind of orbitals is easily mistaken, and ordinary ones that are easily refused.</summary>
public sealed class AssumptionTests
{
    [Fact]
    public void Roses_localized_orbitals_give_no_interaction_energies_and_the_reason()
    {
        var result = Runs.Localize("assumptions/formamide_localized.molden", job => job with { Lewis = true });
        Assert.False(result.Lewis!.HasEnergies);
        Assert.Contains(result.Notices, notice => notice.Text.Contains("localized already", StringComparison.Ordinal));
        Matrices.AssertClose(Runs.Localize("assumptions/formamide.chk").Charges(), result.Charges(), 1e-8);
    }

    [Theory]
    [InlineData("assumptions/formamide.chk")]
    [InlineData(Calculations.Water)]
    [InlineData("amino-radical/uhf.fchk")]
    public void Localized_orbitals_are_known_without_their_names(string name)
    {
        var canonical = Runs.Localize(name);
        var anonymous = canonical.LocalizedOrbitals() with { Nature = OrbitalNature.Unstated };
        Assert.Equal(OrbitalNature.Unstated, canonical.Input.Wavefunction.Nature);
        Assert.Equal(OrbitalNature.Localized, Runs.Host.Localize(anonymous).Input.Wavefunction.Nature);
    }

    [Fact]
    public void A_guess_that_is_named_directly_gets_a_warning_that_cites_the_name()
    {
        var notices = Runs.Read("assumptions/water.guessorb.molden").Notices;
        var warning = Assert.Single(notices, notice => notice.Code == Codes.OrbitalsAreGuess);
        Assert.Contains("by the file's name", warning.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--groups", "CH2=C2,H", true)]
    [InlineData("--groups", "CH2=3,H", false)]
    [InlineData("--between", "C2,O", true)]
    public void A_name_that_the_file_gives_to_another_atom_gets_a_warning(string option, string atoms, bool warns)
    {
        var run = CommandLine.Run("localize", Paths.Fixture("assumptions/ketene_labels.chk"), option, atoms, "--json");
        Assert.Equal(warns, run.Json.Items("notices").Any(notice => notice.Word("code") == Codes.AmbiguousAtomName));
    }

    /// <summary>The charge is the one that the corpus's assumptions/SOURCES.md gives for this file.</summary>
    [Fact]
    public void Virtual_orbitals_without_coefficients_are_rebuilt()
    {
        var result = Runs.Localize("assumptions/water_empty_virtuals.molden");
        Assert.Equal(-0.7017, result.Fragments[0].Charge, 5e-5);
        Assert.Contains(result.Notices, notice => notice.Code == Codes.VirtualsRebuilt);
    }

    [Fact]
    public void Transition_orbitals_are_refused_as_such() => Assert.Equal(
        Codes.TransitionOrbitals,
        Assert.Throws<InputException>(() => Runs.Read("assumptions/water_transition_orbitals.molden")).Notice.Code);

    [Fact]
    public void A_closing_tag_may_follow_the_last_number_of_a_wfx_section()
    {
        using var scratch = new Scratch();
        string path = Paths.Fixture("exports/ammonia.wfx"), text = File.ReadAllText(path);
        File.WriteAllText(scratch["joined.wfx"], text.Replace("\n</Primitive Exp", " </Primitive Exp", StringComparison.Ordinal));
        Assert.Equal(Runs.Host.Read(path).MullikenCharges, Runs.Host.Read(scratch["joined.wfx"]).MullikenCharges);
    }

    [CorpusTheory]
    [InlineData("orca_thpp.wfx.gz", 116, OrbitalKind.Restricted)]
    [InlineData("gamess_hydrogen.out.gz", 1, OrbitalKind.RestrictedOpen)]
    [InlineData("respect_h2se.molden.gz", 36, OrbitalKind.Restricted)]
    [InlineData("gamess_qmmm.out.gz", 142, OrbitalKind.Restricted)]
    public void An_ordinary_public_file_is_read(string name, int electrons, OrbitalKind kind)
    {
        var input = Runs.Host.Read(Public(name));
        Assert.Equal((electrons, 0, kind), (input.Wavefunction.Electrons, input.Wavefunction.Charge, input.Wavefunction.Kind));
        Assert.InRange(input.OrthonormalityError, 0, 1e-4);
    }

    /// <summary>The Mulliken charge is that of the log's last geometry, from the corpus's assumptions/SOURCES.md.</summary>
    [CorpusFact]
    public void A_banner_does_not_hide_the_final_orbitals() =>
        Assert.Equal(0.499029, Runs.Host.Read(Public("firefly_co2_optimised.out.gz")).MullikenCharges[0], 1e-5);

    /// <summary>The charge is that of the first file alone, from the corpus's assumptions/SOURCES.md.</summary>
    [CorpusFact]
    public void A_free_atom_that_serves_no_molecule_of_a_batch_is_a_row_of_its_own()
    {
        var run = CommandLine.Run("batch", Public("scan"));
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("H1=0.68075 ", run.Output, StringComparison.Ordinal);
        Assert.Contains("He.out.gz,ok", run.Output, StringComparison.Ordinal);
    }

    [CorpusTheory]
    [InlineData("orca_atoms_collide.gbw.gz", "0.09 Å apart")]
    [InlineData("firefly_irc.out.gz", "IRC prints no orbitals")]
    public void A_refusal_names_the_real_cause(string name, string cause) =>
        CommandLine.Run("localize", Public(name)).AssertRefused(1, cause);

    [CorpusFact]
    public void Turbomole_normalises_a_lone_primitive_with_the_coefficient_zero()
    {
        using var scratch = new Scratch();
        string run = Paths.Corpus("turbomole/water_c2v"), basis = File.ReadAllText(Path.Combine(run, "basis"));
        foreach (string file in Directory.GetFiles(run))
            File.WriteAllText(scratch[Path.GetFileName(file)], File.ReadAllText(file));
        string zeroed = Regex.Replace(basis, @"(?m)^(\s*1\s+[spd]\s*\n\s*\S+\s+)\S+", "${1}0.0");
        File.WriteAllText(scratch["basis"], zeroed);

        Assert.NotEqual(basis, zeroed);
        Matrices.AssertClose(Runs.Host.Read(run).MullikenCharges, Runs.Host.Read(scratch.Root).MullikenCharges, 1e-12);
    }

    [CorpusFact]
    public void An_mp2nos_file_is_read_unless_it_holds_a_spin_density()
    {
        using var scratch = new Scratch();
        File.Copy(Paths.Corpus("orca/orca504_co.mp2nat"), scratch["co.mp2nos"]);
        Assert.Equal("MP2", Runs.Host.Read(scratch["co.mp2nos"]).Wavefunction.Density.Method);
    }

    [CorpusFact]
    public void Integrals_may_fill_the_head_of_orcas_json()
    {
        using var scratch = new Scratch();
        string path = Paths.Corpus("orca/orca5x_water_angstrom.json");
        string integrals = $"\"2elIntegrals\": [{string.Join(", ", Enumerable.Repeat("0.5", 9000))}],";
        File.WriteAllText(scratch["water.json"], Regex.Replace(File.ReadAllText(path), "\"Molecule\"\\s*:\\s*{", "$0" + integrals));
        Assert.Equal(Runs.Host.Read(path).MullikenCharges, Runs.Host.Read(scratch["water.json"]).MullikenCharges);
    }

    private static string Public(string name) => Paths.Corpus($"assumptions/public/{name}");
}
