using Rose.Adapters;
using Rose.Adapters.ChronusQ;
using Rose.Adapters.ChronusQ.Setup;
using Rose.Hdf5;
using Rose.Model;

[assembly: Adapter(typeof(ChronusQAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.ChronusQ;

/// <summary>ChronusQ's restart file. It holds only matrices: the input gives the atoms, and names the basis file.</summary>
internal sealed class ChronusQAdapter : IMultiFileAdapter, ILeftoverAdvisor
{
    private const string WayOut = "Rose needs the run's restart file NAME.bin, beside its input NAME.inp or its log NAME.out";

    public string Format => "chronusq";

    public string Description => "ChronusQ restart files (.bin) with their input and basis; one, two and four components";

    public IReadOnlyList<LeftoverAdvice> Leftovers => [new("ChronusQ", WayOut) { Banners = [RunFiles.LogBanner] }];

    public bool Recognises(InputFile file) => Hdf5Signature.IsFileWith(file, "/INTS") || RunFiles.IsInputOrLog(file);

    public bool HoldsOrbitals(InputFile file) => !RunFiles.IsInputOrLog(file);

    public FileRole Role(InputFile file) => HoldsOrbitals(file) ? FileRole.Original : FileRole.Log;

    public IReadOnlyList<string> Parts(InputFile file) => HoldsOrbitals(file) ? RunFiles.NamesBeside(file) : [];

    public IReadOnlyList<string> FurtherParts(IReadOnlyDictionary<string, InputFile> parts, ReadOptions options) =>
        RunFiles.Among(parts)?.BasisPaths(options.BasisFolder) ?? [];

    public Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options)
    {
        if (!HoldsOrbitals(file))
            throw new InputException($"it is an input or log of ChronusQ, which holds no orbitals; {WayOut}");
        var run = RunFiles.Among(parts) ?? throw new InputException("a ChronusQ restart file holds no atoms and no basis; " +
            $"put the run's input beside it as {Parts(file)[0]}, or its log as {Parts(file)[^1]}");
        var (molecule, basis, basisSource) = run.Read(options.BasisFolder);
        using var restart = new Hdf5Reader(file);
        var wavefunction = new RestartReader(new(restart), run.Input, molecule, basis).Read();
        return wavefunction with { Notes = [$"atoms from {run.InputName}, basis from {basisSource}", .. wavefunction.Notes] };
    }
}
