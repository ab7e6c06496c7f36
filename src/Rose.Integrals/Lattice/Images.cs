using Rose.Integrals.Gaussian;
using Rose.Model;

namespace Rose.Integrals.Lattice;

/// <summary>The copies of one centre that are near enough to another for their functions to overlap, nearest first.</summary>
/// <param name="Steps">The translation of each.</param>
/// <param name="Separations">The way to each.</param>
internal sealed record Images(Translation[] Steps, Point[] Separations)
{
    /// <summary>Goes by the distance of the pair, because atoms can lie several cells outside.</summary>
    public static Images Of(Cell cell, IReadOnlyList<Contraction> fixedOnes, IReadOnlyList<Contraction> moved)
    {
        var separation = moved[0].Shell.Centre - fixedOnes[0].Shell.Centre;
        double squared = fixedOnes.Max(a => moved.Max(b => ContractionPair.ReachSquared(a, b)));
        var steps = cell.Within(separation, Math.Sqrt(squared));
        return new(steps, Array.ConvertAll(steps, step => separation + cell.Displacement(step)));
    }
}
