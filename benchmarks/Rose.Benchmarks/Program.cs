using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Rose.Benchmarks;
using Rose.Benchmarks.Helix;

switch (args)
{
    case ["helix", var residues, var path]:
        HelixFile.Write(int.Parse(residues, CultureInfo.InvariantCulture), path);
        break;
    case ["localizer", var path]:
        Console.WriteLine(LocalizerAlone.Measure(path));
        break;
    case ["eigen", var solver, var size]:
        Console.WriteLine(FormattableString.Invariant($"{Eigensolvers.Measure(solver, int.Parse(size, CultureInfo.InvariantCulture))}"));
        break;
    default:
        var job = Job.Default.WithWarmupCount(3).WithIterationCount(8).WithIterationTime(TimeInterval.FromMilliseconds(200))
            .WithToolchain(InProcessEmitToolchain.Instance);
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, DefaultConfig.Instance.AddJob(job));
        break;
}
