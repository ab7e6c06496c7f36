using Rose.Integrals.Gaussian;
using Rose.Integrals.Slater;
using Rose.Model;

namespace Rose.Integrals;

/// <summary>
/// A shell's functions with every norm and sign spelt out, for code that evaluates them elsewhere. Each is a polynomial times the sum of
/// factor r^Power exp(-exponent r^Decay).
/// </summary>
/// <param name="Polynomials">For each function, its terms factor x^a y^b z^c.</param>
/// <param name="Primitives">The terms of the radial sum.</param>
/// <param name="Power">The power of r before the exponential.</param>
/// <param name="Decay">2 for Gaussians, 1 for Slater functions.</param>
public sealed record ShellForm(
    IReadOnlyList<IReadOnlyList<(Powers Powers, double Factor)>> Polynomials,
    IReadOnlyList<(double Exponent, double Factor)> Primitives,
    int Power,
    int Decay)
{
    /// <summary>The form of a shell.</summary>
    public static ShellForm Of(Shell shell)
    {
        var terms = AngularTerms.Of(shell);
        (Powers, double)[] Polynomial(int function) =>
            [.. Indices.Pick(terms.Monomials, terms.Indices[function]).Zip(terms.Factors[function])];
        var polynomials = Array.ConvertAll(Indices.Range(0, shell.Size), Polynomial);
        if (shell.SlaterN is not null)
        {
            var slater = SlaterRadial.Of(shell);
            return new(polynomials, [(slater.Exponent, slater.Norm)], slater.Power, Decay: 1);
        }

        (double, double) Primitive(int p) => (shell.Exponents[p], shell.Coefficients[p] * Shell.PrimitiveNorm(shell.L, shell.Exponents[p]));
        int[] used = Indices.Where(shell.Exponents.Count, p => shell.Coefficients[p] != 0);
        return new(polynomials, Array.ConvertAll(used, Primitive), Power: 0, Decay: 2);
    }
}
