using Rose.Integrals;
using Rose.Model;

namespace Rose.Reports.Cube;

/// <summary>Finds the block of space that holds an orbital, by coarse surveys that grow it or close in on it.</summary>
internal static class OrbitalExtent
{
    private const double FirstMargin = 6, SurveyPoints = 100_000;
    private const int MostSurveys = 12;

    /// <summary>Two opposite corners of the block.</summary>
    /// <param name="orbital">The orbital.</param>
    /// <param name="centres">The atoms that it lies on, which stay inside: a survey can miss a tight core altogether.</param>
    /// <param name="tail">The share of the orbital that may be left beyond each face.</param>
    public static Point[] Of(IOrbitalShape orbital, Point[] centres, double tail)
    {
        var box = Survey(Corners(Box.Around(centres, FirstMargin, 1)));
        for (int survey = 1; ; survey++)
        {
            double[][] slices = Slices(new(box, orbital));
            if (survey < MostSurveys && Array.Exists(slices, along => Math.Max(along[0], along[^1]) > tail / 2))
            {
                box = Survey(Corners(Box.Around(Corners(box), 8 * box.Step, box.Step)));
                continue;
            }

            var (x, y, z) = (Kept(slices[0], tail), Kept(slices[1], tail), Kept(slices[2], tail));
            Point[] held = x.First > x.Last ? centres : [.. centres, box.At(x.First, y.First, z.First), box.At(x.Last, y.Last, z.Last)];
            Point[] corners = Corners(Box.Around(held, box.Step, box.Step / 16));
            if (survey >= MostSurveys || Survey(corners).Step > 0.6 * box.Step)
                return corners;
            box = Survey(corners);
        }
    }

    /// <summary>The step with which a block has about this many points.</summary>
    public static double StepFor(Point[] corners, double points)
    {
        var size = corners[1] - corners[0];
        return Math.Cbrt(size.X * size.Y * size.Z / points);
    }

    private static Box Survey(Point[] corners) => Box.Around(corners, 0, StepFor(corners, SurveyPoints));

    private static Point[] Corners(Box box) => [box.Origin, box.At(box.CountX - 1, box.CountY - 1, box.CountZ - 1)];

    /// <summary>The share of the orbital in each layer of points across x, across y and across z.</summary>
    private static double[][] Slices(OrbitalGrid grid)
    {
        var box = grid.Box;
        double[][] slices = [new double[box.CountX], new double[box.CountY], new double[box.CountZ]];
        for (int point = 0; point < box.Count; point++)
        {
            double share = grid.Share(point);
            slices[0][point / box.CountZ / box.CountY] += share;
            slices[1][point / box.CountZ % box.CountY] += share;
            slices[2][point % box.CountZ] += share;
        }
        return slices;
    }

    /// <summary>The layers that remain when the tail is cut off each end; none, with First above Last, if nothing was seen.</summary>
    private static (int First, int Last) Kept(double[] slices, double tail)
    {
        int first = 0, last = slices.Length - 1;
        for (double cut = slices[first]; cut < tail && first < slices.Length - 1;)
            cut += slices[++first];
        for (double cut = slices[last]; cut < tail && last > 0;)
            cut += slices[--last];
        return (first, last);
    }
}
