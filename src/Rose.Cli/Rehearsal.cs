using Rose.Algebra;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Text;

namespace Rose.Cli;

/// <summary>
/// The SIMD kernels and the framework's generic code cannot be precompiled, and compiling them is half of a small run. So a second core
/// localizes a toy molecule and discards the result, while the first is still parsing arguments and reading the file.
/// </summary>
internal static class Rehearsal
{
    public static void Begin()
    {
        if (Environment.ProcessorCount > 1)
            Threads.TryStart(Run);
    }

    /// <summary>Two hydrogen molecules in a row, with the eigenvectors of the overlap as their orbitals.</summary>
    private static Wavefunction Toy()
    {
        Atom[] atoms = [new(1, new(0, 0, 0)), new(1, new(0, 0, 1.4)), new(1, new(0, 0, 4)), new(1, new(0, 0, 5.5))];
        var basis = new Basis([.. atoms.Select((atom, k) => Shell.Gaussian(k, atom.Position, 0, pure: true, [0.3], [1]))]);
        var (values, vectors) = Eigen.Of(Overlap.Of(basis));
        var orbitals = Matrix<Real>.From(4, 4, (i, j) => vectors[i, 3 - j] * (1 / Math.Sqrt(values[3 - j])));
        return new() { Atoms = atoms, Basis = basis, Kind = OrbitalKind.Restricted, Sets = [new(orbitals, [-2, -1, 1, 2], [2, 2, 0, 0])] };
    }

    private static void Run()
    {
        try
        {
            var input = new Calculation(new("", []), "", Toy(), 0);
            ResultTable.Write(RoseHost.Run(new(""), input, ReferenceFiles.None, progress: null), TextWriter.Null);
        }
        catch (Exception fault) when (fault is InputException or OutOfMemoryException)
        {
            // The real run meets the same obstacle, and reports it.
        }
    }
}
