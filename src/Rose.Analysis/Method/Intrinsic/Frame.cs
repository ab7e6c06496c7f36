using Rose.Algebra.Kernels;
using Rose.Analysis.Method.References;
using Rose.Integrals;
using Rose.Method;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>
/// Functions that each belong to one fragment, and whose projectors add up to that on a space. An orbital in the space is given by its
/// overlaps with them, whose squares are its weights. The intrinsic orbitals are such a frame for their span.
/// </summary>
/// <param name="Functions">The functions in the basis of the molecule's orbitals, fragment by fragment.</param>
/// <param name="Partition">Which belong to which fragment.</param>
internal sealed record Frame<T>(Matrix<T> Functions, Partition Partition)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A frame for all that lies outside the intrinsic orbitals: Löwdin's atomic orbitals, with those projected out.</summary>
    public static Frame<T> Outside(Wavefunction molecule, ReferenceSet references, Matrix<T> orbitals, Matrix<T> intrinsic)
    {
        var inLowdin = Lowdin.Orthonormalize(orbitals.Transformed(ToLowdin(molecule.Basis)));
        int[] owners = FunctionOwners(molecule, references);
        int Owner(int row) => owners[row % owners.Length];
        int[] byFragment = Indices.Sorted(inLowdin.Rows, (i, j) => Owner(i) - Owner(j));

        var functions = inLowdin.SelectRows(byFragment).Adjoint.ToMatrix();
        functions.Add(-1, intrinsic * (intrinsic.Adjoint * functions));
        var sizes = Indices.Range(0, references.Fragments.Count).Select(k => byFragment.Count(row => Owner(row) == k));
        return new(functions, new(sizes));
    }

    /// <summary>The frame for this space and another, which is orthogonal to it, together.</summary>
    public Frame<T> Joined(Frame<T> other)
    {
        var own = Indices.Range(0, Partition.Count).Select(k => Matrix<T>.Join(Of(k), other.Of(k))).ToList();
        return new(Matrix<T>.Join(own), new(own.Select(functions => functions.Columns)));
    }

    /// <summary>Each fragment's share of a density that is diagonal in the molecule's orbitals.</summary>
    public double[] Populations(double[] occupations) => PerFragment(new Fock(occupations).Diagonal(Functions));

    /// <summary>Each fragment's share of any density, given in the molecule's orbitals.</summary>
    public double[] Populations(Matrix<T> density)
    {
        var image = density * Functions;
        double Share(int t) => Vectors.Inner(Functions.Column(t), image.Column(t)).Re;
        return PerFragment(Array.ConvertAll(Indices.Range(0, Functions.Columns), Share));
    }

    /// <summary>
    /// From coefficients to those of Löwdin's orbitals. Each shell is first made orthonormal, because the populations of Cartesian
    /// functions would otherwise change as the molecule turns.
    /// </summary>
    private static Matrix<Real> ToLowdin(Basis basis)
    {
        var overlap = Overlap.Of(basis);
        var intoShells = new Matrix<Real>(basis.Size, basis.Size);
        var outOfShells = new Matrix<Real>(basis.Size, basis.Size);
        for (int s = 0; s < basis.Shells.Count; s++)
        {
            int first = basis.Offset(s);
            var functions = first..(first + basis.Shells[s].Size);
            var own = overlap.Block(functions, functions);
            intoShells.SetBlock(first, first, Power(own, 0.5));
            outOfShells.SetBlock(first, first, Power(own, -0.5));
        }
        return Power(outOfShells * overlap * outOfShells, 0.5) * intoShells;
    }

    private static Matrix<Real> Power(Matrix<Real> overlap, double exponent)
    {
        var (values, vectors) = Eigen.Of(overlap);
        var rows = vectors.Adjoint.ToMatrix();
        return vectors * rows.WithRowsScaled(Array.ConvertAll(values, value => value > 0 ? Math.Pow(value, exponent) : 0));
    }

    /// <summary>A ghost atom's functions count for the nearest real atom.</summary>
    private static int[] FunctionOwners(Wavefunction molecule, ReferenceSet references)
    {
        var real = references.Fragments.SelectMany((fragment, k) => fragment.Atoms.Select(atom => (Atom: atom, Fragment: k))).ToList();
        int Nearest(Atom atom) => real.MinBy(entry => (molecule.Atoms[entry.Atom].Position - atom.Position).Length).Fragment;
        int[] ofAtom = [.. molecule.Atoms.Select(Nearest)];
        return [.. molecule.Basis.Shells.SelectMany(shell => Enumerable.Repeat(ofAtom[shell.Atom], shell.Size))];
    }

    private Matrix<T> Of(int fragment) => Functions.Block(.., Partition[fragment]);

    private double[] PerFragment(double[] shares) => Array.ConvertAll(Indices.Range(0, Partition.Count), k => shares[Partition[k]].Sum());
}
