using Rose.Analysis.Results;
using Rose.Host.Results;

namespace Rose.Reports.Orbitals;

/// <summary>Names without the atoms' numbers, under which rows are counted together.</summary>
internal static class Kinds
{
    private static readonly string[] TypeNames = ["core", "lone_pair", "sigma", "pi", "delta", "multicentre"];

    /// <summary>Such as C-O or O-H, whichever end comes first.</summary>
    public static string Joined(IEnumerable<string> symbols) =>
        string.Join('-', symbols.OrderBy(symbol => symbol == "H").ThenBy(symbol => symbol, StringComparer.Ordinal));

    /// <summary>Such as "sigma C-H" or "lone pair Fe 3d".</summary>
    public static string Of(OrbitalLabel label) =>
        label.ByOrigin ?? $"{label.Kind} {label.Fragment ?? Joined(Symbols(label, label.NamedAtoms))}{label.Detail}";

    /// <summary>The same with the elements in the label's order, also where it names a fragment.</summary>
    public static string InOrder(OrbitalLabel label) => $"{label.Kind} {string.Join('-', Symbols(label, label.Atoms))}{label.Detail}";

    /// <summary>As in the JSON.</summary>
    public static string Name(OrbitalType type) => TypeNames[(int)type];

    private static IEnumerable<string> Symbols(OrbitalLabel label, IEnumerable<int> atoms) =>
        atoms.Select(atom => label.Molecule[atom].Symbol);
}
