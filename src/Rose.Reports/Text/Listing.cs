using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Text;

/// <summary>What <see cref="Job.Show"/> asks the tables to list in full.</summary>
internal sealed class Listing
{
    private readonly HashSet<ListedOrbital> orbitals = [];
    private readonly HashSet<int> atoms = [];

    /// <exception cref="InputException">An item fits no orbital.</exception>
    public Listing(Result result, List<OrbitalSection> sections)
    {
        IsChosen = result.Job.Show.Count > 0;
        IsAll = result.Job.Show.Any(item => item.Trim().Equals("all", StringComparison.OrdinalIgnoreCase));
        var molecule = result.Input.Wavefunction.Atoms;
        foreach (string item in result.Job.Show)
        {
            var filter = new OrbitalFilter("--show", item, molecule);
            orbitals.UnionWith(filter.Choose([.. sections.SelectMany(section => section.Rows).SelectMany(row => row.Members)]));
            atoms.UnionWith(Indices.Where(molecule.Count, filter.HasAtom));
        }
    }

    /// <summary>Whether anything was asked for. If not, the tables are as long as the molecule's size allows.</summary>
    public bool IsChosen { get; }

    public bool IsAll { get; }

    public bool Includes(OrbitalRow row) => Array.Exists(row.Members, orbitals.Contains);

    public bool Includes(IReadOnlyList<int> fragment) => IsAll || fragment.Any(atoms.Contains);
}
