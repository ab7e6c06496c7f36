using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Analysis.Naming;

namespace Rose.Host.Reading;

/// <summary>A kind of file that a program leaves and Rose cannot read.</summary>
/// <param name="What">What it is.</param>
/// <param name="WayOut">How to get one that Rose reads.</param>
internal sealed record Leftover(string What, string WayOut);

/// <summary>Names what a user has in place of an orbital file, and the command that makes one of it.</summary>
internal static class Leftovers
{
    private const int MostExamined = 200, MostNamed = 3;

    private static readonly Source[] Sources =
    [
        new("Gaussian", [".rwf"], ["Entering Gaussian System", "Gaussian, Inc."],
            "keep the checkpoint with %chk=NAME.chk, and convert it with `formchk NAME.chk NAME.fchk`"),
        new("ORCA", [".densities", ".mkl", ".property.json"], ["* O   R   C   A *"], "Rose needs the .gbw file that its SCF writes"),
        new("NWChem", [".movecs"], ["Northwest Computational Chemistry Package"],
            "restart NWChem with `property; moldenfile; molden_norm janpa; end` and `task scf property` or `task dft property`"),
        new("Psi4", [".180.npy"], ["Psi4: An Open-Source"], "run it with return_wfn=True, and add `fchk(wfn, 'NAME.fchk')`"),
        new("Q-Chem", [], ["Welcome to Q-Chem"], "add `GUI 2` to $rem, which writes an .fchk file"),
        new("Molpro", [".wfu"], ["PROGRAM SYSTEM MOLPRO"], "add `{put,xml,NAME.xml}` after the SCF"),
        new("Turbomole", [], ["TURBOMOLE"], "give the directory that holds control, coord, basis, and mos or alpha and beta"),
        new("OpenMolcas", [".ScfOrb", ".RasOrb", "INPORB"], ["OpenMolcas", "#INPORB"], "give the run's .scf.molden or .rasscf.molden file"),
        new("xtb", ["xtbrestart"], ["x T B"], "run `xtb --molden`"),
        new("CP2K", ["-RESTART.wfn"], ["CP2K|"], "add the section &MO_MOLDEN to &DFT/&PRINT"),
        new("CFOUR", ["JOBARC"], ["CFOUR Coupled-Cluster"], "give the run's MOLDEN file"),
        new("Dalton", ["SIRIUS.RST"], ["Dalton - An Electronic Structure Program"], "give molden.inp from the run's .tar.gz archive"),
        new("DIRAC", [], ["DIRAC master", "DIRAC serial"], "give the run's checkpoint, which pam copies out as an .h5 file"),
        new("ADF", [], ["Amsterdam Modeling Suite", "Amsterdam Density Functional"], "give the run's adf.rkf or TAPE21"),
    ];

    /// <summary>What a file is that no adapter knows; null if that is unknown too.</summary>
    public static Leftover? Of(InputFile file)
    {
        string name = file.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file.Path[..^3] : file.Path;
        bool IsNamed(Source source) => source.Endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        if (Array.Find(Sources, IsNamed) is { } owner)
            return new($"{owner.Program}'s own file", owner.WayOut);

        // A log can cite other programs, but names its own first.
        string head = TextFile.Decode(file.Head);
        var mentions = Sources.SelectMany(source =>
            source.Banners.Select(banner => (source, At: head.IndexOf(banner, StringComparison.Ordinal))));
        var author = mentions.Where(mention => mention.At >= 0).OrderBy(mention => mention.At).FirstOrDefault().source;
        return author is null ? null : new($"output of {author.Program}", author.WayOut);
    }

    /// <summary>The rest of a sentence which says that a directory has no orbital file: what it has instead, and what to do.</summary>
    public static string In(string directory, Reader reader)
    {
        string[] files = InputFiles.About(directory, () => Neighbours.FilesIn(directory));
        var known = files.Take(MostExamined).Select(file => (Name: Path.GetFileName(file), Kind: Examine(file, reader)))
            .Where(file => file.Kind is not null).OrderBy(file => file.Kind!.What.Length > 0).GroupBy(file => file.Kind!.WayOut).ToList();
        var sentences = known.Take(MostNamed).Select(group =>
            $". It has {Names.Some([.. group.Select(file => Described(file.Name, file.Kind!))], MostNamed)}: {group.Key}");
        string listed = files.Length == 0 ? "" : $", only {Names.Some([.. files.Select(file => Path.GetFileName(file))])}";
        return known.Count > 0 ? string.Concat(sentences) : $"{listed}; `rose adapters` lists the formats";

        static string Described(string name, Leftover kind) => kind.What.Length == 0 ? name : $"{name} ({kind.What})";
    }

    /// <summary>An adapter that knows a file as a relative says best what it is, when it refuses it.</summary>
    private static Leftover? Examine(string path, Reader reader)
    {
        bool isRelative = reader.Survey(path) is not null;
        try
        {
            return InputFiles.About(path, () =>
            {
                if (isRelative)
                    reader.Read(path, new());
                return Neighbours.HasContent(path) ? Of(InputFiles.Open(path)) : null;
            });
        }
        catch (InputException fault)
        {
            return isRelative ? new("", fault.Cause) : null;
        }
    }

    /// <summary>A program, the endings of its unreadable files, the phrases at the top of its log, and the way to its orbitals.</summary>
    private sealed record Source(string Program, string[] Endings, string[] Banners, string WayOut);
}
