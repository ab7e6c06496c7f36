using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>
/// Writes a checkpoint from which PySCF can restart. Spinors and Kramers pairs become GHF orbitals, or j-adapted ones like the original.
/// </summary>
internal static class CheckpointWriter
{
    public static IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
    {
        var target = new Hdf5Writer();
        var messages = new List<string>();
        var sets = wavefunction.Kind == OrbitalKind.Kramers ? [Unpaired(wavefunction.Sets[0])] : wavefunction.Sets;
        var toStored = original is null ? StartAfresh(target, wavefunction, messages) : StartFrom(target, original, wavefunction, messages);
        OrbitalSet[] stored = [.. sets.Select(set => set with { Coefficients = toStored(set.Coefficients) })];
        OrbitalArrays.Scf.Write(target, stored);
        if (wavefunction.Density.Kind == DensityKind.Correlated || stored[0].DensityMatrix is not null)
            ActiveSpace.Write(target, stored, wavefunction.Kind == OrbitalKind.Restricted ? 2 : 1);
        target.Write(output);
        return messages;
    }

    /// <summary>Keeps all of the original but its orbitals, and returns the way to its convention.</summary>
    private static Func<Matrix, Matrix> StartFrom(Hdf5Writer target, InputFile original, Wavefunction wavefunction, List<string> messages)
    {
        using var source = new Hdf5Reader(original);
        var mole = Mole.Read(source);
        bool isCorrelated = wavefunction.Density.IsFractional, hasOtherSpin = MoleWriter.CouplesOtherwise(mole, wavefunction);
        bool IsReplaced(string path) => OrbitalArrays.Scf.IsOrbitalData(path) || (isCorrelated && ActiveSpace.IsOrbitalData(path))
            || (hasOtherSpin && path == Mole.Path);
        messages.AddRange(Hdf5Copy.Into(target, source, path => !IsReplaced(path)));
        if (hasOtherSpin)
            target.SetText(Mole.Path, MoleWriter.WithSpinOf(wavefunction, source[Mole.Path].Strings()[0]));
        var arrays = OrbitalArrays.Scf.AreIn(source) ? OrbitalArrays.Scf : OrbitalArrays.Mcscf;
        return arrays.Rows(source) == 2 * mole.Basis.Size && SpinorBasis.IsUsedBy(mole, arrays.Read(source)[0].Coefficients)
            ? spinors => SpinorBasis.FromSpinBlocks(mole.Basis, (Matrix<Complex>)mole.FromModel(spinors))
            : mole.FromModel;
    }

    private static Func<Matrix, Matrix> StartAfresh(Hdf5Writer target, Wavefunction wavefunction, List<string> messages)
    {
        // One setting makes all of PySCF's shells Cartesian, and pure functions can be written in those.
        bool cartesian = wavefunction.Basis.Shells.Any(shell => shell is { L: > 1, IsPure: false });
        var (basis, map) = Reordering.Sorted(wavefunction.Basis, cartesian);
        target.SetText(Mole.Path, MoleWriter.Json(wavefunction, basis, cartesian));
        if (wavefunction.Energy is { } energy)
            target.SetScalar(OrbitalArrays.Scf.Energy, energy);
        if (wavefunction.Atoms.Any(atom => atom.CoreElectrons > 0))
            messages.Add("the checkpoint has reduced nuclear charges but no pseudopotentials; set mol.ecp before computing with it");
        return coefficients => new Convention { CartesianFactor = Mole.CartesianFactor }.FromModel(basis, coefficients.Transformed(map));
    }

    /// <summary>Each pair as two neighbouring spinors: (α, β) and its partner (-β*, α*).</summary>
    private static OrbitalSet Unpaired(OrbitalSet pairs)
    {
        var quaternions = (Matrix<Quaternion>)pairs.Coefficients;
        int n = quaternions.Rows;
        Complex Element(Matrix<Quaternion> matrix, int row, bool isAlpha, int j)
        {
            var spinor = j % 2 == 0 ? matrix[row, j / 2] : matrix[row, j / 2] * Quaternion.FromSpinor(0, 1);
            return isAlpha ? spinor.Alpha : spinor.Beta;
        }

        int count = 2 * pairs.Count;
        var spinors = Matrix<Complex>.From(2 * n, count, (i, j) => Element(quaternions, i % n, i < n, j));
        return new(spinors, pairs.Energies?.SelectMany(Twice).ToArray(), [.. pairs.Occupations.SelectMany(both => Twice(both / 2))])
        {
            DensityMatrix = pairs.DensityMatrix is Matrix<Quaternion> density
                ? Matrix<Complex>.From(count, count, (i, j) => Element(density, i / 2, i % 2 == 0, j)).Scale(0.5)
                : null,
        };

        static double[] Twice(double value) => [value, value];
    }
}
