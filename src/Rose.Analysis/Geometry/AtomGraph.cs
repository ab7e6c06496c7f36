using Rose.Analysis.Bonding;

namespace Rose.Analysis.Geometry;

/// <summary>Atoms, and which of them a rule joins. Ghosts have no neighbours.</summary>
internal class AtomGraph
{
    private readonly bool[] isMetal;
    private readonly List<int>[] neighbours;

    public AtomGraph(IReadOnlyList<Atom> atoms, Func<int, int, bool> joins)
    {
        Atoms = atoms;
        isMetal = Indices.Map(atoms, atom => PeriodicTable.IsMetal(atom.Element));
        neighbours = Indices.Map(atoms, _ => new List<int>());
        int[] real = Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);
        for (int i = 0; i < real.Length; i++)
        {
            foreach (int other in real.AsSpan(i + 1))
            {
                if (!joins(real[i], other))
                    continue;
                neighbours[real[i]].Add(other);
                neighbours[other].Add(real[i]);
            }
        }
    }

    public IReadOnlyList<Atom> Atoms { get; }

    /// <summary>The atoms that hang together, metals included.</summary>
    public IReadOnlyList<int[]> Molecules => field ??= Components((_, _) => true);

    public bool IsMetal(int atom) => isMetal[atom];

    public double Electronegativity(int atom) => PeriodicTable.Electronegativity(Atoms[atom].Element);

    /// <summary>Ascending.</summary>
    public IReadOnlyList<int> Neighbours(int atom) => neighbours[atom];

    public bool AreBonded(int a, int b) => neighbours[a].Contains(b);

    /// <summary>Whether two atoms meet only through a third, as the ends of ozone do.</summary>
    public bool AreGeminal(int a, int b) => !AreBonded(a, b) && neighbours[a].Exists(middle => AreBonded(middle, b));

    protected List<int[]> Components(Func<int, int, bool> holds)
    {
        var components = new List<int[]>();
        bool[] seen = Indices.Map(Atoms, atom => atom.IsGhost);
        for (int first = 0; first < seen.Length; first++)
        {
            if (seen[first])
                continue;
            seen[first] = true;
            List<int> members = [first];
            for (int i = 0; i < members.Count; i++)
            {
                foreach (int next in neighbours[members[i]].FindAll(other => !seen[other] && holds(members[i], other)))
                {
                    seen[next] = true;
                    members.Add(next);
                }
            }
            members.Sort();
            components.Add([.. members]);
        }
        return components;
    }
}
