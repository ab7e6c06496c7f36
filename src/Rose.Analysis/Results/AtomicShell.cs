using Rose.Atoms;

namespace Rose.Host.Results;

/// <summary>One subshell of one atom, and its rows in a matrix of amplitudes.</summary>
/// <param name="Atom">The atom.</param>
/// <param name="Subshell">The free atom's subshell.</param>
/// <param name="FirstRow">Its first row.</param>
/// <param name="RowsPerFunction">The rows for each m: 1, or 2 neighbouring ones for spinors.</param>
public sealed record AtomicShell(int Atom, Subshell Subshell, int FirstRow, int RowsPerFunction)
{
    private static readonly string[][] Components = [[""], ["x", "y", "z"], ["xy", "yz", "z2", "xz", "x2-y2"]];

    /// <summary>The angular momentum.</summary>
    public int L => Subshell.L;

    /// <summary>The number of its rows.</summary>
    public int Rows => RowsPerFunction * Subshell.Size;

    /// <summary>Such as 3d.</summary>
    public string Name => Subshell.Name;

    internal int[] AllRows => Indices.Range(FirstRow, Rows);

    /// <summary>The function in one of its rows, such as 3dxy.</summary>
    public string FunctionName(int row)
    {
        int function = row / RowsPerFunction;
        return Name + (L < Components.Length ? Components[L][function] : FormattableString.Invariant($"{function - L:+0;-0;0}"));
    }
}

/// <summary>Orbitals in the orthonormal intrinsic orbitals of the atoms.</summary>
/// <param name="Amplitudes">One column for each orbital.</param>
/// <param name="Shells">The subshells that the rows run through.</param>
public sealed record AtomicExpansion(Matrix Amplitudes, IReadOnlyList<AtomicShell> Shells);
