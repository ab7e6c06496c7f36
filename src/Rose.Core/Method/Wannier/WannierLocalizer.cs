using Rose.Algebra;
using Rose.Method.Localization;
using Rose.Model;

namespace Rose.Method.Wannier;

/// <summary>
/// Maximises the functional of one cell's orbitals, with weights on the fragments of all the cells. Two kinds of step take turns. The
/// orbitals that meet on a fragment are localized as a molecule's are, which finds hybrids, leaves saddles and settles ties. A
/// <see cref="BandClimb"/> then mixes each orbital with those of every other cell.
/// </summary>
/// <param name="mesh">The k-points.</param>
/// <param name="functional">The functional, over the fragments of the whole supercell.</param>
/// <param name="mostIterations">The most steps of the climb.</param>
/// <param name="energyMatrix">The matrix, between some of the orbitals, of the operator that settles ties.</param>
internal sealed class WannierLocalizer(
    Mesh mesh, Functional functional, int mostIterations, Func<Matrix<Complex>, Matrix<Complex>> energyMatrix)
{
    private const double Tolerance = 1e-9;

    /// <summary>The first climb need only make the orbitals local, and the second fix the pattern of bonds.</summary>
    private const double Local = 0.1, Settled = 1e-4;

    private const int StepsPerRound = 40;

    /// <summary>If the fragments' steps gain less than this, the stationary point is taken for a maximum.</summary>
    private const double NoGain = 1e-9;

    /// <summary>An orbital with this weight on a fragment meets the others there.</summary>
    private const double Meets = 0.01;

    /// <summary>The amplitudes of the start change by up to this part, so that symmetry cannot hold it on a saddle.</summary>
    private const double Shake = 0.1;

    /// <summary>Imaginary parts below this are the noise between k and -k, and must not choose among equal orbitals.</summary>
    private const double Noise = 1e-4;

    /// <summary>Of the fragments that hold this part of what the largest does, the first decides in which cell an orbital lies.</summary>
    private const double OfLargest = 0.3;

    private readonly int fragments = functional.Fragments.Count / mesh.Count;

    /// <param name="projectors">For each point, the projector on the bands, in the intrinsic orbitals. They are used up.</param>
    /// <param name="count">The number of bands.</param>
    public (Matrix<Complex> Orbitals, Convergence Convergence) Run(Matrix<Complex>[] projectors, int count)
    {
        if (count == 0)
            return (new(functional.Fragments.Rows, 0), new(0, true, 0, 0));
        using var step = new WorkStep($"{count} orbitals a cell", -Math.Log(Tolerance));
        var climb = new BandClimb(mesh, functional);
        Matrix<Complex> Climbed(Matrix<Complex> from, double tolerance) =>
            climb.Run(from, tolerance, Math.Min(StepsPerRound, mostIterations - climb.Steps));

        var bands = SmoothStart.Of(projectors, count);
        var orbitals = Climbed(climb.Nearest(bands, Shaken(WannierFunctions.FromBands(mesh, bands))), Local);
        bool converged = false;
        for (int round = 0; !converged && Math.Max(round, climb.Steps) < mostIterations; round++)
        {
            double gain = MixOnEachFragment(orbitals);
            orbitals = Climbed(orbitals, round == 0 ? Settled : Tolerance);
            converged = round > 0 && gain < NoGain && climb.Gradient <= Tolerance;
            step.Reach(-Math.Log(climb.Gradient));
        }
        BringAllHome(orbitals);
        return (orbitals, new(functional.Value(orbitals), converged, climb.Steps, climb.Gradient));
    }

    /// <summary>The real part, if the rest is noise.</summary>
    public static Matrix<Real>? AsReal(Matrix<Complex> matrix)
    {
        foreach (var element in matrix.Elements)
        {
            if (Math.Abs(element.Im) > Noise)
                return null;
        }
        return Matrix<Real>.From(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j].Re);
    }

    private static Matrix<Complex> Shaken(Matrix<Complex> orbitals) => Matrix<Complex>.From(orbitals.Rows, orbitals.Columns, (i, j) =>
        orbitals[i, j] * (1 + Shake * Irregular.At((long)j * orbitals.Rows + i)));

    /// <summary>Changes the orbitals in place, and returns what the functional has gained.</summary>
    private double MixOnEachFragment(Matrix<Complex> orbitals)
    {
        double before = functional.Value(orbitals);
        for (int fragment = 0; fragment < fragments; fragment++)
        {
            int[] meeting = Gather(orbitals, fragment);
            if (meeting.Length < 2)
                continue;
            var own = orbitals.SelectColumns(meeting).FixPhases();
            var mixed = own * (AsReal(own) is { } real ? Rotation(real, RealEnergies).As<Complex>() : Rotation(own, energyMatrix));
            for (int j = 0; j < meeting.Length; j++)
                mixed.Column(j).CopyTo(orbitals.Column(meeting[j]));
        }
        return functional.Value(orbitals) - before;
    }

    private Matrix<Real> RealEnergies(Matrix<Real> orbitals)
    {
        var energies = energyMatrix(orbitals.As<Complex>());
        return Matrix<Real>.From(energies.Rows, energies.Columns, (i, j) => energies[i, j].Re);
    }

    private Matrix<T> Rotation<T>(Matrix<T> orbitals, Func<Matrix<T>, Matrix<T>> energies)
        where T : unmanaged, IScalar<T>
    {
        var localized = new Localizer<T>(functional, mostIterations).Improve(orbitals.Copy(), energies).Orbitals;
        return Lowdin.Orthonormalize(orbitals.Adjoint * localized);
    }

    /// <summary>Moves the orbitals that reach a copy of the fragment to where they meet on the home cell's, and returns them.</summary>
    private int[] Gather(Matrix<Complex> orbitals, int fragment)
    {
        var weights = functional.Fragments.Weights(orbitals);
        var meeting = new List<int>();
        for (int j = 0; j < orbitals.Columns; j++)
        {
            int cell = FullestCell(weights, fragment, j);
            if (weights[cell * fragments + fragment, j].Re < Meets)
                continue;
            WannierFunctions.BringHome(mesh, orbitals.Column(j), cell);
            meeting.Add(j);
        }
        return [.. meeting];
    }

    private void BringAllHome(Matrix<Complex> orbitals)
    {
        var weights = functional.Fragments.Weights(orbitals);
        for (int j = 0; j < orbitals.Columns; j++)
        {
            double[] most = Array.ConvertAll(Indices.Range(0, fragments), k => weights[FullestCell(weights, k, j) * fragments + k, j].Re);
            double least = OfLargest * most.Max();
            int first = Array.FindIndex(most, weight => weight >= least);
            WannierFunctions.BringHome(mesh, orbitals.Column(j), FullestCell(weights, first, j));
        }
    }

    private int FullestCell(Matrix<Real> weights, int fragment, int orbital) =>
        Enumerable.Range(0, mesh.Count).MaxBy(cell => Math.Round(weights[cell * fragments + fragment, orbital].Re, 6));
}
