namespace Rose.AtomGenerator;

/// <summary>The potentials in which an atom's electrons move, at each point of a grid.</summary>
internal static class Nucleus
{
    private const double FemtometresPerBohr = 1e5 * Point.AngstromPerBohr;

    public static double[] PointCharge(int element, RadialGrid grid) => Array.ConvertAll(grid.Radii, r => -element / r);

    /// <summary>A Gaussian charge of the usual radius, 0.836 A^(1/3) + 0.570 fm, with A from the valley of stability.</summary>
    public static double[] Finite(int element, RadialGrid grid)
    {
        double mass = 2 * element + 0.006 * element * element, radius = (0.836 * Math.Cbrt(mass) + 0.570) / FemtometresPerBohr;
        double[] amplitudes = grid.Gaussians(0, [0.75 / (radius * radius)]).Components.ToArray();
        double[] charge = Array.ConvertAll(amplitudes, amplitude => amplitude * amplitude);
        double[] potential = new double[grid.Size];
        grid.AddPotential(potential, -element / charge.Sum(), 0, charge);
        return potential;
    }

    /// <summary>
    /// A start for the iterations: the repulsion of the other electrons in a Thomas-Fermi atom, by Tietz's formula. It is weakened so that
    /// f shells start in their inner well.
    /// </summary>
    public static double[] Screening(int element, RadialGrid grid) =>
        Array.ConvertAll(grid.Radii, r => 0.96 * (element - 1) / r * (1 - Math.Pow(1 + 0.6057 * Math.Cbrt(element) * r, -2)));
}
