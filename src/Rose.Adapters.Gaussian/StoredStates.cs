using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;
using static Rose.Adapters.Gaussian.DensityMeasures;

namespace Rose.Adapters.Gaussian;

/// <summary>Turns a stored density into its natural orbitals, within the space of the file's orbitals.</summary>
internal sealed class StoredStates<T>(Records records, Wavefunction determinant)
    where T : unmanaged, IScalar<T>
{
    private readonly Dictionary<OrbitalSet, bool> soundness = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<StoredDensity<T>, Wavefunction> diagonalized = new(ReferenceEqualityComparer.Instance);

    /// <summary>Orbitals that are not orthonormal are left to the gate, which can say why.</summary>
    public bool AreSound(OrbitalSet set) => soundness.TryGetValue(set, out bool known)
        ? known
        : soundness[set] = OrbitalOverlaps.OrthonormalityError(determinant.Basis, set.Coefficients, Rounding) < Rounding;

    /// <summary>The determinant with this density, without energies; null if the density is not that of one.</summary>
    public Wavefunction? AsDeterminant(StoredDensity<T> stored)
    {
        var natural = Natural(stored);
        return natural.Sets.All(set => set.Occupations.All(occupation => Departure(occupation) < Rounding)) ? natural : null;
    }

    /// <exception cref="InputException">The orbitals are unsound, or do not hold the density.</exception>
    public Wavefunction AsCorrelated(StoredDensity<T> stored, string? name)
    {
        if (!determinant.Sets.All(AreSound))
            throw new InputException("its virtual orbitals are not orthonormal, and a correlated density cannot be read without them");
        var natural = Natural(stored);
        if (Math.Abs(natural.Electrons - determinant.Electrons) > Rotated)
        {
            throw new InputException(Invariant($"the stored {name ?? "correlated"} density has {natural.Electrons:0.###} electrons ") +
                Invariant($"in the file's orbitals, not {determinant.Electrons:0}"));
        }
        return natural with
        {
            Density = new(DensityKind.Correlated, name),
            Energy = records.Find(Label.TotalEnergy) is [not 0 and var energy] ? energy : null,
        };
    }

    private Wavefunction Natural(StoredDensity<T> stored) =>
        diagonalized.TryGetValue(stored, out var known) ? known : diagonalized[stored] = Diagonalize(stored);

    private Wavefunction Diagonalize(StoredDensity<T> stored)
    {
        Matrix<T> Exact(OrbitalSet set) => OrbitalOverlaps.Orthonormalize(stored.Basis, (Matrix<T>)set.Coefficients);
        var exact = determinant.Sets.Select(set => set with { Coefficients = Exact(set) });
        var sets = Array.ConvertAll(stored.In([.. exact]), set => set.Natural());
        var kind = T.Dimension > 1 ? OrbitalKind.Spinor : sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted;
        return determinant with { Kind = kind, Sets = sets };
    }
}
