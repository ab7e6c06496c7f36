using Rose.Host;
using Rose.Integrals;

namespace Rose.Tests.Analysis.Method;

public class SharedHardVirtualsTests
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    [Fact]
    public void A_set_is_the_same_and_orthonormal_whether_or_not_another_made_the_hard_virtuals_first()
    {
        var (alone, after) = (new RoseHost().Localize(Water), new RoseHost().Localize(Water));
        after.LocalizedOrbitals().Sets[0].Coefficients.Components.Clear();
        var second = after.IntrinsicOrbitals();

        Matrices.AssertClose(alone.IntrinsicOrbitals().Sets[0].Coefficients, second.Sets[0].Coefficients, 1e-12);
        Assert.InRange(OrbitalOverlaps.OrthonormalityError(second.Basis, second.Sets[0].Coefficients), 0, 1e-13);
    }

    [Fact]
    public void The_intrinsic_orbitals_alone_are_the_first_of_the_complete_set()
    {
        var result = new RoseHost().Localize(Water);
        var alone = result.IntrinsicOrbitalsAlone().Sets[0];
        var first = result.IntrinsicOrbitals().Sets[0].Pick(Indices.Range(0, 7));

        Matrices.AssertClose(first.Coefficients, alone.Coefficients, 1e-7);
        Assert.Equal(first.Labels, alone.Labels);
        Assert.Equal(first.Occupations, alone.Occupations);
        Assert.Equal(first.Energies, alone.Energies);
    }
}
