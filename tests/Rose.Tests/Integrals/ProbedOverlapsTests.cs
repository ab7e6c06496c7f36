using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Integrals;

public sealed class ProbedOverlapsTests
{
    private const int Size = 420;
    private const double Tolerance = 1e-4;

    private static readonly Basis Chain =
        new(Enumerable.Range(0, Size).Select(k => Shell.Gaussian(k, new(0, 0, 1.5 * k), 0, pure: true, [0.4], [1])));

    private static readonly Matrix<Real> Sound = OrbitalOverlaps.Orthonormalize(Chain, Matrices.Unitary<Real>(new(1), Size));

    [Fact]
    public void Sound_orbitals_get_nearly_the_exact_figure_and_always_the_same()
    {
        double exact = OrbitalOverlaps.OrthonormalityError(Chain, Sound), probed = Probed(Sound);
        Assert.InRange(probed, 0.3 * exact, 2 * exact);
        Assert.Equal(probed, Probed(Sound));
    }

    [Fact]
    public void One_damaged_coefficient_of_any_orbital_is_caught_with_the_exact_figure()
    {
        var random = new Random(2);
        foreach (int orbital in Enumerable.Range(0, 40).Select(_ => random.Next(Size)).Append(0).Append(Size - 1))
        {
            var damaged = Sound.Copy();
            damaged[random.Next(Size), orbital] += Math.Pow(10, -3 + random.NextDouble());
            double exact = OrbitalOverlaps.OrthonormalityError(Chain, damaged);
            Assert.True(exact > Tolerance);
            Assert.Equal(exact, Probed(damaged), 1e-12);
        }
    }

    [Fact]
    public void One_pair_just_beyond_the_tolerance_is_caught_among_many_just_within_it()
    {
        var mixing = Matrix<Real>.From(Size, Size, (i, j) => i == j ? 1 : i < j && j < 100 ? 0.9 * Tolerance * Math.Sin(i + 3 * j) : 0);
        mixing[200, 300] = 1.1 * Tolerance;
        Assert.Equal(1.1 * Tolerance, Probed(Sound * mixing), 1e-10);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e200)]
    public void A_coefficient_that_is_no_usable_number_is_caught(double value)
    {
        var damaged = Sound.Copy();
        damaged[17, 333] = value;
        Assert.False(Probed(damaged) <= Tolerance);
    }

    [Fact]
    public void Damage_to_an_imaginary_part_is_caught()
    {
        var pairs = Matrix<Quaternion>.From(Size, Size, (i, j) => Sound[i, j].Re);
        Assert.InRange(Probed(pairs), 0, 1e-12);
        pairs[5, 400] += new Quaternion(0, 0, 0.003, 0);
        Assert.Equal(OrbitalOverlaps.OrthonormalityError(Chain, pairs), Probed(pairs), 1e-12);
    }

    private static double Probed(Matrix orbitals) => OrbitalOverlaps.OrthonormalityError(Chain, orbitals, Tolerance);
}
