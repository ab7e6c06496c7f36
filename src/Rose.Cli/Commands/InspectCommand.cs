using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Reports.Json;
using Rose.Reports.Text;

namespace Rose.Cli.Commands;

internal static class InspectCommand
{
    public static Command Create(Session session)
    {
        var path = new Argument<string>("PATH") { Description = "An orbital file, a directory that holds one, or a job file." };
        var json = Session.JsonOption();
        var command = new Command("inspect", "Show what a file or directory holds, and how it was read.") { path, json };
        var flags = new JobFlags(command, JobOptions.Reading, withFragments: false);
        command.SetAction(parsed =>
        {
            var host = session.Host(parsed);
            var job = flags.Apply(parsed, host.LoadJob(PathPatterns.One(parsed.GetRequiredValue(path))));
            var input = host.Read(job.Molecule, job.Reading);
            var references = job.Fragments.Count == 0 && Directory.Exists(job.Molecule)
                ? new RunDirectory(host.Reader, job.Molecule).References(input.Path)
                : [.. job.Fragments.Select(fragment => fragment.Path)];
            if (parsed.GetValue(json))
                InspectionJson.Write(input, references, session.Terminal.Output);
            else
                InspectionTable.Write(input, references, session.Terminal.Text);
            session.Terminal.Warn(input.Wavefunction.Notices);
        });
        return command;
    }
}
