using Rose.Adapters.Text;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>The lines of an input as words, without comments, and with @SET, @IF and @INCLUDE carried out.</summary>
/// <param name="parts">The files that may be included, by their names.</param>
internal sealed class Preprocessor(IReadOnlyDictionary<string, InputFile> parts)
{
    private const int DeepestInclude = 4, LongestLine = 10_000;

    private readonly Dictionary<string, string> variables = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> included = [];

    /// <summary>The files that an input asks for, whether they are there or not.</summary>
    public static List<string> IncludedBy(InputFile input, IReadOnlyDictionary<string, InputFile> parts)
    {
        var preprocessor = new Preprocessor(parts);
        InputSection.Parse(preprocessor.Lines(input));
        return preprocessor.included;
    }

    public IEnumerable<string[]> Lines(InputFile file, int depth = 0)
    {
        using var reader = TextFile.OpenReader(file);
        bool isSkipping = false;
        while (reader.ReadLine() is { } line)
        {
            string[] words = Expanded(line.Split('!', '#')[0]).Split([' ', '\t', ',', '"', '\''], StringSplitOptions.RemoveEmptyEntries);
            string first = words.Length == 0 ? "" : words[0].ToUpperInvariant();
            if (first is "@IF" or "@ENDIF")
            {
                isSkipping = first == "@IF" && !IsTrue(string.Concat(words[1..]).Trim('(', ')'));
            }
            else if (first == "@SET" && words.Length > 1 && !isSkipping)
            {
                variables[words[1]] = string.Join(' ', words[2..]);
            }
            else if (first.Length > 0 && !isSkipping)
            {
                foreach (string[] own in first == "@INCLUDE" && words.Length > 1 ? Include(words[1], depth) : [words])
                    yield return own;
            }
        }
    }

    private static bool IsTrue(string condition) => condition.Split("==") is [var left, var right] ? left == right
        : condition.Split("/=") is [var first, var second] ? first != second
        : condition is not ("" or "0");

    /// <summary>A file is included once, so that one which includes itself comes to an end.</summary>
    private IEnumerable<string[]> Include(string name, int depth)
    {
        if (included.Contains(name))
            return [];
        included.Add(name);
        return depth < DeepestInclude && parts.TryGetValue(name, out var file) ? Lines(file, depth + 1) : [];
    }

    /// <summary>A variable is $NAME, ${NAME} or ${NAME-default}. An unknown one stays as it is.</summary>
    private string Expanded(string line)
    {
        for (int start = line.LastIndexOf('$'); start >= 0 && line.Length < LongestLine; start = line.AsSpan(0, start).LastIndexOf('$'))
        {
            bool isBraced = line.AsSpan(start).StartsWith("${");
            int end = line.IndexOfAny(isBraced ? ['}'] : [' ', '\t'], start) is >= 0 and var found ? found : line.Length;
            string[] name = line[(start + (isBraced ? 2 : 1))..end].Split('-', 2);
            if ((variables.GetValueOrDefault(name[0]) ?? name.ElementAtOrDefault(1)) is { } value)
                line = line[..start] + value + line[Math.Min(line.Length, isBraced ? end + 1 : end)..];
        }
        return line;
    }
}
