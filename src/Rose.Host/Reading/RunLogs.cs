using Rose.Adapters;
using Rose.Host.Plugins;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>A program's figures, and the file that they are from.</summary>
internal sealed record PrintedFigures(ProgramFigures Figures, string Path);

/// <summary>Gathers what the program printed, from the orbital file and from the logs beside it.</summary>
internal static class RunLogs
{
    /// <summary>A directory with more logs or files than this is a collection, in which only a log of the same name is tried.</summary>
    private const int MostLogs = 4, MostFiles = 200;

    private const long LongestLog = 1L << 28;

    private static readonly string[] Extensions = [".out", ".log", ".output", ".gms"];

    public static List<PrintedFigures> Figures(Calculation input, AdapterCatalog catalog)
    {
        var figures = input.Wavefunction.ProgramFigures.Select(own => new PrintedFigures(own, input.Path)).ToList();
        foreach (string log in Logs(input))
        {
            bool isOwn = log == input.Path;
            if (!isOwn || figures.Count == 0)
                figures.AddRange(Read(isOwn ? input.File : null, log, catalog).Select(printed => new PrintedFigures(printed, log)));
        }
        return figures;
    }

    private static bool IsLog(string path) => Extensions.Contains(new RunFile(path).Extension, StringComparer.OrdinalIgnoreCase);

    private static string[] Logs(Calculation input)
    {
        if (IsLog(input.Path))
            return [input.Path];
        if (input.Parts.Where(IsLog).ToArray() is [_, ..] own)
            return own;
        string directory = Path.GetDirectoryName(input.Path) ?? "", run = new RunFile(input.Path).RunName;
        string[] stems = [run, RunDirectory.Stem(input.Path)];
        string[] names = [.. stems.Distinct().SelectMany(stem => Extensions.Select(end => stem + end))];
        string[] namesakes = [.. names.Concat(names.Select(name => name + ".gz")).Select(name => Path.Combine(directory, name))];
        return Array.FindAll(namesakes, File.Exists) is [_, ..] found ? found : FewLogsIn(directory);
    }

    private static string[] FewLogsIn(string directory)
    {
        try
        {
            string[] files = [.. Directory.EnumerateFiles(directory.Length == 0 ? "." : directory).Take(MostFiles + 1)];
            string[] logs = [.. files.Where(IsLog).Order(StringComparer.Ordinal)];
            return files.Length <= MostFiles && logs.Length <= MostLogs ? logs : [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>A log is no input, so one that cannot be read is left alone.</summary>
    private static ProgramFigures[] Read(InputFile? open, string path, AdapterCatalog catalog)
    {
        try
        {
            return InputFiles.About<ProgramFigures[]>(path, () =>
            {
                if (!Neighbours.HasContent(path) || new FileInfo(path).Length > LongestLog)
                    return [];
                var log = open ?? InputFiles.Open(path);
                var readers = catalog.Adapters.Select(entry => entry.Adapter).Where(adapter => adapter is ILogReader);
                return [.. readers.SelectMany(adapter => Reader.Guarded(adapter, () => ((ILogReader)adapter).ReadLog(log)))];
            });
        }
        catch (InputException)
        {
            return [];
        }
    }
}
