using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.Localization;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Structure;

/// <summary>The orbitals of one space, in one order: as they are reported, in the molecule's orbitals, and atom by atom.</summary>
internal sealed record NamedSpace<T>(OrbitalSpace Space, OrbitalBlock<T> Block, OrbitalName<T>[] Names)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The same orbitals, described anew.</summary>
    public NamedSpace<T> With(LocalizedOrbital[] orbitals) =>
        new(Space.With(orbitals, Space.Spin, Space.Occupation), Block.Describing(orbitals), Names);
}

/// <summary>One spin's occupied orbitals that took no part in the localization, and the spaces that did.</summary>
internal sealed record NamedSpin<T>(OrbitalBlock<T>[] Unchanged, NamedSpace<T>[] Localized)
    where T : unmanaged, IScalar<T>
{
    public OrbitalSpace[] Spaces => Array.ConvertAll(Localized, space => space.Space);

    public SpinBlocks<T> Blocks => new(Unchanged, Array.ConvertAll(Localized, space => space.Block));
}

/// <summary>The localized orbitals of each spin, ordered, named and paired.</summary>
/// <param name="Spins">Those of each spin.</param>
/// <param name="Shared">For a restricted open shell, one set for both spins in the basis of the alpha orbitals; otherwise null.</param>
/// <param name="Settings">How they were localized.</param>
internal sealed record NamedOrbitals<T>(NamedSpin<T>[] Spins, NamedSpin<T>? Shared, LocalizationSettings Settings)
    where T : unmanaged, IScalar<T>
{
    public OrbitalSpace[] Spaces { get; } = [.. Spins.SelectMany(spin => spin.Spaces)];

    public SpinBlocks<T>[] Blocks => Array.ConvertAll(Spins, spin => spin.Blocks);

    public static NamedOrbitals<T> Of(IntrinsicMolecule<T> intrinsic, LocalizedMolecule<T> localized, BondGraph bonds)
    {
        var settings = localized.Settings;
        var namers = Array.ConvertAll(intrinsic.Cells, basis => new SpaceNamer<T>(intrinsic, basis, settings, bonds));
        NamedSpin<T>[] spins = [.. namers.Zip(localized.Spins, (namer, spin) => namer.Name(spin))];
        var shared = localized.OpenShell is { } open ? OneSet(spins[0], spins[1], namers[0].Name(open.Singly), open) : null;

        Matrix<T> LeftOut(IntrinsicBasis<T> basis) =>
            basis.Character.Amplitudes(basis.InIntrinsic([.. basis.Occupied.Except(SpaceChoice<T>.ChosenOccupied(basis, settings))]));
        if (spins is [var alpha, var beta])
            spins = SpinPairing<T>.Of(alpha, beta, Array.ConvertAll(intrinsic.Spins, LeftOut));
        return new(spins, shared, settings);
    }

    private static NamedSpin<T> OneSet(NamedSpin<T> alpha, NamedSpin<T> beta, NamedSpin<T> singly, RestrictedOpenShell<T> open)
    {
        var doubly = beta.Localized.Where(own => own.Space.IsOccupied).Select(own => own with { Block = open.Doubled(own.Block) });
        var paired = doubly.SelectMany(space => space.Names).Select(name => name.Profile).ToList();
        NamedSpace<T> AsUnpaired(NamedSpace<T> space) =>
            space.With([.. space.Space.Orbitals.Zip(space.Names, (orbital, name) => SpinPairing<T>.AsUnpaired(orbital, name, paired))]);

        OrbitalBlock<T>[] unchanged = [.. beta.Unchanged.Select(open.Doubled), .. singly.Unchanged];
        var virtuals = alpha.Localized.Where(own => !own.Space.IsOccupied);
        NamedSpace<T>[] spaces = [.. doubly, .. singly.Localized.Select(AsUnpaired), .. virtuals];
        return new(unchanged, Renumbered(spaces, unchanged.Sum(block => block.Vectors.Columns)));
    }

    private static NamedSpace<T>[] Renumbered(NamedSpace<T>[] spaces, int next) => Array.ConvertAll(spaces, space =>
    {
        double occupation = space.Block.Occupation;
        LocalizedOrbital[] orbitals = [.. space.Space.Orbitals.Select(orbital => orbital with { Index = next++, Occupation = occupation })];
        return space with { Space = space.Space.With(orbitals, Spin.Both, occupation) };
    });
}
