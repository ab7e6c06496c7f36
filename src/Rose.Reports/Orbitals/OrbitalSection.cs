using Rose.Analysis.Naming;
using Rose.Host.Results;
using static System.FormattableString;

namespace Rose.Reports.Orbitals;

/// <summary>The localized orbitals that are listed under one heading.</summary>
/// <param name="Title">Such as "Singly occupied orbitals".</param>
/// <param name="Spaces">The space that they come from, or those of both spins.</param>
/// <param name="Rows">By ascending energy, with the unpaired electrons last.</param>
internal sealed record OrbitalSection(string Title, OrbitalSpace[] Spaces, OrbitalRow[] Rows)
{
    /// <summary>Whether the rows hold alpha and beta orbitals side by side.</summary>
    public bool HasBothSpins => Spaces[0].Spin != Spaces[^1].Spin;

    /// <summary>A restricted open shell shows its one set; other open shells show their spins together.</summary>
    public static List<OrbitalSection> Of(Result result)
    {
        var spaces = result.RestrictedSpaces.Count > 0 ? result.RestrictedSpaces : result.Spaces;
        int Stage(OrbitalSpace space) => space.IsActive ? 1 : space.IsOccupied ? 0 : 2;
        var sections = spaces.OrderBy(Stage)
            .GroupBy(space => space.Spin == Spin.Both || space.IsActive ? space : (object)Stage(space))
            .Select(group => Of(result, [.. group]));
        return [.. sections.Where(section => section.Rows.Length > 0)];
    }

    private static OrbitalSection Of(Result result, OrbitalSpace[] spaces)
    {
        ListedOrbital[] orbitals = [.. spaces.SelectMany(ListedOrbital.Of)];
        bool hasBothSpins = spaces[0].Spin != spaces[^1].Spin;
        var rows = hasBothSpins ? Paired(orbitals) : Array.ConvertAll(orbitals, orbital => new OrbitalRow([orbital], []));
        return new(TitleOf(result, spaces[0]), spaces, rows);
    }

    private static OrbitalRow[] Paired(ListedOrbital[] orbitals)
    {
        var byIndex = orbitals.ToDictionary(listed => (listed.Spin, listed.Orbital!.Index));

        // Partners meet at the alpha one, and a third electron follows the bond that it belongs to.
        ListedOrbital Anchor(ListedOrbital listed) => listed.Orbital switch
        {
            { Partner: { } bond, IsUnpaired: true } when listed.Spin == Spin.Alpha => Anchor(byIndex[(Spin.Beta, bond)]),
            { Partner: { } alpha } when listed.Spin == Spin.Beta => byIndex[(Spin.Alpha, alpha)],
            _ => listed,
        };

        var rows = orbitals.GroupBy(Anchor).Select(members => new OrbitalRow(
            [.. members.Where(member => member.Spin == Spin.Alpha)], [.. members.Where(member => member.Spin == Spin.Beta)]));
        return [.. rows.OrderBy(row => row.IsUnpaired).ThenBy(row => Math.Round(row.Energy ?? 0, 5))];
    }

    private static string TitleOf(Result result, OrbitalSpace space)
    {
        if (space.IsActive)
            return $"Active {Names.Prefix(space.Spin)}orbitals";
        if (!space.IsOccupied)
            return "Valence virtual orbitals";
        bool isRestrictedOpen = result.RestrictedSpaces.Count > 0;
        if (isRestrictedOpen && space.Occupation is 1 or 2)
            return space.Occupation == 2 ? "Doubly occupied orbitals" : "Singly occupied orbitals";
        bool isOpen = !result.Input.Wavefunction.Density.IsFractional && space.Spin == Spin.Both
            && (isRestrictedOpen || space.Occupation < result.Input.Wavefunction.FullOccupation - 1e-6);
        return isOpen ? Invariant($"Occupied orbitals, {space.Occupation:0.000} electrons each") : "Occupied orbitals";
    }
}
