using Rose.Analysis.Geometry;
using Rose.Analysis.Naming;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>How a geometry was matched with another, and the doubts about that.</summary>
internal sealed record Alignment(Match Match, IReadOnlyList<Notice> Notices);

/// <summary>Matches other geometries of a molecule with one of them. A match lists, for each atom of that one, the other's atom.</summary>
/// <param name="first">Its atoms, without ghosts.</param>
/// <param name="name">Its file, for messages.</param>
internal sealed class Aligner(IReadOnlyList<Atom> first, string name)
{
    /// <summary>Up to this RMSD, in bohr, geometries are alike even if a long bond is counted in only one of them.</summary>
    private const double Alike = 0.4;

    /// <summary>What a renumbering or a mirror image must gain, in bohr, beyond halving the RMSD.</summary>
    private const double Gain = 0.02;

    /// <summary>The motion that takes points to their targets: a rotation, unless the mirror image fits clearly better.</summary>
    public static (RigidMotion Motion, double Rmsd) Fit(Point[] points, Point[] targets)
    {
        (RigidMotion Motion, double Rmsd) Try(bool inverts)
        {
            var motion = RigidMotion.Fit(points, targets, inverts);
            return (motion, Math.Sqrt(points.Zip(targets, (from, to) => Math.Pow((motion.Apply(from) - to).Length, 2)).Average()));
        }
        var (proper, mirrored) = (Try(false), Try(true));
        return 2 * mirrored.Rmsd + Gain < proper.Rmsd ? mirrored : proper;
    }

    /// <summary>The given order, unless another keeps more bonds or fits clearly better.</summary>
    /// <param name="other">The other geometry.</param>
    /// <param name="bonds">The first one's bonds.</param>
    /// <param name="findOtherBonds">Gives the other's, which is only worth its cost if the geometries differ.</param>
    /// <exception cref="InputException">It is another molecule.</exception>
    public Alignment SameMolecule(IReadOnlyList<Atom> other, BondedAtoms bonds, Func<BondedAtoms> findOtherBonds)
    {
        CheckFormula(other);
        var given = GivenOrder(other);
        if (given?.Rmsd < Gain)
            return new(given, []);
        var otherBonds = findOtherBonds();
        Match?[] candidates = [given, Rigid(other), bonds.Match(otherBonds) is { } partners ? Measure(other, partners) : null];

        var changes = candidates.OfType<Match>()
            .Select(match => (Match: match, Lost: bonds.Beyond(otherBonds, match.Atoms), Made: Made(match)));
        var (best, lost, made) = changes.OrderBy(change => change.Match.Rmsd < Alike ? 0 : change.Lost.Count + change.Made.Count)
            .ThenBy(change => ReferenceEquals(change.Match, given) ? change.Match.Rmsd : 2 * change.Match.Rmsd + Gain).FirstOrDefault();
        if (best is null || (best.Rmsd >= Alike && lost.Count > 0 && made.Count > 0))
        {
            throw new InputException(
                $"it has the formula of {name}, but other bonds{(best is null ? "" : $" ({Describe(lost, made)})")}, so it is " +
                "another molecule; for the steps of a reaction, use --path");
        }
        if (best.Rmsd >= Alike && lost.Count + made.Count > 0)
            return new(best, [new(Codes.OtherBonds, $"it is not bonded as {name} is ({Describe(lost, made)})")]);
        return new(best, []);

        List<(int, int)> Made(Match match)
        {
            int[] back = Indices.Sorted(first.Count, (a, b) => match.Atoms[a] - match.Atoms[b]);
            return otherBonds.Beyond(bonds, back).ConvertAll(bond => (back[bond.First], back[bond.Second]));
        }
    }

    /// <summary>Along a path bonds change and like atoms may trade places, so the given order holds wherever its elements agree.</summary>
    /// <exception cref="InputException">It has other atoms.</exception>
    public Match NextFrame(IReadOnlyList<Atom> other)
    {
        CheckFormula(other);
        return GivenOrder(other) ?? Rigid(other) ?? throw new InputException(
            $"its atoms are in another order than in {name}, and too far from there to be matched; use one order for all frames");
    }

    /// <exception cref="InputException">It has other atoms.</exception>
    public void CheckFormula(IReadOnlyList<Atom> other)
    {
        if (Names.Formula(other) != Names.Formula(first))
        {
            string text = $"it is {Names.Formula(other)}, but {name} is {Names.Formula(first)}";
            throw (new Notice(Codes.OtherFormula, text) with { Advice = "for different molecules, use `rose batch`" }).Refusal();
        }
    }

    private Match? GivenOrder(IReadOnlyList<Atom> other) =>
        first.Select(atom => atom.Element).SequenceEqual(other.Select(atom => atom.Element))
            ? Measure(other, Indices.Range(0, first.Count))
            : null;

    private Match? Rigid(IReadOnlyList<Atom> other) =>
        new AtomMatcher(first, other, Indices.Range(0, other.Count)).All() is [var best, ..] ? Measure(other, best.Atoms) : null;

    private Match Measure(IReadOnlyList<Atom> other, int[] partners)
    {
        var (motion, rmsd) = Fit(Array.ConvertAll(partners, atom => other[atom].Position), [.. first.Select(atom => atom.Position)]);
        return new(partners, motion, rmsd);
    }

    private string Describe(List<(int, int)> lost, List<(int, int)> made)
    {
        string? List(string verb, List<(int First, int Second)> pairs) => pairs.Count == 0
            ? null
            : $"it {verb} {Names.Some(pairs.ConvertAll(bond => $"{Names.Of(first, bond.First)}-{Names.Of(first, bond.Second)}"), most: 3)}";
        return string.Join("; ", new[] { List("lacks", lost), List("has", made) }.OfType<string>());
    }
}
