using Rose.Adapters;
using Rose.Adapters.Gaussian;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(FchkAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Gaussian;

/// <summary>Gaussian's formatted checkpoint, which Q-Chem, Psi4 and others write too.</summary>
internal sealed class FchkAdapter : IAdapter, IOrbitalWriter, ILeftoverAdvisor
{
    /// <summary>The first records stand within this many lines, whichever program wrote them.</summary>
    private const int LeadingLines = 60;

    public string Format => "fchk";

    public string Description => "Formatted checkpoints (.fchk, .fch) of Gaussian, Q-Chem and Psi4; real, complex and two-component";

    public string Extension => "fchk";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("Psi4", "run it with return_wfn=True, and add `fchk(wfn, 'NAME.fchk')`")
        {
            Endings = [".180.npy"],
            Banners = ["Psi4: An Open-Source"],
        },
        new("Q-Chem", "add `GUI 2` to $rem, which writes an .fchk file") { Banners = ["Welcome to Q-Chem"] },
    ];

    public bool Recognises(InputFile file) => IsFormatted(file) || IsBinaryCheckpoint(file);

    public bool HoldsOrbitals(InputFile file) => IsFormatted(file);

    public Wavefunction Read(InputFile file, ReadOptions options) => IsFormatted(file)
        ? FchkReader.Read(Records.Read(file, Label.Read), options)
        : throw new InputException("this is a binary Gaussian checkpoint; convert it first with `formchk FILE.chk FILE.fchk`");

    public string? Obstacle(Wavefunction wavefunction) => wavefunction.Basis switch
    {
        { HasSmallComponent: true } => "an fchk file cannot hold four-component spinors; write them as dirac",
        { HasSlaterShells: true } => "an fchk file cannot hold Slater functions",
        _ => null,
    };

    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
    {
        var printer = new RecordPrinter(new(output));
        var orbitals = new OrbitalRecords(original is null ? ShellOrder.ByAtom(wavefunction) : wavefunction);
        if (original is null)
            FchkWriter.Write(orbitals, printer);
        else
            FchkRewriter.Write(orbitals, printer, original);
        printer.Text.Flush();
        return orbitals.Notes;
    }

    private static bool IsFormatted(InputFile file)
    {
        var head = TextFile.Decode(file.Head).AsSpan();
        int lines = 0;
        foreach (var line in head.Split('\n'))
        {
            if (Header.Parse(head[line]) is { Type: 'I', Label: Label.Atoms or Label.Electrons or Label.AtomicNumbers or Label.Functions })
                return true;
            if (++lines == LeadingLines)
                break;
        }
        return false;
    }

    /// <summary>
    /// The layout is unpublished and has no signature, so this one goes by its name. The other common .chk, PySCF's, is HDF5.
    /// </summary>
    private static bool IsBinaryCheckpoint(InputFile file)
    {
        string name = file.Path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file.Path[..^3] : file.Path;
        return name.EndsWith(".chk", StringComparison.OrdinalIgnoreCase)
            && file.Head.IndexOf("HDF\r\n"u8) < 0
            && TextFile.Decode(file.Head).Contains('\0');
    }
}
