using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess.Log;

/// <summary>The tables of Mulliken charges in a log, each with the total energy that its density gives.</summary>
internal static class LogFigures
{
    public static IReadOnlyList<ProgramFigures> Read(InputFile log, string program)
    {
        using var scanner = new TextScanner(log);
        var figures = new List<ProgramFigures>();
        double? energy = null;
        while (scanner.NextFilledLine())
        {
            if (scanner.Take("TOTAL ENERGY ="u8) && scanner.TryReal(out double total))
            {
                energy = total;
            }
            else if (scanner.Take("TOTAL MULLIKEN AND LOWDIN ATOMIC POPULATIONS"u8))
            {
                figures.Add(new(program) { MullikenCharges = ReadCharges(scanner), Energy = energy });
                energy = null;
            }
        }
        return figures;
    }

    /// <summary>A row has a number, a free name, and Mulliken's and then Löwdin's population and charge.</summary>
    private static List<double> ReadCharges(TextScanner scanner)
    {
        var charges = new List<double>();
        scanner.NextLine();
        while (scanner.NextLine() && scanner.TryInteger(out _))
        {
            var numbers = new List<double>();
            while (!scanner.Rest.IsEmpty)
            {
                if (scanner.TryReal(out double number))
                    numbers.Add(number);
                else
                    scanner.Word();
            }
            if (numbers is [.., _, var charge, _, _] && !scanner.IsUnterminated)
                charges.Add(charge);
        }
        return charges;
    }
}
