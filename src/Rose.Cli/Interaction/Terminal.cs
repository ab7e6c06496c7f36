using System.Text;
using Rose.Reports.Json;
using Rose.Reports.Text;

namespace Rose.Cli.Interaction;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal sealed class Terminal(Stream output, Stream errors, bool showsProgress = false) : IDisposable
{
    private const string Info = "info";

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>For JSON, which is written as bytes.</summary>
    public Stream Output => output;

    public TextWriter Text { get; } = new StreamWriter(output, Utf8, 1 << 14, leaveOpen: true);

    public TextWriter Errors { get; } = new StreamWriter(errors, Utf8, leaveOpen: true) { AutoFlush = true };

    /// <summary>Whether each message is a line of JSON, for a program that drives this one.</summary>
    public bool HasJsonMessages { get; set; }

    public static Terminal OfProcess()
    {
        bool isWindows = OperatingSystem.IsWindows();
        var output = isWindows && !Console.IsOutputRedirected ? WindowsConsole.Output() : Console.OpenStandardOutput();
        var errors = isWindows && !Console.IsErrorRedirected ? WindowsConsole.Errors() : Console.OpenStandardError();

        // The first write starts the runtime's thread for signals, and aborts if the work has taken all that ulimit -u allows.
        errors.Write([]);
        return new(output, errors, showsProgress: !Console.IsErrorRedirected);
    }

    /// <summary>A line of progress that lasts until it is disposed of, or null if nobody is watching.</summary>
    public ProgressLine? BeginProgress() => showsProgress && !HasJsonMessages ? new(Errors) : null;

    /// <summary>A person finds the notes in the table, so only a program is told of them here.</summary>
    public void Warn(IEnumerable<Notice> notices) => WarnAndNote(notices.Where(notice => HasJsonMessages || !notice.IsNote));

    /// <summary>The same for a command that prints no table.</summary>
    public void WarnAndNote(IEnumerable<Notice> notices)
    {
        foreach (var notice in notices)
            Tell(notice.IsNote ? "note" : "warning", notice);
    }

    /// <summary>What a writer says about the files that it wrote.</summary>
    public void WarnOfFiles(IEnumerable<string> notes) => Warn(notes.Select(note => new Notice(Codes.WrittenFile, note)));

    /// <summary>A message beside the result, after what has been printed so far.</summary>
    public void Say(string message) => Tell(Info, new(Info, message));

    /// <summary>The same with a code, by which a program can pick it out.</summary>
    public void Say(Notice message) => Tell(Info, message);

    public void Fail(Failure failure) => Write("error", failure.Cause, failure.Message);

    public void Dispose()
    {
        Text.Dispose();
        Errors.Dispose();
    }

    private void Tell(string level, Notice notice)
    {
        Text.Flush();
        Write(level, notice, notice.Message);
    }

    private void Write(string level, Notice notice, string message)
    {
        if (!HasJsonMessages)
        {
            Errors.WriteLine(TextTable.Printable(level == Info ? message : $"{level}: {message}"));
            return;
        }
        JsonOutput.Document(errors, indented: false, members: json =>
        {
            json.WriteString("level", level);
            json.WriteString("message", message);
            json.Members(notice);
        });
    }
}
