namespace Rose.Tests.Host.Plugins;

/// <summary>The OpenMolcas adapter of samples/, as built beside the tests.</summary>
internal static class SamplePlugin
{
    public const string FileName = "OpenMolcasAdapter.dll";

    public static string Folder { get; } = Path.Combine(Paths.Repository, "tests", "Rose.Tests.Plugin",
        Path.GetRelativePath(Path.Combine(Paths.Repository, "tests", "Rose.Tests"), AppContext.BaseDirectory));

    public static void CopyTo(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (string file in Directory.GetFiles(Folder))
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
    }
}
