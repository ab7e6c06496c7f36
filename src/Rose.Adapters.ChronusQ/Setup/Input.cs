using Rose.Adapters.Text;

namespace Rose.Adapters.ChronusQ.Setup;

/// <summary>An input: sections in brackets, "key = value" or "key:" with further lines, and comments after #, in any letter case.</summary>
internal sealed class Input
{
    private readonly Dictionary<string, List<string>> entries = new(StringComparer.OrdinalIgnoreCase);

    public Input(IEnumerable<string> lines)
    {
        string section = "";
        List<string>? value = null;
        foreach (string line in lines.Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0))
        {
            int sign = line.StartsWith('!') ? -1 : line.IndexOfAny(['=', ':']);
            if (line is ['[', .. var name, ']'])
                (section, value) = (name.Trim() + ".", null);
            else if (sign >= 0)
                entries[section + line[..sign].Trim()] = value = [line[(sign + 1)..].Trim()];
            else
                value?.Add(line);
        }
    }

    /// <summary>The value of a key such as "basis.forcecart", or null.</summary>
    public string? this[string key] => Lines(key) is [var first, ..] ? first : null;

    public static bool IsOne(string head) => head.Contains("[molecule]", StringComparison.OrdinalIgnoreCase)
        && head.Contains("[qm]", StringComparison.OrdinalIgnoreCase);

    public IReadOnlyList<string> Lines(string key) => entries.GetValueOrDefault(key)?.FindAll(line => line.Length > 0) ?? [];

    public bool IsOn(string key) => this[key]?.ToUpperInvariant() is "TRUE" or "ON" or "1";

    public int? WholeNumber(string key)
    {
        if (this[key] is not { } text)
            return null;
        bool isNumber = NumberParser.WholeNumber(System.Text.Encoding.UTF8.GetBytes(text), out long value) == text.Length;
        return isNumber && Math.Abs(value) < short.MaxValue ? (int)value : throw new InputException($"'{text}' is no whole number", key);
    }
}
