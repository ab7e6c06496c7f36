namespace Rose.Analysis.Method.Intrinsic;

/// <summary>Files list their orbitals in any order, such as by symmetry.</summary>
internal static class OrbitalOrder
{
    /// <summary>The occupied orbitals and then the others, each by energy if that is asked for and known, or else as listed.</summary>
    public static int[] OccupiedFirst(OrbitalSet set, bool byEnergy)
    {
        double Energy(int j) => byEnergy && set.Energies?[j] is { } energy && !double.IsNaN(energy) ? energy : double.MaxValue;
        bool IsEmpty(int j) => !(set.Occupations[j] > 0);
        return Indices.Sorted(set.Count, (i, j) =>
            IsEmpty(i) == IsEmpty(j) ? Energy(i).CompareTo(Energy(j)) : IsEmpty(i).CompareTo(IsEmpty(j)));
    }
}
