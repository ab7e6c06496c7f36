using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Method;
using Rose.Method.Localization;
using Rose.Method.Wannier;

namespace Rose.Analysis.Method.Localization;

/// <summary>Localizes the full and the empty valence bands of an insulator on a mesh, giving the orbitals of one cell.</summary>
/// <param name="basis">One spin's intrinsic orbitals.</param>
/// <param name="fragments">The parts of one cell's rows to localize on.</param>
/// <param name="settings">How.</param>
/// <param name="levels">The energies of one cell's references, which settle ties if the bands have none.</param>
internal sealed class MeshLocalizer<T>(BlochBasis<T> basis, Partition fragments, LocalizationSettings settings, double[] levels)
    where T : unmanaged, IScalar<T>
{
    /// <summary>An inner shell with less than this in the occupied bands is frozen, and absent.</summary>
    private const double LeastWithin = 0.5;

    private readonly Functional functional = new(basis.Repeated(fragments), settings.Exponent);

    public LocalizedSpace<T> Occupied()
    {
        var spaces = Array.ConvertAll(basis.Points, point => point.InIntrinsic(point.Occupied));
        var (core, atoms) = settings.MixCore ? (NoneOf(spaces), []) : InnerShells(spaces);
        var (valence, convergence) = Localize(spaces, core);

        var inner = basis.FromBands(core);
        CoreApart<T>.MakeCanonical(inner, atoms, EnergyMatrix);
        var all = convergence with { Functional = convergence.Functional + functional.Value(inner) };
        return Space(Matrix<T>.Join(inner, valence), basis.First.Orbitals.Spin == Spin.Both ? 2 : 1, all);
    }

    public LocalizedSpace<T> Virtual()
    {
        var spaces = Array.ConvertAll(basis.Points, point => point.ValenceVirtuals);
        var (orbitals, convergence) = Localize(spaces, NoneOf(spaces));
        return Space(orbitals, 0, convergence);
    }

    private static Matrix<T>[] NoneOf(Matrix<T>[] spaces) => Array.ConvertAll(spaces, space => space.Zeros(space.Rows, 0));

    /// <summary>As in a molecule, the core is the projection of the inner shells, which is local already.</summary>
    private (Matrix<T>[] Bands, int[] Atoms) InnerShells(Matrix<T>[] spaces)
    {
        var character = basis.First.Character;
        var overlaps = Array.ConvertAll(spaces, space => character.Amplitudes(space).Adjoint.ToMatrix());
        bool IsWithin(int row) => Array.TrueForAll(overlaps, own => Vectors.NormSquared(own.Column(row)) > LeastWithin);
        var inner = character.Shells.Where(shell => shell.Subshell.IsCore && shell.AllRows.All(IsWithin)).ToList();
        if (inner.Count == 0)
            return (NoneOf(spaces), []);
        int[] rows = [.. inner.SelectMany(shell => shell.AllRows)];
        var bands = spaces.Zip(overlaps, (space, own) => space * Lowdin.Orthonormalize(own.SelectColumns(rows)));
        return ([.. bands], [.. inner.SelectMany(shell => Enumerable.Repeat(shell.Atom, shell.Rows))]);
    }

    private (Matrix<T> Orbitals, Convergence Convergence) Localize(Matrix<T>[] spaces, Matrix<T>[] without)
    {
        var projectors = spaces.Zip(without, (space, part) => (space * space.Adjoint).Add(-1, part * part.Adjoint).As<Complex>());
        Matrix<Complex> Energies(Matrix<Complex> orbitals) => EnergyMatrix(orbitals.As<T>()).As<Complex>();
        var localizer = new WannierLocalizer(basis.Supercell.Mesh!, functional, settings.MaxIterations, Energies);
        var (localized, convergence) = localizer.Run([.. projectors], spaces[0].Columns - without[0].Columns);
        return (localized.As<T>(), convergence);
    }

    private LocalizedSpace<T> Space(Matrix<T> orbitals, double occupation, Convergence convergence)
    {
        var fock = basis.FockWithin(orbitals.FixPhases());
        double[] energies = Array.ConvertAll(Indices.Range(0, orbitals.Columns), j => fock?[j, j].Re ?? double.NaN);
        var weights = functional.Fragments.Weights(orbitals);
        return new(orbitals.Zeros(0, orbitals.Columns), orbitals, weights, energies, occupation, IsActive: false, convergence);
    }

    private Matrix<T> EnergyMatrix(Matrix<T> orbitals)
    {
        var energies = basis.FockWithin(orbitals)
            ?? Products.Hermitian(orbitals, orbitals.WithRowsScaled([.. basis.Points.SelectMany(_ => levels)]));
        return WannierLocalizer.AsReal(energies.As<Complex>())?.As<T>() ?? energies;
    }
}
