using Rose.Model;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>A cell and its k-points, as a line of a table's head.</summary>
internal static class CellLine
{
    public static string Of(Cell cell, Mesh? mesh) => $"Cell:      {Words(cell, mesh)}";

    public static string Words(Cell cell, Mesh? mesh)
    {
        var vectors = cell.Vectors;
        string Angle(int i, int j) =>
            Fixed(double.RadiansToDegrees(Math.Atan2(vectors[i].Cross(vectors[j]).Length, vectors[i].Dot(vectors[j]))), 2);
        string lengths = string.Join(" x ", vectors.Select(vector => Fixed(vector.Length * Point.AngstromPerBohr, 4)));
        string shape = vectors.Count switch
        {
            1 => "repeating in one direction",
            2 => $"{Angle(0, 1)} degrees, repeating in two directions",
            _ => $"{Angle(1, 2)}, {Angle(0, 2)}, {Angle(0, 1)} degrees",
        };
        return $"{lengths} ångström, {shape}; {Points(cell, mesh)}";
    }

    private static string Points(Cell cell, Mesh? mesh)
    {
        bool IsGamma(Point point) =>
            cell.Vectors.All(vector => Math.Abs(Math.IEEERemainder(point.Dot(vector), Math.Tau)) < 1e-6);
        bool hasGamma = mesh?.Points.Any(IsGamma) ?? true;
        if (mesh is null or { Count: 1 })
            return hasGamma ? "Gamma only" : "one k-point, not Gamma";
        return $"{string.Join(" x ", mesh.Sizes.Take(cell.Vectors.Count))} k-points{(hasGamma ? "" : ", without Gamma")}";
    }
}
