using Rose.Adapters;
using Rose.Adapters.Dirac;
using Rose.Adapters.Dirac.Generic;
using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(GenericAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Dirac;

/// <summary>The cut-down DIRAC layout that the original ROSE's interfaces to PySCF, Psi4 and ADF write.</summary>
internal sealed class GenericAdapter : IAdapter, IOrbitalWriter
{
    public string Format => "generic";

    public string Description => "The original ROSE's generic HDF5 layout (/aobasis and /mobasis), with Gaussian or Slater functions";

    public string Extension => "generic.h5";

    public bool Recognises(InputFile file) => Hdf5Signature.IsFileWith(file, GenericFile.Basis);

    public Wavefunction Read(InputFile file, ReadOptions options) => GenericFile.Read(file);

    public string? Obstacle(Wavefunction wavefunction) => OrbitalData.Obstacle(wavefunction) ?? wavefunction.Basis switch
    {
        { HasSmallComponent: true } => "the generic layout has no small components; write four-component orbitals as dirac",
        { HasSlaterShells: true } basis when basis.Shells.Any(shell => shell.SlaterN is null) =>
            "the generic layout cannot mix Gaussian and Slater functions",
        _ => null,
    };

    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original) =>
        GenericFile.Write(wavefunction, output, original);
}
