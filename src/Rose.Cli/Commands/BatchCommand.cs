using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Studies.Batch;

namespace Rose.Cli.Commands;

internal sealed class BatchCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Directory trees, orbital files or job files. With --merge, the shards' tables.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> table = new("--out")
    {
        Description = "The table's file, instead of standard output. A run that is stopped then resumes.",
        HelpName = "FILE",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Write JSON Lines instead of CSV; so does an --out that ends in .jsonl.",
    };
    private readonly Option<bool> byFragment = new("--by-fragment")
    {
        Description = "Give the CSV a row for each atom or fragment, not each file.",
    };
    private readonly Option<int?> jobs = new("--jobs")
    {
        Description = "How many files to analyse at once; at most, and by default, one per core.",
        HelpName = "N",
    };
    private readonly Option<string> shard = new("--shard") { Description = "Do only part I of N, counted from 1.", HelpName = "I/N" };
    private readonly Option<bool> merge = new("--merge") { Description = "Join the tables of all the shards." };
    private readonly Option<bool> restart = new("--restart") { Description = "Discard what an earlier run with this --out has done." };

    private readonly Session session;
    private readonly Command command;
    private readonly JobFlags flags;

    /// <summary>The flags that bear on results.</summary>
    private readonly Option[] settings;

    private BatchCommand(Session session)
    {
        this.session = session;
        command = new("batch", "Analyse every calculation in directory trees, into one table.")
        {
            paths, table, json, byFragment, jobs, shard, merge, restart,
        };
        int own = command.Options.Count;
        flags = new(command, [.. JobOptions.Reading, .. JobOptions.References, .. JobOptions.Localization], withFragments: true);
        settings = [.. command.Options.Skip(own)];
        command.SetAction(parsed =>
        {
            var host = session.Host(parsed);
            string? file = parsed.GetValue(table);
            if (File.Exists(file) && host.Reader.HoldsOrbitals(file))
                throw new InputException("it is an orbital file, which Rose never overwrites; choose another --out") { File = file };
            return (int)Report(parsed.GetValue(merge) ? Merge(parsed) : Run(parsed, host, file), file);
        });
    }

    public static Command Create(Session session) => new BatchCommand(session).command;

    private static bool IsGiven(ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    private string[] PathsOf(ParseResult parsed) => PathPatterns.Expand(parsed.GetRequiredValue(paths));

    private BatchSummary Run(ParseResult parsed, RoseHost host, string? file)
    {
        flags.Apply(parsed, new(""));
        var layout = Layout(parsed);
        var part = parsed.GetValue(shard) is not { } text ? Shard.Whole
            : Shard.Parse(text) ?? throw new UsageException($"--shard: expected I/N with I from 1 to N, such as 2/8, not '{text}'");
        int workers = parsed.GetValue(jobs) ?? Environment.ProcessorCount;
        if (workers < 1)
            throw new UsageException("--jobs: expected 1 or more");

        // On standard output, a line of progress would get between the rows.
        using var progress = file is null ? null : session.Terminal.BeginProgress();
        progress?.Report("Looking for calculations");
        var run = BatchRun.Of(host, PathsOf(parsed), new()
        {
            Job = job => flags.Apply(parsed, job),
            Description = Settings(parsed),
            Shard = part,
            Workers = workers,
            Layout = layout,
        });
        return file is null ? run.ToStream(session.Terminal.Output) : run.ToFile(file, parsed.GetValue(restart), progress);
    }

    private BatchSummary Merge(ParseResult parsed) =>
        settings.Concat([shard, jobs, restart]).FirstOrDefault(option => IsGiven(parsed, option)) is { } idle
            ? throw new UsageException($"{idle.Name} has no effect on --merge; give it to the shards")
            : BatchRun.Merge(PathsOf(parsed), Layout(parsed), parsed.GetValue(table), session.Terminal.Output);

    private TableLayout Layout(ParseResult parsed)
    {
        if (parsed.GetValue(table) is "")
            throw new UsageException("--out: expected the name of a file");
        if (!parsed.GetValue(json)
            && Path.GetExtension(parsed.GetValue(table))?.ToUpperInvariant() is not (".JSONL" or ".NDJSON" or ".JSON"))
            return parsed.GetValue(byFragment) ? TableLayout.CsvByFragment : TableLayout.CsvByFile;
        return parsed.GetValue(byFragment)
            ? throw new UsageException("--by-fragment is for CSV; JSON Lines list the fragments anyway")
            : TableLayout.JsonLines;
    }

    /// <summary>The flags that bear on results, in a fixed order.</summary>
    private string Settings(ParseResult parsed)
    {
        IEnumerable<string> Words(Option option) => parsed.GetResult(option)!.Tokens.Select(token => token.Value).Prepend(option.Name);
        return string.Join(' ', settings.Where(option => IsGiven(parsed, option)).SelectMany(Words));
    }

    private ExitCode Report(BatchSummary summary, string? file)
    {
        session.Terminal.Warn(summary.Notices);
        session.Terminal.Say($"{summary.Count} {(summary.Count == 1 ? "file" : "files")}: " +
            $"{summary.Done} ok, {summary.NotConverged} not converged, {summary.Failed} failed" +
            (summary.Resumed > 0 ? $"; {summary.Resumed} kept from an earlier run" : "") + (file is null ? "" : $"; wrote {file}"));
        return summary.Failed > 0 ? ExitCode.SomeFailed : summary.NotConverged > 0 ? ExitCode.NotConverged : ExitCode.Done;
    }
}
