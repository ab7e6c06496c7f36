using System.Runtime.CompilerServices;
using Rose.Algebra;

namespace Rose.Method.Localization;

/// <summary>One pass of 2 x 2 rotations over the pairs of orbitals, each to the maximum of its own profile.</summary>
/// <param name="Functional">What to maximise.</param>
/// <param name="SmallestSlope">Pairs already near a maximum, with a slope below this, are left alone.</param>
internal sealed record JacobiSweep(Functional Functional, double SmallestSlope)
{
    /// <summary>From here on, enough pairs are distant for their products to pay.</summary>
    private const int ManyOrbitals = 100;

    /// <summary>A factor below 2 on every angle. Near 2, the orbitals keep most of their height but travel far, as in annealing.</summary>
    public double Overshoot { get; init; } = 1;

    /// <summary>Pairs with both orbitals before this one are passed over.</summary>
    public int FirstMoved { get; init; } = 1;

    /// <summary>Whether the pairs that <see cref="Ties"/> settles stay as they are.</summary>
    public bool KeepsTies { get; init; }

    /// <summary>Rotates orthonormal orbitals, given in the intrinsic ones, in place. Returns the norm of the slopes that it met.</summary>
    public double Run<T>(Matrix<T> orbitals)
        where T : unmanaged, IScalar<T>
    {
        DistantPairs<T>? distant = null;
        return Run(orbitals, ref distant);
    }

    /// <summary>The same, with the memory of an earlier sweep over these orbitals if there was one.</summary>
    public double Run<T>(Matrix<T> orbitals, ref DistantPairs<T>? distant)
        where T : unmanaged, IScalar<T>
    {
        if (orbitals.Columns >= ManyOrbitals && FirstMoved == 1)
            return RunByDistance(orbitals, distant ??= new(orbitals.Rows, orbitals.Columns));
        var pairs = new OrbitalPairs<T>(orbitals, Functional, SmallestSlope / 10);
        double squares = 0;
        for (int i = FirstMoved; i < orbitals.Columns; i++)
        {
            for (int j = 0; j < i; j++)
                squares += Turn(pairs, i, j);
        }
        return Math.Sqrt(squares);
    }

    /// <summary>The distant pairs all at once, and then the neighbours one by one.</summary>
    private double RunByDistance<T>(Matrix<T> orbitals, DistantPairs<T> distant)
        where T : unmanaged, IScalar<T>
    {
        var weights = Functional.Fragments.Weights(orbitals);
        int[][] neighbours = Neighbours.Of(weights);
        double squares = distant.Turn(orbitals, Functional, weights, neighbours, SmallestSlope);
        var pairs = new OrbitalPairs<T>(orbitals, Functional, SmallestSlope / 10, weights);
        for (int i = 1; i < orbitals.Columns; i++)
        {
            foreach (int j in neighbours[i])
                squares += Turn(pairs, i, j);
        }
        return Math.Sqrt(squares);
    }

    /// <summary>Returns the square of the slope that it met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Turn<T>(OrbitalPairs<T> pairs, int i, int j)
        where T : unmanaged, IScalar<T>
    {
        var pair = pairs.Examine(i, j);
        if (KeepsTies && Ties.Holds(pair))
            return 0;
        if (pair.Contrast > Ties.Exact && (Math.Abs(pair.Profile.Slope) > SmallestSlope || pair.Profile.Curvature > SmallestSlope))
            pairs.Rotate(i, j, pair.Phase, Overshoot * pair.Profile.BestAngle());
        return pair.Profile.Slope * pair.Profile.Slope;
    }
}
