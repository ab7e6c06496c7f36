using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Method;
using Rose.Model;

namespace Rose.Analysis.Embedding;

/// <summary>
/// Localizes the virtual orbitals outside the valence space (Sen, Senjean and Visscher, J. Chem. Phys. 158, 054115). The fragments'
/// higher orbitals are the references, and the lowest hard virtuals play the occupied space in the formula for intrinsic orbitals.
/// Built-in atoms have no higher orbitals; the molecule's own basis functions then serve, and localize the whole space.
/// </summary>
internal sealed class HardVirtuals<T>(IntrinsicBasis<T> basis, ReferenceSet references, Wavefunction molecule)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A reference that adds less than this to the others, within the hard virtual space, is dropped.</summary>
    private const double Dependent = 1e-6;

    private readonly Matrix<T> space = basis.VirtualsBeyond(basis.Intrinsic * basis.ValenceVirtuals);

    public (OrbitalBlock<T> Block, HardVirtualCounts Counts) Localize(int spin, double cutoff)
    {
        var (localized, owners, important) = references.Parts.Any(part => part.Subshells is not null)
            ? FromBasisFunctions()
            : FromFragments(spin, cutoff);
        int[] order = Indices.Sorted(owners.Length, (i, j) => owners[i] - owners[j]);
        owners = Indices.Pick(owners, order);
        string[] labels = Array.ConvertAll(owners, owner => $"virtual {references.Fragments[owner].Name}");
        int[] perFragment = Array.ConvertAll(Indices.Range(0, references.Fragments.Count), k => owners.Count(owner => owner == k));
        var block = new OrbitalBlock<T>(space * localized.SelectColumns(order), 0, labels) { Owners = owners };
        return (block, new(space.Columns, important, perFragment));
    }

    private static int[] Independent(Matrix<T> projected, double floor) =>
        [.. PivotedCholesky.Of(projected.Adjoint * projected, Math.Min(projected.Rows, projected.Columns), floor).Pivots.Order()];

    private (Matrix<T> Orbitals, int[] Owners, int Important) FromFragments(int spin, double cutoff)
    {
        var integrals = new ReferenceIntegrals<T>(references, molecule.Basis);
        var cross = (basis.Orbitals.Coefficients * space).Adjoint * integrals.WithMolecule(part => part.OfSpin(spin).Extra);
        int[] kept = Independent(cross, Dependent);
        var overlap = integrals.WithEachOther(part => part.OfSpin(spin).Extra).SelectRows(kept).SelectColumns(kept);
        int[] owners = [.. references.Fragments.SelectMany((fragment, k) =>
            Enumerable.Repeat(k, fragment.Parts.Sum(part => part.OfSpin(spin).Extra.Columns)))];

        int belowCutoff = basis.Fock.Diagonal(space).Count(energy => energy <= cutoff);
        int important = Math.Max(0, Math.Min(belowCutoff, kept.Length - 1));
        try
        {
            var orbitals = new IntrinsicOrbitals<T>(new(cross.SelectColumns(kept), overlap, important), basis.Solver)
                .Build(Construction.Standard);
            return (orbitals, Indices.Pick(owners, kept), important);
        }
        catch (SingularMatrixException fault)
        {
            string text = $"the fragments' higher orbitals do not span the {important} lowest hard virtuals";
            throw new Notice("hard_virtuals_unspanned", text, ("count", important)).Refusal(inner: fault);
        }
    }

    private (Matrix<T> Orbitals, int[] Owners, int Important) FromBasisFunctions()
    {
        var functions = molecule.Basis;
        var cross = (basis.Orbitals.Coefficients * space).Transformed(Overlap.Of(functions)).Adjoint.ToMatrix();
        int[] kept = Independent(cross, floor: 1e-10);
        int[] ownerOfAtom = [.. molecule.Atoms.Select(NearestFragment)];
        int[] owners = [.. functions.Shells.SelectMany(shell => Enumerable.Repeat(ownerOfAtom[shell.Atom], shell.Size))];
        return (Lowdin.Orthonormalize(cross.SelectColumns(kept)), Array.ConvertAll(kept, row => owners[row % functions.Size]), kept.Length);
    }

    /// <summary>An atom's own fragment; for a ghost, that of the nearest atom.</summary>
    private int NearestFragment(Atom atom) => Enumerable.Range(0, references.Fragments.Count)
        .MinBy(k => references.Fragments[k].Atoms.Min(other => (molecule.Atoms[other].Position - atom.Position).Length));
}
