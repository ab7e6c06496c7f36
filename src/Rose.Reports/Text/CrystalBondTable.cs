using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The bonds of one cell, with their lengths and energies. Bonds that are alike share a row.</summary>
internal static class CrystalBondTable
{
    private const double ElectronVoltsPerHartree = 27.211386245988;

    /// <summary>Orders, and lengths in bohr, that are this close are alike.</summary>
    private const double Same = 2e-3;

    public static void Write(Result result, List<BondOrder> bonds, Listing listing, TextWriter output)
    {
        var atoms = result.Input.Wavefunction.Atoms;
        string Formula(int fragment) => Names.Formula(Indices.Pick(atoms, result.Fragments[fragment].Atoms));
        string Name(BondOrder bond) => TextTable.Printable($"{result.Fragments[bond.First].Name}-{result.Fragments[bond.Second].Name}");
        string Kind(BondOrder bond) =>
            listing.IsAll ? $"{Name(bond)} {bond.Cell}" : Kinds.Joined([Formula(bond.First), Formula(bond.Second)]);

        var table = new TextTable("Bond", "Cell", ">Alike", ">Length (Å)", ">Order", ">Energy (eV)", "");
        foreach (var alike in AlikeRows.Groups(bonds, Kind, AreAlike).OrderByDescending(alike => Math.Round(alike[0].Order, 3)))
        {
            var first = alike.Find(bond => bond.Cell == default) ?? alike[0];
            double? energy = alike.Average(bond => bond.Energy * ElectronVoltsPerHartree);
            table.Add(
                Name(first),
                first.Cell == default ? "" : first.Cell.ToString(),
                AlikeRows.Count(alike.Count),
                Fixed(first.Length * Point.AngstromPerBohr, 3),
                Fixed(alike.Average(bond => bond.Order), 3),
                energy is { } known ? Fixed(known, 2) : "",
                first.Images > 1 ? $"sum of {first.Images} images" : "");
        }
        output.WriteLine();
        output.WriteLine($"Bonds of one cell (Wiberg's order{(bonds[0].Energy is null ? "" : "; the energy is the integrated COHP")})");
        table.WriteTo(output);
    }

    private static bool AreAlike(BondOrder a, BondOrder b) =>
        Math.Abs(a.Order - b.Order) < Same && Math.Abs(a.Length - b.Length) < Same && a.Images == b.Images;
}
