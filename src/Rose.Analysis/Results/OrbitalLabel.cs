namespace Rose.Analysis.Results;

/// <summary>How full an orbital is, as far as its name goes.</summary>
internal enum Filling
{
    Full,
    Partial,
    Unpaired,
    Empty,
}

/// <summary>The level of a fragment's own calculation, such as C5H5 HOMO, that a localized orbital mainly comes from.</summary>
internal sealed record OrbitalOrigin(string Level, string Fragment, OrbitalType? Symmetry);

/// <summary>What a localized or a Lewis orbital is called, in parts. <see cref="Text"/> puts them together.</summary>
internal sealed record OrbitalLabel(OrbitalType Type, Filling Filling, IReadOnlyList<int> Atoms, IReadOnlyList<Atom> Molecule)
{
    private const int MostAtomsNamed = 4;

    public bool IsAntibond { get; init; }

    /// <summary>Whether it binds nothing although it is no lone pair, as on the two ends of ozone.</summary>
    public bool IsNonbonding { get; init; }

    /// <summary>Whether it lies wholly on three atoms, as only a Lewis orbital does.</summary>
    public bool IsThreeCentre { get; init; }

    /// <summary>Whether it stands for a bond together with the unpaired electron that belongs to it.</summary>
    public bool IsThreeElectron { get; init; }

    /// <summary>The subshell of a core orbital or of a metal's own, such as 3d.</summary>
    public string? Shell { get; init; }

    /// <summary>The molecular fragment that holds it, which stands for its atoms if they are too many to name.</summary>
    public string? Fragment { get => Atoms.Count > MostAtomsNamed ? field : null; init; }

    /// <summary>Where it comes from, if that says more than its atoms do.</summary>
    public OrbitalOrigin? Origin { get; init; }

    /// <summary>Such as "pi C5H5 HOMO"; null without an <see cref="Origin"/>.</summary>
    public string? ByOrigin => Origin is null ? null : string.Join(' ', OriginWords().OfType<string>());

    public bool BondsNothing => Type == OrbitalType.LonePair || IsNonbonding;

    public IEnumerable<int> NamedAtoms =>
        Fragment is not null ? [] : Atoms.Count > MostAtomsNamed ? Atoms.Take(MostAtomsNamed) : Atoms;

    /// <summary>Such as "lone pair" or "unpaired pi*".</summary>
    public string Kind => Filling switch
    {
        Filling.Empty when BondsNothing => "vacant",
        Filling.Unpaired => BondsNothing ? "unpaired" : $"unpaired {TypeWord}",
        Filling.Partial => BondsNothing ? "partly filled" : $"partly filled {TypeWord}",
        _ => IsThreeElectron ? $"three-electron {TypeWord}" : TypeWord,
    };

    /// <summary>Such as C1-H7.</summary>
    public string Place => Fragment ?? string.Join(IsNonbonding ? '/' : '-', NamedAtoms.Select(atom => Names.Of(Molecule, atom)));

    /// <summary>What follows the place, with its leading space.</summary>
    public string Detail => Shell is not null ? $" {Shell}" : Type == OrbitalType.Pi && Atoms.Count > 2 ? " (multicentre)" : "";

    public string Text => $"{Kind} {Place}{Detail}";

    /// <summary>What a person is shown. Scripts and file names know it by its <see cref="Text"/>.</summary>
    public string Shown => Origin is null ? Text : $"{ByOrigin} ({Origin.Fragment})";

    private string TypeWord => Type switch
    {
        _ when IsNonbonding => "nonbonding",
        OrbitalType.Core => "core",
        OrbitalType.LonePair => "lone pair",
        OrbitalType.Sigma => "sigma" + Star,
        OrbitalType.Pi => "pi" + Star,
        OrbitalType.Delta => "delta" + Star,
        _ => (IsThreeCentre ? "three-centre" : "multicentre") + Star,
    };

    private string Star => IsAntibond ? "*" : "";

    private string?[] OriginWords() =>
    [
        Filling switch { Filling.Unpaired => "unpaired", Filling.Partial => "partly filled", _ => null },
        Origin!.Symmetry is { } symmetry ? symmetry.ToString().ToLowerInvariant() + Star : null,
        Origin.Level,
    ];
}
