using Rose.Analysis.Naming;
using Rose.Host.Results;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The part of a result that embedding and active-space work asks for.</summary>
internal static class EmbeddingTable
{
    private const int EnergiesPerLine = 8;

    public static void Write(Result result, SpinSummary spin, TextWriter output)
    {
        void Heading(string text)
        {
            output.WriteLine();
            output.WriteLine(spin.Spin == Spin.Both ? text : $"{text} ({Names.Prefix(spin.Spin).Trim()})");
        }

        if (spin.Frozen > 0)
            Heading($"Frozen core: {spin.Frozen} {(spin.Frozen == 1 ? "orbital" : "orbitals")}; " +
                $"{spin.Intrinsic} intrinsic orbitals span the rest");
        if (spin.HardVirtuals is { } hard)
            Heading($"Hard virtuals: {hard.PerFragment.Sum()} of {hard.Available} localized, spanning the lowest {hard.Important} exactly");
        if (spin.Recanonicalized.Count > 0)
        {
            Heading("Recanonicalised energies");
            Energies(result, spin).WriteTo(output);
        }
        if (spin.Active is { } active)
        {
            int count = active.Occupied.Count + active.Virtual.Count;
            Heading($"Active space: {count} orbitals, of which {active.Occupied.Count} are occupied, " +
                $"after {active.Inactive} inactive ones");
            output.WriteLine($"  Shares of the occupied (%): {string.Join(' ', active.Occupied.Select(Percent))}");
            output.WriteLine($"  Shares of the virtual (%):  {string.Join(' ', active.Virtual.Select(Percent))}");
        }
        if (spin.Check is { } check)
            Heading($"Check: orthonormal to {Error(check.Orthonormality)}, density and electron count kept to {Error(check.Density)}");
    }

    private static TextTable Energies(Result result, SpinSummary spin)
    {
        var table = new TextTable("Fragment", "Orbitals", "Energies");
        void Add(string name, string kind, IReadOnlyList<double> energies)
        {
            for (int first = 0; first < energies.Count; first += EnergiesPerLine)
            {
                string line = string.Concat(energies.Skip(first).Take(EnergiesPerLine).Select(energy => Fixed(energy, 6).PadLeft(11)));
                table.Add(first == 0 ? name : "", first == 0 ? $"{energies.Count} {kind}" : "", line);
            }
        }

        for (int k = 0; k < result.Fragments.Count; k++)
        {
            Add(result.Fragments[k].Name, "occupied", spin.Recanonicalized[k].Occupied);
            Add(result.Fragments[k].Name, "virtual", spin.Recanonicalized[k].Virtual);
        }
        return table;
    }
}
