using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>
/// Oxidation states as IUPAC defines them (Karen, McArdle and Takats, Pure Appl. Chem. 86, 1017): the charges of the atoms after the
/// ionic approximation of their heteronuclear bonds. The bonds are localized orbitals, as in Thom, Sundstrom and Head-Gordon (Phys. Chem.
/// Chem. Phys. 11, 11297). Atom A has the state Z_A - Σ_i n_i s_iA, where orbital i holds n_i electrons and s_iA is 0 unless A is of the
/// element that <see cref="Ownership{T}"/> gives it to. <see cref="ElectronCount"/> divides it among those atoms.
/// </summary>
internal readonly struct OxidationAnalysis : IAnalysis
{
    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var states = OxidationStates.Of(structure);
        return new(states, [.. OxidationNotices.Of(states, structure.Bonds, structure.Charge)]);
    }
}
