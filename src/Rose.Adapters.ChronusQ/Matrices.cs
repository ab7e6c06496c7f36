using Rose.Algebra;
using Rose.Hdf5;

namespace Rose.Adapters.ChronusQ;

/// <summary>The square matrices of a restart file. Each is stored column by column, and may be real or complex.</summary>
internal sealed class Matrices(Hdf5Reader file)
{
    public Hdf5Reader File => file;

    public Matrix<Complex> this[string path]
    {
        get
        {
            var dataset = file[path];
            if (dataset.Shape is not [var size, var other] || size != other)
                throw dataset.Fault($"a square matrix is expected; the file is damaged");
            double[] values = dataset.Reals();
            return dataset.IsComplex
                ? Matrix<Complex>.From(size, size, (i, j) => new(values[2 * (j * size + i)], values[2 * (j * size + i) + 1]))
                : Matrix<Complex>.From(size, size, (i, j) => values[j * size + i]);
        }
    }

    /// <summary>A matrix of a known size, or null if it is absent.</summary>
    public Matrix<Complex>? Find(string path, int size) => file.Find(path)?.OfLength((long)size * size) is null ? null : this[path];

    /// <summary>The Fock matrix of alpha electrons (+1), of beta ones (-1), or their mean (0).</summary>
    public Matrix<Complex>? Fock(int size, int spin)
    {
        var scalar = Find("/SCF/FOCK_SCALAR", size);
        return Find("/SCF/FOCK_MZ", size) is { } z ? scalar?.Add(spin, z).Scale(0.5) : scalar?.Scale(0.5);
    }

    /// <summary>½ [[s + z, x - iy], [x + iy, s - z]], from blocks of this size.</summary>
    public Matrix<Complex>? SpinorFock(int size)
    {
        if (Fock(size, 1) is not { } alpha || Find("/SCF/FOCK_MX", size) is not { } x || Find("/SCF/FOCK_MY", size) is not { } y)
            return null;
        var fock = new Matrix<Complex>(2 * size, 2 * size);
        fock.SetBlock(0, 0, alpha);
        fock.SetBlock(size, size, Fock(size, -1)!);
        fock.SetBlock(0, size, Matrix<Complex>.From(size, size, (i, j) => (x[i, j] - new Complex(0, 1) * y[i, j]) * 0.5));
        fock.SetBlock(size, 0, Matrix<Complex>.From(size, size, (i, j) => (x[i, j] + new Complex(0, 1) * y[i, j]) * 0.5));
        return fock;
    }
}
