using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>What an orbital is made of, for the table, the JSON and the page.</summary>
internal static class ShareWords
{
    public const double ElectronVoltsPerHartree = 27.211386245988;

    private const double SmallestShown = 0.02, SameWeight = 1e-3;
    private const int MostOnPage = 6;

    public static string ElectronVolts(double? hartree) => hartree is null ? "" : Fixed(hartree * ElectronVoltsPerHartree, 2);

    /// <summary>Such as "Cr1 3d 58.6  O 2p 4.2 x6": equal shares of one kind stand once, under the kind.</summary>
    public static string Folded(IEnumerable<(string Name, string Kind, double Weight)> shares, int most)
    {
        var groups = AlikeRows.Groups(shares, share => share.Kind, (a, b) => Math.Abs(a.Weight - b.Weight) < SameWeight);
        var largest = groups.OrderByDescending(alike => Math.Round(alike.Sum(share => share.Weight), 5))
            .Where((alike, rank) => rank == 0 || alike.Sum(share => share.Weight) >= SmallestShown).Take(most);
        return string.Join("  ", largest.Select(alike => alike is [var only]
            ? $"{only.Name} {Percent(only.Weight)}"
            : $"{alike[0].Kind} {Percent(alike[0].Weight)} {AlikeRows.Count(alike.Count)}"));
    }

    public static string Shells(IReadOnlyList<Atom> atoms, IEnumerable<ShellWeight> composition, int most) => Folded(
        composition.Select(share =>
            ($"{Names.Of(atoms, share.Atom)} {share.Shell}", $"{atoms[share.Atom].Symbol} {share.Shell}", share.Weight)),
        most);

    public static void WriteComposition(Utf8JsonWriter json, IEnumerable<ShellWeight> composition) =>
        json.Objects("composition", composition, share =>
        {
            json.WriteNumber("atom", share.Atom + 1);
            json.WriteString("shell", share.Shell);
            json.WriteNumber("weight", share.Weight);
        });

    /// <summary>Writes the members that the page's scripts expect of any orbital.</summary>
    public static void WriteOnPage(Utf8JsonWriter json, Result result, AnalysedOrbital orbital, int number, string space)
    {
        var atoms = result.Input.Wavefunction.Atoms;
        var shares = orbital.Composition.Take(MostOnPage).Where(share => share.Weight >= SmallestShown / 2)
            .Select(share => ($"{Names.Of(atoms, share.Atom)} {share.Shell}", share.Weight));
        var shown = new PageOrbital(number, orbital.Spin, orbital.Label, orbital.Energy, orbital.Occupation, orbital.Atoms)
        {
            Space = space,
            Shares = [.. shares],
        };
        shown.Write(json, orbital.Coefficients());
    }
}
