using Rose.Analysis.Bonding;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The orders of the bonds that a chemist would draw.</summary>
internal static class BondTable
{
    private const int PerLine = 5, MostBonds = 150;

    /// <summary>Asked for all, and in a crystal, the table adds any other index from this up.</summary>
    public const double Faint = 0.05;

    public static void Write(Result result, Listing listing, TextWriter output)
    {
        bool isPeriodic = result.Input.Wavefunction.Cell is not null, listsFaint = listing.IsAll || isPeriodic;
        var bonds = result.BondOrders.Where(bond => bond.IsBond || (listsFaint && bond.Order >= Faint)).ToList();
        int[] AtomsOf(BondOrder bond) => [.. result.Fragments[bond.First].Atoms, .. result.Fragments[bond.Second].Atoms];
        bool HasMetal(BondOrder bond) => AtomsOf(bond).Any(atom => PeriodicTable.IsMetal(result.Input.Wavefunction.Atoms[atom].Element));
        bool listsMetals = bonds.Count(HasMetal) <= MostBonds;
        var isListed = bonds.ToLookup(bond =>
            bonds.Count <= MostBonds || listing.Includes(AtomsOf(bond)) || (listsMetals && HasMetal(bond)));

        if (isListed[true].Any() && isPeriodic)
            CrystalBondTable.Write(result, [.. isListed[true]], listing, output);
        else if (isListed[true].Any())
            WriteEach(result, [.. isListed[true]], output);
        if (isListed[false].Any())
            WriteSummary(result, isListed[false], isListed[true].Any() ? "Other bond orders" : "Bond orders", output);
    }

    private static void WriteEach(Result result, List<BondOrder> bonds, TextWriter output)
    {
        var names = bonds.ConvertAll(bond =>
            TextTable.Printable($"{result.Fragments[bond.First].Name}-{result.Fragments[bond.Second].Name}"));
        int width = names.Max(name => name.Length);
        output.WriteLine();
        output.WriteLine("Bond orders (Wiberg)");
        foreach (string[] line in bonds.Select((bond, i) => $"{names[i].PadRight(width)} {Fixed(bond.Order, 2)}").Chunk(PerLine))
            output.WriteLine("  " + string.Join("    ", line));
    }

    private static void WriteSummary(Result result, IEnumerable<BondOrder> bonds, string title, TextWriter output)
    {
        var atoms = result.Input.Wavefunction.Atoms;
        string[] formulas = [.. result.Fragments.Select(fragment => Names.Formula(Indices.Pick(atoms, fragment.Atoms)))];
        string Kind(BondOrder bond) => Kinds.Joined([formulas[bond.First], formulas[bond.Second]]);
        var kinds = bonds.GroupBy(bond => (Name: Kind(bond), Halves: Math.Round(2 * bond.Order)), bond => bond.Order);
        var table = new TextTable("Kind", ">Count", ">Mean", ">Lowest", ">Highest");
        foreach (var kind in kinds.OrderBy(kind => kind.Key.Name, StringComparer.Ordinal).ThenBy(kind => kind.Key.Halves))
            table.Add(kind.Key.Name, Count(kind.Count()), Fixed(kind.Average(), 2), Fixed(kind.Min(), 2), Fixed(kind.Max(), 2));
        output.WriteLine();
        output.WriteLine($"{title} (Wiberg), by kind");
        table.WriteTo(output);
    }
}
