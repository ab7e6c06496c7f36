using System;
using System.IO;
using System.IO.Compression;
using System.Linq;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>Fills the {{names}} in page.html. MSBuild compiles this task by itself, against .NET Standard.</summary>
public sealed class PackPage : Microsoft.Build.Utilities.Task
{
    /// <summary>The template, and the texts that it names.</summary>
    public string[] Parts { get; set; }

    /// <summary>The files that go in as data.</summary>
    public string[] Packed { get; set; }

    public string Version { get; set; }

    public string Target { get; set; }

    public override bool Execute()
    {
        string page = Regex.Replace(Text("page.html"), @"\{\{(.+?)\}\}", place => Filling(place.Groups[1].Value));
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(Target)));
        File.WriteAllText(Target, page);
        return true;
    }

    private static string Element(string file)
    {
        var bytes = new MemoryStream();
        using (var source = File.OpenRead(file))
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
            source.CopyTo(gzip);
        string data = Convert.ToBase64String(bytes.ToArray());
        return $"<script type=\"application/gzip\" data-name=\"{Path.GetFileName(file)}\">{data}</script>";
    }

    private string Filling(string name)
    {
        if (name == "version")
            return Version;
        if (name == "packed")
            return string.Join("\n", Packed.OrderBy(file => file, StringComparer.Ordinal).Select(Element));
        return Path.GetExtension(name) is ".js" or ".css" ? Text(name) : WebUtility.HtmlEncode(Text(name));
    }

    private string Text(string name) => File.ReadAllText(Parts.Single(part => Path.GetFileName(part) == name));
}
