using System.CommandLine;
using Rose.Cli.Diagnosis;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Reports.Json;
using Rose.Reports.Text;

namespace Rose.Cli.Commands;

internal static class AdaptersCheckCommand
{
    public static Command Create(Session session, Option<bool> json)
    {
        var path = new Argument<string>("FILE") { Description = "An orbital file that the adapter recognises." };
        var command = new Command("check", "Show what an adapter reads wrongly from a file, and how to mend it.") { path, json };
        var flags = new JobFlags(command, JobOptions.Reading, withFragments: false);
        command.SetAction(parsed =>
        {
            var (host, job) = (session.Host(parsed), flags.Apply(parsed, new(PathPatterns.One(parsed.GetRequiredValue(path)))));
            if (Directory.Exists(job.Molecule))
                throw new UsageException($"{job.Molecule} is a directory; give one orbital file");
            var report = InputFiles.About(job.Molecule, () =>
            {
                var (file, adapter) = host.Reader.Recognise(job.Molecule);
                return AdapterCheck.Run(file, adapter, job.Reading);
            });
            if (parsed.GetValue(json))
                WriteJson(report, session.Terminal.Output);
            else
                WriteText(report, session.Terminal.Text);
            return (int)(report.Findings.Count == 0 ? ExitCode.Done : ExitCode.UnusableInput);
        });
        return command;
    }

    private static void WriteText(CheckReport report, TextWriter output)
    {
        void Line(string label, string text) => output.WriteLine(TextTable.Printable($"{label,-9}{text}"));

        Line("File", report.Path);
        Line("Adapter", report.Format);
        if (report.OrthonormalityError is { } error)
        {
            Line("Shells", string.Join(", ", report.Shells));
            bool isRounded = error > Gate.OrthonormalityTolerance && report.Findings.Count == 0;
            Line("Error", isRounded
                ? FormattableString.Invariant($"{error:0.0e+0} in C^H S C = 1, which the file's few digits explain")
                : FormattableString.Invariant($"{error:0.0e+0} in C^H S C = 1, where {Gate.OrthonormalityTolerance:0e+0} is allowed"));
        }
        output.WriteLine();
        foreach (var finding in report.Findings)
        {
            Line("fault:", finding.Cause);
            if (finding.Fix is not null)
                Line("", finding.Fix);
        }
        if (report.Findings.Count == 0)
            output.WriteLine("No fault found.");
        foreach (string note in report.Notes)
            Line("note:", note);
    }

    private static void WriteJson(CheckReport report, Stream output) => JsonOutput.Document(output, json =>
    {
        json.WriteString("path", report.Path);
        json.WriteString("format", report.Format);
        json.WriteBoolean("passed", report.Findings.Count == 0);
        json.Number("orthonormality_error", report.OrthonormalityError);
        json.Strings("shells", report.Shells);
        json.Objects("faults", report.Findings, finding =>
        {
            json.WriteString("kind", finding.Fault.ToString().ToLowerInvariant());
            json.Number("l", finding.L);
            json.WriteString("cause", finding.Cause);
            json.WriteString("fix", finding.Fix);
        });
        json.Strings("notes", report.Notes);
    });
}
