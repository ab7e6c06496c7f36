using Rose.Adapters.Restarts;
using Rose.Algebra;
using Rose.Integrals;

namespace Rose.Adapters.Turbomole;

/// <summary>The functions of a template's irreps, with the signs that its own orbitals show where the rule for them is a guess.</summary>
internal static class TemplateFunctions
{
    private const double Tolerance = 1e-4;

    /// <summary>Those that have any functions, in Turbomole's order. A run in c1 has one.</summary>
    public static Irrep[] Of(Template template)
    {
        var control = new Control(template.File, template.Parts);
        var molecule = new Molecule(control);
        var group = PointGroup.Named(control.Arguments("$symmetry").FirstOrDefault("c1"))!;
        var symmetry = new SymmetryBasis(group, molecule);
        string orbitals = control.Has("$uhf") ? Groups.AlphaOrbitals : Groups.Orbitals;
        var stored = symmetry.HasGuessedSigns ? control.Read(orbitals, rows => StoredOrbitals.Read(rows, symmetry)).Irreps : [];

        Irrep Build(string name)
        {
            int count = symmetry.Count(name)!.Value;
            var signs = stored.FirstOrDefault(irrep => irrep.Irrep == name) is { } own
                ? Signs(own.Coefficients, symmetry.Overlap(name, Overlap.Of(molecule.Basis)))
                : Matrix<Real>.Identity(count);
            var functions = new Matrix<Real>(molecule.Basis.Size, count);
            for (int k = 0; k < count; k++)
                symmetry.Expand(name, signs.ColumnComponents(k), functions.ColumnComponents(k));
            return new(name, functions);
        }
        return [.. group.Irreps.Keys.Where(name => symmetry.Count(name) > 0).Select(Build)];
    }

    private static Matrix<Real> Signs(Matrix<Real> stored, Matrix<Real> overlap)
    {
        bool isOrthonormal = (stored.Adjoint * (overlap * stored)).AddToDiagonal(-1).LargestModulus() <= Tolerance;
        var agreement = (isOrthonormal ? stored : SignSearch.Mend(stored, overlap)) * stored.Adjoint;
        return Matrix<Real>.From(stored.Rows, stored.Rows, (i, j) => i != j ? 0 : agreement[i, i].Re < 0 ? -1 : 1);
    }
}
