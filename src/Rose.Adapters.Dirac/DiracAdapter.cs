using Rose.Adapters;
using Rose.Adapters.Dirac;
using Rose.Adapters.Dirac.Checkpoints;
using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(DiracAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Dirac;

/// <summary>DIRAC's checkpoint file, which it has written since version 22.</summary>
internal sealed class DiracAdapter : IAdapter, IOrbitalWriter, ILeftoverAdvisor
{
    public string Format => "dirac";

    public string Description => "DIRAC checkpoints (CHECKPOINT.h5): one-, two- and four-component SCF in any point group";

    public string Extension => "h5";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("DIRAC", "give the run's checkpoint, which pam copies out as an .h5 file") { Banners = ["DIRAC master", "DIRAC serial"] },
    ];

    public bool Recognises(InputFile file) => IsCoefficientFile(file) || Hdf5Signature.IsFileWith(file, CheckpointContents.Bases);

    public bool HoldsOrbitals(InputFile file) => !IsCoefficientFile(file);

    public Wavefunction Read(InputFile file, ReadOptions options) => IsCoefficientFile(file)
        ? throw new InputException(
            "this is DIRAC's old DFCOEF format, which Rose cannot read; repeat or restart the SCF in DIRAC 22 or later, " +
            "and give Rose that run's checkpoint (CHECKPOINT.h5, which pam copies out as <inp>_<mol>.h5)")
        : CheckpointReader.Read(file, options);

    public string? Obstacle(Wavefunction wavefunction) => OrbitalData.Obstacle(wavefunction)
        ?? (wavefunction.Basis.HasSlaterShells ? "DIRAC has Gaussian functions only; write Slater orbitals as generic" : null);

    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original) =>
        CheckpointWriter.Write(wavefunction, output, original);

    /// <summary>DFCOEF opens with a Fortran record of four 8-character labels: stars, date, time and the first section's name.</summary>
    private static bool IsCoefficientFile(InputFile file)
    {
        var head = file.Head;
        int stars = head[..Math.Min(head.Length, 16)].IndexOf("********"u8);
        return stars is 4 or 8 && head.Length >= stars + 32 && head[(stars + 24)..].StartsWith("INFO    "u8);
    }
}
