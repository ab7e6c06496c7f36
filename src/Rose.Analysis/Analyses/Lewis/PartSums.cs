using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>Sums interactions between ligands, metals and molecules. An orbital is in the part of the atom that holds most of it.</summary>
internal static class PartSums
{
    private const double LeastCharge = 1e-4;

    /// <summary>A pair without an energy voids the sum's if it moves more than this.</summary>
    private const double Notable = 1e-3;

    public static PartInteraction[] Of(IReadOnlyList<Piece> parts, IEnumerable<Interaction> all)
    {
        if (parts.Count < 2)
            return [];
        var partOfAtom = parts.SelectMany((part, p) => part.Atoms.Select(atom => (atom, p))).ToDictionary();

        // A bond between two metals is in neither.
        int? PartOf(LewisOrbital orbital)
        {
            var held = orbital.Hybrids.AggregateBy(hybrid => partOfAtom[hybrid.Atom], 0.0, (sum, hybrid) => sum + hybrid.Weight);
            return held.Where(part => part.Value > 0.501).Select(part => (int?)part.Key).FirstOrDefault();
        }

        var known = all.SelectMany(pair => new[] { pair.Donor, pair.Acceptor }).Distinct().ToDictionary(orbital => orbital, PartOf);
        return
        [
            .. from pair in all
               let ends = (From: known[pair.Donor], To: known[pair.Acceptor])
               where ends.From is not null && ends.To is not null && ends.From != ends.To
               group pair by ends into same
               let charge = same.Sum(pair => pair.Charge)
               where charge >= LeastCharge
               orderby Math.Round(charge, 6) descending, same.Key.From, same.Key.To
               let donor = parts[same.Key.From!.Value]
               let acceptor = parts[same.Key.To!.Value]
               select new PartInteraction(donor.Name, donor.Atoms, acceptor.Name, acceptor.Atoms, charge, Energy(same)),
        ];
    }

    private static double? Energy(IEnumerable<Interaction> pairs) =>
        pairs.Any(pair => pair.Coupling is null || (pair.Energy is null && pair.Charge > Notable)) ? null : pairs.Sum(pair => pair.Energy);
}
