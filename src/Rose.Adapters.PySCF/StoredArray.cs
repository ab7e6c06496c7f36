using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Hdf5;

namespace Rose.Adapters.PySCF;

/// <summary>A vector or a matrix as NumPy stores it, row by row.</summary>
internal sealed record StoredArray(ArraySegment<double> Values, int[] Shape, bool IsComplex)
{
    /// <summary>What PySCF adds to the name of a Python list, which it saves as a group of numbered datasets.</summary>
    public const string ListSuffix = "__from_list__";

    /// <summary>Spins, and k-points within them.</summary>
    private const int DeepestList = 2;

    public static StoredArray Of(IEnumerable<double> perOrbital) => new(perOrbital.ToArray(), [perOrbital.Count()], IsComplex: false);

    public static StoredArray Of(Matrix matrix)
    {
        double[] values = Vectors.Zeros(matrix.Components.Length);
        matrix.CopyToRows(values);
        return new(values, [matrix.Rows, matrix.Columns], matrix.Dimension == 2);
    }

    /// <summary>The arrays of one rank under a name, in order, whether they are stacked, listed or both; null if there are none.</summary>
    public static StoredArray[]? AllIn(Hdf5Reader file, string path, int rank, int depth = 0)
    {
        if (file.Find(path) is { } stacked)
            return Split(stacked, rank);
        var found = new List<StoredArray>();
        for (int i = 0; depth < DeepestList && AllIn(file, $"{path}{ListSuffix}/{i:000000}", rank, depth + 1) is { } item; i++)
            found.AddRange(item);
        return found.Count == 0 ? null : [.. found];
    }

    public Matrix ToMatrix()
    {
        Matrix matrix = IsComplex ? new Matrix<Complex>(Shape[0], Shape[1]) : new Matrix<Real>(Shape[0], Shape[1]);
        matrix.CopyFromRows(Values);
        return matrix;
    }

    public double[] PerOrbital(int count, string path) => Values.Count == count && !IsComplex
        ? Values.ToArray()
        : throw new InputException($"there are {Values.Count} numbers for {count} orbitals", path);

    private static StoredArray[] Split(Dataset dataset, int rank)
    {
        int[] shape = dataset.Shape;
        if (shape.Length < rank || shape.Length > rank + DeepestList || (shape.Length > rank && dataset.Length == 0))
            throw dataset.Fault($"the shape ({string.Join(", ", shape)}) is not that of an SCF calculation");
        Limits.CheckMemory((dataset.IsComplex ? 4.0 : 2.0) * sizeof(double) * dataset.Length, "reading the orbitals", dataset.Path);
        double[] values = dataset.Reals();
        int count = shape[..^rank].Aggregate(1, (product, length) => product * length), each = values.Length / count;
        StoredArray At(int i) => new(new(values, i * each, each), shape[^rank..], dataset.IsComplex);
        return Array.ConvertAll(Indices.Range(0, count), At);
    }
}
