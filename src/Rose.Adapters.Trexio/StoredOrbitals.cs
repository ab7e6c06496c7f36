using Rose.Adapters.Text;
using Rose.Adapters.Trexio.Stores;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Trexio;

/// <summary>
/// The orbitals, still in the file's functions. Their occupations are the stated ones, or else those of a single determinant, or else
/// come from the one-body density. Without any of these they are all 0, and the host announces what it assumes.
/// </summary>
internal sealed class StoredOrbitals
{
    private const double Noise = 1e-8;

    private readonly Store store;
    private readonly int count;

    public StoredOrbitals(Store store, int functions, DensityChoice choice)
    {
        this.store = store;
        count = store.Count("mo_num", 2 * Limits.BasisFunctions, "orbitals");
        var coefficients = Coefficients(functions);
        int[] spins = store.Reals("mo_spin") is null ? new int[count] : store.Indices("mo_spin", count, 2);
        bool hasBeta = spins.Contains(1);
        double[]? occupations = StatedOccupations() ?? (hasBeta ? null : OfOnlyDeterminant());
        var all = new OrbitalSet(coefficients, store.Find("mo_energy", count), occupations ?? new double[count]);

        var density = coefficients is Matrix<Real> ? Square("rdm_1e") : null;
        bool isOwn = density is not null && (occupations is null || HasDiagonal(density, occupations));
        if (density is not null && !(isOwn && IsDiagonal(density)) && (isOwn || choice == DensityChoice.Correlated))
        {
            Sets = WithDensity(all, density, spins);
            return;
        }
        if (density is not null && occupations is null)
            all = all with { Occupations = Diagonal(density) };
        else if (density is not null && !isOwn && choice == DensityChoice.Auto)
            Notices = [Density.PassedOver("CI")];
        else if (occupations is null && store.Number("determinant_num") is > 1 and var determinants)
            Notes = [$"a CI state of {determinants} determinants, whose density (rdm_1e) is not stored"];
        Sets = Placeholders.RemoveEnergies(BySpin(all, spins));
    }

    public IReadOnlyList<OrbitalSet> Sets { get; }

    public Density Density { get; private set; } = Density.Scf;

    public IReadOnlyList<Notice> Notices { get; } = [];

    public IReadOnlyList<string> Notes { get; } = [];

    private static OrbitalSet[] BySpin(OrbitalSet all, int[] spins) => spins.Contains(1)
        ? [all.Pick(Indices.Where(all.Count, j => spins[j] == 0)), all.Pick(Indices.Where(all.Count, j => spins[j] == 1))]
        : [all];

    private static double[] Diagonal(Matrix<Real> matrix) => [.. Enumerable.Range(0, matrix.Rows).Select(j => matrix[j, j].Re)];

    private static bool HasDiagonal(Matrix<Real> matrix, double[] values) =>
        Diagonal(matrix).Zip(values).All(pair => Math.Abs(pair.First - pair.Second) < Noise);

    private static bool IsDiagonal(Matrix<Real> matrix) =>
        Matrix<Real>.From(matrix.Rows, matrix.Rows, (i, j) => i == j ? 0 : matrix[i, j].Re).LargestModulus() < Noise;

    /// <summary>The density of each spin gives it natural orbitals of its own.</summary>
    private OrbitalSet[] WithDensity(OrbitalSet all, Matrix<Real> total, int[] spins)
    {
        OrbitalSet With(Matrix<Real> density) => all with { Energies = null, Occupations = Diagonal(density), DensityMatrix = density };
        var (up, down) = (Square("rdm_1e_up"), Square("rdm_1e_dn"));
        bool hasSpins = up is not null && down is not null && !spins.Contains(1);
        bool isUnpolarized = hasSpins && (up! - down!).LargestModulus() < Noise;
        Density = new(DensityKind.Correlated) { IsUnpolarized = isUnpolarized };
        return hasSpins && !isUnpolarized ? [With(up!), With(down!)] : BySpin(With(total), spins);
    }

    private Matrix Coefficients(int functions)
    {
        double[] real = store.Required("mo_coefficient", (long)count * functions);
        return store.Find("mo_coefficient_im", real.Length) is { } imaginary && imaginary.AsSpan().ContainsAnyExcept(0.0)
            ? Matrix<Complex>.From(functions, count, (i, j) => new(real[j * functions + i], imaginary[j * functions + i]))
            : Matrix<Real>.From(functions, count, (i, j) => real[j * functions + i]);
    }

    /// <summary>Only its symmetric part bears on the density.</summary>
    private Matrix<Real>? Square(string name) => store.Find(name, (long)count * count) is { } values
        ? Matrix<Real>.From(count, count, (i, j) => (values[j * count + i] + values[i * count + j]) / 2)
        : null;

    private double[]? StatedOccupations() =>
        store.Find("mo_occupation", count) is { } stated && stated.AsSpan().ContainsAnyExcept(0.0) ? stated : null;

    /// <summary>A determinant has a bit for each orbital: words for alpha, then as many for beta.</summary>
    private double[]? OfOnlyDeterminant()
    {
        if (store.Number("determinant_num") != 1 || store.Determinants() is not { } words)
            return null;
        int perSpin = words.Length / 2;
        if (words.Length % 2 != 0 || 64L * perSpin < count)
            throw new InputException($"{words.Length} words cannot be a determinant of {count} orbitals", "determinant_list");
        long Bit(int first, int j) => (words[first + j / 64] >> (j % 64)) & 1;
        return [.. Enumerable.Range(0, count).Select(j => (double)(Bit(0, j) + Bit(perSpin, j)))];
    }
}
