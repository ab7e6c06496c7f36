using Rose.Analysis.Naming;
using Rose.Model;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Text;

/// <summary>Names without the atoms' numbers, under which rows are counted together.</summary>
internal static class Kinds
{
    /// <summary>Such as C-O or O-H, whichever end comes first.</summary>
    public static string Joined(IEnumerable<string> symbols) =>
        string.Join('-', symbols.OrderBy(symbol => symbol == "H").ThenBy(symbol => symbol, StringComparer.Ordinal));

    /// <summary>Such as "sigma C-H" or "lone pair Fe 3d".</summary>
    public static string Of(OrbitalRow row, IReadOnlyList<Atom> atoms)
    {
        string place = Place(row, atoms);
        string elements = Joined(row.Main.Atoms.Take(4).Select(atom => atoms[atom].Symbol));
        return place.Length == 0 ? row.Label : row.Label.Replace(place, elements, StringComparison.Ordinal);
    }

    /// <summary>The atoms in a row's label, such as C1-H7; nothing if it is named after a fragment.</summary>
    public static string Place(OrbitalRow row, IReadOnlyList<Atom> atoms) =>
        Array.Find(row.Label.Split(' '), word => word.Split('-', '/')[0] == Names.Of(atoms, row.Main.Atoms[0])) ?? "";
}
