using Rose.Host.Reading;

namespace Rose.Studies.Batch;

/// <summary>The finished shards of one batch, checked to be all of them and of the same settings.</summary>
internal sealed class Shards : IDisposable
{
    private readonly List<Journal> journals = [];

    public IEnumerable<string> Paths => journals.Select(journal => journal.Path);

    /// <summary>That of the first shard, whose settings they all share.</summary>
    public JournalHeader Header => journals[0].Header!;

    /// <summary>Opens the journals of the shards' tables, and returns all the rows in the order of an undivided batch.</summary>
    /// <exception cref="InputException">The rows would not be those of one whole batch.</exception>
    public List<(Journal Journal, JournalRow Row)> Open(IEnumerable<string> tables)
    {
        foreach (string path in tables.Select(JournalOf).Distinct())
        {
            journals.Add(File.Exists(path)
                ? Journal.Read(path)
                : throw Fault(path, "there is no such file; give the tables that --shard wrote with --out"));
            Check(journals[^1]);
        }

        int count = journals[0].Header!.Shard.Count;
        var present = journals.Select(journal => journal.Header!.Shard.Number).ToHashSet();
        if (present.Count < count)
        {
            string[] missing =
                [.. Enumerable.Range(1, count).Where(number => !present.Contains(number)).Take(20).Select(number => $"{number}/{count}")];
            throw new InputException(
                $"{count - present.Count} of {count} shards are missing ({string.Join(", ", missing)}); run them, then merge again");
        }
        return [.. journals.SelectMany(journal => journal.Finished!.Select(path => (journal, journal.Find(path)!)))
            .OrderBy(row => row.Item2.Path, NaturalOrder.Instance)];
    }

    public void Dispose() => journals.ForEach(journal => journal.Dispose());

    private static string JournalOf(string table) =>
        table.EndsWith(Journal.Extension, StringComparison.Ordinal) ? table : table + Journal.Extension;

    private static InputException Fault(string path, string cause) => new(cause) { File = path };

    private void Check(Journal journal)
    {
        var header = journal.Header ?? throw Fault(journal.Path, "it is no journal of rose batch");
        var first = journals[0].Header!;
        if (header.Settings != first.Settings)
            throw Fault(journal.Path,
                $"it was run with '{header.Settings}', but {journals[0].Path} with '{first.Settings}'; one table cannot mix settings");
        if (header.Shard.Count != first.Shard.Count || journals.Count(other => other.Header!.Shard == header.Shard) > 1)
            throw Fault(journal.Path, $"its shard {header.Shard} overlaps with another of those given");
        if (journal.Finished is null || journal.Finished.Any(path => journal.Find(path) is null))
            throw Fault(journal.Path, $"shard {header.Shard} is not finished; run it again, and it resumes");
    }
}
