using Rose.Integrals;
using Rose.Model;

namespace Rose.Reports.Cube;

/// <summary>One orbital on a grid: its amplitude if it is real, and otherwise the density of one electron in it.</summary>
internal sealed class OrbitalGrid
{
    /// <summary>The usual step for valence orbitals, in bohr.</summary>
    private const double CoarsestStep = 0.2;

    /// <summary>At most this many points, or 53 MB, unless the user sets the spacing.</summary>
    private const double MostPoints = 4e6;

    private const double FewestPoints = 1e5, MostPointsOnRequest = 2e8, Aim = 0.005;

    /// <summary>What may lie beyond each face. A wide box keeps faint surfaces whole; a tight one allows a finer step.</summary>
    private static readonly double[] Tails = [5e-5, 7e-4];

    public OrbitalGrid(Box box, IOrbitalShape orbital)
    {
        (Box, Values, IsDensity) = (box, orbital.On(box), orbital.IsDensity);
        for (int point = 0; point < Values.Length; point++)
            Integral += Share(point);
    }

    public Box Box { get; }

    public float[] Values { get; }

    public bool IsDensity { get; }

    /// <summary>The density summed over the points, which should be 1.</summary>
    public double Integral { get; }

    public double Error => Math.Abs(Integral - 1);

    /// <summary>The grid with the given spacing; without one, the coarsest that integrates well, or failing that the best.</summary>
    /// <exception cref="InputException">The spacing asks for too many points.</exception>
    public static OrbitalGrid Fit(IOrbitalShape orbital, Point[] centres, double? spacing)
    {
        OrbitalGrid? best = null;
        foreach (double tail in Tails)
        {
            Point[] corners = OrbitalExtent.Of(orbital, centres, tail);
            double finest = OrbitalExtent.StepFor(corners, MostPoints);
            if (spacing is { } asked)
            {
                return asked >= OrbitalExtent.StepFor(corners, MostPointsOnRequest)
                    ? new(Printable(corners, asked), orbital)
                    : throw new InputException(
                        FormattableString.Invariant($"a spacing of {asked} bohr makes a cube of gigabytes; raise --cube-spacing"));
            }

            double coarsest = Math.Max(finest, Math.Min(CoarsestStep, OrbitalExtent.StepFor(corners, FewestPoints)));
            for (double step = coarsest; step >= finest; step *= 0.85)
            {
                var grid = new OrbitalGrid(Printable(corners, step), orbital);
                if (grid.Error <= Aim)
                    return grid;
                best = best?.Error <= grid.Error ? best : grid;
            }
        }
        return best!;
    }

    /// <summary>A box that holds two, at the finer of their spacings.</summary>
    public static Box Covering(Box first, Box second)
    {
        static Point End(Box box) => box.At(box.CountX - 1, box.CountY - 1, box.CountZ - 1);
        return Printable([first.Origin, End(first), second.Origin, End(second)], Math.Min(first.Step, second.Step));
    }

    public double Density(int point) => IsDensity ? Values[point] : (double)Values[point] * Values[point];

    /// <summary>The part of the electron that one point stands for.</summary>
    public double Share(int point) => Density(point) * Box.Step * Box.Step * Box.Step;

    /// <summary>A box that the file's six decimals state exactly, shifted so that symmetry puts no point on a nucleus.</summary>
    private static Box Printable(Point[] corners, double step)
    {
        var box = Box.Around(corners, step / 2, Math.Round(step, 6));
        var origin = box.Origin + box.Step / 4 * new Point(1, 1, 1);
        return box with { Origin = new(Math.Round(origin.X, 6), Math.Round(origin.Y, 6), Math.Round(origin.Z, 6)) };
    }
}
