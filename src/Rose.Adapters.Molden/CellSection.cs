using Rose.Adapters.Molden.Cp2k;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>
/// [Cell]: one to three vectors, which may be labelled A, B and C, or three lengths and three angles. CP2K names the unit. Without one
/// it is ångström, as Multiwfn has it, even where the atoms are in bohr.
/// </summary>
internal sealed class CellSection
{
    private const string Source = "the file's [Cell] section";

    private CellSection(IReadOnlyList<CellCandidate> candidates, InputException? fault) => (Candidates, Fault) = (candidates, fault);

    /// <summary>The likelier first.</summary>
    public IReadOnlyList<CellCandidate> Candidates { get; }

    /// <summary>Why there are none. It does not matter to a molecule that is alone in its box.</summary>
    public InputException? Fault { get; }

    public static CellSection Read(Sections sections, string unit)
    {
        string place = sections.Scanner.Place;
        try
        {
            var rows = Rows(sections);
            CellCandidate In(double bohrs, string source) => new(CellOf(rows, bohrs), source);
            return new(MoldenParser.InBohr(unit) is { } bohrs
                ? [In(bohrs, Source)]
                : [In(1 / Point.AngstromPerBohr, Source), In(1, $"{Source}, taken to be in bohr")], null);
        }
        catch (InputException fault)
        {
            return new([], new Notice(Codes.BadCell, fault.Cause).Refusal(fault.Place ?? place, fault));
        }
    }

    private static List<double[]> Rows(Sections sections)
    {
        var (scanner, rows) = (sections.Scanner, new List<double[]>());
        while (sections.NextLine())
        {
            if (char.ToUpperInvariant((char)scanner.Rest[0]) is 'A' or 'B' or 'C')
                scanner.Word();
            rows.Add(Numbers(scanner));
        }
        return rows;
    }

    private static double[] Numbers(TextScanner scanner)
    {
        var numbers = new List<double>();
        while (!scanner.Rest.IsEmpty)
            numbers.Add(scanner.Real("a number of the cell"));
        return [.. numbers];
    }

    private static Cell CellOf(List<double[]> rows, double bohrs)
    {
        if (rows is [[var a, var b, var c, var alpha, var beta, var gamma]])
            return Cell.FromParameters(bohrs * a, bohrs * b, bohrs * c, alpha, beta, gamma);
        if (!rows.TrueForAll(row => row.Length == 3))
            throw new InputException("[Cell] must have one to three rows of three numbers, or one row of three lengths and three angles");
        return new(rows.Select(row => bohrs * new Point(row[0], row[1], row[2])));
    }
}
