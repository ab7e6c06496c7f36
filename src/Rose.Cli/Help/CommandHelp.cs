using System.CommandLine;
using Rose.Cli.Interaction;
using Rose.Host.Jobs;

namespace Rose.Cli.Help;

/// <summary>An argument, option or command as it is typed, and what it means.</summary>
internal sealed record HelpEntry(string Term, string Meaning);

internal sealed record HelpSection(string Title, IReadOnlyList<HelpEntry> Entries);

/// <summary>What there is to say of a command. Both <c>--help</c> and the manual's reference of options are made from it.</summary>
internal sealed class CommandHelp(Command command)
{
    /// <summary>The words that call it.</summary>
    public string Call { get; } = CallOf(command);

    public string Description => command.Description ?? "";

    public string Usage => command is RootCommand
        ? $"{Call} COMMAND [options]"
        : string.Join(' ', [Call, .. command.Arguments.Select(Term), "[options]"]);

    public CommandGuide Guide => CommandGuide.For(Call);

    public IEnumerable<Command> Subcommands => command.Subcommands.Where(subcommand => !subcommand.Hidden);

    /// <summary>The arguments and subcommands, the common options, and then all other options by topic.</summary>
    public IEnumerable<HelpSection> Sections()
    {
        var options = command.Options.Where(option => !option.Hidden).ToList();
        var common = Guide.CommonFlags.Select(flag => options.Single(option => option.Name == flag)).ToList();
        var titles = JobOptions.Sections.Select(section => section.Title).ToList();
        var topics = options.Except(common).GroupBy(TopicOf).OrderBy(topic => titles.IndexOf(topic.Key));
        HelpSection[] sections =
        [
            new("Arguments", [.. command.Arguments.Select(argument => new HelpEntry(Term(argument), argument.Description ?? ""))]),
            new("Commands", [.. Subcommands.Select(subcommand => new HelpEntry(subcommand.Name, subcommand.Description ?? ""))]),
            new("Common options", [.. common.Select(Entry)]),
            .. topics.Select(topic => new HelpSection(topic.Key, [.. topic.Select(Entry)])),
        ];
        return sections.Where(section => section.Entries.Count > 0);
    }

    /// <summary>The options that it has from the program as a whole.</summary>
    public HelpSection Inherited()
    {
        var options = Ancestors(command).SelectMany(ancestor => ancestor.Options).Where(option => option.Recursive);
        return new("For every command", [.. options.Select(Entry)]);
    }

    private static IEnumerable<Command> Ancestors(Command command) =>
        command.Parents.OfType<Command>().SelectMany(parent => Ancestors(parent).Append(parent));

    // The root's own name is that of the running file, which may have been renamed.
    private static string CallOf(Command command) =>
        string.Join(' ', Ancestors(command).Append(command).Select(step => step is RootCommand ? "rose" : step.Name));

    private static string Term(Argument argument) => argument.Arity switch
    {
        { MaximumNumberOfValues: > 1 } => argument.Name + "...",
        { MinimumNumberOfValues: 0 } => $"[{argument.Name}]",
        _ => argument.Name,
    };

    private static HelpEntry Entry(Option option)
    {
        string term = option.HelpName is null ? option.Name : $"{option.Name} {option.HelpName}";
        string meaning = option.Description?.TrimEnd('.') + ".";
        return new(term, option is IJobFlag { Default: { } value } ? $"{meaning} Default: {InWords(value)}." : meaning);
    }

    private static string InWords(string value) => value == "." ? "the current directory" : value;

    private string TopicOf(Option option) => option is IJobFlag flag ? flag.Topic : command is RootCommand ? "Options" : "Further options";
}
