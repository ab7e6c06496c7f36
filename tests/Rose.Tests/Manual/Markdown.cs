using System.Text.RegularExpressions;

namespace Rose.Tests.Manual;

internal static partial class Markdown
{
    /// <summary>Plain text as a table's cell, with its flags set as code.</summary>
    public static string Cell(string text) => Flag().Replace(text, "`$0`").Replace("|", "\\|", StringComparison.Ordinal);

    /// <summary>What a link to this heading ends in.</summary>
    public static string Anchor(string heading) => Punctuation().Replace(heading.Trim(), "").Replace(' ', '-').ToLowerInvariant();

    [GeneratedRegex(@"(?<![`\w])--[a-z][a-z-]*")]
    private static partial Regex Flag();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
