using System.Text.Json;
using Rose.Host.Results;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Analyses;

/// <summary>How one analysis shows in the table, the JSON and the viewer. Each writes nothing for a result that lacks it.</summary>
internal abstract class AnalysisReport
{
    public static IReadOnlyList<AnalysisReport> All { get; } =
    [
        new RingReport(), new DipoleReport(), new LewisReport(), new FragmentOrbitalReport(), new NocvReport(), new BetweenReport(),
        new FrontierReport(), new DiagramReport(),
    ];

    public abstract void WriteTable(Result result, Listing listing, TextWriter output);

    /// <summary>Adds members to the result's object: in atomic units, and numbered from 1.</summary>
    public abstract void WriteJson(Result result, Utf8JsonWriter json);

    /// <summary>Adds members to the data of the viewer's scripts, numbered from 0.</summary>
    public virtual void WritePage(Result result, Utf8JsonWriter json)
    {
    }

    /// <summary>The orbitals that it found, which can be written as cubes.</summary>
    public virtual IEnumerable<ListedOrbital> Orbitals(Result result) => [];
}
