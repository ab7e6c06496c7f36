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
        var command = new Command("convert", "Write an orbital file in another format.") { from, to, format };
        var flags = new JobFlags(command, JobOptions.Reading, withFragments: false);
        command.SetAction(parsed =>
        {
            var host = session.Host(parsed);
            var (target, name) = (parsed.GetRequiredValue(to), parsed.GetValue(format));
            if (OrbitalWriter.For(host.Catalog, target, name) is null)
                throw new UsageException($"{OrbitalWriter.Unknown(host.Catalog, name ?? target)} with --to");

            var input = host.Read(parsed.GetRequiredValue(from), flags.Apply(parsed, new("")).Reading);
            var notes = host.Write(input.Wavefunction, input, target, name);
            session.Terminal.WarnAndNote(input.Wavefunction.Notices);
            session.Terminal.WarnOfFiles(notes);
            session.Terminal.Say($"wrote {target}");
        });
        return command;
    }
}
