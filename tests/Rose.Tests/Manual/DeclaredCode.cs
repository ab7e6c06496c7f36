using System.Text.RegularExpressions;
using System.Xml.Linq;
using Rose.Host.Wording;

namespace Rose.Tests.Manual;

/// <summary>A message's code, as <see cref="Codes"/> declares it.</summary>
/// <param name="File">The word in its file's name, such as Warnings.</param>
/// <param name="Topic">The comment that heads its group.</param>
/// <param name="Code">What scripts see.</param>
/// <param name="Meaning">Its summary.</param>
/// <param name="Remedy">The advice that the program adds to it, and its remarks.</param>
internal sealed partial record DeclaredCode(string File, string Topic, string Code, string Meaning, string Remedy)
{
    public static List<DeclaredCode> All()
    {
        var files = Directory.GetFiles(Path.Combine(Paths.Repository, "src", "Rose.Core"), "Codes.*.cs");
        return [.. files.Order(StringComparer.Ordinal).SelectMany(In)];
    }

    private static IEnumerable<DeclaredCode> In(string path)
    {
        string file = Path.GetFileName(path).Split('.')[1];
        string topic = "", comment = "";
        foreach (string line in System.IO.File.ReadLines(path))
        {
            if (line.StartsWith("    ///", StringComparison.Ordinal))
            {
                comment += line["    ///".Length..];
            }
            else if (line.StartsWith("    // ", StringComparison.Ordinal))
            {
                topic = line["    // ".Length..];
            }
            else if (Declaration().Match(line) is { Success: true } declaration)
            {
                string code = (string)typeof(Codes).GetField(declaration.Groups[1].Value)!.GetRawConstantValue()!;
                var parts = XElement.Parse($"<comment>{comment}</comment>");
                string remedy = $"{AsSentence(Advice.For(code))} {AsMarkdown(parts.Element("remarks"))}".Trim();
                yield return new(file, topic, code, AsMarkdown(parts.Element("summary")), remedy);
                comment = "";
            }
        }
    }

    private static string AsSentence(string? advice) => advice is null ? "" : $"{char.ToUpperInvariant(advice[0])}{advice[1..]}.";

    private static string AsMarkdown(XElement? element)
    {
        var pieces = element?.Nodes().Select(node => node is XElement code ? $"`{code.Value}`" : ((XText)node).Value);
        return string.Concat(pieces ?? []).Trim();
    }

    [GeneratedRegex(@"public const string (\w+) =")]
    private static partial Regex Declaration();
}
