namespace Rose.Tests.Cli.Commands;

public sealed class TemplateTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("restarts/c2v.chk.gz", "a.Orb", "restarts/rhf.guessorb.h5.gz", "is of H3N, but the orbitals are of H2O")]
    [InlineData("compare/ethanol_anti.molden.gz", "a.molden", "compare/dimethyl_ether.molden.gz", "another isomer or conformer")]
    [InlineData("compare/hi_all_electron.molden.gz", "a.Orb", "openmolcas/ecp.scf.h5.gz", "the same cores")]
    [InlineData("pyscf/water-x2c.chk.gz", "a.Orb", "openmolcas/water.scf.h5", "spinors")]
    [InlineData("restarts/rhf.chk.gz", "a.movecs", "restarts/psi4.fchk.gz", "molden_norm janpa")]
    [InlineData("water/psi4.fchk", "a.movecs", "troubles/cp2k_water_default_digits.molden.gz", "molden_norm janpa")]
    [InlineData("restarts/rhf.chk.gz", "a.npy", "restarts/nwchem.molden.gz", "an fchk file of its own")]
    [InlineData("water/psi4.fchk", "a.npy", "water/psi4.molden", "--basis-name")]
    [InlineData("restarts/rhf.chk.gz", "a.gbw", "restarts/rhf.chk.gz", "a .gbw file of its own")]
    public void An_unsuited_template_is_refused_and_nothing_is_written(string from, string to, string template, string cause)
    {
        CommandLine.Run("convert", Paths.Fixture(from), scratch[to], "--onto", Paths.Fixture(template)).AssertRefused(1, cause);
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void Another_programs_input_is_no_default_template() =>
        CommandLine.Run("convert", Paths.Fixture("restarts/rhf.chk.gz"), scratch["a.Orb"]).AssertRefused(1, ".guessorb.h5", "--onto");

    [Fact]
    public void Localized_orbitals_break_a_symmetric_template_but_an_active_space_does_not()
    {
        string[] flags = ["--write", "openmolcas", "--onto", Paths.Fixture("restarts/moved.guessorb.h5.gz"), "--out", scratch.Root];
        string water = Paths.Fixture("restarts/c2v.chk.gz");
        CommandLine.Run(["localize", water, .. flags]).AssertRefused(1, "symmetry", "C1");
        Assert.Contains("nactel=4 0 0", CommandLine.Run(["localize", water, "--avas", "sigma", .. flags]).Errors, StringComparison.Ordinal);
        Assert.Equal([scratch["active.Orb"]], Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void The_template_is_never_overwritten()
    {
        File.Copy(Paths.Fixture("water/psi4.molden"), scratch["template.molden"]);
        CommandLine.Run("convert", Paths.Fixture("water/psi4.fchk"), scratch["template.molden"], "--onto", scratch["template.molden"])
            .AssertRefused(1, "never overwrites");
        Assert.Equal(File.ReadAllBytes(Paths.Fixture("water/psi4.molden")), File.ReadAllBytes(scratch["template.molden"]));
    }

    [Theory]
    [InlineData("original", "ribo.fchk")]
    [InlineData("original,psi4", "ribo.fchk")]
    public void No_other_format_overwrites_the_template(string formats, string onto)
    {
        string water = Paths.Fixture("water/psi4.fchk");
        File.Copy(water, scratch["ribo.fchk"]);
        CommandLine.Run("localize", water, "--write", formats, "--onto", scratch[onto], "--out", scratch.Root)
            .AssertRefused(1, "never overwrites");
        Assert.Equal([scratch["ribo.fchk"]], Directory.GetFiles(scratch.Root));
        Assert.Equal(File.ReadAllBytes(water), File.ReadAllBytes(scratch["ribo.fchk"]));
    }

    [Fact]
    public void A_restart_file_gets_one_active_space_from_unrestricted_orbitals()
    {
        string template = Paths.Fixture("restarts/rhf.guessorb.h5.gz"), cation = Paths.Fixture("restarts/uhf.chk.gz");
        File.WriteAllText(scratch["job.yaml"], $"molecule: {cation}\navas: sigma\nwrite: orb\nonto: t.h5.gz\n");
        File.Copy(template, scratch["t.h5.gz"]);
        var run = CommandLine.Run("localize", scratch["job.yaml"], "--out", scratch.Root);
        Assert.Contains("&RASSCF\nfileorb=$CurrDir/active.Orb\nnactel=7 0 0\nspin=2\n", run.Errors, StringComparison.Ordinal);
        Assert.Contains("0 i2222222ss", File.ReadAllLines(scratch["active.Orb"]));
    }

    [Fact]
    public void The_lines_for_GAMESS_name_the_state_of_the_orbitals_and_not_that_of_the_template()
    {
        var run = CommandLine.Run(
            "convert", Paths.Fixture("exports/cation.log"), scratch["a.vec"], "--onto", Paths.Fixture("exports/mp2.log"));
        Assert.Contains("SCFTYP=UHF ICHARG=1 MULT=2", run.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1", "start another state", "$roothaan")]
    [InlineData("3", "$roothaan", "start another state")]
    public void Input_lines_describe_a_triplet_and_own_up_to_missing_an_open_shell_singlet(string multiplicity, string said, string unsaid)
    {
        string run = Paths.Fixture("assumptions/turbomole_singlet");
        string errors = CommandLine.Run("convert", run, scratch["mos"], "--multiplicity", multiplicity).Errors;
        Assert.Contains(said, errors, StringComparison.Ordinal);
        Assert.DoesNotContain(unsaid, errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_Psi4_template_whose_basis_block_has_no_name_is_refused()
    {
        string[] lines = File.ReadAllLines(Paths.Fixture("water/psi4.fchk"));
        lines[1] = "        SP                           RHF             ANONYMOUS34F1174B";
        File.WriteAllLines(scratch["template.fchk"], lines);
        CommandLine.Run("convert", scratch["template.fchk"], scratch["a.npy"]).AssertRefused(1, "--basis-name");
    }

    [Fact]
    public void The_vectors_for_NWChem_are_its_own_to_their_signs()
    {
        var run = CommandLine.Run(
            "convert", Paths.Fixture("restarts/rhf.chk.gz"), scratch["a.movecs"], "--onto", Paths.Fixture("restarts/nwchem.molden.gz"));
        Assert.Equal(0, run.ExitCode);
        var (ours, theirs) = (Records(scratch["a.movecs"]), Records(Paths.Fixture("restarts/nwchem.movecs.gz")));
        Assert.Equal(theirs.Count, ours.Count);
        Assert.Equal(theirs[4..10], ours[4..10]);
        foreach (var (own, other) in ours[11..16].Select(Reals).Zip(theirs[11..16].Select(Reals)))
        {
            double sign = Math.Sign(own.Zip(other, (a, b) => a * b).Sum());
            Matrices.AssertClose(other, Array.ConvertAll(own, value => sign * value), 1e-5);
        }
    }

    [Fact]
    public void An_NWChem_template_that_lacks_orbitals_is_refused()
    {
        string whole = File.ReadAllText(Paths.Fixture("water/nwchem.molden"));
        File.WriteAllText(scratch["fewer.molden"], whole[..whole.LastIndexOf("Sym=", StringComparison.Ordinal)]);
        CommandLine.Run("convert", Paths.Fixture("water/psi4.fchk"), scratch["a.movecs"], "--onto", scratch["fewer.molden"])
            .AssertRefused(1, "lindep:n_dep");
    }

    private static double[] Reals(byte[] record) => [.. record.Chunk(sizeof(double)).Select(bytes => BitConverter.ToDouble(bytes))];

    private static List<byte[]> Records(string path)
    {
        using var reader = new BinaryReader(Rose.Host.Reading.InputFiles.Open(path).Open());
        List<byte[]> records = [];
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            records.Add(reader.ReadBytes(reader.ReadInt32()));
            Assert.Equal(records[^1].Length, reader.ReadInt32());
        }
        return records;
    }
}
