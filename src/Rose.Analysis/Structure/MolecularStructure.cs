using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Structure;

/// <summary>The molecule as chemistry sees it. A run builds it once, and every analysis reads it.</summary>
/// <param name="Intrinsic">The molecule in the references and fragments that were asked for.</param>
/// <param name="Atomic">The same in single atoms, with its bonds.</param>
/// <param name="Orbitals">The localized orbitals, with their names.</param>
internal sealed record MolecularStructure<T>(IntrinsicMolecule<T> Intrinsic, AtomicBasis<T> Atomic, NamedOrbitals<T> Orbitals)
    where T : unmanaged, IScalar<T>
{
    public Wavefunction Molecule => Intrinsic.Molecule;

    public BondGraph Bonds => Atomic.Bonds;

    /// <summary>Whether the fragments are the atoms of <see cref="Atomic"/>, so that nothing needs doing again on those.</summary>
    public bool HasAtomsAsFragments => ReferenceEquals(Intrinsic, Atomic.Intrinsic) && Intrinsic.References.AreSingleAtoms;

    /// <summary>For each atom, the first that is equivalent to it.</summary>
    public int[] Equivalents => field ??= EquivalentAtoms.Of(Bonds, Charge, atom => Math.Abs(Atomic.Spin(atom)));

    /// <summary>The atoms that are not ghosts, in an order that depends on the molecule alone.</summary>
    public int[] CanonicalAtoms => field ??= CanonicalOrder.Of(Molecule.Atoms, Atomic.Population);

    public double Charge(int atom) => Bonds.Atoms[atom].NuclearCharge - Atomic.Population(atom);
}
