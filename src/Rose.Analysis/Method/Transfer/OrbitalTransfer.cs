using Rose.Adapters.Restarts;
using static System.FormattableString;

namespace Rose.Analysis.Method.Transfer;

/// <summary>What orbitals are brought onto.</summary>
/// <param name="Template">The atoms, the basis and the space that its orbitals span.</param>
/// <param name="Irreps">The symmetry blocks, if any.</param>
/// <param name="KeepsOwnDigits">Whether orbitals that are in the template's functions already keep their very numbers.</param>
internal sealed record TransferTarget(Wavefunction Template, IReadOnlyList<Irrep> Irreps, bool KeepsOwnDigits);

/// <summary>Orbitals in a template's frame and basis, with an account of the way there, and any doubt about it.</summary>
internal sealed record Transferred(Wavefunction Orbitals, Notice Account, IReadOnlyList<Notice> Doubts);

/// <summary>
/// Brings orbitals onto another calculation of the same molecule. With Q an orthonormal basis of the template's space, an orbital c
/// becomes Q Q^H S c, where S holds the overlaps between the two bases. Space by space, the result is made orthogonal to the spaces
/// before it and then orthonormal by Löwdin's method, so no virtual orbital ever mixes into an occupied one.
/// </summary>
internal static class OrbitalTransfer
{
    /// <exception cref="InputException">The template does not suit the orbitals.</exception>
    public static Transferred Of(Wavefunction source, TransferTarget target)
    {
        var placed = AlignedOrbitals.Of(source, target.Template.Atoms);
        var (orbitals, template) = SpinForms.Matched(placed.Orbitals, target.Template);
        var onto = target with { Template = template, KeepsOwnDigits = target.KeepsOwnDigits && placed.Match.Rmsd == 0 };
        var projected = orbitals.Sets[0].Coefficients switch
        {
            Matrix<Real> => Project<Real>(orbitals, onto),
            Matrix<Complex> => Project<Complex>(orbitals, onto),
            _ => Project<Quaternion>(orbitals, onto),
        };
        OrbitalSet[] sets = [.. projected.Select(set => set.Orbitals)];
        double dropped = orbitals.Density.IsFractional ? Math.Max(0, orbitals.Electrons - sets.Sum(set => set.Electrons)) : 0;
        var result = new Wavefunction
        {
            Atoms = template.Atoms,
            Basis = template.Basis,
            Kind = orbitals.Kind,
            Sets = sets,
            Density = orbitals.Density with { MissingElectrons = orbitals.Density.MissingElectrons + dropped },
            Hamiltonian = template.Hamiltonian,
            StatedMultiplicity = orbitals.StatedMultiplicity,
            Nature = orbitals.Nature,
            HasAllOrbitals = true,
        };
        double electrons = projected.Sum(set => set.ElectronsLost), worst = projected.Max(set => set.WorstLoss);
        return new(result, Account(placed, electrons, worst), [.. Doubts(placed, worst)]);
    }

    private static ProjectedSet[] Project<T>(Wavefunction orbitals, TransferTarget target)
        where T : unmanaged, IScalar<T>
    {
        bool keepsOwnDigits = target.KeepsOwnDigits && AreSame(orbitals.Basis, target.Template.Basis);
        var projection = new SetProjection<T>(orbitals, new(target.Template, target.Irreps), keepsOwnDigits);
        return [.. orbitals.Sets.Select(projection.Of)];
    }

    private static bool AreSame(Basis first, Basis second) => first.Size == second.Size && first.Shells.Zip(second.Shells, (a, b) =>
        (a.Centre, a.L, a.IsPure) == (b.Centre, b.L, b.IsPure) && a.Exponents.SequenceEqual(b.Exponents)
        && a.Coefficients.SequenceEqual(b.Coefficients)).All(same => same);

    private static Notice Account(AlignedOrbitals placed, double electrons, double worst)
    {
        double rmsd = placed.Match.Rmsd * Point.AngstromPerBohr;
        string text = Invariant($"projected on the template: {electrons:0.0e+0} electrons lost, at most {worst:0.0e+0} of an orbital; ") +
            Invariant($"{placed.Description}, RMSD {rmsd:0.0000} Å");
        int[] atoms = Array.ConvertAll(placed.Match.Atoms, atom => atom + 1);
        return new(Codes.Projected, text, ("electrons_lost", electrons), ("worst_loss", worst), ("rmsd", rmsd), ("atoms", atoms))
        {
            IsNote = true,
        };
    }

    private static IEnumerable<Notice> Doubts(AlignedOrbitals placed, double worst)
    {
        if (worst > Thresholds.NotableLoss)
        {
            string text = Invariant($"the template's basis lacks {100 * worst:0.0}% of an occupied or active orbital");
            yield return new(Codes.RoughProjection, text, ("worst_loss", worst));
        }
        if (placed.LargestShift > Thresholds.NotableShift)
        {
            string text = Invariant($"an atom lies {placed.LargestShift:0.00} Å from its place in the template");
            yield return new(Codes.RoughProjection, text, ("largest_shift", placed.LargestShift));
        }
    }
}
