using System.Diagnostics;

namespace Rose.Tests.Studies.Batch;

public sealed class SlurmSampleTests
{
    /// <summary>Runs each job at once, with no environment but Slurm's own, as under SBATCH_EXPORT=NONE.</summary>
    private const string Sbatch = """
        #!/bin/sh
        tasks=1
        while [ "${1#--}" != "$1" ]; do
            case $1 in --array=1-*) tasks=${1#--array=1-} ;; esac
            shift
        done
        for task in $(seq "$tasks"); do env -i SLURM_ARRAY_TASK_ID="$task" /bin/sh "$@" || exit; done
        echo 7
        """;

    [Fact]
    public void Jobs_need_no_environment()
    {
        if (OperatingSystem.IsWindows())
            return;
        using var scratch = new Scratch();
        string recorder = $"#!/bin/sh\necho \"$@\" >> '{scratch["calls"]}'\n";
        foreach (var (name, script) in new[] { ("sbatch", Sbatch), ("rose", recorder) })
        {
            File.WriteAllText(scratch[name], script);
            File.SetUnixFileMode(scratch[name], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        var start = new ProcessStartInfo("/bin/sh", [Path.Combine(Paths.Repository, "samples/slurm/submit.sh"), "2", "a b.csv", "runs"])
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            Environment = { ["PATH"] = $"{scratch.Root}:/usr/bin:/bin", ["ROSE"] = null },
        };
        using var submit = Process.Start(start)!;
        submit.WaitForExit();
        string[] expected =
        [
            "batch runs --shard 1/2 --out a b.csv.shards/1.csv",
            "batch runs --shard 2/2 --out a b.csv.shards/2.csv",
            "batch --merge a b.csv.shards/*.journal --out a b.csv",
        ];
        Assert.Equal(expected, File.ReadAllLines(scratch["calls"]));
    }
}
