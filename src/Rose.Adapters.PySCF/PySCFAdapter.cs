using Rose.Adapters;
using Rose.Adapters.PySCF;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(PySCFAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.PySCF;

/// <summary>PySCF's checkpoint: an HDF5 file with the molecule as JSON in /mol, and the orbitals in /scf.</summary>
internal sealed class PySCFAdapter : IAdapter, IOrbitalWriter
{
    public string Format => "pyscf";

    public string Description => "PySCF checkpoints (mf.chkfile): restricted, unrestricted and spinor SCF, CASSCF, and crystals";

    public string Extension => "chk";

    public bool Recognises(InputFile file) => Hdf5Signature.IsFileWith(file, Mole.Path);

    public Wavefunction Read(InputFile file, ReadOptions options) => CheckpointReader.Read(file, options.Density);

    public string? Obstacle(Wavefunction wavefunction) => wavefunction.Basis switch
    {
        { HasSlaterShells: true } => "PySCF has Gaussian functions only; write Slater orbitals as generic",
        { HasSmallComponent: true } => "Rose cannot write four-component orbitals for PySCF; write Kramers pairs as dirac",
        _ => null,
    };

    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original) =>
        CheckpointWriter.Write(wavefunction, output, original);
}
