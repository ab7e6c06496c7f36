using Rose.Analysis.Structure;
using static System.FormattableString;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>What the user should know about the states: those that are impossible or doubtful, and what convention has decided.</summary>
internal static class OxidationNotices
{
    /// <summary>
    /// The positive and the negative element of the bonds whose sign on Allen's scale is not the one that is taught. Pauling's scale has
    /// iodine above carbon, sulfur and selenium, and chlorine above nitrogen; and hydrides of P, As, Sb and Te are named like ammonia.
    /// </summary>
    private static readonly Polarity[] Surprises =
        [new("I", "C"), new("I", "S"), new("I", "Se"), new("Cl", "N"), new("P", "H"), new("As", "H"), new("Sb", "H"), new("Te", "H")];

    public static IEnumerable<Notice> Of(OxidationStates states, BondGraph bonds, Func<int, double> charge)
    {
        Notice?[] notices = [Impossible(states, bonds, charge) ?? Doubtful(states, bonds), TightBinding(states, bonds), Scale(bonds)];
        return notices.OfType<Notice>();
    }

    private static string Signed(double state) => Invariant($"{state:+0.##;-0.##;0}");

    private static string[] NamesOf(BondGraph bonds, IEnumerable<int> atoms) => [.. atoms.Select(bonds.NameOf).Distinct()];

    private static Notice? Impossible(OxidationStates states, BondGraph bonds, Func<int, double> charge)
    {
        if (states.Impossible.Length == 0)
            return null;
        string Figures(int atom) =>
            Invariant($"{bonds.NameOf(atom)} (state {Signed(states.Of([atom]).State)}, charge {charge(atom):+0.0;-0.0})");
        string text = $"no compound has an atom like {Names.Some([.. states.Impossible.Select(Figures).Distinct()])}, " +
            "so no oxidation state of this molecule can be trusted";
        return new(Codes.ImpossibleOxidationState, text, ("atoms", NamesOf(bonds, states.Impossible)));
    }

    private static Notice? Doubtful(OxidationStates states, BondGraph bonds)
    {
        int[] doubtful = states.Doubtful();
        if (doubtful.Length == 0)
            return null;
        int first = doubtful.FirstOrDefault(bonds.IsMetal, doubtful[0]);
        var state = states.Of([first]);
        string label = Names.Prefix(state.Doubt!.Spin) + state.Doubt.Label;
        var other = state.Alternatives[0];
        string cause = $"{bonds.NameOf(first)} is {Signed(state.State)}, or {Signed(other.OxidationState)} if {other.Condition}";
        string[] names = NamesOf(bonds, doubtful);
        string text = $"the oxidation states of {Names.Some(names)} are doubtful: {cause}";
        return new(Codes.DoubtfulOxidationState, text, ("atoms", names), ("orbital", label));
    }

    private static Notice? TightBinding(OxidationStates states, BondGraph bonds)
    {
        string[] metals = NamesOf(bonds, Indices.Where(bonds.Atoms.Count, states.IsRough));
        string text = $"the oxidation states of metals ({Names.Some(metals)}) come from xtb or a like method, which often gets them wrong";
        return metals.Length == 0 ? null : new(Codes.TightBindingMetals, text, ("atoms", metals));
    }

    private static Notice? Scale(BondGraph bonds)
    {
        var bonded = bonds.All.Select(bond => new Polarity(bonds.Atoms[bond.First].Symbol, bonds.Atoms[bond.Second].Symbol)).ToHashSet();
        var found = Array.FindAll(Surprises, pair => bonded.Contains(pair) || bonded.Contains(new(pair.Negative, pair.Positive)));
        if (found.Length == 0)
            return null;
        string signs = string.Join(" and ", found.Select(pair => $"{pair.Positive} is positive against {pair.Negative}"));
        string text = $"oxidation states follow Allen's electronegativities, as IUPAC's do: {signs}, though often taught otherwise";
        string[] pairs = Array.ConvertAll(found, pair => $"{pair.Positive}-{pair.Negative}");
        return new(Codes.AllenScale, text, ("bonds", pairs));
    }

    private sealed record Polarity(string Positive, string Negative);
}
