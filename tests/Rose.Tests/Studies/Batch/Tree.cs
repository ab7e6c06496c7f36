using System.Text.Json;

namespace Rose.Tests.Studies.Batch;

/// <summary>A directory tree to run batches on, with room for their tables beside it.</summary>
internal sealed class Tree : IDisposable
{
    private readonly Scratch scratch = new();

    public string Root => scratch["runs"];

    /// <summary>A file outside the tree.</summary>
    public string Beside(string name) => scratch[name];

    /// <summary>A file in the tree, whose directory then exists.</summary>
    public string this[string name]
    {
        get
        {
            string path = Path.GetFullPath(name, Root);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            return path;
        }
    }

    public void Copy(string name, string fixture = "water") =>
        File.Copy(Paths.Fixture($"compare/{fixture}.molden.gz"), this[name], overwrite: true);

    public CliRun Batch(params string[] arguments) => CommandLine.Run(["batch", Root, .. arguments]);

    /// <summary>The rows of JSON Lines, each with its path within the tree.</summary>
    public List<(string Name, JsonElement Row)> Rows(string lines) => [.. lines.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => JsonElement.Parse(line))
        .Select(row => (Path.GetRelativePath(Root, row.GetProperty("path").GetString()!).Replace('\\', '/'), row))];

    public void Dispose() => scratch.Dispose();
}
