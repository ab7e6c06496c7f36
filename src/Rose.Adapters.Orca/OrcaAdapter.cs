using Rose.Adapters;
using Rose.Adapters.Orca;
using Rose.Adapters.Restarts;
using Rose.Model;

[assembly: Adapter(typeof(OrcaAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Orca;

/// <summary>ORCA's binary orbital files, read without ORCA, and the JSON that orca_2json makes of them.</summary>
internal sealed class OrcaAdapter : IAdapter, IRestartWriter
{
    public string Format => "orca";

    public string Description => "ORCA 3 to 6.1: .gbw, .loc, .qro, .uno and .mp2nat files, and the JSON of orca_2json";

    public string Extension => "gbw";

    public bool Recognises(InputFile file) => GbwHeader.Of(file.Head) is not null || JsonSignature.Matches(file);

    public bool HoldsOrbitals(InputFile file) =>
        GbwHeader.Of(file.Head) is not { } header || (header.HasOrbitals && Relative.Of(file.Path).Obstacle is null);

    public FileRole Role(InputFile file) => GbwHeader.Of(file.Head) is null ? FileRole.Export : Relative.Of(file.Path).Role;

    public Wavefunction Read(InputFile file, ReadOptions options) =>
        GbwHeader.Of(file.Head) is { } header ? GbwReader.Read(file, header) : JsonReader.Read(file);

    public string? Obstacle(Template template) => GbwWriter.Obstacle(template);

    public Restart Write(Wavefunction orbitals, Template template, string path) => GbwWriter.Write(orbitals, template, path);
}
