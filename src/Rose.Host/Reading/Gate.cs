using Rose.Adapters;
using Rose.Analysis.Evidence;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>The checks that every file passes before use, so that a wrong convention is an error and never a wrong number.</summary>
internal static class Gate
{
    /// <summary>Orbitals within this are used as they are.</summary>
    public const double OrthonormalityTolerance = Rounding.Tolerance;

    public static void CheckShape(Wavefunction wavefunction)
    {
        var (atoms, basis) = (wavefunction.Atoms, wavefunction.Basis);
        Require(atoms.Count > 0, "it has no atoms");
        Require(basis.Size > 0, "it has no basis functions");
        for (int a = 0; a < atoms.Count; a++)
        {
            var atom = atoms[a];
            if (atom.Element < 0 || atom.Element > Elements.Count || atom.CoreElectrons < 0 || atom.CoreElectrons > atom.Element)
                throw new InputException($"atom {a + 1} has atomic number {atom.Element} and {atom.CoreElectrons} core electrons");
            if (!(atom.Position.Length < 1e6))
                throw new InputException($"atom {a + 1} has no sensible position");
        }
        foreach (var shell in basis.Shells)
        {
            Require(shell.Atom >= 0 && shell.Atom < atoms.Count, "a shell belongs to an atom that does not exist");
            if (!((shell.Centre - atoms[shell.Atom].Position).Length < 1e-3))
                throw new InputException($"a shell of atom {shell.Atom + 1} is not centred on that atom");
        }

        Require(wavefunction.Sets.Count == (wavefunction.Kind == OrbitalKind.Unrestricted ? 2 : 1),
            "it has the wrong number of orbital sets for its kind");
        foreach (var set in wavefunction.Sets)
            CheckShape(wavefunction, set);
        if (wavefunction.SpinDensity is { } spin)
            CheckShape(wavefunction, spin);
    }

    /// <summary>Returns the largest element of C^H S C - 1, for orbitals that must need no repair.</summary>
    public static double CheckOrthonormality(Wavefunction wavefunction)
    {
        double error = OrthonormalityError(wavefunction);
        return error <= OrthonormalityTolerance ? error : throw NotOrthonormal(error, wavefunction.Cell);
    }

    public static double OrthonormalityError(Wavefunction wavefunction)
    {
        double error = 0;
        foreach (var set in wavefunction.Sets)
        {
            double own = wavefunction.Mesh is { } mesh
                ? Bands.OrthonormalityError(wavefunction.Basis, mesh, set.Occupied())
                : OrbitalOverlaps.OrthonormalityError(wavefunction.Basis, set.Coefficients, OrthonormalityTolerance);
            error = Math.Max(error, own);
        }
        return error;
    }

    /// <summary>Whether the orbitals are as orthonormal as the digits of their file allow.</summary>
    public static bool IsOnlyRounded(Wavefunction wavefunction) =>
        wavefunction.Sets.All(set => Rounding.Explains(wavefunction.Basis, set.Coefficients));

    public static InputException NotOrthonormal(double error, Cell? cell)
    {
        string finding = Invariant($"the orbitals are not orthonormal (C^H S C is off by {error:0.0e+0})");
        (string, object) fact = ("error", double.IsFinite(error) ? error : double.MaxValue);
        if (cell is not null)
        {
            string cause = $"{finding} in their cell: that is of another step or calculation, or some numbers were changed";
            return new Notice(Codes.CellMismatch, cause, fact) { Advice = "give the right one with --cell" }.Refusal();
        }
        return new Notice(Codes.NotOrthonormal,
            $"{finding}: they follow an unknown convention or dialect, some numbers were changed, " +
            "or they are of a periodic system whose cell is missing", fact)
        {
            Advice = "`rose adapters check` shows which functions are at fault, and --cell gives a cell",
        }.Refusal();
    }

    public static void CheckElectrons(Wavefunction wavefunction, ReadOptions options)
    {
        if (options.IsReference)
            return;
        double electrons = wavefunction.Electrons + wavefunction.Density.MissingElectrons, charge = Cores.Charge(wavefunction);
        double inAllCells = electrons * (wavefunction.Mesh?.Count ?? 1);
        if (Math.Abs(inAllCells - Math.Round(inAllCells)) > 0.01)
            throw new InputException(Invariant($"the occupations add up to {inAllCells:0.###} electrons, which is no whole number"));
        if (options.Charge is { } given && Math.Abs(charge - given) > 0.01)
            throw new InputException(
                Invariant($"its {electrons:0} electrons give it the charge {charge:0}, but the charge {given} was asked for"));
        if (options.Charge is null && charge < -(4 + wavefunction.Atoms.Count / 2))
        {
            throw new InputException(Invariant($"its {electrons:0} electrons give it the charge {charge:0}, ") +
                "which is hardly a real one; confirm it with --charge if it is");
        }
    }

    private static void CheckShape(Wavefunction wavefunction, OrbitalSet set)
    {
        var (dimension, rowsPerFunction) = wavefunction.Kind switch
        {
            OrbitalKind.Spinor => (2, 2),
            OrbitalKind.Kramers => (4, 1),
            _ => (wavefunction.Mesh is null ? 1 : 2, 1),
        };
        bool hasSpinors = wavefunction.Kind is OrbitalKind.Spinor or OrbitalKind.Kramers;
        Require(wavefunction.Cell is null || !hasSpinors, "a periodic calculation with spinors cannot be analysed");
        Require(set.Coefficients.Dimension == dimension, "its coefficients are in the wrong algebra for its kind");
        Require(set.Coefficients.Rows == rowsPerFunction * wavefunction.Basis.Size,
            "its orbitals do not have one coefficient per basis function");
        if (wavefunction.Mesh is { } mesh)
            CheckBands(wavefunction, mesh, set);
        else
            Require(set.Count <= set.Coefficients.Rows, "it has more orbitals than basis functions");
        Require(set.Occupations.Count == set.Count, "it does not have one occupation per orbital");
        Require((set.Energies?.Count ?? set.Count) == set.Count, "it does not have one energy per orbital");
        Require(set.DensityMatrix is not { } density
            || (density.Rows, density.Columns, density.Dimension) == (set.Count, set.Count, dimension),
            "its density matrix does not suit its orbitals");
        for (int j = 0; j < set.Count; j++)
        {
            if (set.Energies is { } energies && Math.Abs(energies[j]) > 1e12)
                throw new InputException(Invariant($"orbital {j + 1} has the energy {energies[j]}"));
        }
    }

    private static void CheckBands(Wavefunction wavefunction, Mesh mesh, OrbitalSet set)
    {
        Require(wavefunction.Cell == mesh.Cell, "its basis does not have the cell of its mesh");
        Require(wavefunction.HasAllOrbitals && !wavefunction.LacksOccupations, "a mesh needs all of its bands, with their occupations");
        Require(set.Points?.Count == set.Count && set.Points.All(k => k >= 0 && k < mesh.Count), "its bands do not each have a k-point");
        Require(set.Points!.Distinct().Count() == mesh.Count, "some of its k-points have no bands");
    }

    private static void Require(bool condition, string cause)
    {
        if (!condition)
            throw new InputException(cause);
    }
}
