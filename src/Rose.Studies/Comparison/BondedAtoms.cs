using Rose.Analysis.Geometry;
using Rose.Analysis.Results;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>A calculation's atoms and bonds, without ghosts. They let two conformers' atoms be matched, and tell isomers apart.</summary>
internal sealed class BondedAtoms
{
    private readonly Atom[] atoms;
    private readonly int[][] neighbours;

    public BondedAtoms(IReadOnlyList<Atom> withGhosts, IReadOnlyList<Bond> bonds)
    {
        int[] real = Indices.Where(withGhosts.Count, atom => !withGhosts[atom].IsGhost);
        var ends = bonds.SelectMany(bond => new[] { (From: bond.First, To: bond.Second), (From: bond.Second, To: bond.First) });
        var around = ends.ToLookup(end => end.From, end => Array.BinarySearch(real, end.To));
        atoms = Indices.Pick(withGhosts, real);
        neighbours = Array.ConvertAll(real, atom => around[atom].ToArray());
    }

    /// <summary>The bonds here that the other lacks.</summary>
    /// <param name="other">The other molecule.</param>
    /// <param name="partners">For each atom here, its atom there.</param>
    public List<(int First, int Second)> Beyond(BondedAtoms other, int[] partners) =>
        [.. neighbours.SelectMany((list, a) =>
            list.Where(b => a < b && !other.neighbours[partners[a]].Contains(partners[b])).Select(b => (a, b)))];

    /// <summary>For each atom here the other's atom with the same element and bonds, or null if the two are bonded differently.</summary>
    public int[]? Match(BondedAtoms other)
    {
        // Both molecules are coloured as one graph. Where a colour is ambiguous, one pair is singled out by the distances.
        int count = atoms.Length;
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

    /// <summary>Splits colours by the neighbours' colours until none splits. Null if the two halves then have different colours.</summary>
    private static int[]? Refine(int[] colours, int[][] neighbours)
    {
        int[] refined = AtomClasses.Refined(colours, atom => neighbours[atom]);
        int half = refined.Length / 2;
        return refined[..half].Order().SequenceEqual(refined[half..].Order()) ? refined : null;
    }

    private double Distance(int a, int b) => (atoms[a].Position - atoms[b].Position).Length;
}
