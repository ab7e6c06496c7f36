using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.IO.Compression;
using Rose.Cli.Interaction;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Host.Writing;
using Rose.Reports.Files;
using Rose.Reports.Text;

namespace Rose.Web;

/// <summary><c>rose localize</c> in two steps: it keeps the last result, and writes its files when the user asks for them.</summary>
internal sealed class Workbench
{
    private readonly RoseHost host = new();
    private readonly Command command = new("localize");
    private readonly JobFlags options;
    private readonly IProgress<string> progress;
    private Result? last;

    public Workbench(IProgress<string> progress)
    {
        this.progress = progress;
        options = new(command, JobOptions.All.Where(option => option.Name is not ("write" or "out")), withFragments: true);
    }

    public string[] Formats() => [.. OutputFormats.Reports, .. OrbitalWriter.Formats(host.Catalog)];

    /// <param name="directory">Where the user's files are.</param>
    /// <param name="path">The file or folder within it.</param>
    /// <param name="flags">What the page's controls say.</param>
    /// <param name="moreFlags">What the user typed, as on a command line.</param>
    public Answer Analyse(string directory, string path, string[] flags, string moreFlags)
    {
        last = null;
        Directory.SetCurrentDirectory(directory);
        string[] arguments = [.. flags, .. CommandLineParser.SplitCommandLine(moreFlags)];
        var parsed = command.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors is [var first, ..])
            throw new UsageException(first.Message);

        var result = host.Localize(options.Apply(parsed, host.LoadJob(path)), progress);
        using var table = new StringWriter(CultureInfo.InvariantCulture);
        ResultTable.Write(result, table);
        last = result;
        return new([.. result.Notices.Where(notice => !notice.IsNote).Select(notice => notice.Message)]) { Table = table.ToString() };
    }

    /// <summary>Writes a format's files into an empty directory, and packs them if they are several.</summary>
    public Answer Write(string format, string directory)
    {
        var result = last ?? throw new UsageException("there is no result to write");

        // Only the job itself writes on a template, and its active space may depend on the format.
        var written = result.Job is { Onto: null, Active.Count: 0 } || format == "html"
            ? ResultFiles.Write(host, result, [format], directory)
            : ResultFiles.Write(host, host.Localize(result.Job with { Write = [format], Out = directory }, progress));
        string[] warnings = [.. written.Notes, .. written.Starts.SelectMany(Guidance)];
        return new(warnings) { File = written.Paths is [var only] ? only : Pack(written.Paths, Path.Combine(directory, $"{format}.zip")) };
    }

    private static IEnumerable<string> Guidance(WrittenOrbitals start)
    {
        if (start.Projection is { } account)
            yield return account.Message;
        foreach (var warning in start.Warnings)
            yield return warning.Message;
        if (start.InputLines.Count > 0)
            yield return string.Join('\n', start.InputLines.Prepend("to start from these orbitals, put these lines into the input:"));
    }

    private static string Pack(IReadOnlyList<string> files, string target)
    {
        using var archive = ZipFile.Open(target, ZipArchiveMode.Create);
        foreach (string file in files)
            archive.CreateEntryFromFile(file, Path.GetFileName(file), CompressionLevel.Fastest);
        return target;
    }
}
