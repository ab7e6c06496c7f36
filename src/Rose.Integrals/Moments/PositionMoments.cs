using System.Runtime.CompilerServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;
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

    /// <summary>Of an integral times its two coefficients. What is left out moves a centre or a spread by less than 1e-6.</summary>
    private const double NegligibleTerm = 1e-9;

    /// <summary>With fewer functions, every term costs too little to leave out.</summary>
    private const int LargeBasis = 1000;

    /// <summary>Bounds the copies of coefficients that a thread holds.</summary>
    private const int ColumnsAtOnce = 192;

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
        int columns = Math.Min(ColumnsAtOnce, 4 * orbitals.Sum(set => set.Columns));
        using var gaussian = new ThreadLocal<GaussianStrips>(() => new(basis, contractions));
        int rows = Operators * runs.Max(run => basis.Offset(run.End.Value) - basis.Offset(run.Start.Value));
        using var room = new ThreadLocal<Room>(() =>
            new(Matrix<Real>.Uninitialized(basis.Size, columns), Matrix<Real>.Uninitialized(rows, columns)));
        Workers.For(lanes.Length, threaded: basis.Size > 100, body: lane =>
        {
            lanes[lane] = [.. orbitals.Select(set => new Matrix<Real>(Operators, set.Columns))];
            for (int run = lane; run < runs.Count; run += lanes.Length)
            {
                var strip = isSlater ? SlaterStrips.Of(basis, runs[run]) : gaussian.Value!.Of(runs[run]);
                for (int set = 0; set < orbitals.Count; set++)
                    Add(lanes[lane][set], basis, strip, orbitals[set], room.Value!);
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

    /// <summary>
    /// The operators are real and spin-free, so each real component of each spin block counts as an orbital by itself. Its coefficients
    /// enter the product times its size in the strip, so that an orbital's tail meets only the largest integrals.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Matrix<Real> sums, Basis basis, MomentStrip strip, Matrix orbitals, Room room)
    {
        var (partners, stride) = (strip.Partners, orbitals.Dimension);
        var (gathered, applied) = room;
        double negligible = basis.Size < LargeBasis ? 0 : NegligibleTerm;
        foreach (var some in Reaching(basis, strip, orbitals).Chunk(ColumnsAtOnce))
        {
            for (int j = 0; j < some.Length; j++)
                Gather(orbitals.Storage.AsSpan(some[j].Start), stride, partners, some[j].Size, gathered.ColumnComponents(j));

            var target = applied.Part(..strip.Integrals.Rows, ..some.Length).Clear();
            var coefficients = gathered.Part(..partners.Length, ..some.Length);
            Products.Accumulate(target, 1, strip.Integrals, false, coefficients, false, negligible: negligible);
            for (int j = 0; j < some.Length; j++)
            {
                var (start, size) = some[j];
                var sum = sums.ColumnComponents(start / (orbitals.Rows * stride));
                var image = applied.ColumnComponents(j)[..target.Rows];
                Vectors.Scale(image, 1 / size);
                AddAboutFirstShell(sum, basis, strip.Shells, image, orbitals.Storage.AsSpan(start), stride);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Gather(ReadOnlySpan<double> from, int stride, int[] functions, double factor, Span<double> to)
    {
        for (int i = 0; i < functions.Length; i++)
            to[i] = factor * from[functions[i] * stride];
    }

    /// <summary>The real components that reach the strip, in the order of their sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Component> Reaching(Basis basis, MomentStrip strip, Matrix orbitals)
    {
        int first = basis.Offset(strip.Shells.Min()), end = basis.Offset(strip.Shells.Max() + 1), stride = orbitals.Dimension;
        var reaching = new List<Component>();
        for (int block = 0; block < orbitals.Storage.Length; block += basis.Size * stride)
        {
            for (int start = block; start < block + stride; start++)
            {
                double size = 0;
                for (int function = first; function < end; function++)
                    size = double.MaxNative(size, Math.Abs(orbitals.Storage[start + function * stride]));
                if (size >= Negligible)
                    reaching.Add(new(start, size));
            }
        }
        reaching.Sort((a, b) => a.Size == b.Size ? a.Start - b.Start : a.Size.CompareTo(b.Size));
        return reaching;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddAboutFirstShell(Span<double> sum, Basis basis, int[] shells, Span<double> applied, Span<double> own, int stride)
    {
        var origin = basis.Shells[0].Centre;
        int at = 0;
        foreach (int s in shells)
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

    /// <summary>Where in the storage a real component begins, and its largest coefficient in a strip.</summary>
    private sealed record Component(int Start, double Size);

    /// <summary>One thread's matrices: the partners' coefficients, and the integrals times them.</summary>
    private sealed record Room(Matrix<Real> Gathered, Matrix<Real> Applied);
}
