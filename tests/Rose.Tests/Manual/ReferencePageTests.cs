namespace Rose.Tests.Manual;

/// <summary>Holds the generated pages of the manual to the code, and writes them anew if <c>ROSE_REGENERATE</c> is set.</summary>
public sealed class ReferencePageTests
{
    public const string Command = "dotnet test tests/Rose.Tests --filter ReferencePageTests -e ROSE_REGENERATE=1";

    [Fact]
    public void The_reference_of_options_is_what_the_code_gives() => AssertCurrent("options.md", OptionsPage.Text());

    [Fact]
    public void The_reference_of_messages_is_what_the_code_gives() => AssertCurrent("messages.md", MessagesPage.Text());

    [Fact]
    public void Every_code_is_declared_under_a_topic_with_its_meaning_and_remedy()
    {
        var declared = typeof(Codes).GetFields().Select(field => (string)field.GetRawConstantValue()!);

        var codes = DeclaredCode.All();

        Assert.Equal(declared.Order(), codes.Select(code => code.Code).Order());
        Assert.Empty(codes.Where(code => code.Topic == "" || code.Meaning == "" || code.Remedy == "").Select(code => code.Code));
    }

    private static void AssertCurrent(string page, string text)
    {
        string path = Path.Combine(Paths.Repository, "docs", page);
        string expected = $"<!-- Generated. Change the code, then run: {Command} -->\n{text}".ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("ROSE_REGENERATE") is { Length: > 0 })
            File.WriteAllText(path, expected);
        Assert.True(expected == File.ReadAllText(path).ReplaceLineEndings("\n"), $"docs/{page} is out of date. Run: {Command}");
    }
}
