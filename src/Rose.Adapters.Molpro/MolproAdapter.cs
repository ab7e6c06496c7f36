using Rose.Adapters;
using Rose.Adapters.Molpro;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(MolproAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Molpro;

/// <summary>The XML that Molpro writes with {put,xml}, by itself or within the record of a whole job.</summary>
internal sealed class MolproAdapter : IAdapter, ILogReader, ILeftoverAdvisor
{
    public string Format => "molpro";

    public string Description => "Molpro's XML files, as {put,xml} writes them for IboView and others";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("Molpro", "add `{put,xml,NAME.xml}` after the SCF") { Endings = [".wfu"], Banners = ["PROGRAM SYSTEM MOLPRO"] },
    ];

    public bool Recognises(InputFile file) => TextFile.HeadContains(file, "<molpro") && TextFile.HeadContains(file, "schema/molpro");

    public bool HoldsOrbitals(InputFile file)
    {
        using var scanner = new TextScanner(file);
        return scanner.NextLineWith("<orbitals"u8);
    }

    public FileRole Role(InputFile file) => FileRole.Export;

    public IReadOnlyList<ProgramFigures> ReadLog(InputFile log) =>
        TextFile.HeadContains(log, "PROGRAM SYSTEM MOLPRO") ? LogFigures.Read(log) : [];

    public Wavefunction Read(InputFile file, ReadOptions options)
    {
        var read = MolproReader.Read(MolproParser.Parse(file), options);
        return read with { ProgramFigures = [.. read.ProgramFigures, .. LogFigures.Read(file)] };
    }
}
