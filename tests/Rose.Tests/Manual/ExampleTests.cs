using Rose.Tests.Host.Plugins;

namespace Rose.Tests.Manual;

/// <summary>Runs the examples of the manual and of <c>--help</c>. CONTRIBUTING.md says how to write one.</summary>
[Collection(nameof(Clone))]
public sealed class ExampleTests : IDisposable
{
    private readonly Clone clone = new();

    public static TheoryData<string> PagesWithExamples => [.. Page.Names.Where(name => Examples(name).Any(IsRun))];

    public void Dispose() => clone.Dispose();

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void The_examples_of_a_page_run_and_print_what_it_shows(string page)
    {
        foreach (var example in Examples(page).Where(IsRun))
        {
            var (exitCode, output) = Run(example);

            bool showsFailure = example.Shown?.Any(line => line.Contains("error", StringComparison.Ordinal)) ?? false;
            Assert.True(exitCode == 0 || showsFailure, $"`{example.Line}` exits with {exitCode}:\n{output}");
            string? difference = example.Shown is null ? null : ShownOutput.FirstDifference(example.Shown, output);
            Assert.True(difference is null, $"`{example.Line}` differs at \"{difference}\". It prints:\n{output}");
        }
    }

    [Fact]
    public void The_examples_of_every_commands_help_run()
    {
        clone.Copy("fixtures/formamide/formamide.fchk", "job.fchk");
        clone.Copy("fixtures/formamide", "my-run");
        clone.Copy("fixtures/water", ".");
        clone.Copy("fixtures/water", "runs/water");
        clone.Copy("fixtures/sn2/frame1.molden.gz", "scan/1.molden.gz");
        clone.Copy("fixtures/sn2/frame2.molden.gz", "scan/2.molden.gz");
        clone.Copy("fixtures/restarts/rhf.chk.gz", "scf.chk");
        clone.Copy("fixtures/restarts/rhf.guessorb.h5.gz", "guess.h5");

        foreach (var command in OptionsPage.Commands())
        {
            Assert.True(command.Guide.Examples.Length > 0, $"`{command.Call} --help` has no example.");
            foreach (var (line, _) in command.Guide.Examples)
            {
                var (exitCode, output) = Run(new(line, null));
                Assert.True(exitCode == 0, $"`{line}` exits with {exitCode}:\n{output}");
            }
        }
    }

    private static IEnumerable<Example> Examples(string page) => new Page(page).Blocks.SelectMany(Example.In);

    /// <summary>Commands that build or install Rose, or start another program, are left to .ci/run.</summary>
    private static bool IsRun(Example example) => example.Shown is not null || example.Words
        is ["rose" or "$", ..]
        or ["dotnet", "run", "--project", "src/Rose.Cli", ..]
        or ["dotnet", "build", "samples/OpenMolcasAdapter", ..];

    private (int ExitCode, string Output) Run(Example example)
    {
        if (example.Words is ["dotnet", "build", "samples/OpenMolcasAdapter", .., "-o", var folder])
        {
            // The tests' own build has compiled the same sources.
            SamplePlugin.CopyTo(folder);
            return (0, "");
        }

        clone.Provide(example.Line);
        foreach (string jobFile in example.Words.Where(word => word.EndsWith(".yaml", StringComparison.Ordinal) && File.Exists(word)))
            clone.Provide(File.ReadAllText(jobFile));
        return example.Words switch
        {
            ["rose", .. var arguments] => Clone.Run(arguments),
            ["dotnet", "run", "--project", "src/Rose.Cli", "--", .. var arguments] => Clone.Run(arguments),
            ["cat", var file] => (0, File.ReadAllText(file)),
            _ => throw new InvalidOperationException($"`{example.Line}` cannot be run: a console block takes `rose` and `cat`."),
        };
    }
}
