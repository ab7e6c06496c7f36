using Rose.Host.Jobs;
using Rose.Host.Results;

namespace Rose.Reports.Orbitals;

/// <summary>What <see cref="Job.Show"/> asks the tables to list in full.</summary>
internal sealed class Listing
{
    private readonly OrbitalFilter[] filters;
    private readonly HashSet<int> atoms = [];

    /// <exception cref="InputException">An item fits no orbital.</exception>
    public Listing(Result result, List<OrbitalSection> sections)
    {
        IsChosen = result.Job.Show.Count > 0;
        IsAll = result.Job.Show.Any(item => item.Trim().Equals("all", StringComparison.OrdinalIgnoreCase));
        var molecule = result.Input.Wavefunction.Atoms;
        filters = [.. result.Job.Show.Select(item => new OrbitalFilter("--show", item, molecule))];
        foreach (var filter in filters)
        {
            var localized = sections.SelectMany(section => section.Rows).SelectMany(row => row.Members);
            filter.Choose([.. localized, .. result.Lewis?.Orbitals.Select(ListedOrbital.Of) ?? []]);
            atoms.UnionWith(Indices.Where(molecule.Count, filter.HasAtom));
        }
    }

    /// <summary>Whether anything was asked for. If not, the tables are as long as the molecule's size allows.</summary>
    public bool IsChosen { get; }

    public bool IsAll { get; }

    public bool Fits(ListedOrbital orbital) => Array.Exists(filters, filter => filter.Fits(orbital));

    public bool Includes(OrbitalRow row) => Array.Exists(row.Members, Fits);

    public bool Includes(IReadOnlyList<int> fragment) => IsAll || fragment.Any(atoms.Contains);
}
