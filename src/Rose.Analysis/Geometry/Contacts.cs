using Rose.Analysis.Bonding;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Geometry;

/// <summary>Which atoms are near enough for a bond. Placing fragments goes by this alone, since it comes before any density.</summary>
internal sealed class Contacts(IReadOnlyList<Atom> atoms)
{
    private readonly bool[] isMetal = Indices.Map(atoms, atom => PeriodicTable.IsMetal(atom.Element));
    private readonly double[] radii = Indices.Map(atoms, atom => PeriodicTable.CovalentRadius(atom.Element));
    private readonly Point[] places = Indices.Map(atoms, atom => Point.AngstromPerBohr * atom.Position);

    public static AtomGraph Of(IReadOnlyList<Atom> atoms) => new(atoms, new Contacts(atoms).Touch);

    public bool Touch(int a, int b) => Gap(a, b) < Slack(a, b) && !IsScreened(a, b) && !IsScreened(b, a);

    private double Slack(int a, int b) => isMetal[a] || isMetal[b] ? MetalContactSlack : ContactSlack;

    /// <summary>The distance beyond the sum of the radii.</summary>
    private double Gap(int a, int b) => (places[a] - places[b]).Length - radii[a] - radii[b];

    /// <summary>A large metal's reach takes in the carbon of a chelating carboxylate, or the hydrogens of a methyl group.</summary>
    private bool IsScreened(int atom, int metal)
    {
        bool Screens(int other) => !isMetal[other] && !atoms[other].IsGhost && Gap(atom, other) < ContactSlack
            && Gap(other, metal) < Gap(atom, metal) - ScreeningDistance;
        return isMetal[metal] && !isMetal[atom] && Enumerable.Range(0, atoms.Count).Any(Screens);
    }
}
