using Rose.Host.Results;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Tests.Analysis.Analyses.Lewis;

/// <summary>Lewis analyses, and their structures in words that name elements only.</summary>
internal static class LewisRuns
{
    public static Result Of(string fixture) => Runs.Localize(fixture, job => job with { Lewis = true });

    public static LewisStructure Of(Wavefunction molecule) => Runs.Localize(molecule, new("memory") { Lewis = true }).Lewis!;

    public static string Bonds(this Result result) => Sorted(
        result.Lewis!.Bonds.Select(bond => Sorted(bond.Atoms.Select(result.Symbol), "") + Invariant($"{bond.Order}")), " ");

    public static string FormalCharges(this Result result) => Sorted(
        result.Lewis!.Atoms.Where(atom => atom.FormalCharge != 0)
            .Select(atom => Invariant($"{result.Symbol(atom.Atom)}{atom.FormalCharge}")),
        " ");

    public static double Kcal(this Interaction pair) => pair.Energy!.Value * LewisStructure.KcalPerHartree;

    private static string Symbol(this Result result, int atom) => result.Input.Wavefunction.Atoms[atom].Symbol;

    private static string Sorted(IEnumerable<string> words, string between) => string.Join(between, words.Order(StringComparer.Ordinal));
}
