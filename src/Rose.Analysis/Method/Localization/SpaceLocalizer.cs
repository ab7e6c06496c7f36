using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Method.Localization;

namespace Rose.Analysis.Method.Localization;

/// <summary>Localizes one space of one spin.</summary>
internal sealed class SpaceLocalizer<T>(IntrinsicBasis<T> basis, ReferenceSet references, LocalizationSettings settings)
    where T : unmanaged, IScalar<T>
{
    public LocalizedSpace<T> Localize(MixableSpace<T> space)
    {
        var intrinsic = new Frame<T>(basis.Intrinsic, references.Partition);
        var frame = space.ReachesOutside ? intrinsic.Joined(basis.Outside!) : intrinsic;
        var (inFrame, convergence) = Rotate(space, frame);
        inFrame.FixPhases();
        var vectors = Screened.ToRounding.Times(frame.Functions, inFrame);
        var orbitals = space.ReachesOutside ? basis.Intrinsic.Adjoint * vectors : inFrame;
        var weights = frame.Partition.Weights(inFrame);
        return new(vectors, orbitals, weights, basis.Fock.Diagonal(vectors), space.Occupation, space.IsActive, convergence);
    }

    /// <summary>The localization by itself: the orbitals that maximise the functional, in the frame's functions.</summary>
    private (Matrix<T> Orbitals, Convergence Convergence) Rotate(MixableSpace<T> space, Frame<T> frame)
    {
        var functional = new Functional(frame.Partition, settings.Exponent);
        var localizer = new Localizer<T>(functional, settings.MaxIterations);
        Matrix<T> InIntrinsic(Matrix<T> some) => basis.Intrinsic.Adjoint * (frame.Functions * some);
        if (space.ReachesOutside)
            return localizer.Run(frame.Functions.Adjoint * space.Orbitals, some => EnergyMatrix(InIntrinsic(some)));
        if (settings.MixCore || space.Occupation == 0)
            return localizer.Run(space.Orbitals, EnergyMatrix);
        var apart = new CoreApart<T>(functional, settings.MaxIterations, EnergyMatrix);
        return apart.Localize(space.Orbitals, basis.Character.Amplitudes(space.Orbitals), basis.Character.Shells);
    }

    /// <summary>Without orbital energies, those of the references still tell core from valence and sigma from pi.</summary>
    private Matrix<T> EnergyMatrix(Matrix<T> orbitals) =>
        basis.FockWithin(orbitals) ?? Products.Hermitian(orbitals, orbitals.WithRowsScaled(references.Energies));
}
