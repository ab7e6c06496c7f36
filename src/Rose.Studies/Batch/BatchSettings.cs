using Rose.Host.Jobs;

namespace Rose.Studies.Batch;

/// <summary>How a batch is run.</summary>
public sealed record BatchSettings
{
    /// <summary>Lays the batch's settings over each calculation's job.</summary>
    public Func<Job, Job> Job { get; init; } = job => job;

    /// <summary>Those settings in words. A table is resumed or merged only with the same words.</summary>
    public string Description { get; init; } = "";

    /// <summary>The part to do.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>How many files are analysed at once; at most one per core.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>The shape of the table.</summary>
    public TableLayout Layout { get; init; } = TableLayout.CsvByFile;
}
