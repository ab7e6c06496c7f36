namespace Rose.Analysis.Analyses.Rings;

/// <summary>
/// The rings of a graph: every shortest cycle through each angle, unless a bond or a chain cuts across it. Unlike a smallest set of
/// smallest rings this involves no choice, so it is the same in any order of the atoms: cubane has six.
/// </summary>
internal sealed class RingFinder
{
    private const int LargestRing = 24;

    private readonly int[][] neighbours;

    private RingFinder(int[][] neighbours) => this.neighbours = neighbours;

    /// <summary>Each ring from its lowest atom, towards the lower of that atom's neighbours.</summary>
    public static List<int[]> Of(int[][] neighbours)
    {
        var finder = new RingFinder(WithoutChainEnds(neighbours));
        var found = new SortedSet<int[]>(Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)));
        for (int apex = 0; apex < neighbours.Length; apex++)
            found.UnionWith(finder.Through(apex).Select(Canonical));
        return [.. found.Where(finder.HasNoShortcut)];
    }

    private static int[][] WithoutChainEnds(int[][] neighbours)
    {
        int[] degrees = Array.ConvertAll(neighbours, around => around.Length);
        var ends = new Stack<int>(Indices.Where(degrees.Length, atom => degrees[atom] == 1));
        while (ends.TryPop(out int end))
        {
            foreach (int next in neighbours[end])
            {
                if (--degrees[next] == 1)
                    ends.Push(next);
            }
        }
        return [.. neighbours.Select((around, atom) => Array.FindAll(around, other => degrees[atom] > 1 && degrees[other] > 1))];
    }

    private static int[] Canonical(int[] ring)
    {
        int lowest = Array.IndexOf(ring, ring.Min());
        int[] turned = [.. ring[lowest..], .. ring[..lowest]];
        if (turned[1] > turned[^1])
            Array.Reverse(turned, 1, turned.Length - 1);
        return turned;
    }

    private IEnumerable<int[]> Through(int apex)
    {
        for (int k = 1; k < neighbours[apex].Length; k++)
        {
            int[] ends = neighbours[apex][..k];
            var distances = Distances(neighbours[apex][k], ends, avoided: apex);
            foreach (int end in ends.Where(distances.ContainsKey))
            {
                foreach (int[] path in ShortestPaths(end, distances))
                    yield return [apex, .. path];
            }
        }
    }

    private IEnumerable<int[]> ShortestPaths(int end, Dictionary<int, int> distances) => distances[end] == 0
        ? [[end]]
        : neighbours[end]
            .Where(before => distances.GetValueOrDefault(before, -1) == distances[end] - 1)
            .SelectMany(before => ShortestPaths(before, distances))
            .Select(path => (int[])[.. path, end]);

    private bool HasNoShortcut(int[] ring)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            var distances = Distances(ring[i], ring[..i], avoided: -1);
            for (int j = 0; j < i; j++)
            {
                if (distances[ring[j]] < Math.Min(i - j, ring.Length - i + j))
                    return false;
            }
        }
        return true;
    }

    /// <summary>The steps to every atom that is nearer than the last of the goals.</summary>
    private Dictionary<int, int> Distances(int start, int[] goals, int avoided)
    {
        var distances = new Dictionary<int, int> { [start] = 0 };
        var queue = new Queue<int>([start]);
        while (queue.TryDequeue(out int atom) && distances[atom] < LargestRing - 2 && !Array.TrueForAll(goals, distances.ContainsKey))
        {
            foreach (int next in neighbours[atom])
            {
                if (next != avoided && distances.TryAdd(next, distances[atom] + 1))
                    queue.Enqueue(next);
            }
        }
        return distances;
    }
}
