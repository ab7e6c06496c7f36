using Rose.Algebra.Kernels;
using Rose.Analysis.Method.References;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Fragments;

/// <summary>The fragments side by side before they interact: one determinant of all their occupied orbitals.</summary>
internal sealed class Promolecule<T>
    where T : unmanaged, IScalar<T>
{
    private readonly MolecularStructure<T> structure;
    private readonly IReadOnlyList<Reference> parts;
    private readonly Dictionary<Reference, Matrix[]> occupied = new(ReferenceEqualityComparer.Instance);

    public Promolecule(MolecularStructure<T> structure)
    {
        (this.structure, parts) = (structure, structure.Intrinsic.References.Parts);
        foreach (var part in parts)
            occupied[part] = [.. part.Determinant.Select(orbitals => orbitals())];
        WhyNot = WhyNoDeterminant() ?? WhyUnlike();
    }

    /// <summary>Why it cannot be compared with the molecule; null if it can.</summary>
    public string? WhyNot { get; }

    /// <summary>Two if the molecule or a fragment is an open shell.</summary>
    public int Spins => HasOpenShells ? 2 : structure.Intrinsic.Spins.Length;

    /// <summary>The open-shell fragments whose unpaired electrons are taken as beta, so that the spins add up to the molecule's.</summary>
    public List<Reference> Reversed => field ??= ChooseReversed();

    /// <summary>The most that an orbital lost by being put into the molecule's basis, among those asked for so far.</summary>
    public double LargestLoss { get; private set; }

    private bool HasOpenShells => parts.Any(part => occupied[part].Length == 2);

    private int MoleculesUnpaired => structure.Intrinsic.Spins[0].Orbitals.Occupied - structure.Intrinsic.Spins[^1].Orbitals.Occupied;

    /// <summary>One spin's occupied orbitals, symmetrically orthonormalised, in the molecule's own orbitals.</summary>
    /// <exception cref="SingularMatrixException">They are linearly dependent.</exception>
    public Matrix<T> Orbitals(int spin)
    {
        var intrinsic = structure.Intrinsic;
        Matrix Own(Reference part) => occupied[part][(spin == 0) != Reversed.Contains(part) ? 0 : ^1];
        var overlaps = new ReferenceIntegrals<T>(intrinsic.References, intrinsic.Molecule.Basis).WithMolecule(Own);
        var projected = intrinsic.Spins[Math.Min(spin, intrinsic.Spins.Length - 1)].Orbitals.Coefficients.Adjoint * overlaps;
        for (int j = 0; j < projected.Columns; j++)
            LargestLoss = Math.Max(LargestLoss, 1 - Vectors.NormSquared(projected.Column(j)));
        return Lowdin.Orthonormalize(projected);
    }

    private int Unpaired(Reference part) => occupied[part][0].Columns - occupied[part][^1].Columns;

    private int TotalUnpaired(List<Reference> reversed) => parts.Sum(Unpaired) - 2 * reversed.Sum(Unpaired);

    /// <summary>As the molecule's own spin density has them or, failing that, the largest first that the total leaves room for.</summary>
    private List<Reference> ChooseReversed()
    {
        var reversed = parts.Where(part => Unpaired(part) > 0 && part.Atoms.Sum(structure.Atomic.Spin) < -1e-3).ToList();
        if (TotalUnpaired(reversed) == MoleculesUnpaired)
            return reversed;
        reversed.Clear();
        foreach (var part in parts.Reverse().Where(part => Unpaired(part) > 0).OrderByDescending(Unpaired))
        {
            if (TotalUnpaired(reversed) - 2 * Unpaired(part) >= MoleculesUnpaired)
                reversed.Add(part);
        }
        return reversed;
    }

    private string? WhyNoDeterminant()
    {
        var (molecule, intrinsic) = (structure.Molecule, structure.Intrinsic);
        string[] Named(Func<Reference, bool> fails) => [.. parts.Where(fails).Select(part => part.Name)];
        bool IsWhole(double electrons) => electrons == 0 || Math.Abs(electrons - intrinsic.FullOccupation) < 1e-6;

        if (Named(part => part.Subshells is not null) is [_, ..] builtIn)
            return $"they need a calculation of every fragment, and there is none of {Names.Some(builtIn)}";
        if (Named(part => part.Spins[0].Own is null) is [_, ..] capped)
            return $"the determinant of {Names.Some(capped)} includes caps that the molecule lacks";
        if (Named(part => part.Determinant.Count == 0) is [_, ..] unfit)
        {
            string orSpinors = T.Dimension == 2 ? "" : " or unpaired spinors";
            return $"the calculation of {Names.Some(unfit)} is no usable determinant: it has fractional occupations{orSpinors}";
        }
        if (molecule.Density.IsFractional || !intrinsic.Spins.All(basis => basis.Orbitals.Occupations.All(IsWhole)))
            return "the molecule has fractional occupations, so it is no determinant";
        return HasOpenShells && T.Dimension > 1 ? "the molecule's spinors have no spin that a fragment's open shell could take" : null;
    }

    private string? WhyUnlike()
    {
        int perColumn = T.Dimension == 2 ? 1 : 2;
        int electrons = parts.Sum(part => perColumn * occupied[part][0].Columns - Unpaired(part));
        int wanted = (int)Math.Round(structure.Molecule.Electrons);
        if (electrons != wanted)
            return $"the fragments have {electrons} electrons together, but the molecule has {wanted}";
        return TotalUnpaired(Reversed) == MoleculesUnpaired
            ? null
            : $"the fragments' unpaired electrons do not add up to the molecule's {Math.Abs(MoleculesUnpaired)}";
    }
}
