using Rose.Adapters;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>An orbital file, read and checked.</summary>
public sealed class Calculation
{
    internal Calculation(InputFile file, string format, Wavefunction wavefunction, double orthonormalityError)
    {
        (File, Format, Wavefunction, OrthonormalityError) = (file, format, wavefunction, orthonormalityError);
        Mulliken = new(() =>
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
    public IReadOnlyList<double> MullikenCharges => Mulliken.Value;

    /// <summary>The comparisons with the program's own figures, if the file or a log beside it has any of this density.</summary>
    public IReadOnlyList<ProgramCheck> Checks { get; internal init; } = [];

    internal InputFile File { get; }

    /// <summary>The same density with other notes, notices or checks.</summary>
    internal Calculation With(Wavefunction told, IReadOnlyList<ProgramCheck>? checks = null) =>
        new(File, Format, told, OrthonormalityError) { Parts = Parts, Checks = checks ?? Checks, Mulliken = Mulliken };

    private Lazy<double[]> Mulliken { get; init; }
}
