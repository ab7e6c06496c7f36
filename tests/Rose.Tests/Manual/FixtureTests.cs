namespace Rose.Tests.Manual;

public sealed class FixtureTests
{
    private static readonly string[] InputEndings = [".py", ".sh", ".in", ".inp", ".input", ".nw", ".yaml"];

    [Fact]
    public void Every_folder_of_fixtures_says_what_it_holds_and_has_an_input_or_a_script()
    {
        Assert.All(Directory.GetDirectories(Paths.Fixture("")), folder =>
        {
            Assert.True(File.Exists(Path.Combine(folder, "README.md")), "It has no README.md.");
            Assert.Contains(Directory.GetFiles(folder, "*", SearchOption.AllDirectories), IsInput);
        });
    }

    private static bool IsInput(string file) => InputEndings.Contains(Path.GetExtension(file));
}
