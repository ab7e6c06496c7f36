using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Method.Localization;

/// <summary>Equally occupied orbitals, in the basis of the intrinsic ones, that may be mixed with each other.</summary>
internal sealed record MixableSpace<T>(Matrix<T> Orbitals, double Occupation)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Whether these are a CASSCF's active orbitals. As for all natural orbitals, the occupation is then their mean.</summary>
    public bool IsActive { get; init; }

    /// <summary>Whether the intrinsic orbitals do not span them, so that they are given in the molecule's orbitals instead.</summary>
    public bool ReachesOutside { get; init; }
}

/// <summary>
/// The spaces to localize. Each occupation is one of its own, since mixing two would change the density. What is frozen, or outside the
/// window, stays as it is.
/// </summary>
internal sealed record SpaceChoice<T>(OrbitalBlock<T>[] Unchanged, MixableSpace<T>[] Spaces)
    where T : unmanaged, IScalar<T>
{
    public static SpaceChoice<T> Of(IntrinsicBasis<T> basis, LocalizationSettings settings)
    {
        int[] chosen = ChosenOccupied(basis, settings);
        var core = basis.Unchanged(Indices.Range(0, basis.Frozen), "core");
        var excluded = basis.Unchanged(Array.FindAll(basis.Occupied, j => Array.IndexOf(chosen, j) < 0), "occupied");
        var virtuals = new MixableSpace<T>(ChosenVirtuals(basis, settings.Window), 0);
        if (basis.Orbitals.AreNatural)
            return new([.. core, .. excluded], NaturalChoice.Of(basis, chosen, virtuals.Orbitals));
        return new([.. core, .. excluded], [.. ByOccupation(basis, chosen), virtuals]);
    }

    public static int[] ChosenOccupied(IntrinsicBasis<T> basis, LocalizationSettings settings)
    {
        double[] energies = basis.Orbitals.Energies;
        int[] inWindow = Array.FindAll(basis.Occupied, p => settings.Window.Contains(energies[p]));
        if (settings.Orbitals is null)
            return inWindow;
        int[] byEnergy = Indices.SortedBy(energies[..basis.Orbitals.Occupied]);
        var numbered = settings.Orbitals.Where(number => number < byEnergy.Length).Select(number => byEnergy[number]).ToHashSet();
        return Array.FindAll(inWindow, numbered.Contains);
    }

    /// <summary>There is always an occupied space, if only an empty one.</summary>
    private static List<MixableSpace<T>> ByOccupation(IntrinsicBasis<T> basis, int[] chosen)
    {
        var orbitals = basis.Orbitals;
        if (chosen.Length == 0)
            return [new(basis.InIntrinsic([]), orbitals.Spin == Spin.Both && T.Dimension != 2 ? 2 : 1)];
        return OccupationClasses.Of(orbitals.Occupations, chosen)
            .ConvertAll(members => new MixableSpace<T>(basis.InIntrinsic(members), orbitals.Occupations[members[0]]));
    }

    private static Matrix<T> ChosenVirtuals(IntrinsicBasis<T> basis, EnergyWindow window)
    {
        var virtuals = basis.ValenceVirtuals;
        if (window == EnergyWindow.All || basis.Fock.Within(basis.Intrinsic * virtuals) is not { } fock)
            return virtuals;
        var (energies, canonical) = basis.Solver.Diagonalize(fock);
        return virtuals * canonical.SelectColumns(Indices.Where(energies.Length, a => window.Contains(energies[a])));
    }
}
