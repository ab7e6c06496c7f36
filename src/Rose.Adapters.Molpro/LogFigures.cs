using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>The dipoles and Mulliken charges in Molpro's text output, which the XML of a whole job has in its comments.</summary>
internal static class LogFigures
{
    private const string Program = "Molpro";

    public static ProgramFigures Dipole(Point dipole, string method, double? energy) =>
        new(Program) { Dipole = dipole, DipoleOrigin = default(Point), Energy = energy, AreCorrelated = !SetChoice.IsScf(method) };

    public static IReadOnlyList<ProgramFigures> Read(InputFile log)
    {
        using var scanner = new TextScanner(log);
        var figures = new List<ProgramFigures>();
        double? energy = null;
        while (scanner.NextFilledLine())
        {
            if (scanner.Take("Unique atom"u8) && scanner.TakeThrough("Charge"u8))
                figures.Add(new(Program) { MullikenCharges = ReadCharges(scanner) });
            if (scanner.Rest is not [(byte)'!', ..])
                continue;
            string method = TextFile.Decode(scanner.Word()[1..]);
            if (scanner.TakeThrough("Energy"u8) && scanner.TryReal(out double total))
            {
                energy = total;
            }
            else if (scanner.TakeThrough("Dipole moment"u8)
                && scanner.TryReal(out double x) && scanner.TryReal(out double y) && scanner.TryReal(out double z))
            {
                figures.Add(Dipole(new(x, y, z), method, energy));
                energy = null;
            }
        }
        return figures;
    }

    /// <summary>A row ends with the charge, whose sign stands apart. With symmetry, some atoms have no row.</summary>
    private static List<double> ReadCharges(TextScanner scanner)
    {
        var charges = new List<double>();
        while (scanner.NextLine() && scanner.TryInteger(out _))
        {
            int sign = scanner.Rest.LastIndexOfAny("+-"u8);
            bool isNegative = sign >= 0 && scanner.Rest[sign] == '-';
            scanner.Skip(sign + 1);
            if (scanner.TryReal(out double size))
                charges.Add(isNegative ? -size : size);
        }
        return charges;
    }
}
