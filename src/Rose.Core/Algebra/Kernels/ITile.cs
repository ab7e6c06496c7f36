namespace Rose.Algebra.Kernels;

/// <summary>The innermost loop of the product, which keeps a tile of the result in registers.</summary>
internal unsafe interface ITile
{
    static abstract int Rows { get; }

    static abstract int Columns { get; }

    /// <summary>c += factor a b, for packed panels a and b of the given depth.</summary>
    static abstract void Multiply(int depth, double factor, double* a, double* b, double* c, nint stride);
}
