using Rose.Adapters;

namespace Rose.Host.Reading;

/// <summary>A file in a known format, as far as it can be judged without reading its orbitals.</summary>
/// <param name="Path">Where it is.</param>
/// <param name="Format">Its adapter's name; empty if it is too damaged to tell.</param>
internal sealed record RunFile(string Path, string Format = "")
{
    private static readonly string[] ScratchWords = ["tmp", "bak"], GuessWords = ["guess", "guessorb"];

    private static readonly string[] LocalizedWords =
        ["loc", "local", "localized", "localised", "lmo", "lmos", "ibo", "ibos", "boys", "fb", "pm", "pipek", "nlmo"];

    /// <summary>The part that it plays. A name such as <c>water.guess.molden</c> or <c>water.gbw.tmp</c> overrules its adapter.</summary>
    public FileRole Role
    {
        get => IsNamedAsScratch && (HoldsOrbitals || field != FileRole.Log) ? FileRole.Scratch : field;
        init;
    }

    /// <summary>False for a mere relative, such as a binary checkpoint. A damaged file counts: reading it gives the reason.</summary>
    public bool HoldsOrbitals { get; init; } = true;

    /// <summary>The other files that are read with it.</summary>
    public IReadOnlyList<string> Parts { get; init; } = [];

    /// <summary>Whether it only points to a file beside it, which is there.</summary>
    public bool IsPointer { get; init; }

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>What the files of its run are called: water for water.gbw and water.molden.input.gz, but scan.1 for scan.1.</summary>
    public string RunName => Without(".molden", Extension is [_, >= '0' and <= '9', ..] ? Unpacked : Unpacked[..^Extension.Length]);

    public string Extension => System.IO.Path.GetExtension(Unpacked);

    /// <summary>Whether its program chose its name, as with control and molden.input, so that the directory names the run.</summary>
    public bool IsNameless => Extension.Length == 0 || RunName == "molden";

    /// <summary>Whether it is called like a localized copy, as water_ibo.molden and boys.molden are.</summary>
    public bool IsNamedAsLocalized =>
        Name.Split('.', '_', '-').Any(word => LocalizedWords.Contains(word, StringComparer.OrdinalIgnoreCase));

    /// <summary>Whether it is called like a starting guess, as water.guessorb.molden and water_guess.gbw are.</summary>
    public bool IsNamedAsGuess => RunName.Split('_', '-')[^1].Equals("guess", StringComparison.OrdinalIgnoreCase)
        || Name.Split('.').Any(word => GuessWords.Contains(word, StringComparer.OrdinalIgnoreCase));

    private string Unpacked => Without(".gz", Name);

    private bool IsNamedAsScratch => Name is ['.', ..] or [.., '~'] || IsNamedAsGuess
        || Name.Split('.').Any(word => ScratchWords.Contains(word, StringComparer.OrdinalIgnoreCase));

    /// <summary>Whether it is called like the other with something added, as water_mo.molden is after water.gbw.</summary>
    public bool IsNamedAfter(RunFile other) =>
        RunName.StartsWith(other.RunName, StringComparison.Ordinal) && RunName[other.RunName.Length..] is ['.' or '_' or '-', ..];

    private static string Without(string ending, string name) =>
        name.EndsWith(ending, StringComparison.OrdinalIgnoreCase) ? name[..^ending.Length] : name;
}
