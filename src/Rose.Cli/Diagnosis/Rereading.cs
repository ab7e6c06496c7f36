using Rose.Algebra;
using Rose.Model;

namespace Rose.Cli.Diagnosis;

/// <summary>What the basis and orbitals would be had the adapter not made a mistake that affects all of them.</summary>
internal sealed record Rereading(Finding Mistake, Basis Basis, Matrix Orbitals)
{
    public static IEnumerable<Rereading> Of(Basis basis, Matrix orbitals)
    {
        yield return new(new(Fault.Units, "the positions are in ångström, not bohr", "divide them by Point.AngstromPerBohr"),
            Stretched(basis, 1 / Point.AngstromPerBohr), orbitals);
        yield return new(new(Fault.Units, "the positions were converted from ångström, but were in bohr", "leave them as they are"),
            Stretched(basis, Point.AngstromPerBohr), orbitals);
        yield return new(new(Fault.Primitives, "the contraction coefficients are for raw primitives, not normalised ones",
            "divide each by Shell.PrimitiveNorm(l, exponent)"), Reweighted(basis, -1), orbitals);
        yield return new(new(Fault.Primitives, "the contraction coefficients were taken to be for raw primitives, but are not",
            "do not divide them by Shell.PrimitiveNorm(l, exponent)"), Reweighted(basis, 1), orbitals);
        if (orbitals.Rows == orbitals.Columns)
        {
            yield return new(new(Fault.Transposed, "the coefficients are transposed", "put each orbital in a column"),
                basis, Transposed(orbitals));
        }
    }

    private static Basis Stretched(Basis basis, double factor) =>
        new(basis.Shells.Select(shell => shell with { Centre = factor * shell.Centre })) { Cell = basis.Cell };

    private static Basis Reweighted(Basis basis, int power) => new(basis.Shells.Select(shell => shell.SlaterN is not null ? shell
        : Shell.Gaussian(shell.Atom, shell.Centre, shell.L, shell.IsPure, [.. shell.Exponents],
            [.. shell.Coefficients.Zip(shell.Exponents, (c, exponent) => c * Math.Pow(Shell.PrimitiveNorm(shell.L, exponent), power))])
        with
        { IsSmallComponent = shell.IsSmallComponent }))
    { Cell = basis.Cell };

    private static Matrix Transposed(Matrix square)
    {
        var (result, width) = (square.Zeros(square.Rows, square.Rows), square.Dimension);
        for (int j = 0; j < square.Rows; j++)
        {
            for (int i = 0; i < square.Rows; i++)
                square.ColumnComponents(j).Slice(i * width, width).CopyTo(result.ColumnComponents(i)[(j * width)..]);
        }
        return result;
    }
}
