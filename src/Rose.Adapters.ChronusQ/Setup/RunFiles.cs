using System.Text;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.ChronusQ.Setup;

/// <summary>The files that describe a run: its input, or else the log's echo of it, and the basis file that these name.</summary>
internal sealed class RunFiles
{
    public const string LogBanner = "ChronusQ Job Started";

    /// <summary>A log has echoed its input and named its basis long before this line.</summary>
    private const int LastLineOfSetup = 100_000;

    private readonly IReadOnlyDictionary<string, InputFile> parts;
    private readonly InputFile source;
    private readonly string? loggedBasis;

    private RunFiles(IReadOnlyDictionary<string, InputFile> parts, InputFile? input, InputFile? log)
    {
        (this.parts, source) = (parts, input ?? log!);
        var echo = log is null ? [] : About(log, () => ReadLog(log));
        loggedBasis = echo.Count > 0 && echo[^1].Split("Reading Basis Set from ") is [_, var path] ? path.TrimEnd('*', ' ') : null;
        Input = new(input is null ? EchoedInput(echo) : About(input, () => TextFile.Decode(input.ReadAllBytes()).Split('\n')));
    }

    public Input Input { get; }

    public string InputName => Path.GetFileName(source.Path);

    private bool HasOwnBasis => Input["basis.basisdef"] is not null && (Input.IsOn("basis.definebasis") || Input["basis.basis"] is null);

    public static bool IsInputOrLog(InputFile file) =>
        file.Head is not [0x89, ..] && TextFile.Decode(file.Head) is var head && (IsLog(head) || Input.IsOne(head));

    /// <summary>The input's names, and last the log's.</summary>
    public static string[] NamesBeside(InputFile restart)
    {
        string name = Path.GetFileName(restart.Path);
        int ending = name.LastIndexOf(".bin", StringComparison.OrdinalIgnoreCase);
        string stem = ending >= 0 ? name[..ending] : name.Split('.')[0];
        return [$"{stem}.inp", $"{stem}.in", $"{stem}.log", $"{stem}.out"];
    }

    /// <summary>Null if there is neither an input nor a log.</summary>
    public static RunFiles? Among(IReadOnlyDictionary<string, InputFile> parts)
    {
        var input = parts.FirstOrDefault(part => Path.GetExtension(part.Key) is ".inp" or ".in").Value;
        var log = parts.Values.FirstOrDefault(part => IsLog(TextFile.Decode(part.Head)));
        return input is null && log is null ? null : new(parts, input, log);
    }

    /// <summary>Where the basis file may be, the best place first: in the user's folder, beside the run, or where the log says.</summary>
    public string[] BasisPaths(string? folder)
    {
        if (HasOwnBasis || Input["basis.basis"] is not { } basis || basis.Contains('\0'))
            return [];
        string[] logged = loggedBasis is null || loggedBasis.Contains('\0') ? [] : [loggedBasis];
        string[] names = [.. BasisFile.Names(basis), .. logged.Select(path => Path.GetFileName(path))];
        var inFolder = folder is null ? [] : names.Select(name => Path.GetFullPath(Path.GetFileName(name), Path.GetFullPath(folder)));
        return [.. inFolder.Concat(names).Concat(logged).Distinct()];
    }

    public (Molecule Molecule, Basis Basis, string BasisSource) Read(string? folder)
    {
        var molecule = About(source, () => Molecule.Of(Input));
        var file = HasOwnBasis
            ? new InputFile($"{source.Path} (basisdef)", Encoding.UTF8.GetBytes(string.Join('\n', Input.Lines("basis.basisdef")) + '\n'))
            : BasisPaths(folder).Select(parts.GetValueOrDefault).FirstOrDefault(part => part is not null) ?? throw NoBasis(folder);
        var basis = About(file, () => BasisFile.Read(file, molecule.Atoms, isPure: !Input.IsOn("basis.forcecart")));
        return (molecule, basis, Path.GetFileName(file.Path));
    }

    private static bool IsLog(string head) => head.Contains(LogBanner, StringComparison.Ordinal);

    /// <summary>The lines up to the one that names the electrons' basis file.</summary>
    private static List<string> ReadLog(InputFile log)
    {
        var lines = new List<string>();
        using var scanner = new TextScanner(log);
        while (scanner.NextFilledLine() && scanner.LineNumber < LastLineOfSetup)
        {
            lines.Add(TextFile.Decode(scanner.Rest).TrimEnd());
            if (scanner.Take("*** Reading Basis Set from"u8))
                break;
        }
        return lines;
    }

    private static IEnumerable<string> EchoedInput(List<string> log) =>
        log.SkipWhile(line => line != "Input File:").Skip(2).TakeWhile(line => !line.StartsWith("=====", StringComparison.Ordinal));

    private static T About<T>(InputFile file, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault)
        {
            fault.File ??= file.Path;
            throw;
        }
    }

    private InputException NoBasis(string? folder) => Input["basis.basis"] is { } basis
        ? new($"the basis file {BasisFile.Names(basis)[0]} is not beside it{(folder is null ? "" : $", nor in {folder}")}; " +
            "copy it from the folder basis of ChronusQ's installation, or name that folder with --basis-dir")
        : new("the input names no basis") { File = source.Path };
}
