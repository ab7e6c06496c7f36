using Rose.Atoms;
using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>
/// Molpro states no pseudopotentials, but its nuclear repulsion is that of the charges that they leave, to eleven digits. That is a
/// quadratic form in one charge for each element, which only the right cores satisfy.
/// </summary>
internal sealed class NuclearRepulsion
{
    private const double Agreement = 2e-8;
    private const int MostTrials = 2_000_000;

    private readonly int[] elements;

    /// <summary>For two elements, the sum of 1/r over the pairs of their atoms.</summary>
    private readonly double[,] inverseDistances;

    private NuclearRepulsion(Atom[] atoms)
    {
        elements = [.. atoms.Select(atom => atom.Element).Distinct()];
        int[] kinds = Array.ConvertAll(atoms, atom => Array.IndexOf(elements, atom.Element));
        inverseDistances = new double[elements.Length, elements.Length];
        for (int a = 0; a < atoms.Length; a++)
        {
            for (int b = 0; b < a; b++)
                inverseDistances[kinds[a], kinds[b]] += 1 / (atoms[a].Position - atoms[b].Position).Length;
        }
    }

    /// <summary>The atoms with each choice of cores that gives this repulsion; only with none, if that does.</summary>
    public static IEnumerable<Atom[]> Explanations(Atom[] atoms, double repulsion)
    {
        var form = new NuclearRepulsion(atoms);
        int[][] sizes = Array.ConvertAll(form.elements, element => CoreSizes.Usual(element).ToArray());
        double trials = sizes.Aggregate(1.0, (product, choices) => product * choices.Length);
        int[] cores = new int[sizes.Length];
        for (int trial = 0; trial < (trials > MostTrials ? 1 : trials); trial++)
        {
            for (int e = 0, rest = trial; e < cores.Length; rest /= sizes[e++].Length)
                cores[e] = sizes[e][rest % sizes[e].Length];
            if (!(Math.Abs(form.With(cores) - repulsion) < Agreement * repulsion))
                continue;
            yield return Array.ConvertAll(atoms, atom => atom with { CoreElectrons = cores[Array.IndexOf(form.elements, atom.Element)] });
            if (trial == 0)
                yield break;
        }
    }

    private double With(int[] cores)
    {
        double sum = 0;
        for (int e = 0; e < cores.Length; e++)
        {
            for (int f = 0; f < cores.Length; f++)
                sum += (elements[e] - cores[e]) * (elements[f] - cores[f]) * inverseDistances[e, f];
        }
        return sum;
    }
}
