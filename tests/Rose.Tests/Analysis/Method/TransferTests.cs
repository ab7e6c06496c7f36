using Rose.Algebra;
using Rose.Analysis.Method.Transfer;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

public class TransferTests
{
    private const string Ammonia = "restarts/rhf.chk.gz";

    [Theory]
    [InlineData(Ammonia, false)]
    [InlineData("restarts/uhf.chk.gz", false)]
    [InlineData("restarts/cart.chk.gz", true)]
    [InlineData("restarts/ecp.chk.gz", false)]
    public void A_turned_and_reordered_template_gets_the_same_density(string fixture, bool inverts)
    {
        var (source, random) = (Runs.Read(fixture), new Random(5));
        var template = Disguises.Motion(random, inverts).Apply(source.WithAtomsIn(Disguises.Shuffled(random, source.Atoms.Count)));
        var result = Onto(source, template);
        Matrices.AssertClose(OrbitalOverlaps.MullikenPopulations(template), OrbitalOverlaps.MullikenPopulations(result.Orbitals), 1e-9);
        Assert.InRange((double)result.Account.Facts["electrons_lost"], 0, 1e-10);
    }

    [Theory]
    [InlineData("restarts/svp.chk.gz", Ammonia)]
    [InlineData(Ammonia, "restarts/svp.chk.gz")]
    public void Another_basis_gets_a_complete_set_and_the_loss_is_what_the_overlaps_say(string from, string to)
    {
        var (source, template) = (Runs.Read(from), Runs.Read(to));
        var result = Onto(source, template);
        Assert.Equal(template.Basis.Size, result.Orbitals.Sets[0].Count);

        var overlaps = Overlaps(source.Sets[0].Occupied(), source, result.Orbitals.Sets[0], template);
        double kept = 2 * overlaps.Block(.., ..5).Components.ToArray().Sum(overlap => overlap * overlap);
        Assert.Equal(10 - kept, (double)result.Account.Facts["electrons_lost"], 1e-9);
        Assert.InRange(overlaps.Block(.., 5..).LargestModulus(), 0, 1e-9);
    }

    [Fact]
    public void An_active_space_stays_apart_from_the_inactive_and_the_virtual_one()
    {
        var source = Runs.Localize(Ammonia, job => job with { Active = ["sigma N2-H3"] }).ActiveOrbitals()!;
        var result = Onto(source, Runs.Read("restarts/svp.chk.gz")).Orbitals;
        Assert.Equal([4, 5], result.Sets[0].Active);
        var overlaps = Overlaps(source.Sets[0], source, result.Sets[0], result);
        Assert.InRange(overlaps.Block(..4, 4..).LargestModulus(), 0, 1e-9);
        Assert.InRange(overlaps.Block(4..6, 6..).LargestModulus(), 0, 1e-9);
        Assert.InRange(Math.Min(overlaps[4, 4].Re, overlaps[5, 5].Re), 0.98, 1);
    }

    [Fact]
    public void At_a_nearby_geometry_the_occupied_space_is_nearly_that_of_its_own_SCF()
    {
        var target = Runs.Read("sn2/frame4.molden.gz");
        var result = Onto(Runs.Read("sn2/frame3.molden.gz"), target).Orbitals;
        var overlaps = Overlaps(result.Sets[0].Occupied(), result, target.Sets[0].Occupied(), target);
        Assert.InRange(Eigen.Of(overlaps.Adjoint * overlaps).Values[0], 0.97, 1);
    }

    [Theory]
    [InlineData("water/psi4.fchk", "dirac/h2o_x2c/CHECKPOINT.h5.gz", OrbitalKind.Kramers)]
    [InlineData("water/psi4.fchk", "pyscf/water-dhf.chk.gz", OrbitalKind.Kramers)]
    [InlineData("compare/water_cation.molden.gz", "pyscf/water-x2c.chk.gz", OrbitalKind.Spinor)]
    public void Scalar_orbitals_become_spinors(string from, string to, OrbitalKind kind)
    {
        var (source, template) = (Runs.Read(from), Runs.Read(to));
        var result = Onto(source, template).Orbitals;
        Assert.Equal((kind, source.Electrons), (result.Kind, result.Electrons));
        Matrices.AssertClose(Runs.Localize(source).Charges().Order().ToArray(), Runs.Localize(result).Charges().Order().ToArray(), 0.03);
    }

    [Fact]
    public void A_basis_without_p_functions_loses_too_much()
    {
        var source = Runs.Read(Ammonia);
        var basis = new Basis(source.Basis.Shells.Where(shell => shell.L == 0));
        var template = source with { Basis = basis, Sets = [new(new Matrix<Real>(basis.Size, 0), null, [])] };
        Assert.Equal(Codes.ProjectionLosesMuch, Assert.Throws<InputException>(() => Onto(source, template)).Notice.Code);
    }

    [CorpusFact]
    public void Slater_orbitals_keep_their_charges_in_a_Gaussian_basis()
    {
        var source = Runs.Host.Read(Paths.Corpus("adf/water/adf.rkf")).Wavefunction;
        var result = Onto(source, Runs.Read("restarts/c2v.chk.gz")).Orbitals;
        Assert.Equal(Runs.Localize(source).Charges().Min(), Runs.Localize(result).Charges().Min(), 0.02);
    }

    private static Transferred Onto(Wavefunction source, Wavefunction template)
    {
        var result = OrbitalTransfer.Of(source, new(template, [], KeepsOwnDigits: false));
        foreach (var set in result.Orbitals.Sets)
            Assert.InRange(OrbitalOverlaps.OrthonormalityError(template.Basis, set.Coefficients), 0, 1e-9);
        return result;
    }

    private static Matrix<Real> Overlaps(OrbitalSet rows, Wavefunction first, OrbitalSet columns, Wavefunction second) =>
        ((Matrix<Real>)rows.Coefficients).Adjoint * (Overlap.Between(first.Basis, second.Basis) * (Matrix<Real>)columns.Coefficients);
}
