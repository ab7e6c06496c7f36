using Rose.Adapters.Restarts;
using Rose.Algebra;
using Rose.Hdf5;

namespace Rose.Adapters.OpenMolcas;

/// <summary>The symmetry-adapted functions, irrep by irrep, over which OpenMolcas stores its orbitals.</summary>
internal sealed class AdaptedFunctions
{
    /// <summary>The adapted functions in the file's atomic ones, an orthogonal matrix; null without symmetry.</summary>
    private readonly Matrix<Real>? combinations;

    public AdaptedFunctions(Hdf5Reader file)
    {
        double[] sizes = file.ListAttribute("", "NBAS");
        Sizes = Array.ConvertAll(sizes, n => Limits.Check((long)n, Limits.BasisFunctions, "basis functions", "NBAS"));
        if (Sizes.Length is not (1 or 2 or 4 or 8))
            throw new InputException($"it lists {Sizes.Length} irreps; the file is damaged", "NBAS");
        Size = Limits.Check(Sizes.Sum(), Limits.BasisFunctions, "basis functions", "NBAS");
        Atomic = new(file, Sizes.Length == 1 ? "/" : "/DESYM_", Size);
        Limits.CheckMemory(4.0 * sizeof(double) * Size * Size, "the orbitals");
        if (Sizes.Length == 1)
            return;
        double[] stored = file["/DESYM_MATRIX"].OfLength((long)Size * Size).Reals();
        combinations = new(Size, Size);
        stored.CopyTo(combinations.Components);
    }

    public AtomicFunctions Atomic { get; }

    /// <summary>The number of functions in each irrep.</summary>
    public int[] Sizes { get; }

    public int Size { get; }

    /// <summary>The positions of an irrep's functions.</summary>
    public Range Of(int irrep) => Sizes[..irrep].Sum()..Sizes[..(irrep + 1)].Sum();

    /// <summary>Equivalent functions have the same norm, so the combinations are orthonormal in the model's functions too.</summary>
    public Irrep[] Irreps()
    {
        if (combinations is null)
            return [];
        var inModel = InModelOrder(combinations);
        return Array.ConvertAll(Indices.Range(0, Sizes.Length), k => new Irrep($"{k + 1}", inModel.Block(.., Of(k))));
    }

    public Matrix<Real> ToModel(Matrix<Real> adapted)
    {
        var atomic = combinations is null ? adapted : combinations * adapted;
        return InModelOrder(atomic.WithRowsScaled(Atomic.Norms));
    }

    public Matrix<Real> FromModel(Matrix<Real> orbitals)
    {
        var atomic = orbitals.SelectRows(Atomic.ModelRows).WithRowsScaled(Array.ConvertAll(Atomic.Norms, norm => 1 / norm));
        return combinations is null ? atomic : combinations.Adjoint * atomic;
    }

    private Matrix<Real> InModelOrder(Matrix<Real> rows) =>
        rows.SelectRows(Indices.Sorted(Size, (i, j) => Atomic.ModelRows[i] - Atomic.ModelRows[j]));
}
