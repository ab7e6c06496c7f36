using Rose.Analysis.Analyses;

namespace Rose.Host.Jobs;

/// <summary>A setting as users write it: the same word is a flag of <c>rose localize</c> and a key of the job file.</summary>
/// <param name="Name">The word.</param>
/// <param name="Value">What its value looks like in help, or null for a switch.</param>
/// <param name="Help">One sentence.</param>
/// <param name="Example">A value for the template job file: the default, where there is one.</param>
/// <param name="Apply">Sets it from all the values given. Throws <see cref="FormatException"/> for a bad one.</param>
internal sealed record JobOption(string Name, string? Value, string Help, string Example, Func<Job, IReadOnlyList<string>, Job> Apply)
{
    /// <summary>Whether it takes several values.</summary>
    public bool IsList { get; init; }

    /// <summary>The example, if it is what holds without the option.</summary>
    public string? Default
    {
        get
        {
            if (Value is null || IsList)
                return null;
            var plain = new Job("");
            return Apply(plain, [Example.Trim('"')]) == plain ? Example : null;
        }
    }

    public static JobOption Single(string name, string value, string help, string example, Func<Job, string, Job> apply) =>
        new(name, value, help, example, (job, values) => apply(job, OptionValues.One(values)));

    public static JobOption Switch(string name, string help, Func<Job, bool, Job> apply) =>
        new(name, null, help, "false", (job, values) => apply(job, OptionValues.Boolean(OptionValues.One(values))));

    /// <summary>A switch that asks for an analysis without settings.</summary>
    public static JobOption Analysis<TAnalysis>(string name, string help)
        where TAnalysis : struct, IAnalysis => Switch(name, help, (job, on) => job.With<TAnalysis>(on ? new TAnalysis() : null));

    public static JobOption List(string name, string value, string help, string example, Func<Job, IReadOnlyList<string>, Job> apply) =>
        new(name, value, help, example, apply) { IsList = true };
}
