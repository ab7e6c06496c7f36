using System.CommandLine;
using Rose.Analysis.Naming;
using Rose.Cli.Commands;
using Rose.Cli.Help;
using Rose.Cli.Interaction;

namespace Rose.Cli;

/// <summary>The program: its commands, and the one place where faults become messages and exit codes.</summary>
internal static class Application
{
    /// <param name="arguments">The command line.</param>
    /// <param name="terminal">Where to print.</param>
    /// <param name="handOver">What the native program does with the files of plugins, which it cannot load. It does not return.</param>
    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal, Action<IReadOnlyList<string>>? handOver = null)
    {
        var session = new Session(terminal, handOver);
        var root = Commands(session);
        try
        {
            // A leading @ belongs to a file's name, not to a response file.
            var parsed = root.Parse(arguments.Count == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            terminal.HasJsonMessages = parsed.GetResult(session.JsonMessages) is { Implicit: false };
            if (parsed.Errors.Count > 0 || UnknownFlag(parsed, arguments) is not null)
                throw new UsageException(Complaint(parsed, arguments));
            var code = (ExitCode)parsed.Invoke(
                new() { Output = terminal.Text, Error = terminal.Errors, EnableDefaultExceptionHandler = false });
            terminal.Text.Flush();
            return arguments.Count == 0 ? ExitCode.WrongUsage : code;
        }
        catch (Exception fault) when (Failure.Of(fault) is var failure && !WantsTrace(failure))
        {
            terminal.Fail(failure);
            return failure.ExitCode;
        }
    }

    public static RootCommand Commands(Session session)
    {
        var root = new RootCommand(
            "Turns a quantum-chemistry calculation into charges that hardly depend on the basis set, and localized orbitals.")
        {
            session.Plugins,
            session.JsonMessages,
            LocalizeCommand.Create(session),
            InspectCommand.Create(session),
            ConvertCommand.Create(session),
            CompareCommand.Create(session),
            BatchCommand.Create(session),
            InitCommand.Create(session),
            AdaptersCommand.Create(session),
            OptionsCommand.Create(session),
        };
        GroupedHelp.Install(root);
        return root;
    }

    private static bool WantsTrace(Failure failure) =>
        failure.Cause.Code == Codes.InternalError && Environment.GetEnvironmentVariable("ROSE_DEBUG") is not null;

    /// <summary>The parser would take a mistyped flag for a path.</summary>
    private static string? UnknownFlag(ParseResult parsed, IReadOnlyList<string> arguments) =>
        arguments.TakeWhile(argument => argument != "--")
            .Where(argument => argument.StartsWith("--", StringComparison.Ordinal)).Select(argument => argument.Split('=', ':')[0])
            .FirstOrDefault(flag => !Flags(Options(parsed)).Contains(flag));

    private static IEnumerable<Option> Options(ParseResult parsed) =>
        parsed.CommandResult.Command.Options.Concat(parsed.RootCommandResult.Command.Options);

    private static List<string> Flags(IEnumerable<Option> options) => [.. options.SelectMany(option => option.Aliases.Append(option.Name))];

    private static bool IsShown(Symbol symbol) => !symbol.Hidden;

    private static string Complaint(ParseResult parsed, IReadOnlyList<string> arguments)
    {
        var command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-'))
            return $"'{word}' is no command; {Names.Suggest(word, [.. command.Subcommands.Where(IsShown).Select(known => known.Name)])}";
        return UnknownFlag(parsed, arguments) is { } flag
            ? $"{flag} is no option here; {Names.Suggest(flag, Flags(Options(parsed).Where(IsShown)))}"
            : $"{parsed.Errors[0].Message} See `rose {(command is RootCommand ? "" : command.Name + " ")}--help`.";
    }
}
