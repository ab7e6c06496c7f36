using BenchmarkDotNet.Attributes;
using Rose.Adapters;
using Rose.Model;

namespace Rose.Benchmarks;

/// <summary>A real log repeated to 100 MB in memory, as a long series of jobs would be.</summary>
public class LongLogs
{
    private const int Length = 100_000_000;

    private IAdapter? adapter;
    private byte[] text = [];

    [Params("g09_thiophene_f.log.gz", "orca421_iodine_ecp.out.gz")]
    public string Log { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        var read = Corpus.Read($"logs/{Log}");
        byte[] once = read.File.ReadAllBytes();
        adapter = Corpus.Host.Catalog.Named(read.Format)!.Adapter;
        text = [.. Enumerable.Repeat(once, Length / once.Length + 1).SelectMany(copy => copy)];
    }

    [Benchmark]
    public Wavefunction Read() => adapter!.Read(new(Log, text), new());
}
