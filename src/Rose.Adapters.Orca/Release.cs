namespace Rose.Adapters.Orca;

/// <summary>How a release lays out the blocks of a .gbw file.</summary>
/// <param name="AtomBytes">The length of an atom's record.</param>
/// <param name="Slots">The primitives that a shell's record has room for.</param>
internal sealed record Layout(int AtomBytes, int Slots)
{
    /// <summary>Whether the basis lists every atom's count of shells first, instead of each before its shells.</summary>
    public bool CountsShellsFirst { get; init; }

    /// <summary>The integers that each orbital has after the energies: its irrep and, from ORCA 4 on, a flag.</summary>
    public int IntegersPerOrbital { get; init; } = 2;

    /// <summary>Whether the size of the orbital matrix has eight bytes.</summary>
    public bool HasLongSize { get; init; }
}

/// <summary>A release of ORCA whose files were seen.</summary>
/// <param name="Name">Its number.</param>
/// <param name="SettingsLength">The length of its settings block, by which it is known.</param>
/// <param name="Layout">Its layout.</param>
/// <param name="ChargeAt">Where in the settings the charge stands, followed by the multiplicity.</param>
internal sealed record Release(string Name, long SettingsLength, Layout Layout, int? ChargeAt)
{
    /// <summary>The latest first.</summary>
    public static readonly Release[] Known =
    [
        new("6.1.1", 980_912, new(56, 37) { HasLongSize = true }, 73_252),
        new("6.1.0", 980_840, new(56, 37) { HasLongSize = true }, 73_244),
        new("6.0", 871_248, new(68, 37), 70_564),
        new("5.0.2 to 5.0.4", 651_728, new(68, 37), 34_292),
        new("5.0.1", 651_704, new(68, 37), 34_272),
        new("5.0.0", 650_168, new(68, 37), 34_272),
        new("4.2", 503_600, new(68, 32), 29_808),
        new("4.0", 65_760, new(68, 32) { CountsShellsFirst = true }, 24_528),
        new("3.0", 49_704, new(68, 32) { CountsShellsFirst = true, IntegersPerOrbital = 1 }, null),
    ];
}
