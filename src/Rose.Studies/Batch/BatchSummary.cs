namespace Rose.Studies.Batch;

/// <summary>What a batch's table holds.</summary>
/// <param name="Done">The files that gave a converged result.</param>
/// <param name="NotConverged">Those whose localization reached no maximum.</param>
/// <param name="Failed">Those that gave an error.</param>
public sealed record BatchSummary(int Done, int NotConverged, int Failed)
{
    /// <summary>All the files.</summary>
    public int Count => Done + NotConverged + Failed;

    /// <summary>How many of them an earlier run had finished.</summary>
    public int Resumed { get; init; }

    /// <summary>What became of an earlier run's rows, where that needs saying.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    internal static BatchSummary Of(IReadOnlyList<string> statuses)
    {
        int Counted(string status) => statuses.Count(each => each == status);
        return new(Counted(BatchRow.Done), Counted(BatchRow.NotConverged), Counted(BatchRow.Failed));
    }
}
