using Rose.Adapters.Text;

namespace Rose.Adapters.Orca.Log;

/// <summary>Tells from the input that a log repeats whether it was meant to print the basis and the orbitals.</summary>
internal static class InputEcho
{
    /// <summary>The input starts within this many lines.</summary>
    private const int LongestPreamble = 2000;

    private static readonly string[] Everything = ["LARGEPRINT", "PRINTLEVELLARGE", "PRINTLEVELMAXI", "PRINTLEVELHUGE", "PRINTLEVELDEBUG"];

    public static bool AsksForOrbitals(InputFile file)
    {
        bool asksForBasis = false, asksForOrbitals = false, hasBegun = false;
        using var scanner = new TextScanner(file);
        while (scanner.NextFilledLine() && (hasBegun ? scanner.Rest[0] == '|' : scanner.LineNumber < LongestPreamble))
        {
            if (scanner.Rest[0] != '|' || !scanner.Take("|"u8) || !scanner.TakeThrough(">"u8))
                continue;
            hasBegun = true;
            string line = TextFile.Decode(scanner.Rest).Split('#')[0].ToUpperInvariant();
            if (!line.Contains("PRINT", StringComparison.Ordinal))
                continue;
            string words = string.Concat(line.Split([' ', '\t', '=']));
            bool Has(string text) => words.Contains(text, StringComparison.Ordinal);
            bool asksForAll = Array.Exists(Everything, Has);
            asksForBasis |= asksForAll || Has("PRINTBAS") || (Has("P_BASIS]") && !Has("P_BASIS]0") && !Has("P_BASIS]1"));
            asksForOrbitals |= asksForAll || Has("PRINTMOS") || (Has("P_MOS]") && !Has("P_MOS]0"));
        }
        return asksForBasis && asksForOrbitals;
    }
}
