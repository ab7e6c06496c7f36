using Rose.Analysis.Naming;
using Rose.Reports.Json;

namespace Rose.Studies.Batch;

/// <summary>One file's row as a line of JSON: its path and status, then what <c>rose localize --json</c> prints, or the error.</summary>
internal static class BatchRow
{
    public const string Done = "ok", NotConverged = "not_converged", Failed = "error";

    /// <summary>The line, without its end.</summary>
    public static byte[] Of(Outcome outcome)
    {
        using var line = new MemoryStream();
        JsonOutput.Document(line, indented: false, members: json =>
        {
            json.WriteString("path", outcome.Path);
            json.WriteString("status", outcome.Status);
            json.WriteString("error", outcome.Error?.Message);
            json.WriteString("error_code", outcome.Error?.Code);
            if (outcome.Result is not { } result)
                return;
            json.WriteString("job_file", result.Job.Source);
            json.WriteString("formula", Names.Formula(result.Input.Wavefunction.Atoms));
            json.Number("energy", result.Input.Wavefunction.Energy);
            ResultJson.WriteMembers(json, result);
        });
        return line.ToArray()[..^1];
    }
}
