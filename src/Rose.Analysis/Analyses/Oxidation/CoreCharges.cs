using Rose.Algebra.Kernels;
using Rose.Analysis.Method.Intrinsic;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>What the atoms have before any orbital is given out.</summary>
internal static class CoreCharges
{
    /// <summary>Each nuclear charge less the frozen electrons. A molecular fragment's fill its emptiest inner shells.</summary>
    public static double[] Of<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        double[] charges = [.. intrinsic.Molecule.Atoms.Select(atom => (double)atom.NuclearCharge)];
        var basis = intrinsic.Spins[0];
        var held = new Lazy<Matrix<T>>(() => basis.Character.Amplitudes(basis.InIntrinsic(basis.Occupied)).Adjoint.ToMatrix());
        foreach (var part in intrinsic.References.Parts.Where(part => part.Spins[0].Core.Columns > 0))
        {
            int frozen = part.Spins[0].Core.Columns;
            var owners = part.Atoms is [var only] ? Enumerable.Repeat(only, frozen) : basis.Character.Shells
                .Where(shell => part.Atoms.Contains(shell.Atom))
                .SelectMany(shell => shell.AllRows.Select(row => (Shell: shell, Row: row)))
                .OrderBy(function => (!function.Shell.Subshell.IsCore, Vectors.NormSquared(held.Value.Column(function.Row))))
                .Take(frozen).Select(function => function.Shell.Atom);
            foreach (int atom in owners)
                charges[atom] -= intrinsic.FullOccupation * intrinsic.Spins.Length;
        }
        return charges;
    }
}
