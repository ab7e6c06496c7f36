using System.Text.RegularExpressions;

namespace Rose.Tests.Manual;

/// <summary>What the pages refer to must exist.</summary>
public sealed partial class PageTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist()
    {
        var broken = from name in Page.Names.Concat(Page.FixtureNotes)
                     let page = new Page(name)
                     from link in Links(page)
                     where !Exists(page, link)
                     select $"{name}: {link}";

        AssertNone(broken);
    }

    [Fact]
    public void Every_page_is_linked_from_another()
    {
        var pages = Page.Names.Select(name => new Page(name)).ToList();

        var linked = pages.SelectMany(page => Links(page).Where(link => link[0] != '#').Select(link => Target(page, link)));

        AssertNone(pages.Select(page => page.FullPath).Except(linked));
    }

    [Fact]
    public void Every_block_of_CSharp_is_an_excerpt_of_code_that_is_compiled_and_run()
    {
        string[] folders = ["samples", Path.Combine("tests", "Rose.Tests", "Manual")];
        var files = folders.SelectMany(folder =>
            Directory.GetFiles(Path.Combine(Paths.Repository, folder), "*.cs", SearchOption.AllDirectories));
        var compiled = files.SelectMany(File.ReadLines).Select(line => line.Trim()).ToHashSet();

        var strays = from name in Page.Names
                     from block in new Page(name).Blocks
                     where block.Language == "csharp"
                     from line in block.Lines
                     where !compiled.Contains(line.Trim())
                     select $"{name}: {line}";

        AssertNone(strays);
    }

    private static void AssertNone(IEnumerable<string> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static IEnumerable<string> Links(Page page) =>
        Link().Matches(string.Join('\n', page.Prose)).Select(match => match.Groups[1].Value).Where(link => !link.Contains(':'));

    private static string Target(Page page, string link) =>
        link[0] == '#' ? page.FullPath : Path.GetFullPath(link.Split('#')[0], Path.GetDirectoryName(page.FullPath)!);

    private static bool Exists(Page page, string link)
    {
        string[] parts = link.Split('#');
        string target = Target(page, link);
        if (parts.Length == 1 || !File.Exists(target))
            return Path.Exists(target);
        var headings = new Page(target).Prose.Where(line => line.StartsWith('#'));
        return headings.Any(heading => Markdown.Anchor(heading.TrimStart('#')) == parts[1]);
    }

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();
}
