using Rose.Algebra;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Wfn.Primitives;

/// <summary>Functions x^i y^j z^k exp(-a r²) without norms or shells, in any order, and the orbitals in them.</summary>
/// <param name="Centres">The atom of each, counted from 1.</param>
/// <param name="Types">The position of its powers in the format's list, counted from 1.</param>
/// <param name="Exponents">Its exponent.</param>
/// <param name="Coefficients">A row for each, and a column for each orbital.</param>
internal sealed record PrimitiveList(double[] Centres, double[] Types, double[] Exponents, Matrix<Real> Coefficients)
{
    private static readonly Powers[] PowersOfType =
    [
        .. Convention.HighestPowerFirst(0), .. Convention.HighestPowerFirst(1), .. Convention.HighestPowerFirst(2),
        .. Powers.Parse("xxx yyy zzz xxy xxz yyz xyy xzz yzz xyz"),
        .. Convention.HighestPowerFirst(4), .. Convention.Gaussian.CartesianOrder(5),
    ];

    /// <summary>
    /// The same orbitals in shells of one primitive, which are pure if the orbitals show that. A primitive that is listed again, as part
    /// of another contraction, starts another shell.
    /// </summary>
    public PrimitiveShells InShells(Atom[] atoms)
    {
        var shells = new List<Shell>();
        var copies = new Dictionary<Radial, Copies>();
        var continues = new List<bool>();
        int[] shellOf = new int[Exponents.Length];
        for (int p = 0; p < Exponents.Length; p++)
        {
            var (atom, powers) = (Index(Centres[p], atoms.Length, p, "centre"), PowersOf(p));
            var radial = new Radial(atom, powers.L, Exponents[p]);
            if (!copies.TryGetValue(radial, out var known))
                copies[radial] = known = new([], new int[(powers.L + 1) * (powers.L + 2) / 2]);
            int copy = known.Uses[powers.Index]++;
            if (copy == known.Shells.Count)
            {
                known.Shells.Add(shells.Count);
                continues.Add(powers.L > 0 && p > 0 && Centres[p] == Centres[p - 1] && Types[p] == Types[p - 1]);
                shells.Add(Shell.Gaussian(atom, atoms[atom].Position, powers.L, pure: false, [Exponents[p]], [1]));
            }
            shellOf[p] = known.Shells[copy];
        }
        var basis = new Basis(shells);
        var coefficients = Normalised(basis, shellOf);
        return PureShells.Within(basis, coefficients) is { } pure
            ? new(pure.Basis, (Matrix<Real>)pure.ToPure(coefficients), continues)
            : new(basis, coefficients, continues);
    }

    private static int Index(double number, int count, int primitive, string what) =>
        double.IsInteger(number) && number >= 1 && number <= count
            ? (int)number - 1
            : throw new InputException(Invariant($"primitive {primitive + 1} has the {what} {number}, but 1 to {count} are possible"));

    private Powers PowersOf(int primitive) => PowersOfType[Index(Types[primitive], PowersOfType.Length, primitive, "type")];

    private Matrix<Real> Normalised(Basis basis, int[] shellOf)
    {
        Limits.CheckMemory(3.0 * sizeof(double) * basis.Size * Coefficients.Columns, "the orbitals");
        int[] rows = new int[shellOf.Length];
        double[] norms = new double[shellOf.Length];
        for (int p = 0; p < rows.Length; p++)
        {
            var powers = PowersOf(p);
            rows[p] = basis.Offset(shellOf[p]) + powers.Index;
            norms[p] = Shell.PrimitiveNorm(powers.L, Exponents[p]) * powers.AngularNorm;
        }
        var result = new Matrix<Real>(basis.Size, Coefficients.Columns);
        for (int j = 0; j < result.Columns; j++)
        {
            Span<double> from = Coefficients.ColumnComponents(j), to = result.ColumnComponents(j);
            for (int p = 0; p < rows.Length; p++)
                to[rows[p]] = from[p] / norms[p];
        }
        return result;
    }

    private sealed record Radial(int Atom, int L, double Exponent);

    /// <summary>The shells made for one radial function so far, and how many of them have each component.</summary>
    private sealed record Copies(List<int> Shells, int[] Uses);
}
