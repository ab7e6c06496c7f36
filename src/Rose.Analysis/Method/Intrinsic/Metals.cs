using Rose.Analysis.Bonding;
using Rose.Analysis.Method.References;
using Rose.Atoms;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>
/// Crystals with partly filled bands. Such bands have no localized orbitals, and near the zone's edge they are made of p functions that
/// the free atom leaves empty.
/// </summary>
internal static class Metals
{
    public static Notice Notice { get; } = new(Codes.Metal,
        "its bands are partly filled, as a metal's are: it has no localized orbitals, and s- and d-block atoms get their empty p shell")
    {
        IsNote = true,
    };

    public static bool Include(Wavefunction calculation) =>
        calculation.Cell is not null && (calculation.Density.IsFractional || calculation.Sets.Any(set => HasOpenBand(calculation, set)));

    /// <summary>The empty p shell of an s- or d-block element, or null.</summary>
    public static string? EmptyShell(int element) =>
        PeriodicTable.IsMetal(element) ? BuiltInAtoms.EmptyShells(element).FirstOrDefault(shell => shell[^1] == 'p') : null;

    /// <summary>What to add to the references' description, such as "; with the empty Cu 4p".</summary>
    public static string Additions(IReadOnlyList<Atom> atoms, IEnumerable<Reference> references)
    {
        var enlarged = references.Where(part => part.Subshells is not null || part.EmptyShell is not null);
        string[] shells = [.. enlarged.Select(part => atoms[part.Atoms[0]]).Where(atom => EmptyShell(atom.Element) is not null)
            .Select(atom => $"{atom.Symbol} {EmptyShell(atom.Element)}").Distinct()];
        return shells.Length == 0 ? "" : $"; with the empty {string.Join(", ", shells)}";
    }

    private static bool HasOpenBand(Wavefunction calculation, OrbitalSet set)
    {
        bool IsWhole(double electrons) =>
            electrons == 0 || electrons == calculation.FullOccupation || calculation.Kind == OrbitalKind.RestrictedOpen;
        if (!set.Occupations.All(IsWhole))
            return true;
        if (calculation.Mesh is not { } mesh)
            return false;
        var filled = Indices.Where(set.Count, j => set.Occupations[j] > 0).ToLookup(j => set.Points![j]);
        return Enumerable.Range(0, mesh.Count).Any(k => filled[k].Count() != filled[0].Count());
    }
}
