using BenchmarkDotNet.Attributes;
using Rose.Algebra;
using Rose.Algebra.Kernels;

namespace Rose.Benchmarks;

/// <summary>The embedded kernels beside OpenBLAS: a product at n = 2000, which is 16 GFLOP.</summary>
public class DenseAlgebra
{
    private const int ProductSize = 2000;

    private readonly Operand factor = new(Symmetric(ProductSize).Storage, ProductSize, ProductSize, transposed: false);
    private readonly Operand product = new(new double[ProductSize * ProductSize], ProductSize, ProductSize, transposed: false);

    private static OpenBlas Library => OpenBlas.Installed ?? throw new InvalidOperationException("OpenBLAS is not installed.");

    [Benchmark]
    public void ProductEmbedded() => Gemm.Embedded(product, 1, factor, factor, default);

    [Benchmark]
    public void ProductOpenBlas() => Library.Accumulate(product, 1, factor, factor);

    private static Matrix<Real> Symmetric(int size) => Matrix<Real>.From(size, size, (i, j) => Math.Sin((i + 1.0) * (j + 1.0)));
}
