using System.Text.Json;
using System.Text.Json.Nodes;

namespace Rose.Studies.Batch;

/// <summary>What a batch was run with. Rows with different settings never go into one table.</summary>
/// <param name="Settings">Rose's version and the flags that bear on results.</param>
/// <param name="Shard">Its part.</param>
internal sealed record JournalHeader(string Settings, Shard Shard)
{
    public string Version => Words.ElementAtOrDefault(1) ?? "";

    private string[] Words => Settings.Split(' ', 3);

    public static JournalHeader OfThisVersion(string flags, Shard shard) =>
        new($"rose {typeof(JournalHeader).Assembly.GetName().Version!.ToString(3)} {flags}".TrimEnd(), shard);

    /// <summary>Whether the two are the same but for the version.</summary>
    public bool IsBatchOf(JournalHeader other) => Shard == other.Shard && Words.Skip(2).SequenceEqual(other.Words.Skip(2));
}

/// <summary>Where a finished row lies in a journal.</summary>
internal sealed record JournalRow(string Path, string Stamp, string Status, long Offset, int Length);

/// <summary>
/// A batch's memory: a file of JSON lines that is only ever appended to. A header comes first; then each row as soon as it is finished;
/// a run begins with a mark, and ends with the list of its table's rows. A line that a kill has cut short is ignored.
/// Another version of Rose appends its own header, which sets the rows before it aside.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Extension = ".journal";

    private readonly FileStream stream;
    private readonly Dictionary<string, JournalRow> rows = [];

    private Journal(string path, bool writing)
    {
        Path = path;
        try
        {
            stream = writing
                ? new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0)
                : new(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
        }
        catch (IOException fault) when (File.Exists(path))
        {
            throw new InputException($"is another rose batch using it? {fault.Message}", inner: fault) { File = path };
        }
        Scan();
    }

    public string Path { get; }

    public JournalHeader? Header { get; private set; }

    /// <summary>The paths in the table of the last run, or null if that run did not finish.</summary>
    public IReadOnlyList<string>? Finished { get; private set; }

    /// <summary>The version whose rows were set aside when the journal was opened, if any were.</summary>
    public string? SupersededVersion { get; private set; }

    /// <summary>Opens or starts a journal, and locks it against other runs.</summary>
    /// <exception cref="InputException">It is in use, or was begun with other settings.</exception>
    public static Journal Resume(string path, JournalHeader header, bool restart)
    {
        var journal = new Journal(path, writing: true);
        string? obstacle = journal.Header is { } old
            ? old.IsBatchOf(header) ? null
                : $"it was begun with '{Describe(old)}', not '{Describe(header)}', and one table cannot mix settings"
            : journal.HoldsLines() ? "it is no journal of rose batch" : null;
        if (obstacle is not null && !restart)
        {
            journal.Dispose();
            throw new InputException($"{obstacle}; choose another --out, or start afresh with --restart") { File = path };
        }
        if (restart || journal.Header is null)
        {
            journal.stream.SetLength(0);
            journal.Finished = null;
            journal.Begin(header);
        }

        // The empty line ends one that was cut short.
        journal.stream.Seek(0, SeekOrigin.End);
        journal.stream.Write("\n{\"begun\":true}\n"u8);
        if (journal.Header != header)
        {
            journal.SupersededVersion = journal.Header!.Version;
            journal.Begin(header);
        }
        return journal;

        static string Describe(JournalHeader header) => header.Settings + (header.Shard == Shard.Whole ? "" : $" --shard {header.Shard}");
    }

    public static Journal Read(string path) => new(path, writing: false);

    /// <summary>The latest row of a file, if there is one.</summary>
    public JournalRow? Find(string path) => rows.GetValueOrDefault(path);

    /// <summary>Hands the row to the operating system in one piece, so that no later kill can lose it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="stamp">The state of its inputs.</param>
    /// <param name="status">How it ended.</param>
    /// <param name="row">A JSON object on one line.</param>
    public void Add(string path, string stamp, string status, ReadOnlySpan<byte> row)
    {
        byte[] keys = Line(new() { ["path"] = path, ["stamp"] = stamp, ["status"] = status });
        byte[] start = [.. keys.AsSpan(..^"}\n".Length), .. ",\"row\":"u8];
        lock (rows)
        {
            var entry = new JournalRow(path, stamp, status, stream.Position + start.Length, row.Length);
            stream.Write([.. start, .. row, .. "}\n"u8]);
            rows[path] = entry;
        }
    }

    public void Finish(IEnumerable<string> paths)
    {
        Append(new() { ["finished"] = new JsonArray([.. paths.Select(path => JsonValue.Create(path))]) });
        stream.Flush(flushToDisk: true);
    }

    public byte[] Content(JournalRow row)
    {
        byte[] content = new byte[row.Length];
        for (int done = 0; done < content.Length;)
        {
            int read = RandomAccess.Read(stream.SafeFileHandle, content.AsSpan(done), row.Offset + done);
            done += read > 0 ? read : throw new InputException("it was cut short while in use") { File = Path };
        }
        return content;
    }

    public void Dispose() => stream.Dispose();

    private static byte[] Line(JsonObject record) => System.Text.Encoding.UTF8.GetBytes(record.ToJsonString() + "\n");

    private void Begin(JournalHeader header)
    {
        rows.Clear();
        Header = header;
        Append(new() { ["journal"] = 1, ["settings"] = header.Settings, ["shard"] = header.Shard.ToString() });
    }

    private void Append(JsonObject record) => stream.Write(Line(record));

    /// <summary>Whether there is more than the start of a header.</summary>
    private bool HoldsLines()
    {
        var expected = "{\"journal\""u8;
        return !expected.StartsWith(Content(new("", "", "", 0, (int)Math.Min(stream.Length, expected.Length))));
    }

    private void Scan()
    {
        using var line = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        long offset = 0;
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            var rest = buffer.AsSpan(0, read);
            for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..])
            {
                line.Write(rest[..end]);
                Take(line.GetBuffer().AsMemory(0, (int)line.Length), offset);
                offset += line.Length + 1;
                line.SetLength(0);
            }
            line.Write(rest);
        }
    }

    private void Take(ReadOnlyMemory<byte> line, long offset)
    {
        if (line.IsEmpty)
            return;
        try
        {
            using var document = JsonDocument.Parse(line);
            var record = document.RootElement;
            string Text(string key) => record.GetProperty(key).GetString() ?? "";
            if (offset == 0 || (Header is not null && record.TryGetProperty("journal", out _)))
            {
                rows.Clear();
                Header = Shard.Parse(Text("shard")) is { } shard ? new(Text("settings"), shard) : null;
            }
            else if (record.TryGetProperty("row", out var row))
            {
                var content = System.Runtime.InteropServices.JsonMarshal.GetRawUtf8Value(row);
                line.Span.Overlaps(content, out int start);
                rows[Text("path")] = new(Text("path"), Text("stamp"), Text("status"), offset + start, content.Length);
            }
            else
            {
                Finished = record.TryGetProperty("finished", out var paths)
                    ? [.. paths.EnumerateArray().Select(path => path.GetString() ?? "")]
                    : null;
            }
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // Its row is simply computed again.
        }
    }
}
