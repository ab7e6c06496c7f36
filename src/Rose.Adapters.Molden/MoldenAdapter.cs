using Rose.Adapters;
using Rose.Adapters.Molden;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(MoldenAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Molden;

/// <summary>The Molden format, in the dialects of the programs that write it.</summary>
internal sealed class MoldenAdapter : IAdapter, IOrbitalWriter
{
    public string Format => "molden";

    public string Description =>
        "Molden files of ORCA, Psi4, Molpro, Turbomole, Molcas, NWChem, Q-Chem, CFOUR, xtb, CP2K, PySCF and others";

    public string Extension => "molden";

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

    public Wavefunction Read(InputFile file, ReadOptions options)
    {
        var content = MoldenParser.Parse(file);
        var warnings = new List<Notice>();
        Completeness.Check(content, options, warnings);
        var atoms = MoldenAtoms.Of(content);
        var dialect = DialectSearch.Find(content, atoms);
        var sets = Placeholders.RemoveEnergies([.. content.Spins.Select(orbitals => dialect.Read(orbitals))]);
        var (kind, occupied) = new Occupations(content, atoms, options, warnings).Settle(sets);
        return new()
        {
            Atoms = atoms,
            Basis = dialect.Basis,
            Kind = kind,
            Sets = occupied,
            MayHideCores = true,
            Notes = [dialect.Description],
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
}
