using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Wfn.Primitives;

/// <summary>
/// Finds the calculation's contracted basis again, on which intrinsic orbitals depend, and which is smaller and better conditioned than
/// its primitives. Where n primitives make r functions, their rows of coefficients span only r dimensions. That is believed if more
/// than r independent orbitals bear it out. Any other primitive stays a function by itself, so the orbitals are the same either way.
/// </summary>
internal static class Contractions
{
    /// <summary>What eight printed digits leave of a row that depends on others.</summary>
    private const double Rounding = 3e-7;

    /// <summary>The most functions that are sought in one general contraction.</summary>
    private const int Widest = 10;

    /// <param name="atoms">The atoms.</param>
    /// <param name="primitives">Shells of one primitive each, in the file's order.</param>
    /// <param name="coefficients">The orbitals in them.</param>
    public static (Basis Basis, Matrix<Real> Coefficients) Recover(Atom[] atoms, Basis primitives, Matrix<Real> coefficients)
    {
        int orbitals = coefficients.Columns;
        var found = new List<Found>();
        foreach (var family in Family.Of(atoms, primitives))
        {
            double[][] rows = Array.ConvertAll(Indices.Range(0, family.Exponents.Length), p => family.Row(p, primitives, coefficients));
            var functions = Functions(family.Exponents, rows, Family.Levels(rows, orbitals));
            for (int member = 0; member < family.Members.Count; member++)
            {
                var like = primitives.Shells[family.Members[member][0]];
                found.AddRange(functions.Select(function => function.On(like, member * like.Size * orbitals)));
            }
        }
        return Assemble([.. found.OrderBy(entry => entry.Shell.Atom).ThenBy(entry => entry.Shell.L)], orbitals);
    }

    private static List<Function> Functions(double[] exponents, double[][] rows, int levels)
    {
        double[][] directions = Directions(rows);
        List<int> free = [.. Indices.Where(rows.Length, p => RowSpace.Norm(rows[p]) > 0)];
        var functions = new List<Function>();
        for (int rank = 1; rank < levels && rank <= Widest; rank++)
        {
            for (int first = 0; first + rank < free.Count; first++)
            {
                if (Block(directions, free, first, rank) is not { } block)
                    continue;
                functions.AddRange(Contracted(Indices.Pick(exponents, block), Indices.Pick(rows, block)));
                free.RemoveAll(block.Contains);
                first = -1;
            }
        }

        // Symmetry can leave a function out of every orbital; an unused copy of another primitive only pads a general contraction.
        foreach (var copies in Indices.Range(0, rows.Length).GroupBy(p => exponents[p]))
        {
            int[] left = [.. copies.Where(free.Contains)];
            if (left.Length > 0 || copies.All(p => RowSpace.Norm(rows[p]) == 0))
                functions.Add(new([copies.Key], [1], Sum(Indices.Pick(rows, left), rows[0].Length)));
        }
        return functions;
    }

    /// <summary>The rows as unit vectors in the space that they span, where they are short however large the molecule is.</summary>
    private static double[][] Directions(double[][] rows)
    {
        double[][] units = Array.ConvertAll(rows, RowSpace.Unit);
        var axes = RowSpace.Of(units, Rounding / 100, rows.Length)!;
        return Array.ConvertAll(units, unit => axes.ConvertAll(axis => RowSpace.Dot(axis, unit)).ToArray());
    }

    /// <summary>If rank + 1 neighbours are dependent, these and all other free primitives in their span.</summary>
    private static List<int>? Block(double[][] directions, List<int> free, int first, int rank)
    {
        bool Fits(List<int> members) => RowSpace.Of(Indices.Pick(directions, members), Rounding, rank) is not null;
        var block = free.GetRange(first, rank + 1);
        if (!Fits(block))
            return null;
        foreach (int other in free.Except(block).ToList())
        {
            if (Fits([.. block, other]))
                block.Add(other);
        }
        return block;
    }

    private static IEnumerable<Function> Contracted(double[] exponents, double[][] rows)
    {
        var axes = RowSpace.Of(rows.Select(RowSpace.Unit), 1.1 * Rounding, rows.Length)!;
        return axes.Select(axis => new Function(exponents, Array.ConvertAll(rows, row => RowSpace.Dot(row, axis)), axis));
    }

    private static double[] Sum(double[][] rows, int length)
    {
        double[] sum = new double[length];
        foreach (double[] row in rows)
        {
            for (int i = 0; i < length; i++)
                sum[i] += row[i];
        }
        return sum;
    }

    private static (Basis, Matrix<Real>) Assemble(Found[] found, int orbitals)
    {
        var basis = new Basis(found.Select(entry => entry.Shell));
        var coefficients = new Matrix<Real>(basis.Size, orbitals);
        for (int s = 0; s < found.Length; s++)
        {
            var (shell, norm, row, start) = found[s];
            for (int m = 0; m < shell.Size; m++)
            {
                for (int j = 0; j < orbitals; j++)
                    coefficients[basis.Offset(s) + m, j] = norm * row[start + m * orbitals + j];
            }
        }
        return (basis, coefficients);
    }

    /// <summary>A radial function of a family, and its coefficients as in <see cref="Family.Row"/>.</summary>
    private sealed record Function(double[] Exponents, double[] Weights, double[] Row)
    {
        /// <summary>Its shell on one of the family's atoms.</summary>
        public Found On(Shell like, int start) => new(
            Shell.Gaussian(like.Atom, like.Centre, like.L, like.IsPure, Exponents, Weights),
            Shell.ContractionNorm(like.L, Exponents, Weights), Row, start);
    }

    /// <summary>A shell, the norm that it had, and where its coefficients start in a row.</summary>
    private sealed record Found(Shell Shell, double Norm, double[] Row, int Start);
}
