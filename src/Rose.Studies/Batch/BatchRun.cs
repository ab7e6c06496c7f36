using Rose.Analysis.Naming;
using Rose.Host;
using Rose.Host.Reading;
using Rose.Host.Writing;

namespace Rose.Studies.Batch;

/// <summary>Runs a batch into a table. The rows are in the files' order, however the work was shared out or interrupted.</summary>
public sealed class BatchRun
{
    private readonly BatchRunner runner;
    private readonly List<BatchEntry> entries;
    private readonly BatchSettings settings;
    private readonly JournalHeader header;

    private BatchRun(BatchRunner runner, List<BatchEntry> entries, BatchSettings settings, JournalHeader header) =>
        (this.runner, this.entries, this.settings, this.header) = (runner, entries, settings, header);

    /// <summary>The calculations' files.</summary>
    public IReadOnlyList<string> Paths => entries.ConvertAll(entry => entry.Path);

    /// <summary>Finds the calculations in directory trees, orbital files and job files. Nothing is analysed yet.</summary>
    /// <exception cref="InputException">There are none.</exception>
    public static BatchRun Of(RoseHost host, IReadOnlyList<string> paths, BatchSettings settings)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Workers, 1);
        bool isWhole = settings.Shard == Shard.Whole;
        if (paths.Count > 0 && !paths.Any(Path.Exists))
            throw InputFiles.Missing(Names.Some(paths, most: 3));
        var entries = new TreeWalker(host, settings).Find(paths);
        if (paths.Count == 0 || (entries.Count == 0 && isWhole))
        {
            string instead = paths is [var only] && Directory.Exists(only)
                ? Leftovers.In(only, host.Reader)
                : "; `rose adapters` lists the formats";
            throw new InputException($"{Names.Some(paths, most: 3)}: there is no orbital file that Rose reads{instead}");
        }

        // Shards add up only if they divide the same paths.
        string[] words = [.. isWhole ? [] : paths.Select(Path.TrimEndingDirectorySeparator), settings.Description];
        var header = JournalHeader.OfThisVersion(string.Join(' ', words), settings.Shard);
        return new(new(host, settings.Job), entries, settings, header);
    }

    /// <summary>Joins the shards' tables, in a file or else on the stream.</summary>
    public static BatchSummary Merge(IReadOnlyList<string> tables, TableLayout layout, string? path, Stream output)
    {
        using var shards = new Shards();
        var rows = shards.Open(tables);
        var contents = rows.Select(row => row.Journal.Content(row.Row));
        if (path is null)
            Write(contents, layout, shards.Header, output);
        else
            Write(contents, layout, shards.Header, path, [.. tables, .. shards.Paths]);
        return BatchSummary.Of(rows.ConvertAll(row => row.Row.Status));
    }

    /// <summary>Analyses every calculation, and hands over its position in <see cref="Paths"/> and its outcome, on any thread.</summary>
    public void ForEach(Action<int, Outcome> finished) => runner.Run(entries, settings.Workers, finished);

    /// <summary>Writes each row as soon as those before it are done.</summary>
    public BatchSummary ToStream(Stream output)
    {
        using var table = new BatchTable(output, settings.Layout, header);
        var waiting = new Dictionary<int, byte[]>();
        string[] statuses = new string[entries.Count];
        int next = 0;
        ForEach((index, outcome) =>
        {
            byte[] row = BatchRow.Of(outcome);
            lock (waiting)
            {
                (waiting[index], statuses[index]) = (row, outcome.Status);
                for (; waiting.Remove(next, out byte[]? ready); next++)
                    table.Add(ready);
            }
        });
        return BatchSummary.Of(statuses);
    }

    /// <summary>Keeps each row in a journal beside the file, does only what that lacks, and writes the file whole at the end.</summary>
    /// <param name="path">The table's file.</param>
    /// <param name="restart">Whether an earlier run's table and journal are discarded.</param>
    /// <param name="progress">Is told of each finished file.</param>
    /// <exception cref="InputException">The file is not this batch's to replace, or cannot be written.</exception>
    public BatchSummary ToFile(string path, bool restart = false, IProgress<string>? progress = null)
    {
        if (Directory.Exists(path))
            throw Fault(path, "it is a directory; --out takes the name of the table, such as charges.csv");
        if (!restart && File.Exists(path) && !File.Exists(path + Journal.Extension))
            throw Fault(path, "it exists, and no journal says that it is this batch's; choose another --out, or replace it with --restart");
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var journal = Journal.Resume(path + Journal.Extension, header, restart);

        var stamped = entries.Select(entry => (Entry: entry, Stamp: runner.Stamp(entry)));
        var open = stamped.Where(task => !IsUpToDate(journal.Find(task.Entry.Path), task.Stamp)).ToList();
        int resumed = entries.Count - open.Count;
        int finished = resumed;
        runner.Run(open.ConvertAll(task => task.Entry), settings.Workers, (index, outcome) =>
        {
            journal.Add(outcome.Path, open[index].Stamp, outcome.Status, BatchRow.Of(outcome));
            int count = Interlocked.Increment(ref finished);
            progress?.Report($"{count} of {entries.Count} files");
        });

        var rows = entries.ConvertAll(entry => journal.Find(entry.Path)!);
        string[] jobFiles = [.. entries.Select(entry => entry.JobFile).OfType<string>().Distinct()];
        Write(rows.Select(journal.Content), settings.Layout, header, path, jobFiles);
        Notice[] notices = [.. EarlierRows(journal)];
        journal.Finish(Paths);
        return BatchSummary.Of(rows.ConvertAll(row => row.Status)) with { Resumed = resumed, Notices = notices };
    }

    /// <summary>An error may have come from the machine, such as a lack of memory, so it is tried again.</summary>
    private static bool IsUpToDate(JournalRow? row, string stamp) => row is { Status: not BatchRow.Failed } && row.Stamp == stamp;

    private IEnumerable<Notice> EarlierRows(Journal journal)
    {
        if (journal.SupersededVersion is { } version)
        {
            string text = $"the journal was begun by Rose {version}, so its rows were computed again with {header.Version}";
            yield return new(Codes.JournalRecomputed, text, ("version", version));
        }
        int dropped = journal.Finished?.Except(Paths).Count() ?? 0;
        if (dropped > 0)
        {
            string text = $"{dropped} of the earlier table's files were not found, and are now only in the journal";
            yield return new(Codes.RowsDropped, text, ("count", dropped));
        }
    }

    private static InputException Fault(string path, string cause) => new(cause) { File = path };

    private static void Write(IEnumerable<byte[]> rows, TableLayout layout, JournalHeader batch, string path, string[] inputs)
    {
        using var files = new OutputFiles(inputs.Where(File.Exists));
        files.Add(path, stream => Write(rows, layout, batch, stream));
        files.Commit();
    }

    private static void Write(IEnumerable<byte[]> rows, TableLayout layout, JournalHeader batch, Stream output)
    {
        using var table = new BatchTable(output, layout, batch);
        foreach (byte[] row in rows)
            table.Add(row);
    }
}
