using Rose.Algebra;

namespace Rose.Adapters.Dirac.Layout;

/// <summary>The files keep each quaternion unit as a matrix of its own, a plane, where the model keeps the four units together.</summary>
internal static class Planes
{
    /// <summary>What is left, relative to an orbital's main unit, of units that vanish.</summary>
    private const double Rounding = 1e-10;

    /// <summary>A real matrix from one plane, or a quaternion matrix from four.</summary>
    public static Matrix ToMatrix(double[] planes, int rows, int columns, int count)
    {
        Matrix matrix = count == 1 ? new Matrix<Real>(rows, columns) : new Matrix<Quaternion>(rows, columns);
        var components = matrix.Components;
        for (int plane = 0, size = rows * columns; plane < count; plane++)
        {
            for (int i = 0; i < size; i++)
                components[i * count + plane] = planes[plane * size + i];
        }
        return matrix;
    }

    /// <summary>The matrix's planes, followed by zeros up to the given count.</summary>
    public static double[] Of(Matrix matrix, int count)
    {
        int size = matrix.Rows * matrix.Columns;
        double[] planes = new double[(long)size * count];
        var components = matrix.Components;
        for (int plane = 0; plane < matrix.Dimension; plane++)
        {
            for (int i = 0; i < size; i++)
                planes[plane * size + i] = components[i * matrix.Dimension + plane];
        }
        return planes;
    }

    /// <summary>Real orbitals as Kramers pairs, and pairs as they are.</summary>
    public static Matrix<Quaternion> AsPairs(Matrix orbitals) =>
        orbitals as Matrix<Quaternion> ?? (Matrix<Quaternion>)ToMatrix(Of(orbitals, 4), orbitals.Rows, orbitals.Columns, 4);

    /// <summary>Without spin-orbit coupling each orbital lies in one unit, though not always the first, and is then real.</summary>
    public static Matrix RealIfPossible(Matrix orbitals)
    {
        if (orbitals is not Matrix<Quaternion>)
            return orbitals;
        var real = new Matrix<Real>(orbitals.Rows, orbitals.Columns);
        Span<double> largest = stackalloc double[4];
        for (int j = 0; j < orbitals.Columns; j++)
        {
            var column = orbitals.ColumnComponents(j);
            largest.Clear();
            for (int i = 0; i < column.Length; i++)
                largest[i % 4] = Math.Max(largest[i % 4], Math.Abs(column[i]));
            int main = 0;
            for (int unit = 1; unit < 4; unit++)
                main = largest[unit] > largest[main] ? unit : main;
            for (int unit = 0; unit < 4; unit++)
            {
                if (unit != main && largest[unit] > Rounding * largest[main])
                    return orbitals;
            }
            for (int i = 0; i < real.Rows; i++)
                real[i, j] = column[4 * i + main];
        }
        return real;
    }
}
