using System.Runtime.Intrinsics;

namespace Rose.Algebra.Kernels;

/// <summary>One width of vector register, so that the product kernel is written once.</summary>
internal unsafe interface ILanes<TVector>
    where TVector : struct
{
    static abstract int Count { get; }

    /// <summary>Columns of the result held in registers: 8 with 32 registers, 4 with 16.</summary>
    static abstract int TileColumns { get; }

    static abstract TVector Load(double* source);

    static abstract TVector Broadcast(double value);

    static abstract TVector MultiplyAdd(TVector left, TVector right, TVector addend);

    static abstract void Store(TVector value, double* target);
}

/// <summary>AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    public static int TileColumns => 8;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    public static Vector512<double> MultiplyAdd(Vector512<double> left, Vector512<double> right, Vector512<double> addend) =>
        Vector512.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector512<double> value, double* target) => value.Store(target);
}

/// <summary>AVX2.</summary>
internal readonly unsafe struct Lanes256 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static int TileColumns => 4;

    public static Vector256<double> Load(double* source) => Vector256.Load(source);

    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    public static Vector256<double> MultiplyAdd(Vector256<double> left, Vector256<double> right, Vector256<double> addend) =>
        Vector256.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector256<double> value, double* target) => value.Store(target);
}

/// <summary>Arm's Advanced SIMD and SSE.</summary>
internal readonly unsafe struct Lanes128 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static int TileColumns => System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported ? 8 : 4;

    public static Vector128<double> Load(double* source) => Vector128.Load(source);

    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    public static Vector128<double> MultiplyAdd(Vector128<double> left, Vector128<double> right, Vector128<double> addend) =>
        Vector128.MultiplyAddEstimate(left, right, addend);

    public static void Store(Vector128<double> value, double* target) => value.Store(target);
}
