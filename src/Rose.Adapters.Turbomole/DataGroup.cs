using Rose.Adapters.Text;

namespace Rose.Adapters.Turbomole;

/// <summary>The lines from a <c>$name</c> up to the next one, without comments and blank lines.</summary>
internal sealed class DataGroup
{
    private const int MostComments = 20;

    private readonly string name;
    private readonly List<string> comments = [];
    private bool isOver;

    private DataGroup(TextScanner text, string name, string[] options) => (Text, this.name, Options) = (text, name, options);

    /// <summary>The file, at the current line.</summary>
    public TextScanner Text { get; }

    /// <summary>The words after the group's name.</summary>
    public string[] Options { get; }

    /// <summary>The first comments that were passed.</summary>
    public IReadOnlyList<string> Comments => comments;

    /// <summary>What is unread of the current line.</summary>
    public string Rest => TextFile.Decode(Text.Rest);

    /// <summary>The words after the name if the line opens this group; otherwise null.</summary>
    public static string[]? Arguments(string line, string name)
    {
        string[] words = Words.Of(line), wanted = name.Split(' ');
        return words.AsSpan().StartsWith(wanted) ? words[wanted.Length..] : null;
    }

    public static DataGroup Find(TextScanner text, string name)
    {
        while (text.NextLine())
        {
            if (text.Rest is [(byte)'$', ..] && Arguments(TextFile.Decode(text.Rest), name) is { } options)
                return new(text, name, options);
        }
        throw new InputException($"it has no {name} group, though the control file says so; it is empty, or another run's");
    }

    /// <summary>Moves to the next line; false after the last.</summary>
    public bool NextLine()
    {
        while (!isOver)
        {
            if (!Text.NextLine())
                throw Text.Error($"the file ends within {name}: it is truncated, or Turbomole is still writing it");
            if (Text.Rest is [(byte)'$', ..])
                isOver = true;
            else if (Text.Rest is not ([] or [(byte)'#', ..]))
                return true;
            else if (!Text.Rest.IsEmpty && comments.Count < MostComments)
                comments.Add(Rest);
        }
        return false;
    }

    /// <summary>Moves to a line that must be there.</summary>
    public void RequireLine(string what)
    {
        if (!NextLine())
            throw Text.Error($"expected {what}, but {name} ends");
    }
}
