using CsCheck;
using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Method;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

/// <summary>What must hold for any input. Each property draws its cases from a fixed seed.</summary>
public class InvariantTests
{
    private const string Formamide = "formamide/formamide.fchk", Radical = "amino-radical/uhf.molden";

    private static readonly string[] Molecules = [Formamide, Radical, "water/nwchem.molden", "water-dimer/cc-pvtz/molecule.molden.gz"];

    [Fact]
    public void Results_are_complete_and_orthonormal_keep_the_density_and_conserve_charge() => ForSeeds(12, random =>
    {
        string[] open = [.. Molecules, "amino-radical/rohf.fchk"];
        var molecule = Runs.Read(open[random.Next(open.Length)]);
        bool Coin() => random.Next(2) == 0;
        var result = Runs.Localize(molecule, new("memory")
        {
            Exponent = Coin() ? 2 : 4,
            Construction = Coin() ? Construction.Standard : Construction.Revised,
            FreezeCore = Coin(),
            Recanonicalize = Coin(),
            HardVirtuals = Coin(),
            Window = Coin() ? EnergyWindow.All : new(-1, 0.6),
            Active = ["H:1s"],
        });

        Assert.True(result.Converged);
        Assert.Equal(molecule.Charge, result.Charges().Sum(), 1e-10);
        foreach (var orbitals in new[] { result.LocalizedOrbitals(), result.ActiveOrbitals()!, result.IntrinsicOrbitals() })
        {
            Assert.All(orbitals.Sets, set => Assert.Equal(molecule.Basis.Size, set.Count));
            Assert.All(orbitals.Sets, set =>
                Assert.InRange(OrbitalOverlaps.OrthonormalityError(molecule.Basis, set.Coefficients), 0, 1e-11));
        }
        foreach (var orbitals in new[] { result.LocalizedOrbitals(), result.ActiveOrbitals()! })
        {
            Matrices.AssertClose(Density(molecule), Density(orbitals), 1e-10);
            Assert.Equal(molecule.Electrons, orbitals.Electrons, 1e-10);
            Assert.All(orbitals.Sets.SelectMany(set => set.Occupations), held => Assert.Equal(Math.Round(held), held, 1e-10));
        }
    });

    [Fact]
    public void Nothing_depends_on_the_frame() => ForSeeds(6, random =>
    {
        var molecule = Runs.Read(Molecules[random.Next(Molecules.Length)]);
        var (before, after) =
            (Runs.Localize(molecule), Runs.Localize(Disguises.Motion(random, inverts: random.Next(2) == 0).Apply(molecule)));
        AssertSame(before, after);
        Assert.Equal(before.Labels().Order(), after.Labels().Order());
    });

    [Fact]
    public void Nothing_depends_on_the_order_of_the_atoms() => ForSeeds(6, random =>
    {
        var molecule = Runs.Read(Molecules[random.Next(Molecules.Length)]);
        int[] order = Disguises.Shuffled(random, molecule.Atoms.Count);
        var (before, after) = (Runs.Localize(molecule), Runs.Localize(molecule.WithAtomsIn(order)));
        Matrices.AssertClose(Indices.Pick(before.Charges(), order), after.Charges(), 1e-9);
        Matrices.AssertClose(before.Functionals(), after.Functionals(), 1e-8);
    });

    [Fact]
    public void Nothing_depends_on_how_the_occupied_orbitals_are_mixed() => ForSeeds(6, random =>
    {
        var molecule = Runs.Read(Molecules[random.Next(Molecules.Length)]);
        AssertSame(Runs.Localize(molecule), Runs.Localize(molecule.WithOccupiedMixed<Real>(random)));
    });

    [Fact]
    public void A_real_calculation_gives_the_same_in_every_algebra_whatever_its_phases() => ForSeeds(3, random =>
    {
        var real = Runs.Read(Formamide);
        var expected = Runs.Localize(real);
        var pairs = Runs.Localize(real.AsPairs().WithPhases<Quaternion>(random));
        var spinors = Runs.Localize(real.AsPairs().AsSpinors().WithPhases<Complex>(random));

        AssertSame(expected, pairs);
        Assert.Equal(expected.Labels(), pairs.Labels());
        AssertSame(expected, spinors, spinorsPerOrbital: 2);
        Assert.Equal(expected.Labels().SelectMany(label => new[] { label, label }), spinors.Labels());
    });

    [Theory]
    [InlineData("dirac/h2o_x2c")]
    [InlineData("dirac/c2h4_4c/c2v.h5.gz")]
    public void Spin_orbit_pairs_give_the_same_as_complex_spinors_and_in_any_frame(string fixture) => ForSeeds(2, random =>
    {
        var pairs = Runs.Read(fixture);
        var expected = Runs.Localize(pairs);
        AssertSame(expected, Runs.Localize(pairs.AsSpinors().WithOccupiedMixed<Complex>(random)), spinorsPerOrbital: 2);
        AssertSame(expected, Runs.Localize(Disguises.Motion(random, inverts: true).Apply(pairs)));
        AssertSame(expected, Runs.Localize(Disguises.Motion(random).Apply(pairs.AsSpinors())), spinorsPerOrbital: 2);
    });

    [Theory]
    [InlineData(Construction.Standard)]
    [InlineData(Construction.Revised)]
    public void The_papers_solvers_agree_with_the_default_ones_in_every_algebra(Construction construction)
    {
        var job = new Job("memory") { Construction = construction };
        var pairs = Runs.Read("dirac/h2o_x2c");
        foreach (var molecule in new[] { Runs.Read(Formamide), pairs, pairs.AsSpinors() })
            AssertSame(Runs.Localize(molecule, job), Runs.Localize(molecule, job with { Solver = Solver.Paper }));
    }

    [Fact]
    public void Leaving_out_the_virtual_orbitals_loses_only_their_energies()
    {
        var whole = Runs.Read(Formamide);
        var result = Runs.Localize(whole with { Sets = [whole.Sets[0].Pick(Indices.Range(0, 14))] });

        AssertSame(Runs.Localize(whole), result, tolerance: 1e-7);
        Assert.All(result.Spaces, space => Assert.All(space.Orbitals, orbital => Assert.Equal(space.IsOccupied, orbital.Energy.HasValue)));
        Assert.Contains(result.Notices, note => note.IsNote && note.Text.Contains("no energies", StringComparison.Ordinal));
    }

    [Fact]
    public void The_energies_of_a_space_add_up_to_those_of_its_canonical_orbitals()
    {
        var molecule = Runs.Read(Formamide);
        var localized = Runs.Localize(molecule).Spaces[0].Orbitals;
        Assert.Equal(molecule.Sets[0].Energies!.Take(12).Sum(), localized.Sum(orbital => orbital.Energy!.Value), 1e-9);
    }

    private static void ForSeeds(int count, Action<Random> property)
    {
        var source = new PCG(1, 2);
        for (int i = 0; i < count; i++)
        {
            int seed = Gen.Int[0, 1_000_000].Generate(source, null, out _);
            property(new(seed));
        }
    }

    private static void AssertSame(
        Result expected, Result actual, int spinorsPerOrbital = 1, double tolerance = 1e-8)
    {
        Assert.True(actual.Converged);
        Matrices.AssertClose(expected.Charges(), actual.Charges(), tolerance);
        Matrices.AssertClose(expected.Functionals(), [.. actual.Functionals().Select(value => value / spinorsPerOrbital)], tolerance);
    }

    /// <summary>
    /// The sum of the projectors on the orbitals with a first and with a second electron, which a file's rounding spares.
    /// </summary>
    private static Matrix<Real> Density(Wavefunction wavefunction) => wavefunction.Sets
        .SelectMany(set => new[] { 0.5, 1.5 }.Select(least => Indices.Where(set.Count, j => set.Occupations[j] > least))
            .Where(held => held.Length > 0)
            .Select(held => ((Matrix<Real>)set.Coefficients).SelectColumns(held)))
        .Select(c => c * Cholesky.Of(OrbitalOverlaps.Gram(wavefunction.Basis, c)).Solve(c.Adjoint.ToMatrix()))
        .Aggregate((sum, projector) => sum + projector);
}
