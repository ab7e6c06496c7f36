using System.Globalization;

namespace Rose.Adapters;

/// <summary>The name of a Molden file that a run writes step by step, as CP2K writes run-MOS-1_0.molden and run-MOS-1_1.molden.</summary>
public sealed class StepName
{
    private StepName(string project, string key, long step, long inner) => (Project, Key, Step, Inner) = (project, key, step, inner);

    /// <summary>The run's name.</summary>
    public string Project { get; }

    /// <summary>What the run calls these files: MOS, unless its input says otherwise.</summary>
    public string Key { get; }

    /// <summary>The step of an optimisation or of dynamics.</summary>
    public long Step { get; }

    /// <summary>The step within that, or 0.</summary>
    public long Inner { get; }

    /// <summary>Null if the file is named otherwise.</summary>
    public static StepName? Of(string path)
    {
        string name = path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        if (name.Split('-') is not [_, .., var key, var end] words
            || end.Split('.') is not ([_, "molden"] or [_, "molden", "gz"]) || end.Split('.')[0].Split('_') is not ["1", .. var counters])
        {
            return null;
        }
        string project = string.Join('-', words[..^2]);
        return Array.ConvertAll(counters, Counter) switch
        {
            [{ } step] => new(project, key, step, 0),
            [{ } step, { } inner] => new(project, key, step, inner),
            _ => null,
        };
    }

    private static long? Counter(string digits) =>
        long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long number) ? number : null;
}
