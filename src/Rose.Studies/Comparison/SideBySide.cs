using Rose.Host;
using Rose.Host.Jobs;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Studies.Comparison;

/// <summary>One orbital in all the calculations.</summary>
/// <param name="Orbital">The orbital in the first calculation that has it, which the overlaps refer to.</param>
/// <param name="Source">That calculation.</param>
/// <param name="Partners">Its counterpart in each calculation, or null where there is none.</param>
public sealed record OrbitalRow(ComparedOrbital Orbital, int Source, IReadOnlyList<Partner?> Partners);

/// <summary>Calculations of one molecule: their charges side by side, and their localized orbitals paired.</summary>
public sealed class SideBySide : Study
{
    /// <summary>Orbitals that overlap less than this are not the same orbital.</summary>
    private const double Unrelated = 0.5;

    /// <summary>From this RMSD on, in ångström, the geometry can matter as much as the basis.</summary>
    private const double OtherGeometry = 0.05;

    internal SideBySide(IReadOnlyList<Member> members)
        : base(members) =>
        Orbitals = HasCrystal ? [] : [.. Pair().OrderBy(row => row.Orbital.Spin).ThenByDescending(row => row.Orbital.IsOccupied)];

    /// <summary>A row for each orbital that any of the calculations has; none if one of them is periodic.</summary>
    public IReadOnlyList<OrbitalRow> Orbitals { get; }

    private bool HasCrystal => Members.Any(member => member.Cell is not null);

    /// <summary>Analyses calculations alike and pairs their orbitals, as <c>rose compare</c> does.</summary>
    /// <param name="host">The host.</param>
    /// <param name="paths">Two or more orbital files, directories that hold one, or job files.</param>
    /// <param name="settings">Lays the common settings over each calculation's job.</param>
    /// <param name="progress">Is told of each file.</param>
    /// <exception cref="InputException">A file cannot be used, or does not belong with the others.</exception>
    public static SideBySide Of(
        RoseHost host, IReadOnlyList<string> paths, Func<Job, Job>? settings = null, IProgress<string>? progress = null) =>
        new(new MemberLoader(host, settings ?? (job => job), isPath: false, progress).Load(paths));

    private protected override IEnumerable<Notice> Caveats()
    {
        foreach (var caveat in base.Caveats())
            yield return caveat;
        if (Difference(member => Invariant($"{member.Charge:+0;-0;0}")) is { } charges)
            yield return new(Codes.ChargesDiffer, $"the total charges differ ({charges})");
        double rmsd = Members.Max(member => member.Rmsd);
        string text = Invariant($"the geometries differ (RMSD up to {rmsd:0.00} Å), so part of any difference comes from them");
        if (rmsd >= OtherGeometry)
            yield return new(Codes.GeometriesDiffer, text, ("rmsd_angstrom", rmsd));
        Cell[] cells = [.. Members.Select(member => member.Cell).OfType<Cell>()];
        if (Array.Exists(cells, cell => LatticeMatcher.Differ(cell, cells[0])))
            yield return new(Codes.GeometriesDiffer, "the cells differ, so part of any difference comes from them");
        if (HasCrystal)
        {
            const string What = "pairing orbitals";
            yield return new(Codes.MoleculesOnly, $"only charges are compared, since {What} is for molecules only", ("what", What))
            {
                IsNote = true,
            };
        }
    }

    private List<OrbitalRow> Pair()
    {
        var basis = new CommonBasis(Members);
        var rows = new List<(int Source, Partner?[] Partners)>();
        var known = new List<PlacedOrbital>();
        for (int m = 0; m < Members.Count; m++)
        {
            var amplitudes = m == 0 ? basis.Place(Members[0]) : basis.Carry(Members[m], Members[0]);
            var orbitals = PlacedOrbital.All(Members[m].Orbitals(BySpin), amplitudes);
            var partners = Pairing.Of(known, orbitals);
            for (int row = 0; row < partners.Length; row++)
                rows[row].Partners[m] = partners[row]?.Overlap >= Unrelated ? partners[row] : null;

            // An orbital that no earlier calculation has, such as a core under their pseudopotentials, starts a row.
            var taken = rows.Select(row => row.Partners[m]?.Orbital).ToHashSet();
            foreach (var orbital in orbitals.Where(orbital => !taken.Contains(orbital.Orbital)))
            {
                known.Add(orbital);
                rows.Add((m, new Partner?[Members.Count]));
                rows[^1].Partners[m] = new(orbital.Orbital, 1, 1);
            }
        }
        return [.. rows.Zip(known, (row, first) => new OrbitalRow(first.Orbital, row.Source, row.Partners))];
    }
}
