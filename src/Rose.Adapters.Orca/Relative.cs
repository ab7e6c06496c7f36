using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>What a file in the .gbw container holds. Nothing inside says so; only the extension does.</summary>
/// <param name="Role">The part that it plays in its run.</param>
/// <param name="Content">What its orbitals are, unless they are those of the SCF.</param>
internal sealed record Relative(FileRole Role, string? Content)
{
    /// <summary>False where the file merely keeps the energies of the orbitals that its own were made from.</summary>
    public bool HasOwnEnergies { get; private init; }

    /// <summary>Why its orbitals do not describe the molecule's density, or null if they do.</summary>
    public string? Obstacle { get; private init; }

    /// <summary>Whether its one set sums two spins that may differ even in a singlet.</summary>
    public bool HidesSpin { get; private init; }

    /// <summary>Whether later releases use its name for the orbitals of a spin density, which hold far too few electrons.</summary>
    public bool MayBeSpinDensity { get; private init; }

    public OrbitalNature Nature { get; private init; }

    /// <summary>The correlated density that it holds, if its name tells.</summary>
    public Density? Density { get; private init; }

    public static Relative Of(string path)
    {
        string name = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path;
        return Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".LOC" or ".UNOLOC" => new(FileRole.Derived, "localized orbitals") { Nature = OrbitalNature.Localized },
            ".UCO" => new(FileRole.Derived, "corresponding orbitals"),
            ".QRO" => new(FileRole.Derived, "quasi-restricted orbitals, which approximate the SCF's") { HasOwnEnergies = true },
            ".UNO" => new(FileRole.Derived, "natural orbitals of an unrestricted SCF") { HidesSpin = true },
            ".MP2NAT" => new(FileRole.Derived, "natural orbitals of MP2") { Density = new(DensityKind.Correlated, "MP2") },
            ".MP2NOS" => Of(".mp2nat") with { MayBeSpinDensity = true },
            ".NAT" => new(FileRole.Derived, "natural orbitals"),
            ".UNSO" => Unusable("the natural orbitals of the spin density alone"),
            ".NTO" => Unusable("natural transition orbitals, which describe no state"),
            ".GES" => Unusable("the guess from which the SCF started"),
            _ => new(IsSideCalculation(name) ? FileRole.Derived : FileRole.Original, null) { HasOwnEnergies = true },
        };
    }

    /// <summary>ORCA runs free atoms as NAME_atom26, and the displacements of numerical derivatives as NAME_D00001.</summary>
    private static bool IsSideCalculation(string name) => Path.GetFileNameWithoutExtension(name).Split('_') is [_, .., var last]
        && last.TrimEnd("0123456789".ToCharArray()) is var word && (word, last.Length - word.Length) is ("atom", > 0) or ("D", 5);

    private static Relative Unusable(string content) =>
        new(FileRole.Scratch, content) { Obstacle = $"by its name it holds {content}; give the run's .gbw file" };
}
