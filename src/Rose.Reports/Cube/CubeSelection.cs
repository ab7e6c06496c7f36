using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Reports.Analyses;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Cube;

/// <summary>The orbitals that <see cref="Job.CubeOrbitals"/> names: those that fit every word of at least one of its items.</summary>
internal static class CubeSelection
{
    private const int MostByDefault = 20;

    /// <exception cref="InputException">An item fits no orbital.</exception>
    public static List<ListedOrbital> Of(Result result, List<string> notes)
    {
        List<ListedOrbital> orbitals = [.. ListedOrbital.Localized(result)];
        if (result.Job.CubeOrbitals.Count == 0)
            return Default(orbitals, notes);
        var filters = result.Job.CubeOrbitals.Select(item => new OrbitalFilter("--cube-orbitals", item, result.Input.Wavefunction.Atoms));
        if (filters.Any(filter => filter.Set == OrbitalSetNames.Intrinsic))
            orbitals.AddRange(ListedOrbital.Intrinsic(result));
        if (filters.Any(filter => filter.Set is not (OrbitalSetNames.Intrinsic or OrbitalSetNames.Localized)))
            orbitals.AddRange(AnalysisReport.All.SelectMany(report => report.Orbitals(result)));
        var idle = filters.FirstOrDefault(filter => !orbitals.Exists(orbital => orbital.Set == filter.Set));
        if (idle is not null && Needs(idle.Set) is { } need)
            throw new InputException($"--cube-orbitals: this run has no '{idle.Set}' orbitals; they need {need}");

        // The table of a restricted open shell numbers its one set, not the alpha and beta orbitals.
        List<ListedOrbital> restricted = [.. result.RestrictedSpaces.SelectMany(ListedOrbital.Of)];
        bool MeansRestricted(OrbitalFilter filter) =>
            restricted.Count > 0 && filter is { FollowsTable: true, Set: OrbitalSetNames.Localized };
        var chosen = filters.SelectMany(filter => filter.Choose(MeansRestricted(filter) ? restricted : orbitals)).ToHashSet();
        return [.. restricted.Concat(orbitals).Where(chosen.Contains)];
    }

    private static string? Needs(string set) => set switch
    {
        OrbitalSetNames.Canonical => "--frontier",
        OrbitalSetNames.Between => "--between",
        OrbitalSetNames.Nocv => "--nocv and fragment files",
        OrbitalSetNames.Fragment => "the file of a molecular fragment",
        _ => null,
    };

    /// <summary>The highest occupied valence orbitals: few enough that no molecule fills a disk unasked.</summary>
    private static List<ListedOrbital> Default(List<ListedOrbital> orbitals, List<string> notes)
    {
        static double Level(ListedOrbital orbital) => Math.Round(orbital.Energy ?? double.MinValue, 4);
        var valence = orbitals.FindAll(orbital => orbital.Occupation > 0 && orbital.Type != OrbitalType.Core);
        if (valence.Count == 0)
            notes.Add("no cube was written, since no occupied valence orbital was localized; name others with --cube-orbitals");
        if (valence.Count > MostByDefault)
            notes.Add($"only the highest {MostByDefault} of {valence.Count} occupied valence orbitals got cubes; see --cube-orbitals");
        return [.. valence.OrderBy(Level).ThenBy(orbital => orbital.Number).TakeLast(MostByDefault)];
    }
}
