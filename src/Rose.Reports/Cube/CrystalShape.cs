using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Crystals;

namespace Rose.Reports.Cube;

/// <summary>One whole copy of a crystal's orbital, evaluated as a cluster of all the shells that reach a box.</summary>
/// <param name="unfolding">The crystal.</param>
/// <param name="orbital">One column, in the basis functions of each of the mesh's cells in turn.</param>
/// <param name="centre">The middle of the copy.</param>
internal sealed class CrystalShape(Unfolding unfolding, Matrix orbital, Point centre) : IOrbitalShape
{
    /// <summary>What one shell may add to a value and still be left out.</summary>
    private const double Negligible = 1e-6;

    /// <summary>In bohr: the reach of shells is sought in these steps, from this far inwards.</summary>
    private const double ReachStep = 0.5, Farthest = 60;

    /// <summary>A cluster can have more functions than one basis may.</summary>
    private const int ShellsAtOnce = 800;

    private readonly Basis basis = unfolding.Crystal.Basis;
    private readonly Mesh mesh = unfolding.Mesh;

    public bool IsDensity => !unfolding.IsReal;

    public float[] On(Box box)
    {
        float[][]? sums = null;
        foreach (var shells in Cluster(box).Chunk(ShellsAtOnce))
        {
            Complex[] weights = [.. shells.SelectMany(image => image.Weights)];
            var parts = Matrix<Real>.From(weights.Length, IsDensity ? 2 : 1, (i, part) => part == 0 ? weights[i].Re : weights[i].Im);
            float[][] values = OrbitalValues.On(box, new(shells.Select(image => image.Shell)), parts);
            foreach (var (sum, more) in (sums ?? []).Zip(values))
                Add(sum, more);
            sums ??= values;
        }
        return sums is null ? new float[box.Count] : OneCopy(box, sums);
    }

    private static void Add(float[] sum, float[] more)
    {
        for (int point = 0; point < sum.Length; point++)
            sum[point] += more[point];
    }

    /// <summary>A bound on a shell's functions at each multiple of the step.</summary>
    private static double[] Profile(Shell shell)
    {
        var primitives = ShellForm.Of(shell).Primitives;
        double At(double r) => Math.Pow(r, shell.L) * primitives.Sum(term => Math.Abs(term.Factor) * Math.Exp(-term.Exponent * r * r));
        return Array.ConvertAll(Indices.Range(1, (int)(Farthest / ReachStep)), step => At(step * ReachStep));
    }

    private IEnumerable<(Shell Shell, Complex[] Weights)> Cluster(Box box)
    {
        var half = 0.5 * (box.At(box.CountX - 1, box.CountY - 1, box.CountZ - 1) - box.Origin);
        var middle = box.Origin + half;
        static double Beyond(double offset, double face) => Math.Max(0, Math.Abs(offset) - face);
        double Gap(Point offset) => new Point(Beyond(offset.X, half.X), Beyond(offset.Y, half.Y), Beyond(offset.Z, half.Z)).Length;

        foreach (var (s, shell) in basis.Shells.Index())
        {
            double[] profile = Profile(shell);
            foreach (var (t, cell) in mesh.Cells.Index())
            {
                Complex[] weights = Array.ConvertAll(Indices.Range(t * basis.Size + basis.Offset(s), shell.Size), Coefficient);
                double size = weights.Sum(weight => Math.Sqrt(weight.NormSquared));
                if (size < Negligible)
                    continue;
                double reach = ReachStep * (Array.FindLastIndex(profile, bound => size * bound > Negligible) + 2);
                foreach (var lap in mesh.Supercell.Within(shell.Centre + mesh.Cell.Displacement(cell) - middle, half.Length + reach))
                {
                    var step = cell + mesh.InCells(lap);
                    var (place, phase) = (shell.Centre + mesh.Cell.Displacement(step), mesh.Phase(step));
                    if (Gap(place - middle) < reach)
                        yield return (shell with { Centre = place }, Array.ConvertAll(weights, weight => weight * phase));
                }
            }
        }
    }

    private Complex Coefficient(int row) => orbital is Matrix<Complex> complex ? complex[row, 0] : orbital.Components[row];

    private float[] OneCopy(Box box, float[][] parts)
    {
        float[] values = parts[0];
        for (int point = 0; point < values.Length; point++)
        {
            var place = box.At(point / box.CountZ / box.CountY, point / box.CountZ % box.CountY, point % box.CountZ);
            if (!unfolding.Holds(place - centre))
                values[point] = 0;
            else if (IsDensity)
                values[point] = values[point] * values[point] + parts[1][point] * parts[1][point];
        }
        return values;
    }
}
