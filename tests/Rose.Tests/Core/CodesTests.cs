using System.Text.RegularExpressions;

namespace Rose.Tests.Core;

public sealed partial class CodesTests
{
    private static readonly string[] Declared = [.. typeof(Codes).GetFields().Select(field => (string)field.GetRawConstantValue()!)];

    [Fact]
    public void No_code_is_declared_twice() => Assert.Distinct(Declared);

    [Fact]
    public void No_notice_spells_its_code_as_a_string()
    {
        var sources = Directory.EnumerateFiles(Path.Combine(Paths.Repository, "src"), "*.cs", SearchOption.AllDirectories);
        var spelled = sources.SelectMany(source => Spelled().Matches(File.ReadAllText(source))).Select(match => match.Value);

        Assert.Empty(spelled);
    }

    [GeneratedRegex("""(new Notice\(|Notice\.Code (==|is) |notice\.Code (==|is) )\s*"[a-z_]+["]""")]
    private static partial Regex Spelled();
}
