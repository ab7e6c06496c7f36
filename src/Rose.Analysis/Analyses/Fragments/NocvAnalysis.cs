using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Fragments;

/// <summary>Two NOCVs of opposite eigenvalue. Their deformation density is Value (|Gain|² - |Loss|²).</summary>
/// <param name="Value">The positive eigenvalue, in electrons.</param>
/// <param name="Gain">Its orbital.</param>
/// <param name="Loss">That of the negative one.</param>
/// <param name="From">The fragments' levels in the occupied orbital that the electrons leave, largest share first.</param>
/// <param name="To">The same for the empty orbital that they enter. What these lack of 1 is polarisation.</param>
internal sealed record NocvPair(double Value, AnalysedOrbital Gain, AnalysedOrbital Loss, LevelWeight[] From, LevelWeight[] To);

internal sealed record LevelWeight(FragmentLevel Level, double Weight);

/// <param name="Pairs">Largest first; null if there can be none.</param>
/// <param name="Reversed">The fragments whose unpaired electrons were taken as beta.</param>
internal sealed record NocvFindings(IReadOnlyList<NocvPair>? Pairs, string[] Reversed);

/// <summary>
/// The natural orbitals for chemical valence of Mitoraj and Michalak (J. Mol. Model. 13, 347): the eigenvectors of the molecule's density
/// less that of the fragments' occupied orbitals, orthonormalised.
/// </summary>
internal readonly struct NocvAnalysis : IAnalysis
{
    private const double LeastListed = 0.01;

    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var before = new Promolecule<T>(structure);
        if (before.WhyNot is { } reason)
            return None(reason);
        NocvPair[] pairs;
        try
        {
            pairs = [.. Indices.Range(0, before.Spins).SelectMany(spin => Pairs(structure, before, spin))];
        }
        catch (SingularMatrixException)
        {
            return None("the fragments' occupied orbitals are linearly dependent in the molecule's basis");
        }

        var findings = new NocvFindings(
            Levels.LargestFirst(pairs, pair => pair.Value, decimals: 8), [.. before.Reversed.Select(part => part.Name)]);
        string text = FormattableString.Invariant($"the molecule's basis lacks up to {100 * before.LargestLoss:0.00} % of a fragment's ") +
            "occupied orbitals, so the NOCVs hold the change of basis as well as the bonding";
        return before.LargestLoss > Thresholds.MostLostToBasis
            ? new(findings, new Notice(Codes.NocvBasisDiffers, text, ("lost_share", before.LargestLoss)))
            : new(findings);
    }

    private static Finding None(string reason) =>
        new(new NocvFindings(null, []), new Notice(Codes.NoNocv, $"there are no NOCVs: {reason}"));

    private static IEnumerable<NocvPair> Pairs<T>(MolecularStructure<T> structure, Promolecule<T> before, int spin)
        where T : unmanaged, IScalar<T>
    {
        var intrinsic = structure.Intrinsic;
        int own = Math.Min(spin, intrinsic.Spins.Length - 1), full = before.Spins == 2 ? 1 : intrinsic.FullOccupation;
        var (basis, levels) = (intrinsic.Spins[own], FragmentLevel.Of(intrinsic, own));
        var label = before.Spins == 1 ? Spin.Both : spin == 0 ? Spin.Alpha : Spin.Beta;
        LevelWeight[] InLevels(Matrix<T> orbital)
        {
            var amplitudes = basis.Intrinsic.Adjoint * orbital;
            var weights = levels.ConvertAll(level => new LevelWeight(level, level.Rows.Sum(row => amplitudes[row, 0].NormSquared)));
            return Levels.LargestFirst(weights, share => share.Weight, decimals: 6);
        }

        foreach (var turn in Deformation.Of(before.Orbitals(spin), LeastListed / full))
        {
            var gain = Describe(basis, turn.Gain, "gain", label, full * (1 + turn.Sine) / 2);
            var loss = Describe(basis, turn.Loss, "loss", label, full * (1 - turn.Sine) / 2);
            yield return new(full * turn.Sine, gain, loss, InLevels(turn.Donor), InLevels(turn.Acceptor));
        }
    }

    private static AnalysedOrbital Describe<T>(IntrinsicBasis<T> basis, Matrix<T> orbital, string label, Spin spin, double electrons)
        where T : unmanaged, IScalar<T>
    {
        var composition = Compositions.Of(basis.Character.Shells, Compositions.OnAtoms(basis, basis.Intrinsic.Adjoint * orbital));
        return new(label, spin, null, electrons, composition, () => basis.Orbitals.Coefficients * orbital);
    }
}
