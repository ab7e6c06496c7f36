using System.Globalization;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>A section of an input or a restart file. Names and keywords match in any letter case.</summary>
internal sealed class InputSection(string name, string? parameter)
{
    private readonly List<InputSection> sections = [];

    /// <summary>The word after its name, such as a kind's.</summary>
    public string? Parameter => parameter;

    /// <summary>Its own lines, as words.</summary>
    public List<string[]> Lines { get; } = [];

    private string Name => name;

    public static InputSection Parse(IEnumerable<string[]> lines)
    {
        var root = new InputSection("", null);
        var open = new Stack<InputSection>([root]);
        foreach (string[] words in lines)
        {
            if (words[0].Equals("&END", StringComparison.OrdinalIgnoreCase) && open.Count > 1)
            {
                open.Pop();
            }
            else if (words[0] is ['&', .. var inner])
            {
                open.Peek().sections.Add(new(inner, words.ElementAtOrDefault(1)));
                open.Push(open.Peek().sections[^1]);
            }
            else
            {
                open.Peek().Lines.Add(words);
            }
        }
        return root;
    }

    public static double? Number(string word) =>
        double.TryParse(word.ToUpperInvariant().Replace('D', 'E'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;

    public IEnumerable<InputSection> Sections(string wanted) =>
        sections.Where(section => section.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));

    /// <summary>The words after a keyword, given all its spellings.</summary>
    public string[]? Values(params string[] keywords) =>
        Lines.FindLast(words => keywords.Contains(words[0], StringComparer.OrdinalIgnoreCase))?[1..];
}
