namespace Rose.Cli.Interaction;

/// <summary>What the user is told when a command ends in an exception.</summary>
/// <param name="Cause">Why it ends.</param>
/// <param name="Message">The same with the file and the place.</param>
/// <param name="ExitCode">What the program returns.</param>
internal sealed record Failure(Notice Cause, string Message, ExitCode ExitCode = ExitCode.UnusableInput)
{
    public static Failure Of(Exception fault) => fault switch
    {
        UsageException => Of(Codes.WrongUsage, fault.Message) with { ExitCode = ExitCode.WrongUsage },
        InputException refusal => new(refusal.Notice, refusal.Message),
        IOException or UnauthorizedAccessException => Of(Codes.FileError, fault.Message),
        OutOfMemoryException => Of(Codes.OutOfMemory, $"the job needs more memory: {Limits.AvailableMemory()}"),
        _ when FileSizeLimit.IsCauseOf(fault) => Of(Codes.FileError, "the output outgrows the limit on a file's size (see ulimit -f)"),
        _ => Of(Codes.InternalError,
            $"Rose itself failed ({fault.GetType().Name}: {fault.Message}); set ROSE_DEBUG=1 for a trace to report"),
    };

    private static Failure Of(string code, string message) => new(new(code, message), message);
}
