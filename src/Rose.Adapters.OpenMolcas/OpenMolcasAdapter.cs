using Rose.Adapters;
using Rose.Adapters.OpenMolcas;
using Rose.Adapters.Restarts;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(OpenMolcasAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.OpenMolcas;

/// <summary>Reads the HDF5 files of OpenMolcas, and writes the orbital files from which it starts.</summary>
internal sealed class OpenMolcasAdapter : IAdapter, IRestartWriter, ILeftoverAdvisor
{
    public string Format => "openmolcas";

    public string Description => "OpenMolcas .scf.h5 and .rasscf.h5, with symmetry, pseudopotentials and each root";

    public string Extension => "Orb";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("OpenMolcas", "give the run's .scf.h5 or .rasscf.h5 file")
        {
            Endings = [".ScfOrb", ".RasOrb", ".Orb", "INPORB"],
            Banners = ["OpenMolcas", "#INPORB"],
        },
    ];

    /// <summary>The module's name is the first attribute, so other programs' files cost no HDF5 library.</summary>
    public bool Recognises(InputFile file) => file.Head.StartsWith([(byte)0x89, .. "HDF"u8]) && file.Head.IndexOf("MOLCAS_MODULE"u8) >= 0;

    public bool HoldsOrbitals(InputFile file) => Module(file) is not { } module || Modules.HasOrbitals(module);

    public FileRole Role(InputFile file) => Module(file) == Modules.Guess ? FileRole.Scratch : FileRole.Original;

    public Wavefunction Read(InputFile file, ReadOptions options) => MolcasReader.Read(file, options);

    public string? Obstacle(Template template) => template.Format == Format
        ? null
        : "OpenMolcas needs an .h5 file of its own as the template: the .guessorb.h5 of &GATEWAY and &SEWARD, or an .scf.h5";

    public IReadOnlyList<Irrep> Irreps(Template template) => FunctionsOf(template).Irreps();

    public Restart Write(Wavefunction orbitals, Template template, string path)
    {
        var file = new OrbitalFile(orbitals, FunctionsOf(template));
        return new([new(path, file.Write)], file.InputLines(Path.GetFileName(path)));
    }

    private static AdaptedFunctions FunctionsOf(Template template)
    {
        using var file = new Hdf5Reader(template.File);
        return new(file);
    }

    /// <summary>Null for a damaged file, which then says what is wrong when it is read.</summary>
    private static string? Module(InputFile input)
    {
        try
        {
            using var file = new Hdf5Reader(input);
            return Modules.Of(file);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
