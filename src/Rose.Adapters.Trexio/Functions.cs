using Rose.Adapters.Trexio.Stores;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Trexio;

/// <summary>
/// A function is ao_normalization × shell_factor × polynomial × Σ prim_factor × coefficient × exp(-exponent r²), of whatever norm.
/// The polynomial is a bare monomial, or √(4π/(2l+1)) r^l times a real harmonic.
/// </summary>
internal sealed class Functions
{
    private readonly bool isCartesian;
    private readonly double[] shellFactors, radialNorms, normalizations;

    public Functions(Store store, Atom[] atoms)
    {
        int count = store.Count("basis_shell_num", Limits.BasisFunctions, "shells");
        int size = store.Count("ao_num", Limits.BasisFunctions, "basis functions");
        isCartesian = (store.Number("ao_cartesian") ?? throw Store.Missing("ao_cartesian")) != 0;
        if (store.Find("basis_r_power", count)?.Any(power => power != 0) == true)
            throw new InputException("the Gaussians have further powers of r, which Rose does not support", "basis_r_power");

        var (shells, norms) = Shells(store, atoms, count);
        int[] order = ShellsOfFunctions(store, count, size);
        Basis = new(Indices.Pick(shells, order));
        if (Basis.Size != size)
            throw new InputException($"{size} functions are declared, but the shells have {Basis.Size}; the file is damaged", "ao_num");
        radialNorms = Indices.Pick(norms, order);
        shellFactors = Indices.Pick(store.Find("basis_shell_factor", count) ?? Ones(count), order);
        normalizations = store.Find("ao_normalization", size) ?? Ones(size);
    }

    public Basis Basis { get; }

    public bool HasShellFactors => Array.Exists(shellFactors, factor => factor != 1);

    /// <summary>The order of the functions in a shell, with the model's norms. Pure p functions are z, x, y.</summary>
    public static Convention Order(bool isCartesian) => new()
    {
        PureOrder = Convention.AlternatingOrder,
        CartesianOrder = l => l == 1 && !isCartesian ? Powers.Parse("z x y") : Harmonics.Cartesian(l),
    };

    /// <summary>The norm of the polynomial of a pure function, or of x^l, on the unit sphere.</summary>
    public static double PolynomialNorm(int l) => Math.Sqrt(4 * Math.PI / (2 * l + 1));

    public Matrix ToModel(Matrix stored, bool withShellFactors)
    {
        var convention = Order(isCartesian) with
        {
            PureFactor = (l, _) => PolynomialNorm(l),
            CartesianFactor = powers => 1 / powers.AngularNorm,
            ShellFactor = s => radialNorms[s] * (withShellFactors ? shellFactors[s] : 1),
        };
        Matrix scaled = stored is Matrix<Real> real
            ? real.WithRowsScaled(normalizations)
            : ((Matrix<Complex>)stored).WithRowsScaled(normalizations);
        return convention.ToModel(Basis, scaled);
    }

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];

    /// <summary>The shells in the order in which the functions come. The gate notices if a file's own order is no more than junk.</summary>
    private static int[] ShellsOfFunctions(Store store, int shells, int functions)
    {
        int[] order = [.. (store.Find("ao_shell", functions) ?? []).Select(shell => (int)shell).Distinct()];
        return order.Order().SequenceEqual(Indices.Range(0, shells)) ? order : Indices.Range(0, shells);
    }

    private (Shell[] Shells, double[] RadialNorms) Shells(Store store, Atom[] atoms, int count)
    {
        int primitives = store.Count("basis_prim_num", Limits.BasisFunctions * Limits.Primitives, "primitives");
        int[] owners = store.Indices("basis_nucleus_index", count, atoms.Length);
        int[] momenta = store.Indices("basis_shell_ang_mom", count, Limits.AngularMomentum + 1);
        int[] shellOf = store.Indices("basis_shell_index", primitives, count);
        double[] exponents = store.Required("basis_exponent", primitives);
        double[] coefficients = store.Required("basis_coefficient", primitives);
        double[] factors = store.Required("basis_prim_factor", primitives);

        var primitivesOf = Enumerable.Range(0, primitives).ToLookup(k => shellOf[k]);
        var (shells, norms) = (new Shell[count], new double[count]);
        for (int s = 0; s < count; s++)
        {
            int l = momenta[s];
            double[] own = [.. primitivesOf[s].Select(k => exponents[k])];
            Limits.Check(own.Length, Limits.Primitives, "primitives in a shell", "basis_shell_index");
            double[] weights = [.. primitivesOf[s].Select(k => factors[k] * coefficients[k] / Shell.PrimitiveNorm(l, exponents[k]))];
            shells[s] = Shell.Gaussian(owners[s], atoms[owners[s]].Position, l, !isCartesian, own, weights);
            norms[s] = Shell.ContractionNorm(l, own, weights);
        }
        return (shells, norms);
    }
}
