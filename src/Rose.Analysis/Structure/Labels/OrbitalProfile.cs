using Rose.Algebra.Kernels;
using Rose.Analysis.Geometry;
using Rose.Atoms;

namespace Rose.Analysis.Structure;

/// <summary>One orbital, atom by atom and subshell by subshell.</summary>
internal sealed class OrbitalProfile<T>
    where T : unmanaged, IScalar<T>
{
    private const double SmallestShell = 1e-5;

    private readonly Matrix<T> amplitudes;
    private readonly int column;

    /// <summary>The squared norm of the amplitudes, which falls short of 1 where the references are not the built-in atoms.</summary>
    private readonly double total;

    /// <summary>The cell that it was moved to. Its amplitudes stay those of the home cell's orbital.</summary>
    private int cell;

    public OrbitalProfile(AtomLayout layout, Matrix<T> amplitudes, int column)
    {
        (Layout, this.amplitudes, this.column) = (layout, amplitudes, column);
        total = Math.Max(Vectors.NormSquared(Amplitudes), double.Epsilon);
        double[] byAtom = new double[layout.Bonds.Atoms.Count];
        foreach (var shell in layout.Shells)
        {
            double weight = Weight(shell);
            byAtom[shell.Atom] += weight;
            CoreShare += shell.Subshell.IsCore ? weight : 0;
        }
        int[] present = Levels.LargestFrom(byAtom, least: Math.Min(1e-3, 0.1 / byAtom.Length), decimals: 6);
        Atoms = present.Length == 0
            ? [new(layout.Shells[0].Atom, 1)]
            : Array.ConvertAll(present, atom => new AtomWeight(atom, byAtom[atom]));
    }

    public AtomLayout Layout { get; }

    public Span<T> Amplitudes => amplitudes.Column(column);

    /// <summary>The atoms' shares, largest first, without the faintest.</summary>
    public AtomWeight[] Atoms { get; private set; }

    /// <summary>Its share in inner shells.</summary>
    public double CoreShare { get; }

    /// <summary>The share of all the metal atoms.</summary>
    public double MetalShare => Atoms.Sum(share => Layout.Bonds.IsMetal(share.Atom) ? share.Weight : 0);

    public Supercell Supercell => Layout.Bonds.Supercell;

    /// <summary>The share of the whole ligand or molecule that an atom belongs to.</summary>
    public double PieceShare(int atom) =>
        Atoms.Sum(share => Layout.Bonds.PieceOf(share.Atom) == Layout.Bonds.PieceOf(atom) ? share.Weight : 0);

    /// <summary>The same orbital, with only some atoms listed.</summary>
    public OrbitalProfile<T> Only(Predicate<int> isKept)
    {
        var part = (OrbitalProfile<T>)MemberwiseClone();
        part.Atoms = Array.FindAll(Atoms, share => isKept(share.Atom));
        return part;
    }

    /// <summary>The copy, in another cell, of an orbital of the home cell.</summary>
    public OrbitalProfile<T> In(int otherCell)
    {
        var copy = (OrbitalProfile<T>)MemberwiseClone();
        copy.cell = otherCell;
        copy.Atoms = Array.ConvertAll(Atoms, share => share with { Atom = Supercell.Shifted(share.Atom, otherCell) });
        return copy;
    }

    /// <summary>The subshells whose rows hold its amplitudes on an atom.</summary>
    public AtomicShell[] ShellsOf(int atom) => Layout.ShellsOf(Source(atom));

    public ShellWeight[] Composition()
    {
        double[] weights = Array.ConvertAll(Layout.Shells, Weight);
        int[] present = Levels.LargestFrom(weights, SmallestShell, decimals: 7);
        return Array.ConvertAll(present, s => new ShellWeight(Layout.Shells[s].Atom, Layout.ShellNames[s], weights[s]));
    }

    public string Hybrid(int atom) => Hybrids.Name(Array.ConvertAll(ShellsOf(atom), shell => (shell.Subshell, Weight(shell))));

    public Subshell MainShell(int atom) => ShellsOf(atom).MaxBy(Weight)!.Subshell;

    /// <summary>The overlap with another orbital, counting only some atoms.</summary>
    public T Overlap(OrbitalProfile<T> other, IEnumerable<int> atoms)
    {
        T sum = default;
        foreach (int atom in atoms)
            sum += Phase(atom).Conjugate * Vectors.Inner(On(atom), other.On(atom)) * other.Phase(atom);
        return sum * (1 / Math.Sqrt(total * other.total));
    }

    private int Source(int atom) =>
        cell == 0 ? atom : Supercell.Site(Supercell.AtomOf(atom), Supercell.CellBetween(Supercell.Site(0, cell), atom));

    /// <summary>On a mesh that misses Gamma, an orbital changes its phase where it is moved around the supercell.</summary>
    private T Phase(int atom) => cell != 0 && Supercell.Mesh is { } mesh
        && mesh.Phase(mesh.Cells[Supercell.CellOf(atom)] - mesh.Cells[cell]) is T phase ? phase : 1;

    private Span<T> On(int atom) => Amplitudes[Layout.RowsOf(Source(atom))];

    private double Weight(AtomicShell shell)
    {
        double weight = 0;
        foreach (var amplitude in Amplitudes.Slice(shell.FirstRow, shell.Rows))
            weight += amplitude.NormSquared;
        return weight / total;
    }
}
