using System.CommandLine;
using Rose.Analysis.Naming;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Host.Writing;
using Rose.Studies.Comparison;
using Rose.Studies.Reports;

namespace Rose.Cli.Commands;

internal static class CompareCommand
{
    private static readonly Dictionary<string, Action<Study, Stream>> Formats =
        new() { ["html"] = StudyHtml.Write, ["json"] = StudyJson.Write };

    public static Command Create(Session session)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Orbital files, directories that hold one, or job files. With --path, also one directory of frames.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = Session.JsonOption();
        var alongPath = new Option<bool>("--path")
        {
            Description = "The files are the frames of a reaction path: follow each orbital along it.",
        };
        var command = new Command("compare", "Set calculations of one molecule side by side, or follow its orbitals along a reaction.")
        {
            paths, json, alongPath,
        };
        var flags = new JobFlags(command, Settings(), withFragments: true);
        command.SetAction(parsed =>
        {
            var common = flags.Apply(parsed, new(""));
            if (common.Write.FirstOrDefault(format => !Formats.ContainsKey(format)) is { } unknown)
                throw new UsageException($"--write: '{unknown}' is no format of a comparison; {Names.Suggest(unknown, Formats.Keys)}");

            var host = session.Host(parsed);
            bool isPath = parsed.GetValue(alongPath);
            string[] given = PathPatterns.Expand(parsed.GetRequiredValue(paths));
            if (given is [var only] && !Path.Exists(only))
                throw InputFiles.Missing(only);
            var files = isPath ? ReactionPath.Frames(host, given) : given;
            if (files.Count < 2)
                throw new UsageException("give two or more calculations to compare, or --path and a directory of frames");

            Study study;
            IReadOnlyList<string> written;
            using (var progress = session.Terminal.BeginProgress())
            {
                Job Common(Job job) => flags.Apply(parsed, job);
                study = isPath ? ReactionPath.Of(host, files, Common, progress) : SideBySide.Of(host, files, Common, progress);
                written = Write(study, common, isPath ? "path" : "comparison");
            }
            return (int)Show(study, written, parsed.GetValue(json), session.Terminal);
        });
        return command;
    }

    /// <summary>Those of <c>rose localize</c>, with help that fits a comparison.</summary>
    private static IEnumerable<JobOption> Settings() =>
        JobOptions.Reading.Concat(JobOptions.References).Concat(JobOptions.Localization)
            .Concat(JobOptions.Output.Where(option => option.Name is "write" or "out"))
            .Select(option => option.Name switch
            {
                "reference" => option with { Help = "Where reference orbitals come from; by default always the built-in atoms." },
                "write" => option with { Help = "Files to write: html, json." },
                _ => option,
            });

    private static IReadOnlyList<string> Write(Study study, Job job, string name)
    {
        if (job.Write.Count == 0)
            return [];
        using var files = new OutputFiles(study.InputPaths);
        foreach (string format in job.Write)
            files.Add(Path.Combine(job.Out == "." ? "" : job.Out, $"{name}.{format}"), stream => Formats[format](study, stream));
        return files.Commit();
    }

    private static ExitCode Show(Study study, IReadOnlyList<string> written, bool json, Terminal terminal)
    {
        if (json)
            StudyJson.Write(study, terminal.Output);
        else
            StudySheets.Write(study, terminal.Text);
        terminal.Warn(study.Notices);
        if (written.Count > 0)
            terminal.Say($"wrote {Names.Some(written)}");
        return study.Converged ? ExitCode.Done : ExitCode.NotConverged;
    }
}
