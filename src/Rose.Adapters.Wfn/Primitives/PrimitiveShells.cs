using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Wfn.Primitives;

/// <summary>Orbitals in an uncontracted basis.</summary>
/// <param name="Basis">Shells of one normalised primitive each, in the order in which the file first names them.</param>
/// <param name="Coefficients">The orbitals in them.</param>
/// <param name="Continues">
/// For each shell, whether the file lists it as one contraction with the shell before, as Gaussian and GAMESS do with x x x y y y z z z.
/// </param>
internal sealed record PrimitiveShells(Basis Basis, Matrix<Real> Coefficients, IReadOnlyList<bool> Continues);
