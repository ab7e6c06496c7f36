using Rose.Analysis.Naming;
using Rose.Model;

namespace Rose.Analysis.Bonding;

/// <summary>A ligand, a molecule or one metal atom.</summary>
/// <param name="Name">Its formula, numbered like CO.2 where there are several; for one atom, that atom's name.</param>
/// <param name="Formula">Such as C5H5 or NH3.</param>
/// <param name="Atoms">Its atoms, ascending.</param>
internal sealed record Piece(string Name, string Formula, int[] Atoms);

/// <summary>
/// Which atoms touch, and the pieces that remain when the metals are taken out. Only distances count, so that no method, basis or
/// setting can change them.
/// </summary>
internal sealed class Connectivity
{
    /// <summary>Atoms touch up to the sum of their covalent radii and this much, in ångström. Bonds to metals vary more.</summary>
    private const double Slack = 0.4, MetalSlack = 0.5;

    /// <summary>An atom is screened from a metal by a neighbour that is nearer to it by this much, beyond their radii.</summary>
    private const double Screened = 0.35;

    /// <summary>The order of the elements in an inorganic formula.</summary>
    private static readonly string[] FormulaOrder = "Rn Xe Kr Ar Ne He B Ge Si Sb As P N H Po Te Se S At I Br Cl O F".Split(' ');

    private readonly bool[] isMetal;
    private readonly double[] radii;
    private readonly List<int>[] neighbours;
    private readonly int[] pieceOf;

    public Connectivity(IReadOnlyList<Atom> atoms)
    {
        Atoms = atoms;
        isMetal = [.. atoms.Select(atom => PeriodicTable.IsMetal(atom.Element))];
        radii = [.. atoms.Select(atom => PeriodicTable.CovalentRadius(atom.Element))];
        neighbours = Contacts();
        Molecules = Components((_, _) => true);
        Pieces = Named(Components((a, b) => !isMetal[a] && !isMetal[b]));
        pieceOf = new int[atoms.Count];
        for (int piece = 0; piece < Pieces.Count; piece++)
        {
            foreach (int atom in Pieces[piece].Atoms)
                pieceOf[atom] = piece;
        }
    }

    public IReadOnlyList<Atom> Atoms { get; }

    /// <summary>In the order of their first atoms. Ghosts are in none.</summary>
    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The atoms that hang together when the metals stay in.</summary>
    public IReadOnlyList<int[]> Molecules { get; }

    public int PieceOf(int atom) => pieceOf[atom];

    public bool IsMetal(int atom) => isMetal[atom];

    public IReadOnlyList<int> Neighbours(int atom) => neighbours[atom];

    public bool Touch(int a, int b) => neighbours[a].Contains(b);

    /// <summary>Whether two atoms meet only through a third, as the ends of ozone do.</summary>
    public bool AreGeminal(int a, int b) => !Touch(a, b) && neighbours[a].Exists(middle => Touch(middle, b));

    private static string FormulaOf(Atom[] atoms) => Array.Exists(atoms, atom => atom.Symbol == "C")
        ? Names.Formula(atoms)
        : string.Concat(atoms.GroupBy(atom => atom.Symbol).OrderBy(same => Array.IndexOf(FormulaOrder, same.Key)).Select(Names.Formula));

    /// <summary>The distance beyond the sum of the radii.</summary>
    private double Gap(int a, int b) => (Atoms[a].Position - Atoms[b].Position).Length * Point.AngstromPerBohr - radii[a] - radii[b];

    private List<int>[] Contacts()
    {
        var near = Array.ConvertAll(isMetal, _ => new List<int>());
        int[] real = Indices.Where(Atoms.Count, atom => !Atoms[atom].IsGhost);
        Point[] places = [.. Atoms.Select(atom => Point.AngstromPerBohr * atom.Position)];
        for (int i = 0; i < real.Length; i++)
        {
            foreach (int b in real.AsSpan(0, i))
            {
                int a = real[i];
                var step = places[a] - places[b];
                double reach = radii[a] + radii[b] + (isMetal[a] || isMetal[b] ? MetalSlack : Slack);
                if (step.Dot(step) < reach * reach)
                {
                    near[a].Add(b);
                    near[b].Add(a);
                }
            }
        }

        // A large metal's reach takes in the carbon of a chelating carboxylate, or the hydrogens of a methyl group.
        bool IsScreened(int atom, int metal) => isMetal[metal] && !isMetal[atom]
            && near[atom].Exists(other => !isMetal[other] && Gap(other, metal) < Gap(atom, metal) - Screened);
        return [.. near.Select((list, a) => list.FindAll(b => !IsScreened(a, b) && !IsScreened(b, a)))];
    }

    private List<int[]> Components(Func<int, int, bool> holds)
    {
        var components = new List<int[]>();
        bool[] seen = [.. Atoms.Select(atom => atom.IsGhost)];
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

    private Piece[] Named(List<int[]> components)
    {
        var formulas = components.ConvertAll(members => FormulaOf(Indices.Pick(Atoms, members)));
        var copies = formulas.ToLookup(formula => formula);
        var numbered = new Dictionary<string, int>();
        return [.. components.Select((members, i) =>
        {
            string formula = formulas[i];
            int number = numbered[formula] = numbered.GetValueOrDefault(formula) + 1;

            // A lone O2 or N2 is numbered too, or it would read as the second atom.
            bool isPlain = copies[formula].Count() == 1 && Array.Exists(members, atom => Atoms[atom].Element != Atoms[members[0]].Element);
            string name = members.Length == 1 ? Names.Of(Atoms, members[0]) : isPlain ? formula : $"{formula}.{number}";
            return new Piece(name, formula, members);
        })];
    }
}
