using Rose.Analysis.Bonding;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>Which atoms are bonded, judged by distance alone. It lets two conformers' atoms be matched, and tells isomers apart.</summary>
internal sealed class BondGraph
{
    /// <summary>Atoms are bonded up to the sum of their radii and this much, in ångström.</summary>
    private const double Slack = 0.45;

    private readonly IReadOnlyList<Atom> atoms;
    private readonly int[][] neighbours;

    public BondGraph(IReadOnlyList<Atom> atoms)
    {
        this.atoms = atoms;
        neighbours = Array.ConvertAll(Indices.Range(0, atoms.Count), a => Indices.Where(atoms.Count, b =>
            a != b && Distance(a, b) * Point.AngstromPerBohr < Radius(atoms[a].Element) + Radius(atoms[b].Element) + Slack));
    }

    /// <summary>The bonds here that the other lacks.</summary>
    /// <param name="other">The other molecule.</param>
    /// <param name="partners">For each atom here, its atom there.</param>
    public List<(int First, int Second)> Beyond(BondGraph other, int[] partners) =>
        [.. neighbours.SelectMany((list, a) =>
            list.Where(b => a < b && !other.neighbours[partners[a]].Contains(partners[b])).Select(b => (a, b)))];

    /// <summary>For each atom here the other's atom with the same element and bonds, or null if the two are bonded differently.</summary>
    public int[]? Match(BondGraph other)
    {
        // Both molecules are coloured as one graph. Where a colour is ambiguous, one pair is singled out by the distances.
        int count = atoms.Count;
        int[][] both = [.. neighbours, .. other.neighbours.Select(list => Array.ConvertAll(list, b => b + count))];
        int[]? colours = Refine([.. atoms.Concat(other.atoms).Select(atom => atom.Element)], both);
        while (colours is { } known)
        {
            var classes = Indices.Range(0, count).ToLookup(b => known[count + b]);
            int[] partners = Array.ConvertAll(known[..count], colour => classes[colour].Count() == 1 ? classes[colour].First() : -1);
            int[] settled = Indices.Where(count, a => partners[a] >= 0);
            if (settled.Length == count)
                return partners;

            int next = Indices.Where(count, a => partners[a] < 0).MinBy(a => (atoms[a].Element == 1, classes[known[a]].Count()));
            double Misfit(int b) => settled.Sum(s => Math.Pow((Distance(next, s) - other.Distance(b, partners[s])) / Distance(next, s), 2));
            colours = classes[known[next]].OrderBy(Misfit)
                .Select(b => Refine([.. known.Select((colour, i) => i == next || i == count + b ? -1 : colour)], both))
                .FirstOrDefault(refined => refined is not null);
        }
        return null;
    }

    private static double Radius(int element) => PeriodicTable.CovalentRadius(element);

    /// <summary>Splits colours by the neighbours' colours until none splits. Null if the two halves then have different colours.</summary>
    private static int[]? Refine(int[] colours, int[][] neighbours)
    {
        for (int before = -1, now = 0; now > before;)
        {
            var palette = new Dictionary<string, int>();
            int[] old = colours;
            colours = Array.ConvertAll(Indices.Range(0, old.Length), a =>
            {
                string signature = $"{old[a]}:{string.Join(',', neighbours[a].Select(b => old[b]).Order())}";
                return palette.TryAdd(signature, palette.Count) ? palette.Count - 1 : palette[signature];
            });
            (before, now) = (now, palette.Count);
        }
        return colours[..(colours.Length / 2)].Order().SequenceEqual(colours[(colours.Length / 2)..].Order()) ? colours : null;
    }

    private double Distance(int a, int b) => (atoms[a].Position - atoms[b].Position).Length;
}
