using System.CommandLine;
using Rose.Host.Jobs;

namespace Rose.Cli.Interaction;

/// <summary>Offers job settings as a command's flags, and lays those given over a job.</summary>
internal sealed class JobFlags
{
    private readonly List<(JobOption Setting, Option Flag)> flags = [];
    private readonly Option<string[]> fragment = new("--fragment")
    {
        Description = "A reference file: a fragment, or a free atom that serves every atom of its element. Repeatable.",
        HelpName = "FILE",
    };

    public JobFlags(Command command, IEnumerable<JobOption> settings, bool withFragments)
    {
        if (withFragments)
            command.Add(fragment);
        foreach (var setting in settings)
        {
            Option flag = setting.Value is null ? new Option<bool>("--" + setting.Name) : new Option<string[]>("--" + setting.Name);
            (flag.Description, flag.HelpName) = (setting.Help, setting.Value);
            flags.Add((setting, flag));
            command.Add(flag);
        }
    }

    /// <exception cref="UsageException">A flag has a bad value.</exception>
    public Job Apply(ParseResult parsed, Job job)
    {
        if (parsed.GetResult(fragment) is { Implicit: false, Tokens: var files })
            job = job with { Reference = ReferenceSource.Files, Fragments = [.. files.Select(file => new FragmentFile(file.Value))] };
        foreach (var (setting, flag) in flags)
        {
            if (parsed.GetResult(flag) is not { Implicit: false } given)
                continue;
            try
            {
                job = setting.Apply(job, given.Tokens.Count == 0 ? ["true"] : [.. given.Tokens.Select(token => token.Value)]);
            }
            catch (FormatException fault)
            {
                throw new UsageException($"{flag.Name}: {fault.Message}");
            }
        }
        return job;
    }
}
