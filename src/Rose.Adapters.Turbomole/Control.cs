using Rose.Adapters.Text;

namespace Rose.Adapters.Turbomole;

/// <summary>The control file: a list of data groups, each of which stands there or, with <c>file=NAME</c>, in another file.</summary>
internal sealed class Control
{
    private const int MostGroups = 10_000;

    private readonly InputFile file;
    private readonly IReadOnlyDictionary<string, InputFile>? parts;
    private readonly List<string> headers = [];

    public Control(InputFile file, IReadOnlyDictionary<string, InputFile>? parts = null)
    {
        (this.file, this.parts) = (file, parts);
        using var text = new TextScanner(file);
        while (text.NextLine())
        {
            if (text.Rest is not [(byte)'$', ..])
                continue;
            string header = TextFile.Decode(text.Rest);
            if (DataGroup.Arguments(header, "$end") is not null)
                return;
            headers.Add(header);
            Limits.Check(headers.Count, MostGroups, "data groups", text.Place);
        }
        throw new InputException("it has no $end; the file is truncated");
    }

    public bool Has(string name) => Header(name) is not null;

    /// <summary>The words that follow a group's name; none if there is no such group.</summary>
    public string[] Arguments(string name) => Header(name) is { } header ? DataGroup.Arguments(header, name)! : [];

    /// <summary>The words of the line below a group's name; none if there is no such line.</summary>
    public string[] FirstLine(string name) => Has(name) ? Read(name, group => group.NextLine() ? Words.Of(group.Rest) : []) : [];

    /// <summary>The other files that hold these groups.</summary>
    public string[] Files(IEnumerable<string> names) => [.. names.Select(FileOf).OfType<string>().Distinct()];

    /// <summary>Reads a group, wherever it stands, and names that file in any error.</summary>
    public T Read<T>(string name, Func<DataGroup, T> read)
    {
        if (!Has(name))
            throw new InputException($"it has no {name} group; complete the input with define, and run dscf or ridft");
        var source = FileOf(name) is not { } other
            ? file
            : parts?.GetValueOrDefault(other) ?? throw new InputException(
                $"the file {Words.Quoted(other)}, which holds {name}, is missing; copy the run's whole directory");
        try
        {
            using var text = new TextScanner(source);
            return read(DataGroup.Find(text, name));
        }
        catch (InputException fault)
        {
            fault.File ??= source.Path;
            throw;
        }
    }

    private string? Header(string name) => headers.Find(header => DataGroup.Arguments(header, name) is not null);

    /// <summary>A file's name keeps its letter case.</summary>
    private string? FileOf(string name)
    {
        string[] words = Header(name)?.Split([' ', '\t', '='], StringSplitOptions.RemoveEmptyEntries) ?? [];
        return words.SkipWhile(word => !word.Equals("file", StringComparison.OrdinalIgnoreCase)).ElementAtOrDefault(1);
    }
}
