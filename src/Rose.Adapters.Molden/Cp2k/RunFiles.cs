using Rose.Adapters.Text;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>What a file of a run is to its Molden file, in the order in which they are asked for the cell.</summary>
internal enum PartKind
{
    Cells,
    Log,
    Restart,
    Input,
}

/// <summary>Tells CP2K's files. It names what it writes after the project, but users call the input and the log what they like.</summary>
internal static class RunFiles
{
    private static readonly string[] Endings = [".restart", ".cell", ".out", ".log", ".inp", ".in"];

    /// <summary>It does not sign its Molden files, but no other program starts them in this way.</summary>
    public static bool IsMolden(InputFile file) => StepName.Of(file.Path)?.Key == "MOS"
        || TextFile.Decode(file.Head[..Math.Min(file.Head.Length, 256)]).Split('\n')
            is [" [Molden Format]", " [Atoms] AU" or " [Atoms] Angs", ..];

    /// <summary>The usual names serve in a directory with too many files to look into.</summary>
    public static string[] PartNames(InputFile molden)
    {
        string[] usual = StepName.Of(molden.Path) is { Project: var project }
            ? [$"{project}-1.restart", $"{project}-1.cell", $"{project}.out", $"{project}.inp"]
            : [];
        return [.. usual, .. Endings.Select(ending => "*" + ending)];
    }

    /// <summary>Whether the other file is CP2K's, and not of another project. A renamed Molden file may be of any.</summary>
    public static bool Belongs(InputFile molden, InputFile other)
    {
        if (KindOf(other) is not { } kind)
            return false;
        string name = Path.GetFileName(other.Path);
        string project = kind == PartKind.Cells ? name[..Math.Max(0, name.LastIndexOf('-'))] : ProjectIn(other);
        return project.Length == 0 || project.Contains('$') || StepName.Of(molden.Path) is null
            || Path.GetFileName(molden.Path).StartsWith(Path.GetFileName(project) + "-", StringComparison.Ordinal);
    }

    public static bool IsLog(InputFile file) => TextFile.HeadContains(file, "CP2K| version");

    public static PartKind? KindOf(InputFile file)
    {
        string head = TextFile.Decode(file.Head);
        bool Has(string mark) => head.Contains(mark, StringComparison.OrdinalIgnoreCase);
        return IsLog(file) ? PartKind.Log
            : Has("Ax [Angstrom]") ? PartKind.Cells
            : !Has("&GLOBAL") && !Has("&FORCE_EVAL") ? null
            : Has("information for this restart file") ? PartKind.Restart
            : PartKind.Input;
    }

    /// <summary>What a log, an input or a restart file calls its project; empty if its head does not say.</summary>
    private static string ProjectIn(InputFile file)
    {
        foreach (string line in TextFile.Decode(file.Head).Split('\n'))
        {
            string[] words = line.Split([' ', '\t', '"', '\'', '!', '#'], StringSplitOptions.RemoveEmptyEntries);
            if (words is ["GLOBAL|", "Project", "name", var logged])
                return logged;
            if (words is [var keyword, var name, ..] && keyword.ToUpperInvariant() is "PROJECT" or "PROJECT_NAME")
                return name;
        }
        return "";
    }
}
