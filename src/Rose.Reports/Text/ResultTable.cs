using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Analyses;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>A result as tables for a person to read.</summary>
public static class ResultTable
{
    /// <summary>Writes the charges, parts, bond orders and orbitals. The warnings are left to the caller.</summary>
    /// <exception cref="InputException">An item of <c>Job.Show</c> fits no orbital; nothing has then been written.</exception>
    public static void Write(Result result, TextWriter output)
    {
        var sections = OrbitalSection.Of(result);
        var listing = new Listing(result, sections);

        InspectionTable.WriteHeader(result.Input, output);
        if (result.Job.Source is { } source)
            output.WriteLine($"Settings:  {TextTable.Printable(source)}");
        output.WriteLine($"Reference: {TextTable.Printable(result.Reference)}");
        string orbital = result.Input.Wavefunction.Mesh is null ? "orbital" : "band";
        output.WriteLine($"Span:      {Percent(result.Span.Mean)} % of the occupied orbitals; least, {Percent(result.Span.Worst)} % of " +
            $"{Names.Prefix(result.Span.WorstSpin)}{orbital} {result.Span.WorstOrbital + 1}");
        if (result.Input.Wavefunction is { Density.IsFractional: true, Cell: null })
            output.WriteLine($"Outside:   {Fixed(result.ElectronsOutside, 4)} electrons, shared among the atoms by Löwdin populations");
        InspectionTable.WriteNotes(result.Notices, output);

        ChargeTable.Write(result, listing, output);
        PartTable.Write(result, listing, output);
        BondTable.Write(result, listing, output);
        foreach (var section in sections)
            new OrbitalTable(result, section, output).Write(listing);
        foreach (var report in AnalysisReport.All)
            report.WriteTable(result, listing, output);
        foreach (var spin in result.Spins)
            EmbeddingTable.Write(result, spin, output);
    }
}
