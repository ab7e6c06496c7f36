using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Analysis.Crystals;

/// <summary>The same physics in another periodic form.</summary>
internal static class Lattices
{
    /// <summary>A molecule alone in a cube, on a mesh of the given points, in reciprocal lattice vectors.</summary>
    public static Wavefunction InBox(Wavefunction molecule, double side, params Point[] fractions)
    {
        var cell = Cell.FromParameters(side, side, side, 90, 90, 90);
        var boxed = molecule with { Basis = new(molecule.Basis.Shells) { Cell = cell }, HasAllOrbitals = true };
        if (fractions.Length == 0)
            return boxed;
        OrbitalSet AsBands(OrbitalSet set)
        {
            var repeated = set.Pick([.. fractions.SelectMany(_ => Indices.Range(0, set.Count))]);
            var real = (Matrix<Real>)repeated.Coefficients;
            var bands = Matrix<Complex>.From(real.Rows, real.Columns, (i, j) => Complex.OfAngle(j) * real[i, j].Re);
            return repeated with { Coefficients = bands, Points = Array.ConvertAll(Indices.Range(0, repeated.Count), j => j / set.Count) };
        }

        var mesh = new Mesh(cell, fractions.Select(fraction => Math.Tau / side * fraction));
        return boxed with { Mesh = mesh, Sets = [.. molecule.Sets.Select(AsBands)] };
    }

    /// <summary>The crystal with one atom listed in another cell.</summary>
    public static Wavefunction Moved(Wavefunction crystal, int atom, Translation step)
    {
        var shift = crystal.Cell!.Displacement(step);
        int[] owners = [.. crystal.Basis.Shells.SelectMany(shell => Enumerable.Repeat(shell.Atom, shell.Size))];
        OrbitalSet Rephased(OrbitalSet set)
        {
            if (set.Coefficients is not Matrix<Complex> bands)
                return set;
            Complex Phase(int i, int j) => owners[i] == atom ? Complex.OfAngle(crystal.Mesh!.Points[set.Points![j]].Dot(shift)) : 1;
            return set with { Coefficients = Matrix<Complex>.From(bands.Rows, bands.Columns, (i, j) => bands[i, j] * Phase(i, j)) };
        }

        var shells = crystal.Basis.Shells.Select(shell => shell.Atom == atom ? shell with { Centre = shell.Centre + shift } : shell);
        return crystal with
        {
            Atoms = [.. crystal.Atoms.Select((own, a) => a == atom ? own with { Position = own.Position + shift } : own)],
            Basis = new(shells) { Cell = crystal.Cell },
            Sets = [.. crystal.Sets.Select(Rephased)],
        };
    }

    /// <summary>A restricted insulator on a mesh through Gamma, as its supercell with real orbitals.</summary>
    public static Wavefunction Supercell(Wavefunction crystal)
    {
        var (mesh, set, size) = (crystal.Mesh!, crystal.Sets[0], crystal.Basis.Size);
        Point[] shifts = [.. mesh.Cells.Select(mesh.Cell.Displacement)];
        var shells = shifts.SelectMany((shift, t) => crystal.Basis.Shells.Select(shell =>
            shell with { Atom = t * crystal.Atoms.Count + shell.Atom, Centre = shell.Centre + shift }));
        var basis = new Basis(shells) { Cell = mesh.Supercell };
        var bands = (Matrix<Complex>)set.Coefficients;
        var waves = Matrix<Complex>.From(basis.Size, set.Count, (i, j) =>
            bands[i % size, j] * Complex.OfAngle(mesh.Points[set.Points![j]].Dot(shifts[i / size])) * (1 / Math.Sqrt(mesh.Count)));

        // The Fock matrix is real in real functions, so its eigenvectors can be too.
        var real = OrbitalOverlaps.Orthonormalize(basis, Matrix<Real>.Identity(basis.Size));
        var inReal = waves.Transformed(real.Adjoint * Overlap.Of(basis)).Adjoint.ToMatrix();
        var fock = inReal.Adjoint * inReal.WithRowsScaled([.. set.Energies!]);
        var (energies, vectors) = Eigen.Of(Matrix<Real>.From(basis.Size, basis.Size, (i, j) => fock[i, j].Re));
        return crystal with
        {
            Atoms = [.. shifts.SelectMany(shift => crystal.Atoms.Select(atom => atom with { Position = atom.Position + shift }))],
            Basis = basis,
            Mesh = null,
            Sets = [new(real * vectors, energies, [.. set.Occupations.OrderDescending()])],
        };
    }
}
