using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Labels;
using Rose.Host.Results;

namespace Rose.Analysis.Localization;

/// <summary>The localized orbitals of one space, in the three forms that later steps need, all in one order.</summary>
/// <param name="Space">As they are reported.</param>
/// <param name="Block">In the molecule's orbitals.</param>
/// <param name="Names">Atom by atom, with their names.</param>
internal sealed record LocalizedSpace<T>(OrbitalSpace Space, OrbitalBlock<T> Block, OrbitalName<T>[] Names)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The same orbitals, described anew.</summary>
    public LocalizedSpace<T> With(LocalizedOrbital[] orbitals) => this with
    {
        Space = Space.With(orbitals, Space.Spin, Space.Occupation),
        Block = Block with { Labels = Array.ConvertAll(orbitals, orbital => orbital.Label) },
    };
}

/// <summary>One spin's orbitals after localization.</summary>
/// <param name="Unchanged">The occupied ones that took no part.</param>
/// <param name="Localized">The others.</param>
internal sealed record LocalizedSpin<T>(OrbitalBlock<T>[] Unchanged, LocalizedSpace<T>[] Localized)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The localized ones, as they are reported.</summary>
    public OrbitalSpace[] Spaces => Array.ConvertAll(Localized, space => space.Space);

    /// <summary>The same in the molecule's orbitals.</summary>
    public OrbitalBlock<T>[] Blocks => Array.ConvertAll(Localized, space => space.Block);
}
