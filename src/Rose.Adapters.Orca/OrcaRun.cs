using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>What the binary file and the JSON have in common, with the orbitals still in ORCA's convention.</summary>
internal sealed record OrcaRun(IReadOnlyList<Centre> Centres, Basis Basis, IReadOnlyList<OrbitalSet> Sets)
{
    /// <summary>m = 0, +1, -1, +2, ... even for p, and the opposite sign where |m| is 3 or 4.</summary>
    public static Convention Convention { get; } = new()
    {
        PureOrder = Convention.AlternatingOrder,
        CartesianOrder = l => l == 1 ? Powers.Parse("z x y") : Harmonics.Cartesian(l),
        PureFactor = (_, m) => Math.Abs(m) is 3 or 4 ? -1 : 1,
    };

    public int? Charge { get; init; }

    public int? Multiplicity { get; init; }

    public Wavefunction ToModel()
    {
        var served = Basis.Shells.Select(shell => shell.Atom).ToHashSet();
        int surrounding = Indices.Where(Centres.Count, a => !served.Contains(a) && Centres[a].Charge != 0).Length;
        var molecule = new Wavefunction
        {
            Atoms = [.. Centres.Select((centre, a) => centre.ToAtom(a, served.Contains(a)))],
            Basis = Basis,
            Kind = Sets.Count == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = [.. Sets.Select(Converted)],
            StatedMultiplicity = Multiplicity,
            StatedCharge = surrounding == 0 ? Charge : null,
            Notices = surrounding == 0 ? [] : [PointCharges(surrounding)],
        };

        // Where the counts disagree, the host finds the missing core or refuses.
        return molecule with { MayHideCores = molecule.StatedCharge is { } stated && Math.Abs(molecule.Charge - stated) > 0.5 };
    }

    private static Notice PointCharges(int count) => new(Codes.PointCharges,
        $"{count} charged centres have no basis functions, and are taken for the molecule's surroundings", ("count", count));

    /// <summary>The matrix is always square, so an orbital that was dropped for linear dependence can only be zeros.</summary>
    private OrbitalSet Converted(OrbitalSet set)
    {
        int[] kept = Indices.Where(set.Count, j => set.Occupations[j] != 0 || set.Coefficients.ColumnComponents(j).ContainsAnyExcept(0.0));
        var present = kept.Length == set.Count ? set : set.Pick(kept);
        return present with { Coefficients = Convention.ToModel(Basis, present.Coefficients) };
    }
}
