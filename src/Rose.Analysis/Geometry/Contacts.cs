using Rose.Analysis.Bonding;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Geometry;

/// <summary>Which atoms are near enough for a bond. Placing fragments goes by this alone, since it comes before any density.</summary>
internal sealed class Contacts(Supercell supercell)
{
    private readonly IReadOnlyList<Atom> atoms = supercell.Sites;
    private readonly bool[] isMetal = Indices.Map(supercell.Sites, atom => PeriodicTable.IsMetal(atom.Element));
    private readonly double[] radii = Indices.Map(supercell.Sites, atom => PeriodicTable.CovalentRadius(atom.Element));

    public Contacts(IReadOnlyList<Atom> molecule)
        : this(new Supercell(molecule))
    {
    }

    public static AtomGraph Of(IReadOnlyList<Atom> molecule) => new(new(molecule), new Contacts(molecule).Touch);

    public bool Touch(int a, int b) => Gap(a, b) < Slack(a, b) && !IsScreened(a, b) && !IsScreened(b, a);

    /// <summary>The distance, in bohr, up to which they can touch.</summary>
    public double Reach(int a, int b) => (radii[a] + radii[b] + Slack(a, b)) / Point.AngstromPerBohr;

    private double Slack(int a, int b) => isMetal[a] || isMetal[b] ? MetalContactSlack : ContactSlack;

    /// <summary>The distance beyond the sum of the radii.</summary>
    private double Gap(int a, int b) => Point.AngstromPerBohr * supercell.Between(a, b).Length - radii[a] - radii[b];

    /// <summary>A large metal's reach takes in the carbon of a chelating carboxylate, or the hydrogens of a methyl group.</summary>
    private bool IsScreened(int atom, int metal)
    {
        bool Screens(int other) => !isMetal[other] && !atoms[other].IsGhost && Gap(atom, other) < ContactSlack
            && Gap(other, metal) < Gap(atom, metal) - ScreeningDistance;
        return isMetal[metal] && !isMetal[atom] && Enumerable.Range(0, atoms.Count).Any(Screens);
    }
}
