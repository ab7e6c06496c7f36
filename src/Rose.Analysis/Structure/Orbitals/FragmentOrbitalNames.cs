using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Structure;

/// <summary>
/// Nothing localizes an orbital within a molecular fragment, so most stay that fragment's own. Those that no two atoms can name are called
/// after the level or two that they come from, as in "pi C5H5 HOMO (frag2)".
/// </summary>
internal static class FragmentOrbitalNames
{
    public static NamedOrbitals<T> AddedTo<T>(NamedOrbitals<T> orbitals, IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        if (!FragmentLevel.AnyIn(intrinsic.References))
            return orbitals;
        NamedSpin<T> Renamed(NamedSpin<T> named, int spin)
        {
            var levels = FragmentLevel.Of(intrinsic, spin).FindAll(level => level.Part.Atoms.Length > 1);
            return named with { Localized = Array.ConvertAll(named.Localized, space => Rename(space, intrinsic.Spins[spin], levels)) };
        }

        return new([.. orbitals.Spins.Select(Renamed)], orbitals.Shared is { } shared ? Renamed(shared, 0) : null, orbitals.Settings);
    }

    private static NamedSpace<T> Rename<T>(NamedSpace<T> space, IntrinsicBasis<T> basis, List<FragmentLevel> levels)
        where T : unmanaged, IScalar<T>
    {
        var amplitudes = basis.Intrinsic.Adjoint * space.Block.Vectors;
        LocalizedOrbital Named(LocalizedOrbital orbital, int j)
        {
            double Share(FragmentLevel level) => level.Rows.Sum(row => amplitudes[row, j].NormSquared);
            if (orbital.Atoms.Count <= 2 || orbital.Type == OrbitalType.Core)
                return orbital;
            var largest = Levels.LargestFirst(levels, Share, decimals: 6);
            int needed = Share(largest[0]) >= Thresholds.LeastInNamedLevel ? 1 : 2;
            FragmentLevel[] main = [.. largest.Where(level => ReferenceEquals(level.Part, largest[0].Part)).Take(needed)];
            if (main.Sum(Share) < Thresholds.LeastInNamedLevel)
                return orbital;

            string label = $"{main[0].Formula} {string.Join('/', main.Select(level => level.Name))}";
            var symmetry = main[0].Symmetry == main[^1].Symmetry ? main[0].Symmetry : null;
            return orbital with { Name = orbital.Name with { Origin = new(label, main[0].Part.Name, symmetry) } };
        }

        return space.With([.. space.Space.Orbitals.Select(Named)]);
    }
}
