using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>
/// The tables of Mulliken charges in ORCA's log. The first one after a list of orbitals is of those orbitals; later ones are of correlated
/// or excited states.
/// </summary>
internal sealed class LogFigures(TextScanner scanner)
{
    private readonly List<ProgramFigures> figures = [];
    private ProgramFigures next = new("ORCA");

    public static IReadOnlyList<ProgramFigures> Read(InputFile log)
    {
        if (!TextFile.HeadContains(log, "O   R   C   A"))
            return [];
        using var scanner = new TextScanner(log);
        var reader = new LogFigures(scanner);
        LogEnding.ReadUpToCut(scanner, reader.ReadLine);
        return reader.figures;
    }

    private void ReadLine()
    {
        if (scanner.Take("CARTESIAN COORDINATES (A.U.)"u8))
        {
            var centres = Sections.Geometry(scanner);
            next = new(next.Program) { Atoms = [.. centres.Select(centre => new Atom(centre.Element, centre.Position))] };

            // The line that ended the table is still to be read.
            scanner.RestartLine();
        }
        if (scanner.Take("ORBITAL ENERGIES"u8) && scanner.Rest.IsEmpty)
        {
            ReadOrbitals();
        }
        else if (scanner.Take("MULLIKEN ATOMIC CHARGES"u8))
        {
            figures.Add(next with { MullikenCharges = ReadCharges(scanner) });
            ForgetOrbitals();
        }
        else if (scanner.Take("TIMINGS"u8) || scanner.Take("Total SCF time"u8) || scanner.Take("FINAL SINGLE POINT ENERGY"u8))
        {
            // The SCF has printed no charges of its own.
            ForgetOrbitals();
        }
    }

    private void ForgetOrbitals() => next = new(next.Program) { Atoms = next.Atoms };

    private void ReadOrbitals()
    {
        const int Headings = 4;
        List<double> occupations = [], energies = [];
        for (int line = 0; line < Headings && scanner.NextLine() && !scanner.Take("NO OCC"u8); line++)
            continue;
        while (scanner.NextLine() && scanner.TryInteger(out _) && scanner.TryReal(out double held) && scanner.TryReal(out double energy))
        {
            occupations.Add(held);
            energies.Add(energy);
        }
        next = next with { Occupations = occupations, OrbitalEnergies = energies };
    }

    public static List<double> ReadCharges(TextScanner scanner)
    {
        var charges = new List<double>();
        scanner.NextLine();
        while (scanner.NextLine() && !scanner.IsUnterminated && scanner.TryInteger(out _))
        {
            scanner.Skip(scanner.Rest.LastIndexOf((byte)':') + 1);
            if (scanner.TryReal(out double charge))
                charges.Add(charge);
        }
        return charges;
    }
}
