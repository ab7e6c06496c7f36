namespace Rose.Algebra.Kernels;

/// <summary>A tile of four by four single numbers, for where <see cref="Plain.IsChosen"/>.</summary>
internal readonly unsafe struct PlainTile : ITile
{
    public static int Rows => 4;

    public static int Columns => 4;

    public static void Multiply(int depth, double factor, double* a, double* b, double* c, nint stride)
    {
        for (int column = 0; column < Columns; column++, c += stride)
        {
            double c0 = 0, c1 = 0, c2 = 0, c3 = 0;
            for (double* left = a, right = b + column, end = a + depth * Rows; left < end; left += Rows, right += Columns)
            {
                double x = *right;
                c0 += left[0] * x;
                c1 += left[1] * x;
                c2 += left[2] * x;
                c3 += left[3] * x;
            }
            c[0] += factor * c0;
            c[1] += factor * c1;
            c[2] += factor * c2;
            c[3] += factor * c3;
        }
    }
}
