using Rose.Adapters;
using Rose.Adapters.Trexio;
using Rose.Adapters.Trexio.Stores;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(TrexioAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Trexio;

/// <summary>TREXIO, the exchange format of the quantum Monte Carlo codes. Of a text directory, mo.txt stands for the calculation.</summary>
internal sealed class TrexioAdapter : IMultiFileAdapter, IOrbitalWriter
{
    public string Format => "trexio";

    public string Description => "TREXIO 2 with Gaussian functions, as an HDF5 file or a directory of text files";

    public string Extension => "trexio";

    public bool Recognises(InputFile file) => Hdf5Signature.IsFileWith(file, "/nucleus") || IsText(file);

    public bool HoldsOrbitals(InputFile file) => TextStore.GroupIn(file) is null or "mo";

    public FileRole Role(InputFile file) => FileRole.Export;

    public IReadOnlyList<string> Parts(InputFile file) => TextStore.GroupIn(file) == "mo" ? TextStore.PartNames : [];

    public Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options)
    {
        if (!HoldsOrbitals(file))
            throw new InputException("it is part of a TREXIO directory, but mo.txt with the orbitals is missing beside it");
        if (IsText(file))
            return TrexioReader.Read(new TextStore(file, parts), options);
        using var reader = new Hdf5Reader(file);
        return TrexioReader.Read(new Hdf5Store(reader), options);
    }

    public string? Obstacle(Wavefunction wavefunction) => wavefunction switch
    {
        { Kind: OrbitalKind.Spinor or OrbitalKind.Kramers } => "TREXIO cannot hold spinors; write them as pyscf or dirac",
        { Basis.HasSlaterShells: true } => "Rose writes TREXIO files with Gaussian functions only",
        _ => null,
    };

    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original) =>
        new TrexioWriter().Write(wavefunction, output, original is null || IsText(original) ? null : original);

    private static bool IsText(InputFile file) => TextStore.GroupIn(file) is not null;
}
