using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>Formal counts need whole electrons, but smearing can give each spin n + 1/2, and truncated sets lack some.</summary>
internal static class WholeElectrons
{
    /// <summary>The electrons of one spin, rounded so that the two add up to the molecule's. A tie goes to alpha.</summary>
    public static int Of<T>(IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis)
        where T : unmanaged, IScalar<T>
    {
        const double Tie = 0.01;
        var molecule = intrinsic.Molecule;
        int total = (int)Math.Round(molecule.Electrons + molecule.Density.MissingElectrons);
        if (intrinsic.Spins.Length == 1)
            return total;
        int alpha = (int)Math.Round(intrinsic.Spins[0].Orbitals.Occupations.Sum() + molecule.Density.MissingElectrons / 2 + Tie);
        return basis.Orbitals.Spin == Spin.Alpha ? alpha : total - alpha;
    }
}
