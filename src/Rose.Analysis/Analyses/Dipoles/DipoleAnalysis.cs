using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Dipoles;

/// <summary>The dipole and the orbitals' moments. They need integrals that the table does without, so are made on first use.</summary>
internal readonly struct DipoleAnalysis : IAnalysis
{
    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var (molecule, spaces) = (structure.Molecule, structure.Orbitals.Spaces);
        return new(new Lazy<MolecularMoments>(() => MolecularMoments.For(molecule, spaces)));
    }
}
