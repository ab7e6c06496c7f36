namespace Rose.Model;

/// <summary>What kind of state a density belongs to.</summary>
public enum DensityKind
{
    /// <summary>One determinant, or an even average over the configurations of its open shells.</summary>
    Scf,

    /// <summary>A self-consistent field at a finite temperature. The orbitals keep their energies.</summary>
    Smeared,

    /// <summary>A correlated or excited state. The orbitals are its natural orbitals, and have no energies.</summary>
    Correlated,
}

/// <summary>The one-particle density that a calculation's orbitals and occupations describe.</summary>
/// <param name="Kind">The kind of state.</param>
/// <param name="Method">What the file calls the method, such as <c>MP2</c> or <c>CASSCF</c>, if it says.</param>
public sealed record Density(DensityKind Kind, string? Method = null)
{
    /// <summary>That of Hartree-Fock or DFT.</summary>
    public static Density Scf { get; } = new(DensityKind.Scf);

    /// <summary>Whether the occupations are any numbers at all; a relaxed density's even lie slightly below 0 or above full.</summary>
    public bool IsFractional => Kind != DensityKind.Scf;

    /// <summary>Whether the file says that both spins have the same density, which one set of natural orbitals leaves open.</summary>
    public bool IsUnpolarized { get; init; }

    /// <summary>Which of the file's states it belongs to, counted from 1, if one was chosen.</summary>
    public int? Root { get; init; }

    /// <summary>The electrons in natural orbitals that the file leaves out.</summary>
    public double MissingElectrons { get; init; }

    /// <summary>The method's name if it is known, and otherwise the kind's.</summary>
    public string Name => Method ?? Kind switch
    {
        DensityKind.Scf => "SCF",
        DensityKind.Smeared => "smeared SCF",
        _ => "correlated",
    };

    /// <summary>What an adapter says when it reads the SCF's density, unasked, from a file that also has a correlated one.</summary>
    /// <param name="method">What the file calls the other.</param>
    public static Notice PassedOver(string method) =>
        new(Codes.ScfDensityUsed, $"the file also has the {method} density; the SCF's was used", ("method", method));
}
