using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Wfn.Primitives;

/// <summary>
/// Finds the calculation's contracted basis again, on which intrinsic orbitals depend, and which is smaller and better conditioned than
/// its primitives. Where n primitives make r functions, their rows of coefficients span only r dimensions. That is believed if more
/// than r independent orbitals bear it out, or if the file suggests it, as for the p shells of methane, which serve only one level.
/// Any other primitive stays a function by itself, so the orbitals are the same either way.
/// </summary>
internal static class Contractions
{
    /// <summary>What eight printed digits leave of a row that depends on others.</summary>
    private const double Rounding = 3e-7;

    /// <summary>The most functions that are sought in one general contraction.</summary>
    private const int Widest = 10;

    public static (Basis Basis, Matrix<Real> Coefficients) Recover(Atom[] atoms, PrimitiveShells uncontracted)
    {
        var (primitives, coefficients, continues) = uncontracted;
        int orbitals = coefficients.Columns;
        var found = new List<Found>();
        foreach (var family in Family.Of(atoms, primitives))
        {
            double[][] rows = Array.ConvertAll(Indices.Range(0, family.Exponents.Length), p => family.Row(p, primitives, coefficients));
            var suggested = family.Runs(continues).Concat(SharedWithS(family, primitives.Shells[family.Members[0][0]], found));
            var functions = Functions(family.Exponents, rows, Family.Levels(rows, orbitals), suggested);
            for (int member = 0; member < family.Members.Count; member++)
            {
                var like = primitives.Shells[family.Members[member][0]];
                found.AddRange(functions.Select(function => function.On(like, member * like.Size * orbitals)));
            }
        }
        return Assemble([.. found.OrderBy(entry => entry.Shell.Atom).ThenBy(entry => entry.Shell.L)], orbitals);
    }

    /// <summary>The p primitives with the exponents of each s function of their atom, as in an SP shell.</summary>
    private static IEnumerable<int[]> SharedWithS(Family family, Shell like, List<Found> found) =>
        found.Where(entry => like.L == 1 && entry.Shell.L == 0 && entry.Shell.Atom == like.Atom)
            .Select(entry => Indices.Where(family.Exponents.Length, p => entry.Shell.Exponents.Contains(family.Exponents[p])));

    private static List<Function> Functions(double[] exponents, double[][] rows, int levels, IEnumerable<int[]> suggested)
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
                Contract(block);
                first = -1;
            }
        }
        foreach (int[] block in suggested)
        {
            if (block.Length > 1 && block.All(free.Contains) && Fit(directions, block, rank: 1))
                Contract(block);
        }
        return [.. functions, .. Singles(exponents, rows, free)];

        void Contract(IReadOnlyList<int> block)
        {
            functions.AddRange(Contracted(Indices.Pick(exponents, block), Indices.Pick(rows, block)));
            free.RemoveAll(block.Contains);
        }
    }

    /// <summary>Symmetry can leave a function out of every orbital; an unused copy of another only pads a general contraction.</summary>
    private static IEnumerable<Function> Singles(double[] exponents, double[][] rows, List<int> free)
    {
        foreach (var copies in Indices.Range(0, rows.Length).GroupBy(p => exponents[p]))
        {
            int[] left = [.. copies.Where(free.Contains)];
            if (left.Length > 0 || copies.All(p => RowSpace.Norm(rows[p]) == 0))
                yield return new([copies.Key], [1], Sum(Indices.Pick(rows, left), rows[0].Length));
        }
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
        var block = free.GetRange(first, rank + 1);
        if (!Fit(directions, block, rank))
            return null;
        foreach (int other in free.Except(block).ToList())
        {
            if (Fit(directions, [.. block, other], rank))
                block.Add(other);
        }
        return block;
    }

    private static bool Fit(double[][] directions, IReadOnlyList<int> members, int rank) =>
        RowSpace.Of(Indices.Pick(directions, members), Rounding, rank) is not null;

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
