using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Integrals.Slater;
using Rose.Model;

namespace Rose.Integrals.Moments;

/// <summary>
/// The moments of Slater shells as overlaps. About its own centre, x times a Slater function is a sum of Cartesian ones with n + 1 and
/// l + 1, and r² times it is the same function with n + 2.
/// </summary>
internal static class SlaterStrips
{
    private const int Operators = MomentStrip.Operators, HighestN = 12;

    public static bool CanRaise(Shell shell) => shell.SlaterN + 2 <= HighestN && shell.L < Limits.AngularMomentum;

    public static MomentStrip Of(Basis basis, Range run)
    {
        var (first, end) = (run.Start.Value, run.End.Value);
        Shell[] own = [.. basis.Shells.Take(run)];
        var raised = new Basis(own.SelectMany(shell => new[] { shell, Raised(shell, byN: 1, byL: 1), Raised(shell, byN: 2, byL: 0) }));
        var overlaps = Overlap.Between(raised, new(basis.Shells.Take(end)));

        var combinations = new Matrix<Real>(Operators * (basis.Offset(end) - basis.Offset(first)), raised.Size);
        for (int s = 0; s < own.Length; s++)
            Combine(combinations, Operators * (basis.Offset(first + s) - basis.Offset(first)), raised, 3 * s);
        var integrals = combinations * overlaps;
        for (int earlier = 0; earlier < basis.Offset(first); earlier++)
            Algebra.Kernels.Vectors.Scale(integrals.ColumnComponents(earlier), 2);
        return new(Indices.Range(first, end - first), Indices.Range(0, integrals.Columns), integrals.Part(.., ..));
    }

    private static Shell Raised(Shell shell, int byN, int byL)
    {
        bool isPure = shell.IsPure && byL == 0;
        var raised = Shell.Slater(shell.Atom, shell.Centre, shell.L + byL, isPure, shell.SlaterN!.Value + byN, shell.Exponents[0]);
        return raised with { IsSmallComponent = shell.IsSmallComponent };
    }

    /// <summary>Writes each operator times each function of a shell in terms of that shell and the two raised ones after it.</summary>
    private static void Combine(Matrix<Real> combinations, int firstRow, Basis raised, int shell)
    {
        double NormRatio(int step) => SlaterRadial.Of(raised.Shells[shell]).Norm / SlaterRadial.Of(raised.Shells[shell + step]).Norm;
        var terms = AngularTerms.Of(raised.Shells[shell]);
        for (int f = 0; f < terms.Indices.Length; f++)
        {
            int row = firstRow + Operators * f;
            combinations[row, raised.Offset(shell) + f] = 1;
            combinations[row + 4, raised.Offset(shell + 2) + f] = NormRatio(2);
            for (int t = 0; t < terms.Indices[f].Length; t++)
            {
                var p = terms.Monomials[terms.Indices[f][t]];
                Powers[] times = [p with { X = p.X + 1 }, p with { Y = p.Y + 1 }, p with { Z = p.Z + 1 }];
                for (int axis = 0; axis < times.Length; axis++)
                {
                    double factor = terms.Factors[f][t] * NormRatio(1) / times[axis].AngularNorm;
                    combinations[row + 1 + axis, raised.Offset(shell + 1) + times[axis].Index] = factor;
                }
            }
        }
    }
}
