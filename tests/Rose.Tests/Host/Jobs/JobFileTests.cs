using System.Text;
using Rose.Host.Jobs;
using Rose.Method;

namespace Rose.Tests.Host.Jobs;

public sealed class JobFileTests : IDisposable
{
    private const string Text = """
        molecule: molecule.molden.gz
        construction: revised
        avas-threshold: 0.25
        fragments:
          - file: frag1.molden.gz
            name: donor
            virtuals: valence
            bias: 0.2
          - frag2.molden.gz

        """;

    private readonly Scratch scratch = new();

    public JobFileTests() => scratch.CopyFixtures("water-dimer/cc-pvdz");

    public static TheoryData<byte[]> UntidyForms =>
    [
        Encoding.UTF8.GetBytes(Text),
        [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Text.ReplaceLineEndings("\r\n"))],
        [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text)],
        Encoding.Latin1.GetBytes("# café\n\n" + Text.Replace("  ", "\t", StringComparison.Ordinal)),
        Encoding.UTF8.GetBytes(Text.Replace("avas-threshold: 0.25", "AVAS_Threshold:\t2.5D-1", StringComparison.Ordinal)
            .Replace("revised", "Revised", StringComparison.Ordinal)),
    ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(UntidyForms))]
    public void Untidy_forms_give_the_same_job(byte[] content)
    {
        File.WriteAllBytes(scratch["my job"], content);
        var job = Runs.Host.LoadJob(scratch["my job"]);

        Assert.Equal((scratch["molecule.molden.gz"], Construction.Revised, 0.25), (job.Molecule, job.Construction, job.ActiveThreshold));
        Assert.Equal([new(scratch["frag1.molden.gz"]) { Name = "donor" }, new FragmentFile(scratch["frag2.molden.gz"])], job.Fragments);
        Assert.Equal((Virtuals.Valence, 0.2), (job.Virtuals["donor"], job.Bias["donor"]));
    }

    [Fact]
    public void Flags_override_the_file()
    {
        File.WriteAllText(scratch["job.yaml"], Text);
        double Charge(params string[] arguments) =>
            CommandLine.Run(["localize", "--json", .. arguments]).Json.GetProperty("fragments")[0].GetProperty("charge").GetDouble();

        Assert.NotEqual(Charge(scratch.Root), Charge(scratch["job.yaml"]), 1e-3);
        Assert.Equal(Charge(scratch.Root), Charge(scratch["job.yaml"], "--virtuals", "canonical", "--construction", "standard"), 1e-12);
    }

    [Theory]
    [InlineData("exponnent: 2", "line 2", "did you mean 'exponent'")]
    [InlineData("exponent: 3", "line 2", "choose from 2, 4")]
    [InlineData("construction: revized", "line 2", "did you mean 'revised'")]
    [InlineData("write: [molden, moldne]", "line 2", "did you mean 'molden'")]
    [InlineData("avas-threshold: 0,1", "line 2", "with a point")]
    [InlineData("virtuals: 0,5", "line 2", "with a point")]
    [InlineData("exponent:", "line 2", "missing")]
    [InlineData("check: true\ncheck: false", "line 3", "twice")]
    [InlineData("fragments:\n  - file: frag1.molden.gz\n    nmae: a", "line 4", "did you mean 'name'")]
    [InlineData("fragments: [frag9.molden]", "line 2", "there is no file")]
    [InlineData("write: &a [csv]\navas: *a", "line 3", "aliases")]
    [InlineData("write: [[[[[[[[[[[[csv]]]]]]]]]]]]", "line 2", "nested")]
    [InlineData("write: [csv", "line ", "not valid YAML")]
    public void A_fault_is_named_with_its_line(string lines, string place, string cause)
    {
        File.WriteAllText(scratch["job.yaml"], $"molecule: molecule.molden.gz\n{lines}\n");
        CommandLine.Run("localize", scratch["job.yaml"]).AssertRefused(1, "job.yaml", place, cause);
    }

    [Fact]
    public void Init_writes_a_job_that_runs_like_the_directory_and_whose_examples_all_parse()
    {
        string expected = CommandLine.Run("localize", scratch.Root, "--json").Json.GetProperty("fragments").ToString();

        Assert.Equal(0, CommandLine.Run("init", scratch.Root).ExitCode);
        Assert.Equal(expected, CommandLine.Run("localize", scratch["rose.yaml"], "--json").Json.GetProperty("fragments").ToString());
        CommandLine.Run("init", scratch.Root).AssertRefused(1, "exists already");

        string enabled = JobOptions.All.Aggregate(
            File.ReadAllText(scratch["rose.yaml"]),
            (text, option) => text.Replace($"# {option.Name}: ", $"{option.Name}: ", StringComparison.Ordinal));
        File.WriteAllText(scratch["rose.yaml"], enabled);
        Assert.Equal(["molden", "html"], Runs.Host.LoadJob(scratch.Root).Write);
    }

    [Theory]
    [InlineData("job.yaml", Text)]
    [InlineData("INPUT_GENIBO", "**ROSE\n.NFRAGMENTS\n2\n.FILE_FORMAT\nams\n.FRAG_AVAS\n1\n2\n3 4\n.FRAG_BIAS\n2\n0.3\n*END OF INPUT\n")]
    public void A_damaged_file_gives_a_job_or_an_input_error(string name, string text)
    {
        const string Marks = "\n\t :-,[]{}*&!|>'\"#%@019eN\0";
        var random = new Random(5);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            char[] damaged = text.ToCharArray(0, trial % 4 == 0 ? random.Next(1, text.Length) : text.Length);
            for (int change = random.Next(4); change > 0; change--)
                damaged[random.Next(damaged.Length)] = Marks[random.Next(Marks.Length)];
            File.WriteAllText(scratch[name], new string(damaged));
            if (Record.Exception(() => Runs.Host.LoadJob(scratch[name])) is not { } fault)
                continue;
            Assert.True(fault is InputException, $"{new string(damaged)}\n{fault}");
            refused++;
        }
        Assert.InRange(refused, 100, 399);
    }
}
