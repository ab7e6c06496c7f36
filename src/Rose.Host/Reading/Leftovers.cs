using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Analysis.Naming;

namespace Rose.Host.Reading;

/// <summary>A kind of file that a program leaves and Rose cannot read.</summary>
/// <param name="What">What it is.</param>
/// <param name="WayOut">How to get one that Rose reads.</param>
internal sealed record Leftover(string What, string WayOut);

/// <summary>Names what a user has in place of an orbital file, and the command that makes one of it.</summary>
internal static class Leftovers
{
    private const int MostExamined = 200, MostNamed = 3;

    /// <summary>What a file is that no adapter knows; null if that is unknown too.</summary>
    public static Leftover? Of(InputFile file, IEnumerable<LeftoverAdvice> advice)
    {
        string name = file.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file.Path[..^3] : file.Path;
        bool IsNamed(LeftoverAdvice source) => source.Endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        if (advice.FirstOrDefault(IsNamed) is { } owner)
            return new($"{owner.Program}'s own file", owner.WayOut);

        // A log can cite other programs, but names its own first.
        string head = TextFile.Decode(file.Head);
        var mentions = advice.SelectMany(source =>
            source.Banners.Select(banner => (source, At: head.IndexOf(banner, StringComparison.Ordinal))));
        var author = mentions.Where(mention => mention.At >= 0).OrderBy(mention => mention.At).FirstOrDefault().source;
        return author is null ? null : new($"output of {author.Program}", author.WayOut);
    }

    /// <summary>The rest of a sentence which says that a directory has no orbital file: what it has instead, and what to do.</summary>
    public static string In(string directory, Reader reader)
    {
        string[] files = InputFiles.About(directory, () => Neighbours.FilesIn(directory));
        var known = files.Take(MostExamined).Select(file => (Name: Path.GetFileName(file), Kind: Examine(file, reader)))
            .Where(file => file.Kind is not null).OrderBy(file => file.Kind!.What.Length > 0).GroupBy(file => file.Kind!.WayOut).ToList();
        var sentences = known.Take(MostNamed).Select(group =>
            $". It has {Names.Some([.. group.Select(file => Described(file.Name, file.Kind!))], MostNamed)}: {group.Key}");
        string listed = files.Length == 0 ? "" : $", only {Names.Some([.. files.Select(file => Path.GetFileName(file))])}";
        return known.Count > 0 ? string.Concat(sentences) : $"{listed}; `rose adapters` lists the formats";

        static string Described(string name, Leftover kind) => kind.What.Length == 0 ? name : $"{name} ({kind.What})";
    }

    /// <summary>An adapter that knows a file as a relative says best what it is, when it refuses it.</summary>
    private static Leftover? Examine(string path, Reader reader)
    {
        bool isRelative = reader.Survey(path) is { Role: not FileRole.Log };
        try
        {
            return InputFiles.About(path, () =>
            {
                if (isRelative)
                    reader.Read(path, new());
                return Neighbours.HasContent(path) ? Of(InputFiles.Open(path), reader.Advice) : null;
            });
        }
        catch (InputException fault)
        {
            return isRelative ? new("", fault.Cause) : null;
        }
    }
}
