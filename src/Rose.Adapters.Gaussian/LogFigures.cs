using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>The tables of Mulliken charges in Gaussian's log, each with the geometry and the SCF before it.</summary>
internal sealed class LogFigures(TextScanner scanner)
{
    private readonly List<ProgramFigures> figures = [];
    private ProgramFigures next = new("Gaussian");

    public static IReadOnlyList<ProgramFigures> Read(InputFile log)
    {
        if (!TextFile.HeadContains(log, "Entering Gaussian System") && !TextFile.HeadContains(log, "Gaussian, Inc."))
            return [];
        using var scanner = new TextScanner(log);
        var reader = new LogFigures(scanner);
        while (scanner.NextFilledLine())
            reader.ReadLine();
        return reader.figures;
    }

    private void ReadLine()
    {
        if (scanner.Take("Standard orientation:"u8) || scanner.Take("Input orientation:"u8) || scanner.Take("Z-Matrix orientation:"u8))
        {
            next = next with { Atoms = ReadAtoms() };
        }
        else if (scanner.Take("SCF Done:"u8) && scanner.TakeThrough("="u8) && scanner.TryReal(out double energy))
        {
            next = next with { Energy = energy };
        }
        else if (scanner.Take("Population analysis using the"u8))
        {
            next = next with { AreCorrelated = !scanner.Take("SCF"u8) };
        }
        else if (IsHeadingOfCharges())
        {
            figures.Add(next with { MullikenCharges = ReadCharges(), Energy = next.AreCorrelated ? null : next.Energy });
            next = next with { Energy = null };
        }
    }

    private bool IsHeadingOfCharges() => scanner.Take("Mulliken charges:"u8) || scanner.Take("Mulliken atomic charges:"u8)
        || scanner.Take("Mulliken charges and spin densities:"u8);

    /// <summary>A row has the atom's number, its element, a type and the position. Dummy atoms have the element -1.</summary>
    private List<Atom> ReadAtoms()
    {
        const int Headings = 4;
        var atoms = new List<Atom>();
        for (int line = 0; line < Headings; line++)
            scanner.NextLine();
        while (scanner.NextLine() && scanner.TryInteger(out _) && scanner.TryInteger(out long element) && scanner.TryInteger(out _))
        {
            if (!(scanner.TryReal(out double x) && scanner.TryReal(out double y) && scanner.TryReal(out double z)))
                break;
            if (element >= 0)
                atoms.Add(new(int.CreateSaturating(element), 1 / Point.AngstromPerBohr * new Point(x, y, z)));
        }
        return atoms;
    }

    private List<double> ReadCharges()
    {
        var charges = new List<double>();
        scanner.NextLine();
        while (scanner.NextLine() && !scanner.IsUnterminated && scanner.TryInteger(out _) && !scanner.Word().IsEmpty
            && scanner.TryReal(out double charge))
        {
            charges.Add(charge);
        }
        return charges;
    }
}
