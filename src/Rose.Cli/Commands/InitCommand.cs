using System.CommandLine;
using System.Text;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;
using Rose.Host.Writing;

namespace Rose.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Session session)
    {
        var path = new Argument<string>("DIR") { Description = "A directory with orbital files.", DefaultValueFactory = _ => "." };
        var command = new Command("init", $"Write a commented job file, {JobLoader.DefaultName}, for what a directory holds.") { path };
        command.SetAction(parsed =>
        {
            string directory = parsed.GetRequiredValue(path), target = Path.Combine(directory, JobLoader.DefaultName);
            if (!Directory.Exists(directory))
                throw new InputException("there is no such directory") { File = directory };
            if (Path.Exists(target))
                throw new InputException("it exists already; edit it, or remove it first") { File = target };

            string text = JobTemplate.For(new(session.Host(parsed).Reader, directory), directory);
            using var files = new OutputFiles([]);
            files.Add(target, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
            files.Commit();
            session.Terminal.Say($"wrote {target}; run it with: rose localize {target}");
        });
        return command;
    }
}
