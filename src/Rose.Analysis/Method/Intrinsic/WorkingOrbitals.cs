using Rose.Adapters;
using Rose.Integrals;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>One spin's orbitals, occupied first and complete: the orthonormal basis in which the method works.</summary>
/// <param name="Spin">The spin.</param>
/// <param name="Coefficients">The orbitals in the basis functions.</param>
/// <param name="Energies">Their energies; NaN where unknown.</param>
/// <param name="Occupations">Their occupations.</param>
/// <param name="Positions">Their positions in the input's set; those that were added count on from its end.</param>
internal sealed record WorkingOrbitals<T>(Spin Spin, Matrix<T> Coefficients, double[] Energies, double[] Occupations, int[] Positions)
    where T : unmanaged, IScalar<T>
{
    /// <summary>
    /// Orbitals that miss less than this of every basis function lack only near-dependent combinations, removed on purpose.
    /// </summary>
    private const double Removed = 1e-3;

    private const double Dependent = 1e-7;

    public int Count => Coefficients.Columns;

    /// <summary>The number that the intrinsic orbitals span: the occupied ones or, of natural orbitals, the strongly occupied.</summary>
    public int Occupied { get; private init; } = Indices.Where(Occupations.Length, j => Occupations[j] > 0).Length;

    /// <summary>Whether these are the natural orbitals of a correlated or smeared density, so that any may hold electrons.</summary>
    public bool AreNatural { get; private init; }

    /// <summary>A CASSCF's active orbitals, of which the last may be weakly occupied.</summary>
    public int[] Active { get; private init; } = [];

    /// <summary>On a mesh, the k-point that these are the bands of.</summary>
    public int? Point { get; private init; }

    /// <summary>The spins at each k-point, or at the only one.</summary>
    public static WorkingOrbitals<T>[][] AtEachPoint(Wavefunction molecule)
    {
        if (molecule.Mesh is not { } mesh)
            return [Of(molecule)];
        OrbitalSet[][] sets = [.. molecule.Sets.Select(set => set.ByPoint(mesh))];
        WorkingOrbitals<T>[] At(int k) =>
            Array.ConvertAll(Of(molecule with { Sets = Array.ConvertAll(sets, spin => spin[k]) }), bands => bands with { Point = k });
        return Array.ConvertAll(Indices.Range(0, mesh.Count), At);
    }

    /// <summary>One for restricted orbitals and spinors; alpha and beta for open shells, restricted or not.</summary>
    public static WorkingOrbitals<T>[] Of(Wavefunction molecule)
    {
        var first = molecule.Sets[0];
        OrbitalSet With(Func<double, double> occupation) => first with { Occupations = [.. first.Occupations.Select(occupation)] };
        return molecule.Kind switch
        {
            OrbitalKind.Unrestricted => [Of(molecule, first, Spin.Alpha), Of(molecule, molecule.Sets[1], Spin.Beta)],
            OrbitalKind.RestrictedOpen =>
                [Of(molecule, With(both => Math.Min(both, 1)), Spin.Alpha), Of(molecule, With(both => Math.Max(both - 1, 0)), Spin.Beta)],
            _ => [Of(molecule, first, Spin.Both)],
        };
    }

    /// <summary>Combinations of these orbitals in the basis functions.</summary>
    public Matrix<T> InFunctions(Matrix<T> vectors)
    {
        double work = (double)Coefficients.Rows * Count * vectors.Columns;
        using var step = WorkStep.OfProducts($"the coefficients of {vectors.Columns} orbitals", work, T.Dimension);
        return Coefficients * vectors;
    }

    public WorkingOrbitals<T> Reordered(int[] order) => order.SequenceEqual(Indices.Range(0, Count)) ? this : this with
    {
        Coefficients = Coefficients.SelectColumns(order),
        Energies = Indices.Pick(Energies, order),
        Occupations = Indices.Pick(Occupations, order),
        Positions = Indices.Pick(Positions, order),
        Active = Indices.Where(Count, j => Active.Contains(order[j])),
    };

    private static WorkingOrbitals<T> Of(Wavefunction molecule, OrbitalSet set, Spin spin)
    {
        var orbitals = (Matrix<T>)set.Coefficients;
        var missing = molecule.HasAllOrbitals ? null : Missing(molecule.Basis, orbitals);
        int count = set.Count + (missing?.Columns ?? 0);
        int[] all = Indices.Range(0, count);
        var known = OrbitalEnergies.Canonical(molecule, set);
        double[] energies = Array.ConvertAll(all, j => j < set.Count && known is not null ? known[j] : double.NaN);
        double[] occupations = Array.ConvertAll(all, j => j < set.Count ? set.Occupations[j] : 0);
        var complete = missing is null ? orbitals : Matrix<T>.Join(orbitals, missing);

        var asListed = new WorkingOrbitals<T>(spin, complete, energies, occupations, all);
        if (molecule.Density.IsFractional && molecule.Cell is not null)
            return asListed.AsSmearedBands(molecule.FullOccupation);
        if (molecule.Density.IsFractional)
            return asListed.AsNatural(molecule.Density, molecule.FullOccupation);
        return asListed.Reordered([.. OrbitalOrder.OccupiedFirst(set, byEnergy: true), .. all[set.Count..]]);
    }

    private WorkingOrbitals<T> AsSmearedBands(int full)
    {
        int[] spanned = Indices.Where(Count, j => Math.Abs(Occupations[j]) > Thresholds.LeastSpannedBand * full);
        return Reordered([.. spanned, .. Indices.Range(0, Count).Except(spanned)]) with { Occupied = spanned.Length };
    }

    private WorkingOrbitals<T> AsNatural(Density density, int full)
    {
        var sorted = Reordered(Indices.Sorted(Count, (i, j) => Occupations[j].CompareTo(Occupations[i])));
        var spaces = NaturalSpaces.Of(Array.ConvertAll(sorted.Occupations, occupation => occupation / full), density);
        return sorted with { AreNatural = true, Occupied = spaces.Strong, Active = spaces.Active };
    }

    /// <summary>An orthonormal basis of what the functions span beyond the orbitals, or null if that is nothing.</summary>
    private static Matrix<T>? Missing(Basis basis, Matrix<T> orbitals)
    {
        // A calculation in pure functions may be stored in Cartesian ones.
        int rows = orbitals.Rows;
        int pure = basis.Shells.Sum(shell => 2 * shell.L + 1) * (rows / basis.Size);
        if (orbitals.Columns >= pure)
            return null;
        if (PureShells.Within(basis, orbitals) is { } own)
        {
            var rest = Missing(own.Basis, (Matrix<T>)own.ToPure(orbitals));
            return rest is null ? null : Beyond(basis, OrbitalOverlaps.Orthonormalize(basis, orbitals), (Matrix<T>)own.ToStored(rest));
        }

        var overlap = Overlap.Of(basis);
        var exact = OrbitalOverlaps.Orthonormalize(basis, orbitals);
        var dual = exact.Transformed(overlap);
        var residual = Matrix<T>.Identity(rows).Transformed(overlap).Add(-1, dual * dual.Adjoint);
        if (Indices.Where(rows, i => residual[i, i].Re > Removed).Length == 0)
            return null;

        int[] pivots = PivotedCholesky.Of(residual, rows - orbitals.Columns, Dependent).Pivots;
        return Beyond(basis, exact, Matrix<T>.From(rows, pivots.Length, (row, j) => row == pivots[j] ? 1 : 0));
    }

    /// <summary>An orthonormal basis of what the vectors add to some orthonormal orbitals. Uses up the vectors.</summary>
    private static Matrix<T> Beyond(Basis basis, Matrix<T> orbitals, Matrix<T> missing)
    {
        // The second pass removes the rounding error that near-dependent functions magnify.
        for (int pass = 0; pass < 2; pass++)
        {
            missing.Add(-1, orbitals * (orbitals.Adjoint * missing.Transformed(Overlap.Of(basis))));
            missing = OrbitalOverlaps.Orthonormalize(basis, missing);
        }
        return missing;
    }
}
