using System.Runtime.InteropServices;

namespace Rose.Algebra.Kernels;

/// <summary>Finds an OpenBLAS that is safe to call.</summary>
internal static unsafe class OpenBlasSearch
{
    /// <summary>The first library that will do; or 0, and why there is none.</summary>
    public static (nint Library, string? Lack) Among(IEnumerable<string> places)
    {
        string? lack = null;
        foreach (string place in places)
        {
            if (!NativeLibrary.TryLoad(place, out nint library))
                continue;
            if (Obstacle(library) is not { } obstacle)
                return (library, null);
            lack ??= $"{place} {obstacle}";
        }
        return (0, lack ?? "OpenBLAS is not installed");
    }

    /// <summary>The names that the system's loader knows, and then the folders that it does not search.</summary>
    public static IEnumerable<string> Places()
    {
        string[] names = OperatingSystem.IsWindows() ? ["libopenblas.dll", "openblas.dll"]
            : OperatingSystem.IsMacOS() ? ["libopenblas.dylib"]
            : ["libopenblas.so.0", "libopenblas.so"];
        string?[] folders = OperatingSystem.IsWindows()
            ? [Below("CONDA_PREFIX", "Library/bin"), Below("VCPKG_ROOT", "installed/x64-windows/bin"), "C:/msys64/ucrt64/bin"]
            : [Below("HOMEBREW_PREFIX", "opt/openblas/lib"), "/opt/homebrew/opt/openblas/lib", "/usr/local/opt/openblas/lib"];
        var paths = folders.OfType<string>().SelectMany(folder => names.Select(name => $"{folder}/{name}"));
        return [.. names, .. paths.Select(path => OperatingSystem.IsWindows() ? path.Replace('/', '\\') : path)];
    }

    public static bool HasWideIntegers(string configuration) => configuration.Contains("USE64BITINT", StringComparison.Ordinal);

    private static string? Below(string variable, string folder) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } root ? $"{root}/{folder}" : null;

    /// <summary>Only the call that takes no arguments is safe before the width of the library's integers is known.</summary>
    private static string? Obstacle(nint library)
    {
        foreach (string name in (string[])["openblas_get_config", "cblas_dgemm", "dsyevd_"])
        {
            if (!NativeLibrary.TryGetExport(library, name, out _))
                return $"lacks {name}";
        }
        var describe = (delegate* unmanaged<nint>)NativeLibrary.GetExport(library, "openblas_get_config");
        string configuration = Marshal.PtrToStringUTF8(describe()) ?? "";
        return HasWideIntegers(configuration) ? "is built with 64-bit integers" : null;
    }
}
