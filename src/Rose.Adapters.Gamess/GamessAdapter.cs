using Rose.Adapters;
using Rose.Adapters.Gamess;
using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Gamess.Log;
using Rose.Adapters.Gamess.Punch;
using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(GamessAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Gamess;

/// <summary>The log of GAMESS(US) or Firefly, with the punch file beside it; or a punch file that spells its basis out.</summary>
internal sealed class GamessAdapter : IMultiFileAdapter, ILogReader, IRestartWriter
{
    private static readonly string[] Banners = ["GAMESS VERSION", "Firefly version", "PC GAMESS", "GAMESS execution script"];

    public string Format => "gamess";

    public string Description => "logs of GAMESS(US) and Firefly, and their punch (.dat) files";

    public string Extension => "vec";

    public bool Recognises(InputFile file)
    {
        string head = TextFile.Decode(file.Head);
        return IsPunch(head) || Array.Exists(Banners, banner => HasBanner(head, banner));
    }

    public bool HoldsOrbitals(InputFile file)
    {
        using var scanner = new TextScanner(file);
        return IsPunch(file)
            ? DataGroup.IsComplete(scanner) && scanner.NextLineWith("POPULATION ANALYSIS"u8)
            : scanner.NextLineWith("ATOMIC BASIS SET"u8) && scanner.NextLineWith("FINAL "u8);
    }

    public FileRole Role(InputFile file) => FileRole.Excerpt;

    public IReadOnlyList<string> Parts(InputFile file)
    {
        string name = Path.GetFileName(file.Path);
        string stem = Path.GetFileNameWithoutExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);
        return IsPunch(file) ? [] : [$"{stem}.dat", $"{stem}.pun"];
    }

    public Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options)
    {
        if (IsPunch(file))
            return PunchReader.Read(file);
        var punch = Parts(file).Select(parts.GetValueOrDefault).FirstOrDefault(part => part is not null && IsPunch(part));
        return new LogReader(LogParser.Parse(file), punch).Read(options.Density);
    }

    public IReadOnlyList<ProgramFigures> ReadLog(InputFile log) => Recognises(log) && !IsPunch(log)
        ? LogFigures.Read(log, TextFile.HeadContains(log, "Firefly version") ? "Firefly" : "GAMESS")
        : [];

    public string? Obstacle(Template template) =>
        template.Format == Format ? null : "GAMESS needs a log of its own as the template, or a punch file that spells its basis out";

    public Restart Write(Wavefunction orbitals, Template template, string path)
    {
        // Under NORMF=1 the coefficients refer to the contractions as the log prints them.
        var run = IsPunch(template.File) ? null : LogParser.Parse(template.File);
        var convention = run is null ? PrintedShell.Convention : new Functions(run.Geometry, run.Shells, run.AreNormalised).Convention;
        return VecWriter.Write(orbitals, convention, path);
    }

    private static bool IsPunch(InputFile file) => IsPunch(TextFile.Decode(file.Head));

    private static bool IsPunch(string head) => head.AsSpan().TrimStart().StartsWith("$DATA", StringComparison.OrdinalIgnoreCase);

    /// <summary>A banner is framed, unlike the title of another format that names the program.</summary>
    private static bool HasBanner(string head, string banner)
    {
        int at = head.IndexOf(banner, StringComparison.OrdinalIgnoreCase);
        return at >= 0 && head.AsSpan(0, at)[(head.LastIndexOf('\n', at) + 1)..].TrimStart() is ['*' or '-', ..];
    }
}
