using Rose.Algebra.Kernels;

namespace Rose.Analysis.Analyses.Fragments;

/// <summary>One orbital of the promolecule, the empty one that bonding mixes into it, and the two NOCVs that these span.</summary>
internal sealed record Turn<T>(double Sine, Matrix<T> Donor, Matrix<T> Acceptor, Matrix<T> Gain, Matrix<T> Loss)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// The eigenvectors of the difference of two projectors of equal rank: O on the first rows, and Q Q^H. Where an orbital o of the first has
/// turned towards w, outside it, by an angle whose sine is s, the difference has the eigenvalues ±s with the eigenvectors
/// <code>
/// gain = a o - b w,   loss = b o + a w,   a² = (1 + s) / 2,   b² = (1 - s) / 2.
/// </code>
/// </summary>
internal static class Deformation
{
    /// <summary>Each s from the least up, largest first, with its two eigenvectors.</summary>
    /// <param name="before">Q: orthonormal columns, as many as O has rows.</param>
    /// <param name="least">The least s.</param>
    public static List<Turn<T>> Of<T>(Matrix<T> before, double least)
        where T : unmanaged, IScalar<T>
    {
        const double Orthogonal = 1e-5;
        int count = before.Columns;
        Matrix<T> inside = before.Block(..count, ..), outside = before.Block(count.., ..);
        var (squares, mixing) = Eigen.Of(outside.Adjoint * outside).Largest(count);

        // An orbital that has turned by a right angle, as to another symmetry, leaves no trace of o; that is then one that Q misses.
        var leastHeld = new Lazy<Matrix<T>>(() => Eigen.Of(inside * inside.Adjoint).Vectors);
        var pairs = new List<Turn<T>>();
        for (int k = 0; k < count && squares[k] >= least * least; k++)
        {
            Matrix<T> kept = inside * mixing.SelectColumns([k]), turned = outside * mixing.SelectColumns([k]);
            double sine = Math.Min(1, Math.Sqrt(squares[k])), cosine = Math.Sqrt(Vectors.NormSquared(kept.Elements));
            var o = new Matrix<T>(before.Rows, 1);
            o.SetBlock(0, 0, cosine > Orthogonal ? kept.Scale(1 / cosine) : leastHeld.Value.SelectColumns([k]));
            var w = turned.Scale(1 / sine).Below(count);
            double a = Math.Sqrt((1 + sine) / 2), b = Math.Sqrt((1 - sine) / 2);
            pairs.Add(new(sine, (cosine * o).Add(sine, w), (sine * o).Add(-cosine, w), (a * o).Add(-b, w), (b * o).Add(a, w)));
        }
        return pairs;
    }
}
