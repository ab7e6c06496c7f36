using System.Text;
using Rose.Cli.Interaction;
using Rose.Reports.Json;

namespace Rose.Web;

/// <summary>What the page gets back from a request that succeeded.</summary>
/// <param name="Warnings">What the user should look at.</param>
internal sealed record Answer(IReadOnlyList<string> Warnings)
{
    public string? Table { get; init; }

    /// <summary>The file to offer for download.</summary>
    public string? File { get; init; }

    /// <summary>The answer as JSON, or the refusal.</summary>
    public static string Of(Func<Answer> work)
    {
        using var output = new MemoryStream();
        try
        {
            work().WriteTo(output);
        }
        catch (Exception fault)
        {
            WriteRefusal(fault, output);
        }
        return Encoding.UTF8.GetString(output.ToArray());
    }

    private static void WriteRefusal(Exception fault, Stream output) => JsonOutput.Document(output, json =>
    {
        var failure = Failure.Of(fault);
        json.WriteString("error", failure.Message);
        json.WriteBoolean("needsProgram", fault.GetBaseException() is OutOfMemoryException || failure.Cause.Code == Codes.OutOfMemory);
    });

    private void WriteTo(Stream output) => JsonOutput.Document(output, json =>
    {
        json.Strings("warnings", Warnings);
        json.WriteString("table", Table);
        json.WriteString("file", File);
    });
}
