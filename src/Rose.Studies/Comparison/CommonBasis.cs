using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Analysis.Geometry;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>
/// One orthonormal basis for several calculations, in which the intrinsic orbitals of like atom, subshell and direction are the same
/// function. Overlaps in it do not suffer from a displaced nucleus, a pseudopotential's missing nodes or a small component.
/// </summary>
internal sealed class CommonBasis
{
    /// <summary>How many near atoms set an atom's own frame.</summary>
    private const int Neighbours = 12;

    private readonly Dictionary<(int Atom, int N, int L), int> firstRows = [];
    private readonly int size;

    public CommonBasis(IEnumerable<Member> members)
    {
        foreach (var shell in members.SelectMany(member => member.Shells))
        {
            if (firstRows.TryAdd(Key(shell), size))
                size += shell.Subshell.Size;
        }
    }

    /// <summary>A calculation's orbitals as they stand, normalised.</summary>
    public Matrix<Quaternion> Place(Member member) => Place(member, (_, block) => block);

    /// <summary>The same in the frame of the geometry that it was matched with.</summary>
    public Matrix<Quaternion> Carry(Member member, Member target)
    {
        Point[] moved = [.. member.Atoms.Select(atom => member.Motion.Apply(atom.Position))];
        Point[] aims = [.. target.Atoms.Select(atom => atom.Position)];
        var local = Array.ConvertAll(Indices.Range(0, moved.Length), atom => LocalTurn(atom, moved, aims));
        return Place(member, (shell, block) =>
        {
            // Spin turns with the whole molecule alone: turning it atom by atom would dephase a bond's two ends.
            var basis = new Basis([Shell.Gaussian(0, default, shell.L, pure: true, [1], [1])]);
            var turn = (Matrix<Real>)local[shell.Atom].Rotate(basis, Matrix<Real>.Identity(basis.Size));
            return (Matrix<Quaternion>)member.Motion.Rotate(basis, block).Transformed(turn);
        });
    }

    private static (int, int, int) Key(AtomicShell shell) => (shell.Atom, shell.Subshell.N, shell.L);

    /// <summary>What is left to turn an atom's surroundings by, as in a rotated methyl group. Near atoms count most.</summary>
    private static RigidMotion LocalTurn(int atom, Point[] points, Point[] targets)
    {
        // These hold the frame where the neighbours leave it open, as about the axis of a linear molecule.
        const double Anchor = 0.02;
        List<Point> from = [new(Anchor, 0, 0), new(0, Anchor, 0), new(0, 0, Anchor)], to = [.. from];

        double[] distances = Array.ConvertAll(targets, target => (target - targets[atom]).Length);
        int[] near = [.. Indices.SortedBy(distances).Where(other => distances[other] > 0).Take(Neighbours)];
        foreach (int other in near)
        {
            double weight = Math.Exp(distances[near[0]] - distances[other]) / distances[other];
            from.Add(weight * (points[other] - points[atom]));
            to.Add(weight * (targets[other] - targets[atom]));
        }

        // With the opposite of each direction the centroid stays on the atom.
        return Aligner.Fit([.. from, .. from.Select(point => -1 * point)], [.. to, .. to.Select(point => -1 * point)]).Motion;
    }

    private Matrix<Quaternion> Place(Member member, Func<AtomicShell, Matrix<Quaternion>, Matrix<Quaternion>> turn)
    {
        var result = new Matrix<Quaternion>(size, member.Amplitudes.Columns);
        foreach (var shell in member.Shells)
        {
            int first = shell.FirstRow / shell.RowsPerFunction;
            result.SetBlock(firstRows[Key(shell)], 0, turn(shell, member.Amplitudes.Block(first..(first + 2 * shell.L + 1), ..)));
        }
        for (int j = 0; j < result.Columns; j++)
            Vectors.Scale(result.ColumnComponents(j), 1 / Math.Sqrt(Vectors.NormSquared(result.Column(j))));
        return result;
    }
}
