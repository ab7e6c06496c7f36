using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>The states of all the atoms if a close decision goes the other way.</summary>
/// <param name="States">Each atom's.</param>
/// <param name="Confidence">That of the decision.</param>
/// <param name="Condition">Such as "a pi pair goes to NO".</param>
/// <param name="Orbital">The orbital that is closest to changing hands.</param>
internal sealed record Reading(double[] States, double Confidence, string Condition, DecidingOrbital Orbital);

/// <summary>Counts the electrons again for each close decision, so that exactly the atoms whose states would change are known.</summary>
/// <param name="ownership">The decisions as they were made.</param>
/// <param name="bonds">The molecule.</param>
/// <param name="coreCharges">The charge of each atom without the electrons in those orbitals.</param>
/// <param name="classes">For each atom, the first that is equivalent to it.</param>
/// <param name="hasSpin">Whether an atom has unpaired spin.</param>
internal sealed class Readings<T>(Ownership<T> ownership, BondGraph bonds, double[] coreCharges, int[] classes, Predicate<int> hasSpin)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Confidences this close are those of one decision in equivalent places, or in both spins.</summary>
    private const double Same = 0.05;

    private static readonly string[] Numbers = ["a", "two", "three", "four", "five", "six"];

    public ElectronCount Count(IEnumerable<Move> moves)
    {
        var moved = moves.DistinctBy(move => move.Orbital).ToDictionary(move => move.Orbital, move => move.To);
        var count = new ElectronCount(bonds, hasSpin);
        foreach (var orbital in ownership.Orbitals)
            count.Add(moved.GetValueOrDefault(orbital) ?? ownership[orbital], orbital.Electrons);
        return count;
    }

    /// <summary>The closest first. Decisions that are alike by symmetry turn together, since equivalent atoms keep equal states.</summary>
    public IEnumerable<Reading> Of(IEnumerable<Decision> close)
    {
        foreach (var alike in close.OrderBy(decision => decision.Confidence).GroupBy(Kind))
        {
            var first = alike.First();
            var together = alike.Where(decision => decision.Confidence < first.Confidence + Same).DistinctBy(Place).ToList();
            double[] states = Count(together.SelectMany(decision => decision.Moves)).States(coreCharges, classes);
            var here = together.Where(decision => Place(decision).Atoms == Place(first).Atoms).SelectMany(decision => decision.Moves);
            string condition = Condition([.. here], isRepeated: together.DistinctBy(decision => Place(decision).Atoms).Count() > 1);
            yield return new(states, first.Confidence, condition, ownership.Describe(first.Moves[0].Orbital));
        }
    }

    /// <summary>The giver and the taker, but -1 for the ligand of a metal, since a metal's decisions are made for all of them.</summary>
    private (int Giver, int Taker) Ends(Decision decision)
    {
        var (giver, taker) = (decision.Moves[0].Giver, decision.Moves[0].Taker);
        return bonds.IsMetal(giver) == bonds.IsMetal(taker) ? (giver, taker) : bonds.IsMetal(giver) ? (giver, -1) : (-1, taker);
    }

    private (int, int, int) Kind(Decision decision)
    {
        var (giver, taker) = Ends(decision);
        return (giver < 0 ? giver : classes[giver], taker < 0 ? taker : classes[taker], decision.Moves.Length);
    }

    private ((int, int) Atoms, int Layer) Place(Decision decision) => (Ends(decision), decision.Moves[0].Orbital.Layer);

    private string Condition(Move[] moves, bool isRepeated)
    {
        double electrons = moves.Sum(move => move.Orbital.Electrons);
        bool arePairs = electrons % 2 == 0;
        int count = Math.Max((int)Math.Round(arePairs ? electrons / 2 : electrons), 1);
        string number = count <= Numbers.Length ? Numbers[count - 1] : $"{count}";
        string type = moves.Select(TypeWord).Distinct().ToList() is [var common] ? common : "";
        string noun = (arePairs ? "pair" : "electron") + (count > 1 ? "s go" : " goes");
        string what = count == 1 && type == "" && !arePairs ? "an electron goes" : $"{number} {type}{noun}";
        return $"{what} to {string.Join(" and ", moves.Select(Taker).Distinct())}{(isRepeated ? ", and likewise elsewhere" : "")}";
    }

    private string TypeWord(Move move)
    {
        var name = ownership.NameOf(move.Orbital);
        var type = bonds.AreBonded(move.Giver, move.Taker) ? AxialSymmetry.Of(name.Profile, move.Giver, move.Taker).Type : name.Type;
        return type switch { OrbitalType.Sigma => "sigma ", OrbitalType.Pi => "pi ", _ => "" };
    }

    /// <summary>A ligand by its formula, and otherwise the atom.</summary>
    private string Taker(Move move)
    {
        var part = bonds.Parts.First(part => part.Atoms.Contains(bonds.Supercell.AtomOf(move.Taker)));
        return bonds.IsMetal(move.Giver) && part.Atoms.Length > 1 ? part.Formula : bonds.NameOf(move.Taker);
    }
}
