using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>
/// Blocks of six orbitals: numbers, energies, occupations, dashes, and a row for each function. Beta orbitals start again at number 0.
/// </summary>
internal sealed class OrbitalTable
{
    private readonly List<(PrintedColumns Columns, List<double> Energies, List<double> Occupations)> spins = [];

    /// <summary>Reads from the first block to the line after the table. A fault is kept, as a later table may replace this.</summary>
    public OrbitalTable(TextScanner scanner)
    {
        Line = scanner.LineNumber;
        try
        {
            while (PrintedColumns.Numbering(scanner) is var (first, count))
                ReadBlock(scanner, first, count);
        }
        catch (InputException fault)
        {
            Fault = fault;
        }
    }

    public long Line { get; }

    public InputException? Fault { get; }

    /// <summary>The atom of each row, counted from 0.</summary>
    public List<long> Owners { get; } = [];

    public OrbitalSet[] Sets() => [.. spins.Select(spin => spin.Columns.ToSet(spin.Energies, spin.Occupations))];

    /// <summary>A row's label starts with its atom, as in "12C 1pz".</summary>
    private static bool IsRow(TextScanner scanner, out long atom)
    {
        int digits = NumberParser.WholeNumber(scanner.Rest, out atom);
        return digits > 0 && digits < scanner.Rest.Length && char.IsAsciiLetter((char)scanner.Rest[digits]);
    }

    private void ReadBlock(TextScanner scanner, long first, int count)
    {
        if (first == 0 && spins.Count < 2)
            spins.Add((new(fieldWidth: 10), [], []));
        if (spins.Count == 0)
            throw scanner.Error($"only the orbitals from number {first} on are printed; Rose needs all the occupied ones");
        var (columns, energies, occupations) = spins[^1];
        if (first != columns.Count)
            throw scanner.Error($"orbital {first} follows orbital {columns.Count - 1}; the log is damaged");

        columns.StartBlock(count);
        scanner.NextFilledLine();
        energies.AddRange(columns.Values(scanner, "orbital energies"));
        scanner.NextFilledLine();
        occupations.AddRange(columns.Values(scanner, "occupations"));
        scanner.NextFilledLine();
        while (scanner.NextFilledLine() && IsRow(scanner, out long atom))
        {
            columns.AddRow(scanner);
            if (spins.Count == 1 && columns.Count == 0)
                Owners.Add(atom);
        }
        columns.EndBlock(scanner);
    }
}
