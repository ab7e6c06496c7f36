using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Atoms;

/// <summary>Reference atoms for every element: average-of-configuration Hartree-Fock orbitals from an embedded table.</summary>
public static class BuiltInAtoms
{
    private static readonly Dictionary<Key, FreeAtom> Known = [];

    /// <summary>An atom without the subshells that a pseudopotential replaces. The result is shared, so it must not be changed.</summary>
    /// <exception cref="InputException">The element has no core of that size.</exception>
    public static FreeAtom Get(int element, int coreElectrons, Hamiltonian hamiltonian) => Get(element, coreElectrons, hamiltonian, "");

    /// <summary>The same with one of its <see cref="EmptyShells"/>, unless that is the empty string.</summary>
    /// <exception cref="InputException">The element has no core of that size.</exception>
    public static FreeAtom Get(int element, int coreElectrons, Hamiltonian hamiltonian, string added) =>
        Get(new(element, hamiltonian, string.Join(' ', CoreSizes.Subshells(element, coreElectrons)), IsSmooth: coreElectrons > 0, added));

    /// <summary>The same, suited to the basis functions that a calculation has on the atom.</summary>
    /// <param name="atom">The atom.</param>
    /// <param name="basis">Its basis functions.</param>
    /// <param name="hamiltonian">Which set.</param>
    /// <param name="added">Those of its <see cref="EmptyShells"/> that it is to have as well.</param>
    /// <exception cref="InputException">The element has no core of that size.</exception>
    public static FreeAtom Get(Atom atom, IReadOnlyList<Shell> basis, Hamiltonian hamiltonian, params IEnumerable<string> added)
    {
        bool isSmooth = atom.CoreElectrons > 0 && !BasisLimits.HasFrozenCore(atom, basis);
        string omitted = string.Join(' ', [.. BasisLimits.Core(atom, basis), .. BasisLimits.Lacking(atom, basis)]);
        return Get(new(atom.Element, hamiltonian, omitted, isSmooth, string.Join(' ', added)));
    }

    /// <summary>The empty shells, such as 2p for beryllium, by which an element's atom can be enlarged.</summary>
    public static IReadOnlyList<string> EmptyShells(int element) => Configuration.EmptyShells(element).ConvertAll(shell => shell.Name);

    /// <summary>The valence subshells, such as 5d, that are left out because the atom has no basis functions for them.</summary>
    public static IReadOnlyList<string> Lacking(Atom atom, IReadOnlyList<Shell> basis) => BasisLimits.Lacking(atom, basis);

    private static FreeAtom Get(Key key)
    {
        lock (Known)
            return Known.TryGetValue(key, out var atom) ? atom : Known[key] = Load(key);
    }

    private static FreeAtom Load(Key key)
    {
        var (element, hamiltonian, omitted, isSmooth, added) = key;
        var subshells = Configuration.Of(element).FindAll(subshell => !omitted.Contains(subshell.Name, StringComparison.Ordinal));
        var functions = AtomTable.Read(element, hamiltonian);
        if (added.Length > 0)
        {
            subshells.AddRange(Configuration.EmptyShells(element).Where(shell => added.Contains(shell.Name, StringComparison.Ordinal)));
            functions.AddRange(AtomTable.ReadEmpty(element, hamiltonian));
        }
        functions = functions.FindAll(function => subshells.Exists(subshell => Holds(subshell, function)));
        if (isSmooth && hamiltonian != Hamiltonian.FourComponent)
            functions = PseudoOrbitals.Of(functions);
        subshells = subshells.ConvertAll(subshell => subshell with { Energy = MeanEnergy(subshell, functions) });

        var basis = new Basis(functions.ConvertAll(f =>
            Shell.Gaussian(0, default, f.L, pure: true, f.Exponents, f.Coefficients) with { IsSmallComponent = f.IsSmall }));
        Matrix coefficients = hamiltonian is Hamiltonian.NonRelativistic or Hamiltonian.ScalarRelativistic
            ? Orbitals(basis, functions, subshells, function => Matrix<Real>.Identity(2 * function.L + 1))
            : Orbitals(basis, functions, subshells, SpinAngular.Of);
        return new(basis.Shells, coefficients, subshells);
    }

    /// <summary>Joins radial and angular parts, then restores the orthonormality that fitting lost, from the inside out.</summary>
    private static Matrix<T> Orbitals<T>(
        Basis basis, List<RadialFunction> functions, List<Subshell> subshells, Func<RadialFunction, Matrix<T>> angular)
        where T : unmanaged, IScalar<T>
    {
        var orbitals = Matrix<T>.Join(subshells.ConvertAll(subshell =>
        {
            var columns = new Matrix<T>(basis.Size, subshell.Size);
            for (int s = 0; s < functions.Count; s++)
            {
                if (functions[s] is var function && Holds(subshell, function))
                    columns.SetBlock(basis.Offset(s), 0, function.Norm * angular(function));
            }
            return columns;
        }));
        return Cholesky.Of(orbitals.Adjoint * orbitals.Transformed(Overlap.Between(basis, basis))).Orthonormalize(orbitals);
    }

    private static double MeanEnergy(Subshell subshell, List<RadialFunction> functions)
    {
        double sum = 0;
        foreach (var function in functions)
        {
            if (Holds(subshell, function) && !function.IsSmall)
                sum += function.Symmetry.Degeneracy * function.Energy;
        }
        return sum / (2 * subshell.Size);
    }

    private static bool Holds(Subshell subshell, RadialFunction function) => subshell.N == function.N && subshell.L == function.Symmetry.L;

    private sealed record Key(int Element, Hamiltonian Hamiltonian, string Omitted, bool IsSmooth, string Added = "");
}
