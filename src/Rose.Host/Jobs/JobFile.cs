using Rose.Analysis.Naming;
using Rose.Host.Reading;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>Reads a YAML job file. Its paths are relative to itself.</summary>
internal sealed class JobFile(string path, IReadOnlyCollection<string> writableFormats)
{
    private static readonly string[] PerFragment = ["caps", "virtuals", "bias", "core-orbitals", "valence-orbitals"];

    private readonly string directory = Path.GetDirectoryName(path) ?? "";

    /// <summary>Whether the text has a line that begins with one of the keys.</summary>
    public static bool Resembles(string text) => text.Split('\n').Any(line =>
        line.Split(':', 2) is [var key, _] && key.Trim(' ', '\t', '{', '"').ToUpperInvariant() is "MOLECULE" or "FRAGMENTS");

    public Job Parse(string text)
    {
        var settings = Keys(YamlNode.Parse(text), ["molecule", "fragments", .. JobOptions.All.Select(option => option.Name)]);
        var job = new Job(settings.Remove("molecule", out var molecule) ? Existing(molecule) : Beside(".")) { Source = path };
        settings.Remove("fragments", out var fragments);
        foreach (var (key, value) in settings)
            job = Apply(job, key, value, Values(value));
        if (job.Write.FirstOrDefault(format => !writableFormats.Contains(format)) is { } unknown)
            throw settings["write"].Fault($"write: '{unknown}' is no format; {Names.Suggest(unknown, writableFormats)}");
        if (settings.ContainsKey("out"))
            job = job with { Out = Beside(job.Out) };
        if (job.Onto is { } template)
            job = job with { Onto = Beside(template) };
        if (job.FragmentXyz is { } geometry)
            job = job with { FragmentXyz = Beside(geometry) };
        if (job.CorrelatingBasis is { } basis)
            job = job with { CorrelatingBasis = Beside(basis) };
        if (job.Reading.BasisFolder is { } folder)
            job = job with { Reading = job.Reading with { BasisFolder = Beside(folder) } };
        return fragments is null ? job : Fragments(fragments).Aggregate(job, AddFragment);
    }

    /// <summary>Keys match in any letter case, with _ for -.</summary>
    private static Dictionary<string, YamlNode> Keys(YamlNode node, string[] known)
    {
        var result = new Dictionary<string, YamlNode>();
        foreach (var (key, value) in node.Entries ?? throw node.Fault("expected lines of the form 'key: value'"))
        {
            string name = Text(key).ToLowerInvariant().Replace('_', '-');
            if (!known.Contains(name))
                throw key.Fault($"'{key.Text}' is no key of a job file here; {Names.Suggest(name, known)}");
            if (!result.TryAdd(name, value))
                throw key.Fault($"'{key.Text}' is given twice");
        }
        return result;
    }

    private static string Text(YamlNode node) => node.Text is { } text && !string.IsNullOrWhiteSpace(text)
        ? text.Trim()
        : throw node.Fault(node.Text is null ? "expected a single value" : "a value is missing");

    /// <summary>A value as the command line would give it.</summary>
    private static List<string> Values(YamlNode node) =>
        node.Entries?.ConvertAll(entry => $"{Text(entry.Key)}={Joined(entry.Value)}") ?? node.Items?.ConvertAll(Joined) ?? [Text(node)];

    private static string Joined(YamlNode node) => node.Items is { } items ? string.Join(',', items.Select(Text)) : Text(node);

    private static Job Apply(Job job, string key, YamlNode node, IReadOnlyList<string> values) =>
        Checked(node, key, () => job.With(key, values));

    private static TValue Checked<TValue>(YamlNode node, string key, Func<TValue> parse)
    {
        try
        {
            return parse();
        }
        catch (FormatException fault)
        {
            throw node.Fault($"{key}: {fault.Message}");
        }
    }

    /// <summary>A list of fragments, or fragments by name.</summary>
    private static IEnumerable<(string? Name, YamlNode Node)> Fragments(YamlNode node) =>
        node.Entries?.Select(entry => ((string?)Text(entry.Key), entry.Value))
        ?? (node.Items ?? throw node.Fault("fragments: expected a list of files, or of entries with 'file:'"))
            .Select(item => ((string?)null, item));

    private Job AddFragment(Job job, (string? Name, YamlNode Node) entry)
    {
        var keys = entry.Node.Text is null ? Keys(entry.Node, ["file", "name", "atoms", .. PerFragment]) : new() { ["file"] = entry.Node };
        var file = keys.Remove("file", out var named) ? named : throw entry.Node.Fault("this fragment has no 'file:'");
        var fragment = new FragmentFile(Existing(file))
        {
            Name = keys.Remove("name", out var name) ? Text(name) : entry.Name,
            Atoms = keys.Remove("atoms", out var atoms) ? Checked(atoms, "atoms", () => NumberList.CheckAtoms(Joined(atoms))) : null,
        };
        if (fragment.Name?.IndexOfAny([',', '=', ':', '*']) >= 0)
            throw (name ?? entry.Node).Fault("a fragment's name cannot contain , = : or *");

        // The remaining keys are settings, which refer to the fragment by its name or, for a free atom, its element.
        string? element = RunDirectory.Element(fragment.Path) is { } number ? Elements.Symbol(number) : null;
        if (keys.Count > 0 && element is null)
            fragment = fragment with { Name = fragment.Name ?? RunDirectory.Stem(fragment.Path) };
        if (keys.Remove("caps", out var caps))
            job = job with { Caps = [.. job.Caps, .. Apply(job, "caps", caps, [$"{fragment.Name ?? element}={Joined(caps)}"]).Caps] };
        foreach (var (key, value) in keys)
            job = Apply(job, key, value, [$"{fragment.Name ?? element}={OneItem(value)}"]);
        return job with { Fragments = [.. job.Fragments, fragment] };
    }

    private static string OneItem(YamlNode node) =>
        Text(node) is var text && !text.Contains(',')
            ? text
            : throw node.Fault($"'{text}' is no single value; write decimals with a point");

    private string Beside(string name) => name == "." && directory.Length > 0 ? directory : Path.Combine(directory, name);

    private string Existing(YamlNode node) =>
        Beside(Text(node)) is var file && Path.Exists(file) ? file : throw node.Fault($"there is no file '{file}'");
}
