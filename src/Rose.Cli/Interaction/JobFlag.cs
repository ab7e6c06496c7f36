using System.CommandLine;
using Rose.Host.Jobs;

namespace Rose.Cli.Interaction;

/// <summary>What help says of a job's setting, beyond what it says of any flag.</summary>
internal interface IJobFlag
{
    string Topic { get; }

    string? Default { get; }
}

/// <summary>The flag for a job's setting.</summary>
internal sealed class JobFlag<T> : Option<T>, IJobFlag
{
    private readonly JobOption setting;

    public JobFlag(JobOption setting, string topic)
        : base("--" + setting.Name)
    {
        this.setting = setting;
        (Description, HelpName, Topic) = (setting.Help, setting.Value, topic);
    }

    public string Topic { get; }

    public string? Default => setting.Default;
}
