using Rose.Analysis.Results;
using Rose.Host.Results;

namespace Rose.Reports.Orbitals;

/// <summary>What a chemist counts as one orbital: alpha and beta partners together, and with them a bond's third electron.</summary>
/// <param name="First">The orbitals that are alpha, or serve both spins.</param>
/// <param name="Second">The beta ones.</param>
internal sealed record OrbitalRow(ListedOrbital[] First, ListedOrbital[] Second)
{
    public ListedOrbital[] Members { get; } = [.. First, .. Second];

    /// <summary>The member that names the row. Where the spins differ, that which is a bond, or else the alpha one.</summary>
    public LocalizedOrbital Main => (First, Second) switch
    {
        ([] or [_, _], [var beta]) => beta.Orbital!,
        ([var alpha], [var beta]) when alpha.Atoms.Count != 2 && beta.Atoms.Count == 2 && alpha.Occupation > 0 => beta.Orbital!,
        _ => First[0].Orbital!,
    };

    public bool IsUnpaired => Array.Exists(Members, member => member.Orbital!.IsUnpaired);

    public bool IsThreeElectron => Members.Length == 3;

    public OrbitalLabel Label => IsThreeElectron ? Main.Name with { IsThreeElectron = true } : Main.Name;

    /// <summary>The mean of its members', if all are known.</summary>
    public double? Energy =>
        Array.TrueForAll(Members, member => member.Energy is not null) ? Members.Average(member => member.Energy) : null;

    /// <summary>The fragments' shares, largest first: the mean of two partners, or else those of the main member.</summary>
    public IReadOnlyList<FragmentWeight> Weights => Members.Length != 2 ? Main.Weights :
    [
        .. Members[0].Weights.Concat(Beside(Members[0], Members[1])).GroupBy(share => share with { Weight = 0 })
            .Select(shares => shares.Key with { Weight = shares.Sum(share => share.Weight) / 2 })
            .OrderByDescending(share => Math.Round(share.Weight, 6)),
    ];

    /// <summary>The partner's weights; in a crystal, those of its copy that has most in common with the orbital.</summary>
    private static IEnumerable<FragmentWeight> Beside(ListedOrbital orbital, ListedOrbital partner)
    {
        if (orbital.Orbital!.Cells.Count == 0)
            return partner.Weights;
        var shared = orbital.Weights.Join(partner.Weights, own => own.Fragment, other => other.Fragment,
            (own, other) => (Step: own.Cell - other.Cell, Weight: own.Weight * other.Weight));
        var step = shared.GroupBy(pair => pair.Step, pair => pair.Weight).MaxBy(weights => weights.Sum())?.Key ?? default;
        return partner.Weights.Select(share => share with { Cell = share.Cell + step });
    }
}
