using Rose.Adapters;
using Rose.Adapters.Molden;
using Rose.Adapters.Molden.Cp2k;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(MoldenAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Molden;

/// <summary>The Molden format, in the dialects of the programs that write it.</summary>
internal sealed class MoldenAdapter : IMultiFileAdapter, IOrbitalWriter, ILeftoverAdvisor, ILogReader
{
    public string Format => "molden";

    public string Description =>
        "Molden files of ORCA, Psi4, Molpro, Turbomole, Molcas, NWChem, Q-Chem, CFOUR, xtb, CP2K, PySCF and others";

    public string Extension => "molden";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("xtb", "run `xtb --molden`") { Endings = ["xtbrestart"], Banners = ["x T B"] },
        new("CP2K", "give the run's Molden file; to get one, add the section &MO_MOLDEN to &DFT/&PRINT, in a run without k-points")
        {
            Endings = ["-RESTART.wfn", "-RESTART.kp", ".mokp"],
            Banners = ["CP2K|"],
        },
        new("CFOUR", "give the run's MOLDEN file") { Endings = ["JOBARC"], Banners = ["CFOUR Coupled-Cluster"] },
        new("Dalton", "give molden.inp from the run's .tar.gz archive")
        {
            Endings = ["SIRIUS.RST"],
            Banners = ["Dalton - An Electronic Structure Program"],
        },
    ];

    /// <summary>The first section decides. Some programs leave out the header, or print a line or two before it.</summary>
    public bool Recognises(InputFile file)
    {
        const int LeadingLines = 10;
        var head = TextFile.Decode(file.Head).AsSpan().TrimStart();
        int lines = 0;
        foreach (var range in head.Split('\n'))
        {
            if (head[range].TrimStart() is ['[', ..] line)
            {
                return MoldenParser.SectionName(line) is var name && name is "MOLDENFORMAT"
                    || (name is "TITLE" or "ATOMS" or "GTO" && head.Contains("[GTO]", StringComparison.OrdinalIgnoreCase));
            }
            if (++lines == LeadingLines)
                break;
        }
        return false;
    }

    public FileRole Role(InputFile file) => FileRole.Export;

    public IReadOnlyList<string> Parts(InputFile file) => RunFiles.IsMolden(file) ? RunFiles.PartNames(file) : [];

    public bool IsPart(InputFile file, InputFile other) => RunFiles.Belongs(file, other);

    public IReadOnlyList<string> FurtherParts(IReadOnlyDictionary<string, InputFile> parts, ReadOptions options) => Run.Included(parts);

    public IReadOnlyList<ProgramFigures> ReadLog(InputFile log) => RunFiles.IsLog(log) ? LogReader.Figures(log) : [];

    public Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options)
    {
        var warnings = new List<Notice>();
        var content = MoldenParser.Parse(file, warnings);
        Completeness.Check(content, options, warnings);
        if (!options.IsReference)
            OwnOrbitals.RefuseIntrinsic(content);
        var atoms = MoldenAtoms.Of(content, warnings);
        var run = RunFiles.IsMolden(file) ? new Run(file, parts) : null;
        var search = new CellSearch(content, atoms);
        var (dialect, cellNote) = options is { Cell: { } given, IsReference: false }
            ? (search.FindIn(given), null)
            : search.Find([.. content.Cell?.Candidates ?? [], .. run?.Cells() ?? []], isCp2k: run is not null);
        OrbitalSet[] sets = [.. content.Spins.Select((orbitals, spin) =>
            OwnOrbitals.WithDensity(dialect.Read(orbitals), spin + 1, content.Density) with { Counting = CountingOf(content) })];
        var cores = content.Cores.Count == 0 ? run?.WithCores(atoms, sets.Sum(set => set.Electrons)) : null;
        string? coreNote = cores is { Source: var source } ? $"the valence charges are from {source}" : null;
        string?[] notes = [dialect.Description, cellNote, coreNote];
        return new()
        {
            Atoms = cores?.Atoms ?? atoms,
            StatedCharge = cores?.Charge,
            Basis = dialect.Basis,
            Kind = sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = sets,
            StatedMultiplicity = content.Multiplicity,
            StatedNames = content.Atoms.Count == atoms.Length ? content.Atoms.ConvertAll(atom => atom.Name) : null,
            Nature = OwnOrbitals.AreLocalized(content) ? OrbitalNature.Localized : OrbitalNature.Unstated,
            ProgramFigures = content.Charges.Count > 0 ? [new("Molcas") { MullikenCharges = content.Charges }] : [],
            MayHideCores = true,
            Notes = [.. notes.OfType<string>()],
            Notices = warnings,
        };
    }

    public string? Obstacle(Wavefunction wavefunction) => wavefunction switch
    {
        { Basis.HasSmallComponent: true } => "a Molden file cannot hold four-component spinors; write them as dirac",
        { Kind: OrbitalKind.Spinor or OrbitalKind.Kramers } => "a Molden file cannot hold spinors; write them as dirac, pyscf or fchk",
        { Basis.HasSlaterShells: true } => "a Molden file cannot hold Slater functions",
        _ => null,
    };

    /// <summary>The rest of an original, such as its vibrations, is not kept: its dialect's hints would mislead other readers.</summary>
    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original) =>
        MoldenWriter.Write(wavefunction, output);

    private static Counting CountingOf(MoldenContent content) => content.Producer switch
    {
        Producer.QChem or Producer.Cfour => Counting.PerSpin,
        Producer.Molpro => Counting.SpinsApart,
        // Neither writes placeholders, so a file without electrons is a bare ion.
        Producer.XtbOrTurbomole when content.Alpha.TrueForAll(orbital => orbital.Occupation == 0) => Counting.Electrons,
        _ => Counting.Unstated,
    };
}
