using Rose.Algebra;
using Rose.Model;

namespace Rose.Atoms;

/// <summary>The minimal basis of a spherical atom at the origin.</summary>
/// <param name="Shells">Its basis functions.</param>
/// <param name="Coefficients">
/// Orthonormal orbitals (real) or Kramers pairs (quaternion): 2l + 1 for each subshell in turn, in the model's order of m.
/// </param>
/// <param name="Subshells">From inner to outer.</param>
public sealed record FreeAtom(IReadOnlyList<Shell> Shells, Matrix Coefficients, IReadOnlyList<Subshell> Subshells);

/// <summary>The orbitals of an atom that share n and l.</summary>
/// <param name="N">The principal quantum number.</param>
/// <param name="L">The angular momentum.</param>
/// <param name="Occupation">The electrons in the whole subshell, in the atom's configuration.</param>
/// <param name="Energy">The orbital energy, averaged over j.</param>
/// <param name="IsCore">Whether it takes no part in bonding.</param>
public sealed record Subshell(int N, int L, double Occupation, double Energy, bool IsCore)
{
    /// <summary>Such as 4f.</summary>
    public string Name => $"{N}{"spdf"[L]}";

    /// <summary>The number of orbitals or Kramers pairs.</summary>
    public int Size => 2 * L + 1;
}
