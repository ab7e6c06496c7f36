namespace Rose.Model;

/// <summary>The basis functions of a calculation, shell after shell, in any order of atoms and angular momenta.</summary>
public sealed class Basis
{
    private readonly int[] offsets;

    /// <summary>A basis of these shells.</summary>
    /// <exception cref="InputException">It exceeds <see cref="Limits.BasisFunctions"/>.</exception>
    public Basis(IEnumerable<Shell> shells)
    {
        Shells = [.. shells];
        offsets = new int[Shells.Count + 1];
        for (int s = 0; s < Shells.Count; s++)
            offsets[s + 1] = offsets[s] + Shells[s].Size;
        Limits.Check(Size, Limits.BasisFunctions, "basis functions");
    }

    /// <summary>The shells.</summary>
    public IReadOnlyList<Shell> Shells { get; }

    /// <summary>The lattice on which the functions repeat, so that each stands for a sum over all cells; null in a molecule.</summary>
    public Cell? Cell { get; init; }

    /// <summary>The number of functions, large and small components together.</summary>
    public int Size => offsets[^1];

    /// <summary>Whether any shell is of Slater type.</summary>
    public bool HasSlaterShells => Shells.Any(shell => shell.SlaterN is not null);

    /// <summary>Whether it expands four-component spinors.</summary>
    public bool HasSmallComponent => Shells.Any(shell => shell.IsSmallComponent);

    /// <summary>The position of a shell's first function.</summary>
    public int Offset(int shell) => offsets[shell];
}
