using System.Text;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Host.Results;
using Rose.Model;
using Rose.Studies.Hashing;

namespace Rose.Studies.Batch;

/// <summary>What came of one calculation of a batch: a result, or else an error.</summary>
/// <param name="Path">Its file, spelt as it was reached.</param>
/// <param name="Result">Its result, or null if it failed.</param>
/// <param name="Error">Why it failed, with the name of the file at fault.</param>
public sealed record Outcome(string Path, Result? Result, Notice? Error)
{
    /// <summary>How it ended.</summary>
    public string Status => Result is null ? BatchRow.Failed : Result.Converged ? BatchRow.Done : BatchRow.NotConverged;
}

/// <summary>Analyses a batch's entries, several at once. Whatever goes wrong with one of them is its outcome.</summary>
/// <param name="host">The host.</param>
/// <param name="settings">Lays the batch's settings over a job.</param>
internal sealed class BatchRunner(RoseHost host, Func<Job, Job> settings)
{
    private readonly Dictionary<string, IReadOnlyList<string>> filesBehind = [];

    /// <summary>Changes whenever one of the files that the entry's result depends on is changed, added or removed.</summary>
    public string Stamp(BatchEntry entry)
    {
        string[] shared = [.. entry.References, .. NamedFiles(entry)];
        IEnumerable<string?> files =
        [
            entry.Path, entry.JobFile, .. shared,
            .. entry.Run?.File.Parts ?? FilesBehind(entry.Path),
            .. shared.Where(file => file != entry.Path).SelectMany(FilesBehind),
            .. entry.Run is { Notices: [_, ..] } warned ? warned.Others.Select(file => file.Path) : [],
        ];
        var states = files.Where(file => !string.IsNullOrEmpty(file)).Select(file =>
            FileSniffer.Target(file!) is { Exists: true } found ? $"{file} {found.Length} {found.LastWriteTimeUtc.Ticks}" : file);
        return Convert.ToHexStringLower(Sha256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', states))).AsSpan(0, 12));
    }

    /// <param name="entries">The entries.</param>
    /// <param name="workers">How many are analysed at once.</param>
    /// <param name="finished">Gets each entry's position and outcome, on any thread. If it throws, no further entry is begun.</param>
    public void Run(IReadOnlyList<BatchEntry> entries, int workers, Action<int, Outcome> finished) =>
        Threads.For(entries.Count, workers, index => finished(index, Analyse(entries[index])));

    private Outcome Analyse(BatchEntry entry)
    {
        Outcome Failed(Notice error) => new(entry.Path, null, error);
        if (entry.Fault is not null)
            return Failed(new(Notice.OtherRefusal, $"{entry.Path}: {entry.Fault}"));
        try
        {
            var job = JobFor(entry);
            void CheckMemory(Wavefunction molecule) => MemoryNeed.Check(job with { Write = [] }, molecule);
            var input = entry.Run is { } run
                ? host.Reader.Read(run, job.Reading, CheckMemory)
                : host.Reader.Read(job.Molecule, job.Reading, CheckMemory);
            return new(entry.Path, host.Localize(job, input), null);
        }
        catch (InputException fault)
        {
            return Failed(fault.Notice with { Text = fault.Message, Advice = null });
        }
        catch (Exception fault)
        {
            return Failed(new(Codes.InternalError, $"Rose itself failed on {entry.Path} ({fault.GetType().Name}: {fault.Message})"));
        }
    }

    /// <summary>The job of <c>rose localize</c> for the entry's directory, with the entry as its molecule.</summary>
    private Job JobFor(BatchEntry entry)
    {
        var job = entry.JobFile is null ? null : host.LoadJob(entry.JobFile);
        bool applies = job is not null
            && (Directory.Exists(job.Molecule) || Path.GetFullPath(job.Molecule) == Path.GetFullPath(entry.Path));
        job = settings(applies ? job! with { Molecule = entry.Path } : host.LoadJob(entry.Path));
        if (job is not { Fragments: [], Reference: ReferenceSource.Auto or ReferenceSource.Files } || entry.References.Count == 0)
            return job;

        var references = new RunDirectory(host.Reader, Path.GetDirectoryName(entry.Path)!)
            .References(entry.Path, entry.References.Contains);
        return entry.References.ExceptBy(references.Select(RunDirectory.Stem), RunDirectory.Stem).FirstOrDefault() is { } damaged
            ? throw new InputException("this reference file is empty or unknown; repair it, or use --reference builtin") { File = damaged }
            : job with { Fragments = references.ConvertAll(file => new FragmentFile(file)) };
    }

    private IReadOnlyList<string> FilesBehind(string path) =>
        path.Length == 0 ? [] : filesBehind.GetValueOrDefault(path) ?? (filesBehind[path] = host.Reader.FilesBehind(path));

    /// <summary>The files that flags or a job file name.</summary>
    private List<string> NamedFiles(BatchEntry entry)
    {
        try
        {
            bool isJob = entry.JobFile is not null || Path.GetExtension(entry.Path) is ".yaml" or ".yml";
            var job = isJob && entry.Fault is null ? JobFor(entry) : settings(new(entry.Path));
            return [job.Molecule, .. job.Fragments.Select(fragment => fragment.Path)];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
