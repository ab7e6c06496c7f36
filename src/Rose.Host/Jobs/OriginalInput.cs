using Rose.Analysis.Naming;
using Rose.Host.Reading;
using Rose.Method;
using static Rose.Host.Jobs.OptionValues;

namespace Rose.Host.Jobs;

/// <summary>
/// Reads the Fortran ROSE's INPUT_GENIBO, with its defaults. Keywords stand one to a line with their values below, and only their
/// first seven characters count.
/// </summary>
internal sealed class OriginalInput
{
    public const string FileName = "INPUT_GENIBO";

    /// <summary>The keywords whose one line of value is that of an option.</summary>
    private static readonly Dictionary<string, string> Options = new()
    {
        [".CHARGE"] = "charge",
        [".ADDITIONAL_VIRTUALS_CUTOFF"] = "hard-virtual-cutoff",
        [".FRAG_THRESHOLD"] = "hard-reference-cutoff",
        [".AVAS_THRESHOLD"] = "avas-threshold",
        [".OCCMODE"] = "occupied-mode",
        [".VIRMODE"] = "virtual-mode",
        [".VIRSRC"] = "virtual-source",
        [".RANKTOL"] = "rank-tolerance",
        [".TIETOL"] = "tie-tolerance",
        [".CORRLEVELS"] = "correlating-levels",
        [".ATOMLEVELS"] = "atom-levels",
    };

    private static readonly string[] Keywords =
    [
        ".FILE_FORMAT", ".FRAG_FORMAT", ".NFRAGMENTS", ".VERSION", ".EXPONENT", ".UNRESTRICTED", ".SPINORS", ".INCLUDE_CORE", ".TEST",
        ".FRAG_VALENCE", ".FRAG_CORE", ".FRAG_BIAS", ".FRAG_AVAS", ".PREPROJ", ".FRAGMENT_XYZ", ".CORRBASIS", .. Options.Keys,
    ];

    private readonly string folder;
    private readonly string[] lines;
    private readonly Dictionary<string, double> bias = [];
    private readonly Dictionary<string, int> core = [], valence = [];
    private int line;
    private int fragments;
    private string? moleculeEnding, fragmentEnding;

    private OriginalInput(string text, string folder) =>
        (lines, this.folder) = (text.Split('\n', StringSplitOptions.TrimEntries), folder);

    public static bool Resembles(string text) => text.Split('\n', StringSplitOptions.TrimEntries).Any(IsStart);

    public static Job Parse(string path, string text, Reader reader)
    {
        var input = new OriginalInput(text, Path.GetDirectoryName(path) is { Length: > 0 } directory ? directory : ".");
        var job = input.ReadKeywords(new("")
        {
            Source = path,
            Reading = new() { Charge = 0 },
            Reference = ReferenceSource.Files,
            NumberByElement = true,
            Exponent = 2,
            FreezeCore = true,

            // Whatever is not frozen is one space, which with .INCLUDE_CORE has the inner shells in it.
            MixCore = true,
            Recanonicalize = true,
            HardVirtuals = true,
        });
        return input.WithFiles(job, new(reader, input.folder));
    }

    private static bool IsStart(string line) => line.StartsWith("**ROSE", StringComparison.OrdinalIgnoreCase);

    private static bool Matches(string word, string keyword) =>
        word.PadRight(7)[..7].Equals(keyword.PadRight(7)[..7], StringComparison.OrdinalIgnoreCase);

    private static bool HasEnding(string file, string? ending) =>
        ending is null || Path.GetFileName(file).Contains(ending, StringComparison.OrdinalIgnoreCase);

    private Job ReadKeywords(Job job)
    {
        line = Array.FindIndex(lines, IsStart) + 1;
        if (line == 0)
            throw new InputException("it has no line **ROSE");
        for (string word; !(word = NextLine().Split(' ', '\t')[0]).StartsWith("*END", StringComparison.OrdinalIgnoreCase);)
        {
            string keyword = Array.Find(Keywords, keyword => Matches(word, keyword))
                ?? throw Fault($"'{word}' is no keyword; {Names.Suggest(word, Keywords)}");
            try
            {
                job = Apply(job, keyword);
            }
            catch (FormatException fault)
            {
                throw Fault($"{keyword}: {fault.Message}");
            }
        }
        return job with
        {
            Bias = bias.Values.Any(value => Math.Abs(value) >= 0.001) ? bias : new() { ["1"] = 0.1 },
            CoreOrbitals = core,
            ValenceOrbitals = valence,
        };
    }

    private Job Apply(Job job, string keyword)
    {
        switch (keyword)
        {
            case ".FILE_FORMAT":
                moleculeEnding = fragmentEnding = Ending();
                break;
            case ".FRAG_FORMAT":
                fragmentEnding = Ending();
                break;
            case ".NFRAGMENTS":
                fragments = Integer(NextLine(), least: 0);
                break;
            case ".FRAG_VALENCE":
                valence[Fragment()] = Pairs();
                break;
            case ".FRAG_CORE":
                core[Fragment()] = Pairs();
                break;
            case ".FRAG_BIAS":
                bias[Fragment()] = Number(NextLine());
                break;
        }

        // .UNRESTRICTED and .SPINORS tell the original which algebra the file is in; Rose sees that in the file.
        return keyword switch
        {
            ".VERSION" => job with { Construction = (Construction)Choice(NextLine(), "Stndrd_2013", "Simple_2014", "Simple_2013") },

            // With 3 the original makes the rotations of 2, and only prints another sum.
            ".EXPONENT" => job with { Exponent = Choice(NextLine(), "2", "3", "4") < 2 ? 2 : 4 },
            ".INCLUDE_CORE" => job with { FreezeCore = false },
            ".FRAG_AVAS" => job with { Active = [.. job.Active, $"{Fragment()}:{CountedList()}"] },
            ".TEST" => job with { Check = true },
            ".PREPROJ" => job with { Preproject = true },
            ".FRAGMENT_XYZ" => job with { FragmentXyz = NamedFile() },
            ".CORRBASIS" => job with { CorrelatingBasis = NamedFile() },
            _ => Options.TryGetValue(keyword, out string? option) ? job.With(option, NextLine()) : job,
        };
    }

    private Job WithFiles(Job job, RunDirectory directory)
    {
        string molecule = directory.Candidates().FindAll(file => HasEnding(file, moleculeEnding)) is [var only]
            ? only
            : directory.Molecule();
        var files = directory.References(molecule, file => HasEnding(file, fragmentEnding))
            .FindAll(file => RunDirectory.FragmentNumber(file) is not null == fragments > 0);
        if (files.Count < Math.Max(fragments, 1))
        {
            throw new InputException(fragments > 0
                ? $".NFRAGMENTS is {fragments}, but there are {files.Count} files named like frag1{fragmentEnding}"
                : $"there are no atoms' files, named like 006{fragmentEnding}, beside it; " +
                    "to use built-in atoms, give the molecule's file instead");
        }
        var wanted = files.Take(fragments > 0 ? fragments : files.Count);
        return job with { Molecule = molecule, Fragments = [.. wanted.Select(file => new FragmentFile(file))] };
    }

    /// <summary>Converted ADF data are in HDF5 files, but Rose also reads them as they are, whatever their name.</summary>
    private string? Ending() => Choice(NextLine(), "h5", "dirac", "fchk", "ams") switch { < 2 => ".h5", 2 => ".fch", _ => null };

    private string NamedFile() => Path.Combine(folder, NextLine().Trim('\'', '"')) is var path && File.Exists(path)
        ? path
        : throw new FormatException($"there is no file '{path}'");

    private string Fragment() => FormattableString.Invariant($"{Integer(NextLine(), least: 1)}");

    private int Pairs() => Integer(NextLine(), least: 0) is var spinors && spinors % 2 == 0
        ? spinors / 2
        : throw new FormatException($"the count is of spinors, so {spinors} would split a pair");

    /// <summary>The indices may run over several lines; the original's own scripts write one to a line.</summary>
    private string CountedList()
    {
        int count = Integer(NextLine(), least: 1);
        List<int> positions = [];
        while (positions.Count < count)
            positions.AddRange(NumberList.Parse(NextLine()));
        return positions.Count == count
            ? NumberList.Format(positions)
            : throw new FormatException($"{count} indices are announced, but {positions.Count} follow");
    }

    private string NextLine()
    {
        while (line < lines.Length && (lines[line].Length == 0 || lines[line][0] is '!' or '#'))
            line++;
        return line < lines.Length ? lines[line++] : throw Fault("the file ends before *END OF INPUT");
    }

    private InputException Fault(string cause) => new(cause, $"line {line}");
}
