using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;
using Rose.Host.Writing;

namespace Rose.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create(Session session)
    {
        var from = new Argument<string>("IN") { Description = "An orbital file, or a directory that holds one." };
        var to = new Argument<string>("OUT") { Description = "The file to write. Its extension gives the format." };
        var format = new Option<string>("--to") { Description = "The format, where the extension does not give it.", HelpName = "FORMAT" };
        var command = new Command("convert", "Write orbitals in another format, or as another program's start.") { from, to, format };
        var flags = new JobFlags(command, [.. JobOptions.Reading, .. JobOptions.Template], withFragments: false);
        command.SetAction(parsed =>
        {
            var host = session.Host(parsed);
            var (target, name) = (parsed.GetRequiredValue(to), parsed.GetValue(format));
            var job = flags.Apply(parsed, new(""));
            var writer = OrbitalWriter.For(host.Catalog, target, name)
                ?? (name is null && job.Onto is { } template ? OrbitalWriter.ForTemplate(host.Catalog, template) : null)
                ?? throw new UsageException($"{OrbitalWriter.Unknown(host.Catalog, name ?? target)} with --to");

            var input = host.Read(PathPatterns.One(parsed.GetRequiredValue(from)), job.Reading);
            using var files = new OutputFiles([input.Path, .. input.Parts]);
            var written = writer.Onto(job.Onto, job.BasisName).Write(files, target, input.Wavefunction, input);
            files.Commit();
            session.Terminal.WarnAndNote(input.Wavefunction.Notices);
            session.Terminal.WarnOfFiles(written.Notes);
            session.Terminal.Say($"wrote {string.Join(", ", written.Paths)}");
            RestartGuide.Tell(session.Terminal, written);
        });
        return command;
    }
}
