using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.OpenMolcas;

/// <summary>The states of a RASSCF. Each has a density and a spin density between the active orbitals, which all states share.</summary>
/// <param name="file">The file.</param>
/// <param name="run">Its orbitals, with the active ones marked.</param>
internal sealed class Roots(Hdf5Reader file, Wavefunction run)
{
    private readonly OrbitalSet orbitals = run.Sets[0] with { Energies = null };
    private readonly double[] energies = file["/ROOT_ENERGIES"].Reals();

    /// <param name="root">Counted from 1; null for the average that the orbitals were optimised for.</param>
    public Wavefunction Read(int? root)
    {
        double[] weights = root is { } chosen ? Only(chosen) : StateWeights();
        int states = weights.Count(weight => weight > 0);
        int? multiplicity = file.WholeAttribute("", "SPINMULT") is >= 1 and var stated ? (int)stated : null;
        bool hasSpin = multiplicity > 1 && file.Has("/SPINDENSITY_MATRIX");
        var spin = hasSpin ? Average("/SPINDENSITY_MATRIX", weights) : null;
        var averaged = new Notice(Codes.StatesAveraged, $"the density is the average of {states} states", ("states", states))
        {
            Advice = "choose one with --root",
        };
        return run with
        {
            Sets = [orbitals.WithNaturalActive(Average("/DENSITY_MATRIX", weights))],
            SpinDensity = spin is null ? null : (orbitals.Pick(orbitals.Active) with { DensityMatrix = spin }).Natural(),
            Density = new(DensityKind.Correlated, Method()) { Root = root },
            StatedMultiplicity = multiplicity,
            Nature = OrbitalNature.Canonical,
            Energy = weights.Zip(energies, (weight, energy) => weight * energy).Sum(),
            Notes = root is null ? run.Notes : [.. run.Notes, $"root {root} of {energies.Length}"],
            Notices = states > 1 ? [averaged] : [],
        };
    }

    private string Method() => file["/MO_TYPEINDICES"].Strings().Any(type => type is "1" or "3") ? "RASSCF" : "CASSCF";

    private double[] Only(int root)
    {
        if (root >= 1 && root <= energies.Length)
            return Array.ConvertAll(Indices.Range(1, energies.Length), other => other == root ? 1.0 : 0);
        string text = $"root {root} was asked for, but the file has {energies.Length}";
        throw new Notice(Codes.RootMissing, text, ("root", root), ("roots", energies.Length)) { Advice = "count them from 1" }.Refusal();
    }

    private double[] StateWeights()
    {
        double[] weights = new double[energies.Length];
        foreach (var (root, weight) in file.ListAttribute("", "STATE_ROOTID").Zip(file.ListAttribute("", "STATE_WEIGHT")))
        {
            if (root >= 1 && root <= weights.Length)
                weights[(int)root - 1] += weight;
        }
        return Math.Abs(weights.Sum() - 1) < 1e-6
            ? weights
            : throw new InputException("the weights of the states do not add up to 1; choose one state with --root", "STATE_WEIGHT");
    }

    private Matrix<Real> Average(string path, double[] weights)
    {
        int size = orbitals.Active.Count;
        var average = new Matrix<Real>(size, size);
        if (size == 0)
            return average;
        double[] stored = file[path].OfLength((long)weights.Length * size * size).Reals();
        for (int root = 0; root < weights.Length; root++)
            average.Add(weights[root], Matrix<Real>.From(size, size, (i, j) => stored[(root * size + i) * size + j]));
        return average;
    }
}
