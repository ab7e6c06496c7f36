using System.Diagnostics;
using Rose.Algebra;
using Rose.Analysis.Method.Fragments;
using Rose.Analysis.Method.Intrinsic;
using Rose.Method.Localization;
using static System.FormattableString;

namespace Rose.Benchmarks;

/// <summary>
/// The localizer by itself, on all the occupied orbitals of a restricted calculation as one space: from the canonical orbitals to a
/// checked maximum.
/// </summary>
internal static class LocalizerAlone
{
    private const int WarmUps = 1, Runs = 5;

    /// <summary>A row of a table: the orbitals, the median time, the functional and the gradient.</summary>
    public static string Measure(string path)
    {
        var molecule = Corpus.Host.Read(path).Wavefunction;
        var intrinsic = IntrinsicMolecule<Real>.Of(molecule, ReferenceBuilder.For(molecule, new()).Candidates, new());
        var basis = intrinsic.Spins[0];
        var space = basis.InIntrinsic(basis.Occupied);
        var functional = new Functional(intrinsic.References.Partition, Exponent: 4);
        Matrix<Real> EnergyMatrix(Matrix<Real> orbitals) => basis.Fock.Within(basis.Intrinsic * orbitals)!;

        (double Seconds, Convergence Result) Run()
        {
            long start = Stopwatch.GetTimestamp();
            var (_, convergence) = new Localizer<Real>(functional, mostIterations: 1000).Run(space, EnergyMatrix);
            return (Stopwatch.GetElapsedTime(start).TotalSeconds, convergence);
        }

        var runs = Enumerable.Range(0, WarmUps + Runs).Select(_ => Run()).ToList();
        var (seconds, result) = runs.Skip(WarmUps).OrderBy(run => run.Seconds).ElementAt(Runs / 2);
        return Invariant($"{space.Columns} | {seconds:0.000} | {result.Functional:0.000000} | {result.Gradient:0e+0}");
    }
}
