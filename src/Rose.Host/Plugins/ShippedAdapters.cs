using System.Reflection;

namespace Rose.Host.Plugins;

/// <summary>The adapters' assemblies that the host was built with. In a single file or a browser they can be found only by name.</summary>
internal static class ShippedAdapters
{
    public const string Prefix = "Rose.Adapters.";

    /// <summary>Rose.Host.csproj records them.</summary>
    public static string[] Names() => typeof(ShippedAdapters).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .First(entry => entry.Key == nameof(ShippedAdapters)).Value!.Split(' ');

    /// <summary>Null if the program was deployed without it.</summary>
    public static Assembly? Load(string name)
    {
        try
        {
            return Assembly.Load(name);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}
