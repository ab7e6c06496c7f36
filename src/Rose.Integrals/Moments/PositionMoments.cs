using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Integrals.Gaussian;
using Rose.Model;

namespace Rose.Integrals.Moments;

/// <summary>Where an orbital's electron is, in bohr.</summary>
/// <param name="Centre">Its mean position.</param>
/// <param name="Spread">Its root-mean-square distance from there.</param>
public readonly record struct PositionMoment(Point Centre, double Spread);

/// <summary>
/// The first and second moments of orbitals in any algebra. The integrals are made a strip at a time and met at once with the orbitals
/// that reach the strip, so no matrix of the basis's size is formed, and a local orbital costs the same in any molecule.
/// </summary>
public static class PositionMoments
{
    private const int Operators = MomentStrip.Operators;

    /// <summary>An orbital with no larger coefficient in a strip does not reach it.</summary>
    private const double Negligible = 1e-7;

    /// <summary>Bounds the copies of coefficients that a thread holds.</summary>
    private const int ColumnsAtOnce = 256;

    /// <summary>Each lane sums its own strips, so the order of the additions is the same on any number of cores.</summary>
    private const int Lanes = 16;

    /// <summary>The moments of each column of each of the matrices, small components included.</summary>
    public static PositionMoment[][] Of(Basis basis, IReadOnlyList<Matrix> orbitals)
    {
        // No program mixes the two kinds of shell or has such high ones, and their Gaussian fits are good to 2e-5.
        bool isSlater = basis.Shells.All(SlaterStrips.CanRaise);
        if (!isSlater && basis.HasSlaterShells)
            basis = new(basis.Shells.Select(GaussianExpansion.Expand));

        var (runs, contractions) = (MomentStrip.Runs(basis), Contraction.Of(basis));
        var lanes = new Matrix<Real>[Math.Min(Lanes, runs.Count)][];
        using var step = new WorkStep("dipoles", runs.Count);
        Workers.For(lanes.Length, threaded: basis.Size > 100, body: lane =>
        {
            var gaussian = new GaussianStrips(basis, contractions);
            var gathered = Matrix<Real>.Uninitialized(basis.Size, Math.Min(ColumnsAtOnce, 4 * orbitals.Sum(set => set.Columns)));
            lanes[lane] = [.. orbitals.Select(set => new Matrix<Real>(Operators, set.Columns))];
            for (int run = lane; run < runs.Count; run += lanes.Length)
            {
                var strip = isSlater ? SlaterStrips.Of(basis, runs[run]) : gaussian.Of(runs[run]);
                for (int set = 0; set < orbitals.Count; set++)
                    Add(lanes[lane][set], basis, strip, orbitals[set], gathered);
                step.Advance(1);
            }
        });

        Matrix<Real> Total(int set) => lanes.Select(sums => sums[set]).Aggregate((sum, lane) => sum.Add(1, lane));
        return Array.ConvertAll(Indices.Range(0, orbitals.Count), set => Normalised(Total(set), basis.Shells[0].Centre));
    }

    /// <summary>Dividing by the norm keeps a file's rounding errors from growing with the distance from the origin.</summary>
    private static PositionMoment[] Normalised(Matrix<Real> sums, Point origin)
    {
        var moments = new PositionMoment[sums.Columns];
        for (int j = 0; j < moments.Length; j++)
        {
            var sum = sums.ColumnComponents(j);
            var mean = 1 / sum[0] * new Point(sum[1], sum[2], sum[3]);
            moments[j] = new(origin + mean, Math.Sqrt(Math.Max(0, sum[4] / sum[0] - mean.Dot(mean))));
        }
        return moments;
    }

    /// <summary>The operators are real and spin-free, so each real component of each spin block counts as an orbital by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Matrix<Real> sums, Basis basis, MomentStrip strip, Matrix orbitals, Matrix<Real> gathered)
    {
        var (partners, stride) = (strip.Partners, orbitals.Dimension);
        foreach (int[] starts in Reaching(basis, strip, orbitals).Chunk(ColumnsAtOnce))
        {
            for (int j = 0; j < starts.Length; j++)
                Gather(orbitals.Storage.AsSpan(starts[j]), stride, partners, gathered.ColumnComponents(j));

            var applied = new Matrix<Real>(strip.Integrals.Rows, starts.Length);
            var coefficients = gathered.Part(..partners.Length, ..starts.Length);
            Products.Accumulate(applied.Part(.., ..), 1, strip.Integrals.Part(.., ..), false, coefficients, false);
            for (int j = 0; j < starts.Length; j++)
            {
                var sum = sums.ColumnComponents(starts[j] / (orbitals.Rows * stride));
                AddAboutFirstShell(sum, basis, strip.Shells, applied.ColumnComponents(j), orbitals.Storage.AsSpan(starts[j]), stride);
            }
        }
    }

    private static void Gather(ReadOnlySpan<double> from, int stride, int[] functions, Span<double> to)
    {
        for (int i = 0; i < functions.Length; i++)
            to[i] = from[functions[i] * stride];
    }

    /// <summary>Where in the storage each real component that reaches the strip begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Reaching(Basis basis, MomentStrip strip, Matrix orbitals)
    {
        int first = basis.Offset(strip.Shells.Start.Value), end = basis.Offset(strip.Shells.End.Value), stride = orbitals.Dimension;
        var starts = new List<int>();
        for (int block = 0; block < orbitals.Storage.Length; block += basis.Size * stride)
        {
            for (int start = block; start < block + stride; start++)
            {
                int function = first;
                while (function < end && Math.Abs(orbitals.Storage[start + function * stride]) < Negligible)
                    function++;
                if (function < end)
                    starts.Add(start);
            }
        }
        return starts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddAboutFirstShell(Span<double> sum, Basis basis, Range shells, Span<double> applied, Span<double> own, int stride)
    {
        var origin = basis.Shells[0].Centre;
        for (int s = shells.Start.Value, at = 0; s < shells.End.Value; s++)
        {
            double norm = 0, x = 0, y = 0, z = 0, square = 0;
            for (int function = basis.Offset(s); function < basis.Offset(s + 1); function++, at += Operators)
            {
                double coefficient = own[function * stride];
                norm += coefficient * applied[at];
                x += coefficient * applied[at + 1];
                y += coefficient * applied[at + 2];
                z += coefficient * applied[at + 3];
                square += coefficient * applied[at + 4];
            }
            var shift = basis.Shells[s].Centre - origin;
            sum[0] += norm;
            sum[1] += x + shift.X * norm;
            sum[2] += y + shift.Y * norm;
            sum[3] += z + shift.Z * norm;
            sum[4] += square + 2 * shift.Dot(new(x, y, z)) + shift.Dot(shift) * norm;
        }
    }
}
