namespace Rose.Cli.Interaction;

/// <summary>How a command ended. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Done = 0,
    UnusableInput = 1,
    WrongUsage = 2,
    NotConverged = 3,

    /// <summary>A batch's table is complete, but some of its rows are errors.</summary>
    SomeFailed = 4,
}

/// <summary>The command line itself is at fault.</summary>
internal sealed class UsageException(string message) : Exception(message);
