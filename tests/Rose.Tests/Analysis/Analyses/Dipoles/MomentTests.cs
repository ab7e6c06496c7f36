using System.Globalization;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Integrals.Moments;
using Rose.Model;

namespace Rose.Tests.Analysis.Analyses.Dipoles;

/// <summary>Centres, spreads and dipoles against closed forms, numerical integration and other programs.</summary>
public class MomentTests
{
    private static readonly Point A = new(0.3, -0.2, 0.5), B = new(-0.4, 0.9, 1.1);

    [Fact]
    public void A_Slater_hybrid_has_the_closed_forms()
    {
        // Normalised 2s and 2p functions with one exponent have <s|z|p> = 5 / (2 √3 ζ) and <r²> = 7.5 / ζ².
        const double Zeta = 1.6;
        var basis = new Basis([Shell.Slater(0, A, 0, true, 2, Zeta), Shell.Slater(0, A, 1, true, 2, Zeta)]);
        var hybrid = Matrix<Real>.From(4, 1, (i, _) => i is 0 or 3 ? Math.Sqrt(0.5) : 0);

        var moment = PositionMoments.Of(basis, [hybrid])[0][0];

        double z = 5 / (2 * Math.Sqrt(3) * Zeta);
        AssertClose(A + new Point(0, 0, z), moment.Centre, 1e-12);
        Assert.Equal(Math.Sqrt(7.5 / (Zeta * Zeta) - z * z), moment.Spread, 1e-12);
    }

    [Fact]
    public void Gaussian_spinors_with_small_components_agree_with_a_grid()
    {
        Shell At(int s) =>
            Shell.Gaussian(s / 5, s < 5 ? A : B, s % 5, pure: s < 5, [1.5, 0.7], [0.4, 0.7]) with { IsSmallComponent = s == 6 };
        var basis = new Basis(Enumerable.Range(0, 10).Select(At));
        var pair = Matrices.Random<Quaternion>(new(5), basis.Size, 1);
        var box = Box.Around([A, B], 5.5, 0.3);
        float[] density = OrbitalValues.On(box, basis, pair)[0];
        Point Place(int i) => box.At(i / box.CountZ / box.CountY, i / box.CountZ % box.CountY, i % box.CountZ);
        var points = density.Select((value, i) => (Value: (double)value, At: Place(i)));
        double norm = points.Sum(point => point.Value);
        var centre = 1 / norm * points.Aggregate(default(Point), (sum, point) => sum + point.Value * point.At);
        double spread = Math.Sqrt(points.Sum(point => point.Value * Math.Pow((point.At - centre).Length, 2)) / norm);

        foreach (var moment in PositionMoments.Of(basis, [pair, Spinors.Expand(pair)]).SelectMany(set => set))
        {
            AssertClose(centre, moment.Centre, 1e-6);
            Assert.Equal(spread, moment.Spread, 1e-6);
        }
    }

    [Fact]
    public void Slater_shells_on_several_centres_agree_with_their_Gaussian_fits()
    {
        Point[] centres = [A, B, new(2, 0, -1)];
        var basis = new Basis(Enumerable.Range(0, 12).Select(s => Shell.Slater(s / 4, centres[s / 4], s % 4, s < 8, 4, 1.4 + 0.1 * s)));
        var orbitals = OrbitalOverlaps.Orthonormalize(basis, Matrices.Random<Real>(new(7), basis.Size, 2));
        var slater = new Wavefunction { Atoms = [], Basis = basis, Kind = OrbitalKind.Restricted, Sets = [new(orbitals, null, [2, 2])] };
        var fitted = GaussianExpansion.Of(slater).Expanded;

        var exact = PositionMoments.Of(basis, [orbitals])[0];

        foreach (var (own, fit) in exact.Zip(PositionMoments.Of(fitted.Basis, [fitted.Sets[0].Coefficients])[0]))
        {
            AssertClose(fit.Centre, own.Centre, 1e-5);
            Assert.Equal(fit.Spread, own.Spread, 1e-5);
        }
    }

    [Fact]
    public void Methylamine_has_Gaussians_dipole_and_PySCFs_highest_orbital()
    {
        var result = Runs.Localize("lewis/methylamine.chk.gz");
        var molecule = result.Input.Wavefunction;

        var highest = PositionMoments.Of(molecule.Basis, [molecule.Sets[0].Coefficients])[0][8];

        AssertClose(new(0.6392306, 0, -0.2372497), result.Moments.Dipole, 1e-5);
        AssertClose(default, result.Moments.Remainder, 1e-9);
        AssertClose(new(-0.1128047623, 0, 2.3316221449), highest.Centre, 1e-8);
        Assert.Equal(2.2210324746, highest.Spread, 1e-8);
    }

    [Fact]
    public void An_ions_dipole_moves_with_it_and_a_frozen_core_changes_nothing()
    {
        var ion = Runs.Read("compare/water_cation.molden.gz");
        double expected = Runs.Localize(ion).Moments.Dipole.Length;

        Assert.Equal(expected, Runs.Localize(Disguises.Motion(new(1)).Apply(ion)).Moments.Dipole.Length, 1e-7);
        Assert.Equal(expected, Runs.Localize(ion, new("memory") { FreezeCore = true }).Moments.Dipole.Length, 1e-7);
    }

    [CorpusTheory]
    [InlineData("g03_ch3_rohf")]
    [InlineData("g03_water_ccpvdz")]
    [InlineData("g16_moocl4_ecp")]
    [InlineData("g16_water_5z_cartesian")]
    [InlineData("g16_water_5z_pure")]
    [InlineData("gaussian_water_ghost")]
    public void The_centres_add_up_to_the_dipole_that_Gaussian_stores(string name)
    {
        string path = Paths.Corpus($"fchk/{name}.fchk");
        string line = File.ReadLines(path).SkipWhile(text => !text.StartsWith("Dipole Moment", StringComparison.Ordinal)).ElementAt(1);
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        double[] stored = [.. words.Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

        var result = Runs.Localize(path);

        var nuclei = result.Input.Wavefunction.Atoms.Select(atom => atom.NuclearCharge * atom.Position);
        var electrons = result.Spaces.SelectMany(space => result.Moments.Of(space).Select(orbital => -space.Occupation * orbital.Centre));
        AssertClose(new(stored[0], stored[1], stored[2]), nuclei.Concat(electrons).Aggregate((sum, part) => sum + part), 1e-5);
    }

    private static void AssertClose(Point expected, Point actual, double tolerance) =>
        Matrices.AssertClose([expected.X, expected.Y, expected.Z], [actual.X, actual.Y, actual.Z], tolerance);
}
