using Rose.Algebra;
using Rose.Model;

namespace Rose.Tests.Adapters.Trexio;

/// <summary>What Rose writes, read by the reference library and integrated by the specification's formula.</summary>
public sealed class LibtrexioTests
{
    /// <summary>Gauss-Hermite quadrature of four points, which is exact for the product of two f functions.</summary>
    private static readonly (double Node, double Weight)[] Rule =
    [
        .. from root in new[] { Math.Sqrt(6), -Math.Sqrt(6) }
           from sign in new[] { 1, -1 }
           select (sign * Math.Sqrt((3 + root) / 2), Math.Sqrt(Math.PI) / (4 * (3 + root))),
    ];

    [LibtrexioTheory]
    [InlineData("exports/ammonia.molden.gz", "N\nH\nH\nH", 5, 5)]
    [InlineData("exports/cation.molden.gz", "O\nH\nH", 5, 4)]
    [InlineData("trexio/tellane", "Te\nH\nH", 5, 3)]
    public void The_library_reads_orthonormal_orbitals(string fixture, string labels, int up, int down)
    {
        using var scratch = new Scratch();
        Assert.Equal(0, CommandLine.Run("localize", Paths.Fixture(fixture), "--write", "trexio", "--out", scratch.Root).ExitCode);
        using var file = new Libtrexio(scratch["localized.trexio"]);
        Assert.Equal(("Gaussian", labels), (file.Text("basis_type"), file.Text("nucleus_label_low")));
        Assert.Equal((up, down), (file.Number("electron_up_num"), file.Number("electron_dn_num")));

        var functions = Functions(file);
        int size = functions.Length, count = file.Number("mo_num");
        Assert.Equal(up + down, file.Values<double>("mo_occupation", count).Sum());
        double[] values = file.Values<double>("mo_coefficient", count * size);
        int[] spins = file.Values<int>("mo_spin", count);
        var overlap = Matrix<Real>.From(size, size, (i, j) => Overlap(functions[i], functions[j]));
        foreach (int spin in spins.Distinct())
        {
            int[] own = [.. Enumerable.Range(0, count).Where(j => spins[j] == spin)];
            var orbitals = Matrix<Real>.From(size, own.Length, (i, j) => values[own[j] * size + i]);
            Matrices.AssertClose(Matrix<Real>.Identity(own.Length), orbitals.Adjoint * (overlap * orbitals), 1e-9);
        }
    }

    private static Function[] Functions(Libtrexio file)
    {
        int shells = file.Number("basis_shell_num"), primitives = file.Number("basis_prim_num"), size = file.Number("ao_num");
        double[] xyz = file.Values<double>("nucleus_coord", 3 * file.Number("nucleus_num"));
        int[] atoms = file.Values<int>("basis_nucleus_index", shells), momenta = file.Values<int>("basis_shell_ang_mom", shells);
        int[] ofPrimitive = file.Values<int>("basis_shell_index", primitives), ofFunction = file.Values<int>("ao_shell", size);
        double[] exponents = file.Values<double>("basis_exponent", primitives);
        double[] weights = file.Values<double>("basis_coefficient", primitives);
        double[] factors = file.Values<double>("basis_prim_factor", primitives), scales = file.Values<double>("basis_shell_factor", shells);
        double[] norms = file.Values<double>("ao_normalization", size);
        bool isCartesian = file.Number("ao_cartesian") == 1;
        return [.. ofFunction.Select(Make)];

        Function Make(int s, int i)
        {
            int place = i - Array.IndexOf(ofFunction, s), l = momenta[s], first = 3 * atoms[s];
            var terms = Enumerable.Range(0, primitives).Where(k => ofPrimitive[k] == s)
                .Select(k => (exponents[k], norms[i] * scales[s] * factors[k] * weights[k]));
            var powers = Harmonics.Cartesian(l)[place];
            Func<Point, double> polynomial = isCartesian
                ? r => Math.Pow(r.X, powers.X) * Math.Pow(r.Y, powers.Y) * Math.Pow(r.Z, powers.Z)
                : r => SolidHarmonic(l, place, r.X, r.Y, r.Z, r.Dot(r));
            return new(new(xyz[first], xyz[first + 1], xyz[first + 2]), [.. terms], polynomial);
        }
    }

    /// <summary>In the order m = 0, +1, -1, +2, -2, +3, -3.</summary>
    private static double SolidHarmonic(int l, int place, double x, double y, double z, double rr) => (l, place) switch
    {
        (0, _) => 1,
        (1, _) => place == 0 ? z : place == 1 ? x : y,
        (2, 0) => (3 * z * z - rr) / 2,
        (2, 1 or 2) => Math.Sqrt(3) * z * (place == 1 ? x : y),
        (2, _) => Math.Sqrt(3) * (place == 3 ? (x * x - y * y) / 2 : x * y),
        (3, 0) => z * (5 * z * z - 3 * rr) / 2,
        (3, 1 or 2) => Math.Sqrt(6) / 4 * (5 * z * z - rr) * (place == 1 ? x : y),
        (3, 3 or 4) => Math.Sqrt(15) * z * (place == 3 ? (x * x - y * y) / 2 : x * y),
        _ => Math.Sqrt(10) / 4 * (place == 5 ? x * (x * x - 3 * y * y) : y * (3 * x * x - y * y)),
    };

    private static double Overlap(Function left, Function right) =>
        left.Terms.Sum(a => right.Terms.Sum(b => a.Weight * b.Weight * OfPrimitives(left, a.Exponent, right, b.Exponent)));

    private static double OfPrimitives(Function left, double a, Function right, double b)
    {
        var (apart, middle) = (left.Centre - right.Centre, 1 / (a + b) * (a * left.Centre + b * right.Centre));
        var terms =
            from x in Rule
            from y in Rule
            from z in Rule
            let r = middle + 1 / Math.Sqrt(a + b) * new Point(x.Node, y.Node, z.Node)
            select x.Weight * y.Weight * z.Weight * left.Polynomial(r - left.Centre) * right.Polynomial(r - right.Centre);
        return terms.Sum() * Math.Exp(-a * b / (a + b) * apart.Dot(apart)) / Math.Pow(a + b, 1.5);
    }

    private sealed record Function(Point Centre, (double Exponent, double Weight)[] Terms, Func<Point, double> Polynomial);
}
