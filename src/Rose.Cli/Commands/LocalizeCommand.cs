using System.CommandLine;
using System.Globalization;
using Rose.Analysis.Naming;
using Rose.Cli.Interaction;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Reports.Files;
using Rose.Reports.Json;
using Rose.Reports.Text;

namespace Rose.Cli.Commands;

internal static class LocalizeCommand
{
    public static Command Create(Session session)
    {
        var path = new Argument<string>("PATH") { Description = "An orbital file, a directory that holds one, or a job file." };
        var json = Session.JsonOption();
        var command = new Command("localize", "Compute charges, bond orders and localized orbitals.") { path, json };
        var flags = new JobFlags(command, JobOptions.All, withFragments: true);
        var exchange = new Exchange(command);
        command.SetAction(parsed =>
        {
            var host = session.Host(parsed);
            CheckFormats(host, flags.Apply(parsed, new("")));
            var job = flags.Apply(parsed, host.LoadJob(PathPatterns.One(parsed.GetRequiredValue(path))));
            return (int)Run(host, job, parsed.GetValue(json), session.Terminal, result => exchange.Write(parsed, host, result));
        });
        return command;
    }

    private static void CheckFormats(RoseHost host, Job job)
    {
        foreach (string format in job.Write)
        {
            if (!host.WritableFormats.Contains(format))
                throw new UsageException($"--write: '{format}' is no format; {Names.Suggest(format, host.WritableFormats)}");
        }
    }

    private static ExitCode Run(RoseHost host, Job job, bool json, Terminal terminal, Action<Result> exchange)
    {
        Result result;
        using var table = new StringWriter(CultureInfo.InvariantCulture);
        WrittenFiles written = new([], []);
        using (var progress = terminal.BeginProgress())
        {
            result = host.Localize(job, progress);

            // What --show asks for may be refused, and then no file should have been written.
            if (!json)
                ResultTable.Write(result, table);
            progress?.Report("Writing files");
            if (job.Write.Count > 0)
                written = ResultFiles.Write(host, result);
            exchange(result);
        }

        if (json)
            ResultJson.Write(result, terminal.Output);
        else
            terminal.Text.Write(table.GetStringBuilder());
        terminal.Warn(result.Notices);
        terminal.WarnOfFiles(written.Notes);
        if (written.Paths.Count > 0)
            terminal.Say($"wrote {Names.Some(written.Paths)}");
        if (job.Onto is not null && written.Starts.Count == 0)
            terminal.Warn([new(Codes.OptionWithoutEffect, "--onto has no effect: --write names no program's format", ("option", "onto"))]);
        foreach (var start in written.Starts)
            RestartGuide.Tell(terminal, start);
        return result.Converged ? ExitCode.Done : ExitCode.NotConverged;
    }
}
