using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The part of a result that embedding and active-space work asks for.</summary>
internal static class EmbeddingTable
{
    private const int EnergiesPerLine = 8;

    public static void Write(Result result, SpinSummary spin, TextWriter output)
    {
        // A restricted open shell is written as one set, so that is described, once.
        if (spin.Shared is null || spin.Spin == Spin.Alpha)
            Write(spin.Shared ?? spin, result.Input.Wavefunction.Kind, output);
    }

    private static void Write(SpinSummary spin, OrbitalKind kind, TextWriter output)
    {
        void Heading(string text, bool ofBothSpins = false)
        {
            output.WriteLine();
            output.WriteLine(spin.Spin == Spin.Both || ofBothSpins ? text : $"{text} ({Names.Prefix(spin.Spin).Trim()})");
        }

        if (spin.Frozen > 0)
            Heading($"Frozen core: {spin.Frozen} {(spin.Frozen == 1 ? "orbital" : "orbitals")}; " +
                $"{spin.Intrinsic} intrinsic orbitals span the rest");
        if (spin.HardVirtuals is { CorrelatingFunctions: > 0 } made)
            Heading($"Correlating virtuals: {made.PerFragment.Sum()} of {made.Available}, from {made.CorrelatingFunctions} functions");
        else if (spin.HardVirtuals is { } hard)
            Heading($"Hard virtuals: {hard.PerFragment.Sum()} of {hard.Available} localized, spanning the lowest {hard.Important} exactly");
        if (spin.Recanonicalized.Count > 0)
        {
            Heading("Recanonicalised energies");
            Energies(spin).WriteTo(output);
        }
        if (spin.Active is { } active && !(active.IsFromNaturalOrbitals && spin.Spin == Spin.Beta))
        {
            string unit = kind switch { OrbitalKind.Kramers => "Kramers pair", OrbitalKind.Spinor => "spinor", _ => "orbital" };
            string title = active.IsFromNaturalOrbitals ? "Active space, from natural orbitals" : "Active space";
            string size = $"{Counted(active.Electrons, "electron")} in {Counted(active.Orbitals, unit)}";
            Heading($"{title}: {size}; the first is number {active.Inactive + 1}", ofBothSpins: active.IsFromNaturalOrbitals);
            output.WriteLine($"  Shares of the occupied (%): {string.Join(' ', active.Occupied.Select(Percent))}");
            output.WriteLine($"  Shares of the virtual (%):  {string.Join(' ', active.Virtual.Select(Percent))}");
        }
        if (spin.Check is { } check)
            Heading($"Check: orthonormal to {Error(check.Orthonormality)}, density and electron count kept to {Error(check.Density)}");
    }

    private static string Counted(double count, string noun) =>
        FormattableString.Invariant($"{count:0.###} {noun}{(count == 1 ? "" : "s")}");

    private static TextTable Energies(SpinSummary spin)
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

        foreach (var fragment in spin.Recanonicalized)
        {
            Add(fragment.Name, "occupied", fragment.Occupied);
            Add(fragment.Name, "virtual", fragment.Virtual);
        }
        return table;
    }
}
