using System.Globalization;
using Rose.Model;

namespace Rose.Tests.Reports;

/// <summary>What the text of a cube file amounts to.</summary>
internal sealed record CubeText(Atom[] Atoms, double Step, double Integral, Point Centroid)
{
    public static CubeText Read(string path)
    {
        string[] lines = File.ReadAllLines(path);
        double[][] rows = [.. lines.Skip(2).Select(line => Array.ConvertAll(
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => double.Parse(word, CultureInfo.InvariantCulture)))];
        static Point Last(double[] row) => new(row[^3], row[^2], row[^1]);
        var (atoms, nx, ny, nz) = ((int)rows[0][0], (int)rows[1][0], (int)rows[2][0], (int)rows[3][0]);
        double[] values = [.. rows.Skip(4 + atoms).SelectMany(row => row)];
        Assert.Equal((nx * ny * nz, nx * ny * ((nz + 5) / 6)), (values.Length, rows.Length - 4 - atoms));

        bool isDensity = lines[1].StartsWith("Density", StringComparison.Ordinal);
        var (origin, x, y, z) = (Last(rows[0]), Last(rows[1]), Last(rows[2]), Last(rows[3]));
        double volume = x.Dot(y.Cross(z)), integral = 0;
        Point moment = default;
        for (int point = 0; point < values.Length; point++)
        {
            double share = volume * (isDensity ? values[point] : values[point] * values[point]);
            integral += share;
            moment += share * (origin + point / nz / ny * x + point / nz % ny * y + point % nz * z);
        }
        return new([.. rows.Skip(4).Take(atoms).Select(row => new Atom((int)row[0], Last(row)))], x.X, integral, 1 / integral * moment);
    }
}
