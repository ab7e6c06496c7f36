using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Rose.Algebra.Kernels;

/// <summary>The kernel in C that only the native program links in.</summary>
internal static unsafe class Linked
{
    private const string Switch = "Rose.IsNativeProgram", Library = "rose";

    /// <summary>A constant to the ahead-of-time compiler. That program is linked statically, so it can load no library.</summary>
    [FeatureSwitchDefinition(Switch)]
    public static bool IsNativeProgram { get; } = AppContext.TryGetSwitch(Switch, out bool on) && on;

    public static bool HasAvx512 => IsNativeProgram && ProcessorHasAvx512() != 0;

    [DllImport(Library, EntryPoint = "rose_tile512"), SuppressGCTransition]
    private static extern void MultiplyTile(int depth, double factor, double* a, double* b, double* c, nint stride);

    // No SuppressGCTransition here: with it, the .NET build would look for the library as soon as it compiled the caller.
    [DllImport(Library, EntryPoint = "rose_has_avx512")]
    private static extern int ProcessorHasAvx512();

    /// <summary>The tile of tile512.c.</summary>
    public readonly struct Tile512 : ITile
    {
        public static int Rows => 24;

        public static int Columns => 8;

        public static void Multiply(int depth, double factor, double* a, double* b, double* c, nint stride) =>
            MultiplyTile(depth, factor, a, b, c, stride);
    }
}
