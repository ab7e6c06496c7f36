using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>The shells that a log lists for an element.</summary>
internal sealed record ElementBasis(int Element, List<ShellText> Shells)
{
    public int Size => Shells.Sum(shell => 2 * shell.L + 1);
}

/// <summary>The tables that describe the molecule. Each is read from its heading to the first line that is not its own.</summary>
internal static class Sections
{
    /// <summary>A row has a number, a label, the charge (with * if it lacks a core), a fragment, the mass and the position.</summary>
    public static Centre[] Geometry(TextScanner scanner)
    {
        scanner.NextFilledLine();
        scanner.NextFilledLine();
        var centres = new List<Centre>();
        while (scanner.NextFilledLine() && scanner.TryInteger(out long number) && number == centres.Count)
        {
            int element = AtomLabels.Element(TextFile.Decode(scanner.Word())) ?? 0;
            int length = NumberParser.Real(scanner.Rest, out double charge);
            scanner.Skip(length > 0 ? length : throw scanner.Expected("a nuclear charge"));
            scanner.Take("*"u8);
            scanner.WholeNumber("a fragment's number");
            scanner.Real("a mass");
            var position = new Point(scanner.Real("a coordinate"), scanner.Real("a coordinate"), scanner.Real("a coordinate"));
            centres.Add(new(element, position, charge));
            Limits.Check(centres.Count, Limits.Atoms, "atoms");
        }
        return [.. centres];
    }

    /// <summary>Each element's shells stand between NewGTO and end.</summary>
    public static List<ElementBasis> Basis(TextScanner scanner)
    {
        var bases = new List<ElementBasis>();
        scanner.NextFilledLine();
        while (scanner.NextFilledLine() && (scanner.Rest[0] == '#' || scanner.Take("NewGTO"u8)))
        {
            if (scanner.Take("#"u8))
                continue;
            int element = AtomLabels.Element(TextFile.Decode(scanner.Word())) ?? 0;
            var shells = new List<ShellText>();
            while (scanner.NextFilledLine() && !scanner.Take("end"u8))
            {
                shells.AddRange(ShellText.Read(scanner, areNumbered: true));
                Limits.Check(shells.Count, Limits.BasisFunctions, "shells");
            }
            bases.Add(new(element, shells));
        }
        return bases;
    }
}
