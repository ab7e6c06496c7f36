using Rose.Algebra;

namespace Rose.Adapters.Turbomole;

/// <summary>
/// Finds the signs that Turbomole gave its functions. An irrep's full set of orbitals C is orthonormal, so (C C^T)^-1 is the overlap
/// that Turbomole used. That is D S D for Rose's own S and a diagonal matrix of signs D, which the largest elements fix one by one.
/// </summary>
internal static class SignSearch
{
    /// <summary>The orbitals over functions with Rose's signs; as they are if they are too few, or not independent.</summary>
    public static Matrix<Real> Mend(Matrix<Real> orbitals, Matrix<Real> overlap)
    {
        if (orbitals.Columns != orbitals.Rows)
            return orbitals;
        try
        {
            var implied = Cholesky.Of(orbitals * orbitals.Adjoint).Solve(Matrix<Real>.Identity(orbitals.Rows));
            return orbitals.WithRowsScaled(Signs(overlap, implied));
        }
        catch (SingularMatrixException)
        {
            return orbitals;
        }
    }

    /// <summary>Grows the heaviest spanning tree: each function takes its sign from the settled one that it overlaps most.</summary>
    private static double[] Signs(Matrix<Real> overlap, Matrix<Real> implied)
    {
        double[] signs = new double[overlap.Rows], evidence = new double[overlap.Rows];
        var open = Indices.Range(0, signs.Length).ToList();
        while (open.Count > 0)
        {
            int next = open.MaxBy(i => Math.Abs(evidence[i]));
            open.Remove(next);
            signs[next] = evidence[next] < 0 ? -1 : 1;
            foreach (int i in open)
            {
                double agreement = signs[next] * overlap[i, next].Re * implied[i, next].Re;
                if (Math.Abs(agreement) > Math.Abs(evidence[i]))
                    evidence[i] = agreement;
            }
        }
        return signs;
    }
}
