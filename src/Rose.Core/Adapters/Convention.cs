using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// A program's order, signs and norms within a shell, as a table. The defaults are the model's own (see <see cref="Harmonics"/>).
/// A factor is the program's function divided by the model's, and so turns the program's coefficient into the model's.
/// </summary>
public sealed record Convention
{
    /// <summary>That of Gaussian's formatted checkpoints, and of Multiwfn. Only the order differs from the model's.</summary>
    public static Convention Gaussian => new()
    {
        PureOrder = AlternatingOrder,
        CartesianOrder = l => l switch
        {
            < 3 => HighestPowerFirst(l),
            3 => Powers.Parse("xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz"),
            _ => [.. Harmonics.Cartesian(l).Reverse()],
        },
    };

    /// <summary>The m of each function of a pure shell, given l, in the program's order.</summary>
    public Func<int, IReadOnlyList<int>> PureOrder { get; init; } = l => Indices.Range(-l, 2 * l + 1);

    /// <summary>The functions of a Cartesian, s or p shell, given l, in the program's order.</summary>
    public Func<int, IReadOnlyList<Powers>> CartesianOrder { get; init; } = Harmonics.Cartesian;

    /// <summary>The factor of a pure function, given l and m.</summary>
    public Func<int, int, double> PureFactor { get; init; } = (_, _) => 1;

    /// <summary>The factor of a Cartesian, s or p function.</summary>
    public Func<Powers, double> CartesianFactor { get; init; } = _ => 1;

    /// <summary>A further factor for all the functions of a shell, given its position in the basis.</summary>
    public Func<int, double> ShellFactor { get; init; } = _ => 1;

    /// <summary>The order m = 0, +1, -1, +2, -2, ... of Gaussian, Molden and many others.</summary>
    public static IReadOnlyList<int> AlternatingOrder(int l)
    {
        int[] order = new int[2 * l + 1];
        for (int m = 1; m <= l; m++)
            (order[2 * m - 1], order[2 * m]) = (m, -m);
        return order;
    }

    /// <summary>The Cartesian order of GAMESS and Molpro: xx yy zz xy xz yz; xxx yyy zzz xxy xxz yyx yyz zzx zzy xyz; and so on.</summary>
    public static IReadOnlyList<Powers> HighestPowerFirst(int l)
    {
        var order = new List<Powers>();
        for (int a = l; 3 * a >= l && a >= 0; a--)
        {
            for (int b = Math.Min(a, l - a), c = l - a - b; b >= c; b--, c++)
            {
                foreach (var powers in (Powers[])[new(a, b, c), new(a, c, b), new(b, a, c), new(c, a, b), new(b, c, a), new(c, b, a)])
                {
                    if (!order.Exists(known => known.Index == powers.Index))
                        order.Add(powers);
                }
            }
        }
        return order;
    }

    /// <summary>The program's coefficients in the model's convention. Spinors have their alpha and beta blocks treated alike.</summary>
    public Matrix ToModel(Basis basis, Matrix coefficients) => Map(basis, coefficients, toModel: true);

    /// <summary>The model's coefficients in the program's convention.</summary>
    public Matrix FromModel(Basis basis, Matrix coefficients) => Map(basis, coefficients, toModel: false);

    private Matrix Map(Basis basis, Matrix coefficients, bool toModel)
    {
        if (coefficients.Rows != basis.Size && !(coefficients is Matrix<Complex> && coefficients.Rows == 2 * basis.Size))
            throw new InputException($"the orbitals have {coefficients.Rows} coefficients each, but the basis has {basis.Size} functions");
        var (modelRows, factors) = Table(basis);
        var result = coefficients.Zeros(coefficients.Rows, coefficients.Columns);
        int dimension = coefficients.Dimension;
        result.ForEachColumn(j => MapColumn(coefficients.ColumnComponents(j), result.ColumnComponents(j)));
        return result;

        void MapColumn(Span<double> from, Span<double> to)
        {
            for (int start = 0; start < from.Length; start += basis.Size * dimension)
            {
                for (int c = start; c < start + dimension; c++)
                {
                    for (int row = 0; row < modelRows.Length; row++)
                    {
                        int program = c + row * dimension, model = c + modelRows[row] * dimension;
                        if (toModel)
                            to[model] = from[program] * factors[row];
                        else
                            to[program] = from[model] / factors[row];
                    }
                }
            }
        }
    }

    private (int[] ModelRows, double[] Factors) Table(Basis basis)
    {
        int[] modelRows = new int[basis.Size];
        double[] factors = new double[basis.Size];
        for (int s = 0; s < basis.Shells.Count; s++)
        {
            var (shell, offset, scale) = (basis.Shells[s], basis.Offset(s), ShellFactor(s));
            var pure = shell.IsPure ? PureOrder(shell.L) : null;
            var cartesian = shell.IsPure ? null : CartesianOrder(shell.L);
            for (int i = 0; i < shell.Size; i++)
            {
                modelRows[offset + i] = offset + (cartesian?[i].Index ?? shell.L + pure![i]);
                factors[offset + i] = scale * (cartesian is null ? PureFactor(shell.L, pure![i]) : CartesianFactor(cartesian[i]));
            }
        }
        return (modelRows, factors);
    }
}
