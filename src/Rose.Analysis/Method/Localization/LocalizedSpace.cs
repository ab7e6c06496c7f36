using Rose.Analysis.Method.Intrinsic;
using Rose.Method.Localization;

namespace Rose.Analysis.Method.Localization;

/// <summary>The localized orbitals of one space, as yet without names or an order.</summary>
/// <param name="Vectors">In the molecule's orbitals; without rows on a mesh, whose orbitals are not written.</param>
/// <param name="InIntrinsic">In the intrinsic ones, of one cell after another.</param>
/// <param name="Weights">Each fragment's share (row) of each (column).</param>
/// <param name="Energies">Their diagonal Fock elements; NaN where unknown.</param>
/// <param name="Occupation">The electrons in each, or their mean where they differ.</param>
/// <param name="IsActive">Whether they are a CASSCF's active orbitals.</param>
/// <param name="Convergence">How the localization ended.</param>
internal sealed record LocalizedSpace<T>(
    Matrix<T> Vectors, Matrix<T> InIntrinsic, Matrix<Real> Weights, double[] Energies, double Occupation, bool IsActive,
    Convergence Convergence)
    where T : unmanaged, IScalar<T>
{
    public bool LacksEnergies => Array.Exists(Energies, double.IsNaN);
}

/// <summary>One spin's occupied orbitals that took no part in the localization, and the spaces that did.</summary>
internal sealed record LocalizedSpin<T>(OrbitalBlock<T>[] Unchanged, LocalizedSpace<T>[] Spaces)
    where T : unmanaged, IScalar<T>;
