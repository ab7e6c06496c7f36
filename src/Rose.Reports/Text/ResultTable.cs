using Rose.Analysis.Naming;
using Rose.Host.Results;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>A result as tables for a person to read.</summary>
public static class ResultTable
{
    private const double WeakestBond = 0.25, SmallestWeight = 0.01;
    private const int MostWeights = 5;

    /// <summary>Writes the charges, bond orders and orbitals. The warnings are left to the caller.</summary>
    public static void Write(Result result, TextWriter output)
    {
        output.WriteLine(InspectionTable.Headline(result.Input));
        if (result.Job.Source is { } source)
            output.WriteLine($"Settings:  {TextTable.Printable(source)}");
        output.WriteLine($"Reference: {TextTable.Printable(result.Reference)}");
        output.WriteLine($"Span:      {Percent(result.Span.Mean)} % of the occupied orbitals; least, {Percent(result.Span.Worst)} % of " +
            $"{Names.Prefix(result.Span.WorstSpin)}orbital {result.Span.WorstOrbital + 1}");
        if (result.Input.Wavefunction.Density.IsFractional)
            output.WriteLine($"Outside:   {Fixed(result.ElectronsOutside, 4)} electrons, shared among the atoms by Löwdin populations");

        WriteCharges(result, output);
        WriteBonds(result, output);
        foreach (var space in result.Spaces.Where(space => space.Orbitals.Count > 0))
            WriteSpace(result, space, output);
        foreach (var spin in result.Spins)
            EmbeddingTable.Write(result, spin, output);
    }

    private static void WriteCharges(Result result, TextWriter output)
    {
        bool hasSpin = result.Spins.Count > 1 || !result.Input.Wavefunction.HasKnownSpin;
        var table = new TextTable("Fragment", "Atoms", ">Charge", ">Mulliken", ">Spin", ">Unpaired", ">Oxidation", "Valence shells", "Fit");
        foreach (var fragment in result.Fragments)
        {
            bool isAtom = fragment.Atoms is [var atom] && fragment.Name == Names.Of(result.Input.Wavefunction.Atoms, atom);
            var shells = fragment.Shells.Where(shell => fragment.Atoms.Count == 1 && !shell.IsCore);
            table.Add(
                fragment.Name,
                isAtom ? "" : NumberList.Format(fragment.Atoms),
                WithSign(fragment.Charge, 6),
                WithSign(fragment.MullikenCharge, 3),
                !hasSpin ? "" : double.IsNaN(fragment.Spin) ? "unknown" : WithSign(fragment.Spin, 3),
                fragment.Unpaired is null ? "" : Fixed(fragment.Unpaired, 3),
                OxidationState(fragment.OxidationState),
                string.Join("  ", shells.Select(shell => $"{shell.Name} {Fixed(shell.Electrons, 2)}")),
                fragment.Fit is { } fit ? $"moved, RMSD {Fixed(fit, 4)} Å" : "");
        }
        output.WriteLine();
        output.WriteLine($"Charges (clarity of the oxidation states: {Fixed(100 * result.OxidationClarity, 0)} %, where 50 is a tie)");
        table.WriteTo(output);
    }

    private static void WriteBonds(Result result, TextWriter output)
    {
        const int PerLine = 5;
        var bonds = result.BondOrders.Where(bond => bond.Order >= WeakestBond).ToList();
        if (bonds.Count == 0)
            return;
        var names = bonds.ConvertAll(bond =>
            TextTable.Printable($"{result.Fragments[bond.First].Name}-{result.Fragments[bond.Second].Name}"));
        int width = names.Max(name => name.Length);
        output.WriteLine();
        output.WriteLine("Bond orders (Wiberg)");
        foreach (string[] line in bonds.Select((bond, i) => $"{names[i].PadRight(width)} {Fixed(bond.Order, 2)}").Chunk(PerLine))
            output.WriteLine("  " + string.Join("    ", line));
    }

    private static void WriteSpace(Result result, OrbitalSpace space, TextWriter output)
    {
        bool areNatural = result.Input.Wavefunction.Density.IsFractional;
        string kind = space.IsActive ? "Active" : space.IsOccupied ? "Occupied" : "Valence virtual";
        string open = space.IsOccupied && !areNatural
            && Math.Abs(space.Occupation - result.Spaces.First(other => other.Spin == space.Spin).Occupation) > 1e-6
            ? $", {Count(space.Occupation)} electrons each"
            : "";
        string ending = space.Converged ? "converged" : $"NOT CONVERGED (gradient {Error(space.Gradient)})";
        output.WriteLine();
        output.WriteLine($"{kind} {Names.Prefix(space.Spin)}orbitals{open} " +
            $"(functional {Fixed(space.Functional, 8)}, {ending} after {space.Iterations} iterations)");

        bool assigns = result.Job.Recanonicalize || result.Job.Bias.Count > 0;
        var table = new TextTable(">No.", ">Energy", ">Electrons", "Orbital", "Assigned", "Weights (%)");
        foreach (var orbital in space.Orbitals)
        {
            var weights = orbital.Weights.Where(weight => weight.Weight >= SmallestWeight).Take(MostWeights);
            table.Add(
                Count(orbital.Index + 1),
                areNatural && orbital.Energy is null ? "" : Fixed(orbital.Energy, 4),
                areNatural ? Fixed(orbital.Occupation, 3) : "",
                orbital.Label,
                assigns ? result.Fragments[orbital.Fragment].Name : "",
                string.Join("  ", weights.Select(weight => $"{result.Fragments[weight.Fragment].Name} {Percent(weight.Weight)}")));
        }
        table.WriteTo(output);
    }
}
