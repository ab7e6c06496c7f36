using System.CommandLine;
using Rose.Host.Jobs;

namespace Rose.Cli.Interaction;

/// <summary>Offers job settings as a command's flags, and lays those given over a job.</summary>
internal sealed class JobFlags
{
    /// <summary>A job file has <c>fragments</c> in its place, whose entries have keys of their own.</summary>
    private static readonly JobOption Fragment = JobOption.List("fragment", "FILE",
        "A reference file: a fragment, or a free atom that serves every atom of its element. Repeatable.", "frag1.molden",
        (job, files) => job with
        {
            Reference = ReferenceSource.Files,
            Fragments = [.. PathPatterns.Expand(files).Select(file => new FragmentFile(file))],
        });

    private readonly List<(JobOption Setting, Option Flag)> flags = [];

    public JobFlags(Command command, IEnumerable<JobOption> settings, bool withFragments)
    {
        foreach (var setting in withFragments ? settings.Prepend(Fragment) : settings)
        {
            string topic = JobOptions.TopicOf(setting == Fragment ? "reference" : setting.Name);
            Option flag = setting.Value is null ? new JobFlag<bool>(setting, topic) : new JobFlag<string[]>(setting, topic);
            flags.Add((setting, flag));
            command.Add(flag);
        }
    }

    /// <exception cref="UsageException">A flag has a bad value.</exception>
    public Job Apply(ParseResult parsed, Job job)
    {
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
