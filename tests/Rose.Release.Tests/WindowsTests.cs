namespace Rose.Release.Tests;

/// <summary>The win-x64 build, under Wine.</summary>
public sealed class WindowsTests : IDisposable
{
    private readonly Scratch scratch = new();

    [ReleaseTheory]
    [MemberData(nameof(Samples.FormatsAndC60), MemberType = typeof(Samples))]
    public void Charges_and_labels_are_the_native_programs(string name) =>
        Samples.AssertAsNative(name, Build.Windows.Localize(Samples.PathOf(name)));

    [ReleaseFact]
    public void Patterns_are_expanded_and_names_are_kept()
    {
        Directory.CreateDirectory(scratch["runs"]);
        File.Copy(Paths.Fixture("water/psi4.fchk"), scratch["runs/вода.fchk"]);
        File.Copy(Paths.Fixture("water/psi4.fchk"), scratch["runs/水.FCHK"]);
        var batch = Build.Windows.RunIn(scratch.Root, "batch", @"r*\*.fchk", "--out", "table.csv");
        Assert.Contains("2 files: 2 ok", batch.Errors, StringComparison.Ordinal);
        Assert.Contains(@"runs\вода.fchk", File.ReadAllText(scratch["table.csv"]), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public void Written_files_are_read_on_Linux()
    {
        File.Copy(Paths.Fixture("water/psi4.fchk"), scratch["water.fchk"]);
        Assert.Equal(0, Build.Windows.RunIn(scratch.Root, "localize", "water.fchk", "--write", "molden,pyscf,html", "--out", "ö").ExitCode);
        Assert.Contains("sigma O1-H2", Build.Native.Localize(scratch["ö/localized.molden"]).ToString(), StringComparison.Ordinal);
        Assert.Contains("sigma O1-H2", Build.Native.Localize(scratch["ö/localized.chk"]).ToString(), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public void An_error_keeps_its_letters_on_a_console_while_the_output_is_redirected()
    {
        string command = $"{string.Join(' ', Build.Windows.Command.Select(word => $"'{word}'"))} localize Ångström-вода.fchk > table.txt";
        var console = new Build("script").RunIn(scratch.Root, "--quiet", "--command", command, "/dev/null");
        Assert.Contains("Ångström-вода.fchk:", console.Output, StringComparison.Ordinal);
    }

    public void Dispose() => scratch.Dispose();
}
