using Rose.Integrals;

namespace Rose.Analysis.Method.References;

/// <summary>Lets any reference serve any molecule, whatever their algebras and numbers of components.</summary>
internal static class ReferenceConversion
{
    /// <summary>The reference in the molecule's algebra, without a small component if the molecule has none.</summary>
    public static Reference Suit(Reference reference, Wavefunction molecule)
    {
        if (reference.Shells.Any(shell => shell.IsSmallComponent) && !molecule.Basis.HasSmallComponent)
            reference = Reorthonormalize(Restrict(reference, (shell, _) => !shell.IsSmallComponent));

        // The complex bands of a mesh are no spinors, and take real references.
        int from = reference.Spins[0].Valence.Dimension, to = molecule.Mesh is null ? molecule.Sets[0].Coefficients.Dimension : 1;
        if (from == to)
            return reference;
        var basis = new Basis(reference.Shells);
        var converted = Map(reference, orbitals => Convert(basis, orbitals, to));
        var spins = converted.Spins.Select(spin => spin with
        {
            Energies = Stretch(spin.Energies, spin.Valence.Columns),
            Own = spin.Own is null ? null : Stretch(spin.Own, spin.Valence.Columns),
        });

        // Pairing the spinors of an open shell would change its state, and perhaps its number of electrons.
        bool hasUnpairedSpinors = reference.Spins[0].Valence is Matrix<Complex>;
        return converted with { Spins = [.. spins], Determinant = hasUnpairedSpinors ? [] : converted.Determinant };
    }

    /// <summary>Without the shells that no orbital uses, as the polarisation functions of a free atom.</summary>
    public static Reference Prune(Reference reference)
    {
        const double Negligible = 1e-9;
        Matrix[] matrices = [.. reference.Spins.SelectMany(spin => new[] { spin.Core, spin.Valence, spin.Extra })];
        return Restrict(reference, (_, rows) =>
            matrices.Any(matrix => matrix.SelectRows(rows).Storage.Any(value => Math.Abs(value) > Negligible)));
    }

    /// <summary>The nearest orthonormal core and valence orbitals, after the basis has changed under them.</summary>
    public static Reference Reorthonormalize(Reference reference)
    {
        var basis = new Basis(reference.Shells);
        Matrix Mend(Matrix orbitals) => orbitals switch
        {
            Matrix<Real> real => Lowdin.Orthonormalize(real, OrbitalOverlaps.Gram(basis, real)),
            Matrix<Complex> spinors => Lowdin.Orthonormalize(spinors, OrbitalOverlaps.Gram(basis, spinors)),
            _ => Lowdin.Orthonormalize((Matrix<Quaternion>)orbitals, OrbitalOverlaps.Gram(basis, (Matrix<Quaternion>)orbitals)),
        };
        var spins = reference.Spins.Select(spin => spin with { Core = Mend(spin.Core), Valence = Mend(spin.Valence) });
        return reference with { Spins = [.. spins] };
    }

    public static Reference Map(Reference reference, Func<Matrix, Matrix> change) => reference with
    {
        Spins = [.. reference.Spins.Select(spin =>
            spin with { Core = change(spin.Core), Valence = change(spin.Valence), Extra = change(spin.Extra) })],
        Determinant = [.. reference.Determinant.Select(occupied => (Func<Matrix>)(() => change(occupied())))],
    };

    /// <summary>The rows of the functions from first to first + count - 1; spinors have them once for each spin.</summary>
    public static int[] Rows(Matrix orbitals, int first, int count) => orbitals is Matrix<Complex>
        ? [.. Indices.Range(first, count), .. Indices.Range(orbitals.Rows / 2 + first, count)]
        : Indices.Range(first, count);

    private static Reference Restrict(Reference reference, Func<Shell, int[], bool> keep)
    {
        var basis = new Basis(reference.Shells);
        int[] RowsOf(int s) => Rows(reference.Spins[0].Valence, basis.Offset(s), basis.Shells[s].Size);
        int[] kept = Indices.Where(basis.Shells.Count, s => keep(basis.Shells[s], RowsOf(s)));
        int[] rows = [.. kept.SelectMany(RowsOf)];
        Array.Sort(rows);
        return Map(reference, orbitals => orbitals.SelectRows(rows)) with { Shells = Indices.Pick(basis.Shells, kept) };
    }

    /// <summary>
    /// A wider algebra holds the same orbitals; a narrower one gets those nearest to their average over time reversal or spin.
    /// </summary>
    private static Matrix Convert(Basis basis, Matrix orbitals, int dimension)
    {
        var pairs = orbitals switch
        {
            Matrix<Real> real => Spinors.AsPairs(real),
            Matrix<Complex> spinors => Dominant(basis, Spinors.WithPartners(spinors), (spinors.Columns + 1) / 2),
            _ => (Matrix<Quaternion>)orbitals,
        };
        return dimension switch
        {
            1 => Dominant(basis, Matrix<Real>.From(pairs.Rows, 4 * pairs.Columns, (i, j) => pairs.ColumnComponents(j / 4)[4 * i + j % 4]),
                pairs.Columns),
            2 => Spinors.Expand(pairs),
            _ => pairs,
        };
    }

    /// <summary>The orthonormal orbitals that carry most of the given vectors, in about their order.</summary>
    private static Matrix<T> Dominant<T>(Basis basis, Matrix<T> vectors, int count)
        where T : unmanaged, IScalar<T>
    {
        var mixing = Eigen.Of(OrbitalOverlaps.Gram(basis, vectors)).Largest(count).Vectors;
        double[] positions = Array.ConvertAll(Indices.Range(0, mixing.Rows), position => (double)position);
        var ordered = vectors * (mixing * Eigen.Of(mixing.Adjoint * mixing.WithRowsScaled(positions)).Vectors);
        return Lowdin.Orthonormalize(ordered, OrbitalOverlaps.Gram(basis, ordered));
    }

    private static double[] Stretch(double[] energies, int count) =>
        Array.ConvertAll(Indices.Range(0, count), i => energies[i * energies.Length / count]);

    /// <summary>Two spinors that become one orbital pool their electrons.</summary>
    private static OwnOrbital[] Stretch(OwnOrbital[] orbitals, int count) => count < orbitals.Length
        ? [.. orbitals.Chunk(2).Select(pair => pair[0] with { Fullness = pair.Sum(spinor => spinor.Fullness) / 2 })]
        : Array.ConvertAll(Indices.Range(0, count), i => orbitals[i * orbitals.Length / count]);
}
