using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gaussian.Log;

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
        LogEnding.ReadUpToCut(scanner, reader.ReadLine);
        return reader.figures;
    }

    private void ReadLine()
    {
        if (scanner.Take("Standard orientation:"u8) || scanner.Take("Input orientation:"u8) || scanner.Take("Z-Matrix orientation:"u8))
        {
            next = next with { Atoms = Sections.Geometry(scanner) };

            // The line that ended the table is still to be read.
            scanner.RestartLine();
        }
        if (scanner.Take("SCF Done:"u8) && scanner.TakeThrough("="u8) && scanner.TryReal(out double energy))
        {
            next = next with { Energy = energy };
        }
        else if (scanner.Take("Population analysis using the"u8))
        {
            next = next with { AreCorrelated = !scanner.Take("SCF"u8) };
        }
        else if (IsHeadingOfCharges(scanner))
        {
            figures.Add(next with { MullikenCharges = ReadCharges(scanner), Energy = next.AreCorrelated ? null : next.Energy });
            next = next with { Energy = null };
        }
    }

    public static bool IsHeadingOfCharges(TextScanner scanner) => scanner.Take("Mulliken charges:"u8)
        || scanner.Take("Mulliken atomic charges:"u8) || scanner.Take("Mulliken charges and spin densities:"u8);

    public static List<double> ReadCharges(TextScanner scanner)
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
