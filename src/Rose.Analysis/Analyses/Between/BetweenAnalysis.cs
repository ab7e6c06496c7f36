using Rose.Algebra.Kernels;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Between;

/// <summary>An orbital on either side of a cut, through which the two sides bond.</summary>
/// <param name="BondOrder">Its part of Wiberg's index.</param>
/// <param name="Type">Its symmetry; multicentre if it has none to tell.</param>
/// <param name="Donor">The side whose orbital is much the fuller, 0 or 1; null if they share evenly.</param>
/// <param name="Label">Such as "pi back-donation".</param>
/// <param name="Orbitals">The first set's and the second's, with the phases that make their sum bonding.</param>
internal sealed record InteractingPair(double BondOrder, OrbitalType Type, int? Donor, string Label, AnalysedOrbital[] Orbitals);

/// <summary>Wiberg's index between two sets of atoms, and the pairs that make it up, largest first.</summary>
internal sealed record CutPairs(Cut Cut, double BondOrder, InteractingPair[] Pairs);

internal sealed record BetweenFindings(IReadOnlyList<CutPairs> Cuts);

/// <summary>The few pairs of orbitals through which two sets of atoms bond.</summary>
/// <param name="Cuts">Each as <see cref="Cut.Check"/> takes it.</param>
internal readonly record struct BetweenAnalysis(IReadOnlyList<string> Cuts) : IAnalysis
{
    public bool Equals(BetweenAnalysis other) => Cuts.SequenceEqual(other.Cuts);

    public override int GetHashCode() => Cuts.Count;

    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        List<CutPairs> cuts = [.. Cuts.SelectMany(text => Cut.Of(text, structure.Bonds)).Select(cut => Analyse(structure, cut))];
        var nothingToCut = new Notice(Codes.NothingToCut, "the molecule is one piece, so there is no ligand or molecule to take in turn");
        return new(new BetweenFindings(cuts), cuts.Count == 0 ? [nothingToCut] : []);
    }

    private static CutPairs Analyse<T>(MolecularStructure<T> structure, Cut cut)
        where T : unmanaged, IScalar<T>
    {
        var (atomic, bonds) = (structure.Atomic, structure.Bonds);
        var junctions = new Junctions(cut, bonds);
        int[] Rows(AtomSet set) => [.. set.Atoms.SelectMany(atom => atomic.Rows[atom])];

        InteractingPair Describe(AtomicMatrices<T> spin, double square, Matrix<T> first, Matrix<T> second)
        {
            var (type, firstAtoms, secondAtoms) = junctions.Describe(spin.Shells, first, second);
            AnalysedOrbital[] orbitals = [Side(spin, first, cut.First), Side(spin, second, cut.Second)];
            double excess = (orbitals[0].Occupation - orbitals[1].Occupation) / spin.Full;
            bool[] isMetal = [firstAtoms.Any(bonds.IsCentre), secondAtoms.Any(bonds.IsCentre)];
            double least = isMetal[0] != isMetal[1] ? Thresholds.LeastExcessAtMetal : Thresholds.LeastDonorExcess;
            int? donor = Math.Abs(excess) < least ? null : excess > 0 ? 0 : 1;
            string role = donor is not { } side ? "bond" : isMetal[side] && !isMetal[1 - side] ? "back-donation" : "donation";
            string label = type == OrbitalType.Multicentre ? role : $"{type.ToString().ToLowerInvariant()} {role}";
            return new(2 * spin.Full * square, type, donor, label, orbitals);
        }

        var pairs =
            from spin in atomic.Matrices
            from pair in PrincipalPairs.Of(spin, Rows(cut.First), Rows(cut.Second))
            select Describe(spin, pair.Square, pair.First, pair.Second);
        double order = cut.First.Atoms.Sum(a => cut.Second.Atoms.Sum(b => bonds.Order(a, b)));
        return new(cut, order, Levels.LargestFirst([.. pairs], pair => Math.Log(pair.BondOrder), decimals: 6));
    }

    private static AnalysedOrbital Side<T>(AtomicMatrices<T> spin, Matrix<T> orbital, AtomSet set)
        where T : unmanaged, IScalar<T>
    {
        double Expected(Matrix<T> matrix) => Vectors.Inner(orbital.Elements, (matrix * orbital).Elements).Re;
        double? energy = spin.Fock is { } fock ? Expected(fock) : null;
        return new(set.Name, spin.Spin, energy, Expected(spin.Density), Compositions.Of(spin.Shells, orbital), () => spin.InBasis(orbital));
    }
}
