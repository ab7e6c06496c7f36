using Rose.Model;

namespace Rose.Adapters;

/// <summary>Which of a file's densities to read.</summary>
public enum DensityChoice
{
    /// <summary>The SCF's if the file has it, and otherwise the one that it has.</summary>
    Auto,

    /// <summary>The SCF's; a file without it is refused.</summary>
    Scf,

    /// <summary>That of the correlated or excited state; a file without it is refused.</summary>
    Correlated,
}

/// <summary>What the user says about a file that the file may not say itself.</summary>
public sealed record ReadOptions
{
    /// <summary>The molecule's charge. It settles a file that gives no occupations, ambiguous ones, or hides a pseudopotential.</summary>
    public int? Charge { get; init; }

    /// <summary>2S + 1. It settles the spin of a file that leaves it open. The host applies it.</summary>
    public int? Multiplicity { get; init; }

    /// <summary>
    /// The electrons that pseudopotentials replace, by element ("Ir") or by atom ("Ir3", counted from 1). The host applies them.
    /// </summary>
    public IReadOnlyDictionary<string, int> CoreElectrons { get; init; } = new Dictionary<string, int>();

    /// <summary>The cell of real orbitals at Gamma, in place of the file's own. The host applies it, but not to references.</summary>
    public Cell? Cell { get; init; }

    /// <summary>Which density to read, where the file holds several.</summary>
    public DensityChoice Density { get; init; }

    /// <summary>A folder of basis-set files, for a format that only names its basis.</summary>
    public string? BasisFolder { get; init; }

    /// <summary>Whether the file only supplies reference orbitals, so that its occupations need not describe one determinant.</summary>
    public bool IsReference { get; init; }

    /// <summary>Which of the file's states to read, counted from 1. An adapter that can choose says so in the density's root.</summary>
    public int? Root { get; init; }

    /// <summary>Whether only the atoms and the basis matter. An adapter may then give a guess, or sets without any orbitals.</summary>
    public bool IsTemplate { get; init; }
}
