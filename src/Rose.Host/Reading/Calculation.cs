using Rose.Adapters;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>An orbital file, read and checked.</summary>
public sealed class Calculation
{
    private readonly Lazy<double[]> mullikenCharges;

    internal Calculation(InputFile file, string format, Wavefunction wavefunction, double orthonormalityError)
    {
        (File, Format, Wavefunction, OrthonormalityError) = (file, format, wavefunction, orthonormalityError);
        mullikenCharges = new(() =>
        {
            var populations = OrbitalOverlaps.MullikenPopulations(wavefunction);
            double[] charges = new double[populations.Count];
            for (int atom = 0; atom < charges.Length; atom++)
                charges[atom] = wavefunction.Atoms[atom].NuclearCharge - populations[atom];
            return charges;
        });
    }

    /// <summary>The file that was read.</summary>
    public string Path => File.Path;

    /// <summary>The other files that were read with it, in a format of several files.</summary>
    public IReadOnlyList<string> Parts { get; internal init; } = [];

    /// <summary>The name of the adapter that read it.</summary>
    public string Format { get; }

    /// <summary>What it holds.</summary>
    public Wavefunction Wavefunction { get; }

    /// <summary>The largest element of C^H S C - 1; for hundreds of sound orbitals, the largest among the worst few.</summary>
    public double OrthonormalityError { get; }

    /// <summary>Each atom's nuclear charge less its Mulliken population.</summary>
    public IReadOnlyList<double> MullikenCharges => mullikenCharges.Value;

    internal InputFile File { get; }
}
