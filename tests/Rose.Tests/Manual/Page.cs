namespace Rose.Tests.Manual;

/// <summary>A fenced block of a page.</summary>
internal sealed record CodeBlock(string Language, IReadOnlyList<string> Lines);

/// <summary>A page of the manual, as its prose and its blocks of code.</summary>
internal sealed class Page
{
    public Page(string name)
    {
        FullPath = Path.GetFullPath(name, Paths.Repository);
        List<string>? block = null;
        foreach (string line in File.ReadLines(FullPath))
        {
            if (!line.StartsWith("```", StringComparison.Ordinal))
            {
                (block ?? Prose).Add(line);
                continue;
            }
            block = block is null ? [] : null;
            if (block is not null)
                Blocks.Add(new(line[3..], block));
        }
    }

    /// <summary>The manual's pages and the samples', relative to the repository.</summary>
    public static IEnumerable<string> Names =>
        Directory.GetFiles(Paths.Repository, "*.md").Concat(In("docs")).Append(Path.Combine(Paths.Repository, "samples", "README.md"))
            .Select(NameOf).Order(StringComparer.Ordinal);

    public static IEnumerable<string> FixtureNotes => In("fixtures").Select(NameOf).Order(StringComparer.Ordinal);

    public string FullPath { get; }

    public List<string> Prose { get; } = [];

    public List<CodeBlock> Blocks { get; } = [];

    private static string[] In(string folder) =>
        Directory.GetFiles(Path.Combine(Paths.Repository, folder), "*.md", SearchOption.AllDirectories);

    private static string NameOf(string path) => Path.GetRelativePath(Paths.Repository, path).Replace('\\', '/');
}
