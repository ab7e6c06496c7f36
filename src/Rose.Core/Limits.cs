namespace Rose;

/// <summary>Bounds far above real use. Readers check a declared count against them before they allocate for it.</summary>
public static class Limits
{
    private const double Megabyte = 1 << 20;

    /// <summary>Atoms in one calculation.</summary>
    public static int Atoms => 50_000;

    /// <summary>Basis functions in one calculation, and so also shells and orbitals per spin.</summary>
    public static int BasisFunctions => 30_000;

    /// <summary>Primitives in one shell.</summary>
    public static int Primitives => 200;

    /// <summary>The angular momentum of a shell: i functions, and their small components.</summary>
    public static int AngularMomentum => 7;

    /// <summary>Bytes in a file that is read into memory, after decompression.</summary>
    public static int FileBytes => 2_000_000_000;

    /// <summary>Returns the count if it lies between 0 and the limit.</summary>
    /// <exception cref="InputException">It does not.</exception>
    public static int Check(long count, int limit, string what, string? place = null) => count >= 0 && count <= limit
        ? (int)count
        : throw new InputException($"{count} {what} are declared, but 0 to {limit} are allowed; it is damaged, or too large", place);

    /// <summary>Refuses an allocation that this process's memory could not hold, before it is tried.</summary>
    /// <exception cref="InputException">There is not that much memory.</exception>
    public static void CheckMemory(double bytes, string what, string? place = null)
    {
        if (bytes >= 16 * Megabyte && bytes > Math.Min(Physical(), HeapAddresses()))
            throw new InputException($"{what} would need {(long)(bytes / Megabyte)} MB of memory, but {AvailableMemory()}", place);
    }

    /// <summary>What this process can have, as the end of a sentence: "only 900 MB are available".</summary>
    public static string AvailableMemory()
    {
        double physical = Physical(), available = Math.Min(physical, HeapAddresses());
        string text = $"only {(long)(available / Megabyte)} MB are available";
        return available < physical ? $"{text}, which is 40 % of what ulimit -v allows" : text;
    }

    private static double Physical() => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>The collector reserves half of a limited address space, and loses a fifth of that to its own layout.</summary>
    private static double HeapAddresses() =>
        GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long range and > 0 ? 0.8 * range : double.PositiveInfinity;
}
