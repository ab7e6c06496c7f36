using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Integrals;
using Rose.Method;

namespace Rose.Analysis.Method.Embedding;

/// <summary>Localized virtual orbitals beyond the valence ones, fragment by fragment.</summary>
internal sealed record LocalizedVirtuals<T>(OrbitalBlock<T> Block, HardVirtualCounts Counts)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// Localizes virtual orbitals outside the valence space. For hard virtuals (Sen, Senjean and Visscher, J. Chem. Phys. 158, 054115) the
/// fragments' higher orbitals are the references, and the lowest hard virtuals play the occupied space in the formula for intrinsic
/// orbitals. Built-in atoms have no higher orbitals; the molecule's own basis functions then serve, and localize the whole space.
/// Correlating virtuals are given atomic functions, projected on the space and orthonormalised symmetrically.
/// </summary>
internal sealed class FurtherVirtuals<T>(
    IntrinsicBasis<T> basis, ReferenceSet references, Wavefunction molecule, EmbeddingSettings settings)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The molecule's own functions span the space, so only those that add nothing at all are dropped.</summary>
    private const double Redundant = 1e-10;

    private Matrix<T> Space => field ??= settings.ValenceVirtuals ? basis.HardVirtuals : basis.VirtualsBeyond(basis.Canonical([]));

    /// <summary>Null if none are asked for.</summary>
    public LocalizedVirtuals<T>? Localize(int spin)
    {
        if (settings.Correlating is { } correlating)
            return FromCorrelatingFunctions(correlating.On(molecule.Atoms));
        if (settings.HardVirtualCutoff is not { } cutoff)
            return null;
        return references.Parts.Any(part => part.Subshells is not null) ? FromBasisFunctions() : FromFragments(spin, cutoff);
    }

    private LocalizedVirtuals<T> FromFragments(int spin, double cutoff)
    {
        var integrals = new ReferenceIntegrals<T>(references, molecule.Basis);
        var cross = (basis.Orbitals.Coefficients * Space).Adjoint * integrals.WithMolecule(part => part.OfSpin(spin).Extra);
        int[] kept = IndependentSet.Of(cross, settings.RankTolerance, settings.TieTolerance);
        var overlap = integrals.WithEachOther(part => part.OfSpin(spin).Extra).SelectRows(kept).SelectColumns(kept);
        int[] owners = [.. references.Fragments.SelectMany((fragment, k) =>
            Enumerable.Repeat(k, fragment.Parts.Sum(part => part.OfSpin(spin).Extra.Columns)))];

        int belowCutoff = basis.Fock.Diagonal(Space).Count(energy => energy <= cutoff);
        int important = Math.Max(0, Math.Min(belowCutoff, kept.Length - 1));
        try
        {
            var formulas = new IntrinsicOrbitals<T>(new(cross.SelectColumns(kept), overlap, important), basis.Solver);
            return ByFragment(formulas.Build(Construction.Standard), Indices.Pick(owners, kept), important);
        }
        catch (SingularMatrixException fault)
        {
            string text = $"the fragments' higher orbitals do not span the {important} lowest hard virtuals";
            throw new Notice(Codes.HardVirtualsUnspanned, text, ("count", important)).Refusal(inner: fault);
        }
    }

    private LocalizedVirtuals<T> FromBasisFunctions()
    {
        double all = basis.Orbitals.Count, hard = Space.Columns;
        using var step = WorkStep.OfProducts("", hard * (3.5 * all * all + all * hard + 5.5 * hard * hard), T.Dimension);
        var cross = Projected(molecule.Basis);
        int[] kept = [.. PivotedCholesky.Of(cross.Adjoint * cross, Math.Min(cross.Rows, cross.Columns), Redundant).Pivots.Order()];
        return ByFragment(Lowdin.OrthonormalizeSkewed(cross.SelectColumns(kept)), Owners(molecule.Basis, kept), kept.Length);
    }

    private LocalizedVirtuals<T> FromCorrelatingFunctions(Basis functions)
    {
        var cross = Projected(functions);
        int[] kept = IndependentSet.Of(cross, settings.RankTolerance, settings.TieTolerance);
        var localized = ByFragment(Lowdin.Orthonormalize(cross.SelectColumns(kept)), Owners(functions, kept), important: 0);
        return localized with { Counts = localized.Counts with { CorrelatingFunctions = cross.Columns } };
    }

    /// <summary>A column for each function; for spinors, one for each spin.</summary>
    private Matrix<T> Projected(Basis functions) =>
        (basis.Orbitals.Coefficients * Space).Transformed(Overlap.Between(functions, molecule.Basis)).Adjoint.ToMatrix();

    private int[] Owners(Basis functions, int[] columns)
    {
        int[] ownerOfAtom = [.. molecule.Atoms.Select(NearestFragment)];
        int[] owners = [.. functions.Shells.SelectMany(shell => Enumerable.Repeat(ownerOfAtom[shell.Atom], shell.Size))];
        return Array.ConvertAll(columns, column => owners[column % functions.Size]);
    }

    /// <summary>An atom's own fragment; for a ghost, that of the nearest atom.</summary>
    private int NearestFragment(Atom atom) => Enumerable.Range(0, references.Fragments.Count)
        .MinBy(k => references.Fragments[k].Atoms.Min(other => (molecule.Atoms[other].Position - atom.Position).Length));

    private LocalizedVirtuals<T> ByFragment(Matrix<T> orbitals, int[] owners, int important)
    {
        int[] order = Indices.Sorted(owners.Length, (i, j) => owners[i] - owners[j]);
        int[] sorted = Indices.Pick(owners, order);
        string[] labels = Array.ConvertAll(sorted, owner => $"virtual {references.Fragments[owner].Name}");
        int[] perFragment = Array.ConvertAll(Indices.Range(0, references.Fragments.Count), k => owners.Count(owner => owner == k));
        var block = new OrbitalBlock<T>(Space * orbitals.SelectColumns(order), 0, labels) { Owners = sorted };
        return new(block, new(Space.Columns, important, perFragment));
    }
}
