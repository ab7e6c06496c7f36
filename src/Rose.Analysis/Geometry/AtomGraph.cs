using Rose.Analysis.Bonding;

namespace Rose.Analysis.Geometry;

/// <summary>Atoms, and which of them a rule joins. Ghosts have no neighbours.</summary>
internal class AtomGraph
{
    private readonly bool[] isMetal;
    private readonly List<int>[] neighbours;

    public AtomGraph(Supercell supercell, Func<int, int, bool> joins)
    {
        (Supercell, Atoms) = (supercell, supercell.Sites);
        isMetal = Indices.Map(Atoms, atom => PeriodicTable.IsMetal(atom.Element));
        neighbours = Indices.Map(Atoms, _ => new List<int>());
        foreach (int atom in Indices.Where(supercell.Atoms.Count, atom => !Atoms[atom].IsGhost))
        {
            bool IsJoined(int site) => supercell.IsPartner(atom, site) && !Atoms[site].IsGhost && joins(atom, site);
            foreach (int site in Indices.Where(Atoms.Count, IsJoined))
            {
                for (int cell = 0; cell < supercell.CellCount; cell++)
                    Join(supercell.Shifted(atom, cell), supercell.Shifted(site, cell));
            }
        }
        Array.ForEach(neighbours, own => own.Sort());
    }

    public Supercell Supercell { get; }

    /// <summary>In a crystal, those on all the sites.</summary>
    public IReadOnlyList<Atom> Atoms { get; }

    /// <summary>The atoms that hang together, metals included.</summary>
    public IReadOnlyList<int[]> Molecules => field ??= Components((_, _) => true);

    public bool IsMetal(int atom) => isMetal[atom];

    public double Electronegativity(int atom) => PeriodicTable.Electronegativity(Atoms[atom].Element);

    /// <summary>Such as C2, in whichever cell it lies.</summary>
    public string NameOf(int atom) => Names.Of(Atoms, Supercell.AtomOf(atom));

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

    private void Join(int a, int b)
    {
        if (AreBonded(a, b))
            return;
        neighbours[a].Add(b);
        neighbours[b].Add(a);
    }
}
