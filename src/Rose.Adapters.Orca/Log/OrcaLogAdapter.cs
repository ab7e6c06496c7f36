using Rose.Adapters;
using Rose.Adapters.Orca.Log;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(OrcaLogAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Orca.Log;

/// <summary>A log of ORCA that prints the basis and the orbitals.</summary>
internal sealed class OrcaLogAdapter : IAdapter, ILogReader, ILeftoverAdvisor
{
    private const string Banner = "* O   R   C   A *";

    public string Format => "orca-log";

    public string Description => "logs of ORCA 2.9 to 6.1 with `PrintBasis PrintMOs` or `LargePrint`";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
        [new("ORCA", LogOrbitals.WayOut) { Endings = [".densities", ".mkl", ".property.json"], Banners = [Banner] }];

    public bool Recognises(InputFile file) => TextFile.Decode(file.Head).Contains(Banner, StringComparison.Ordinal);

    public bool HoldsOrbitals(InputFile file) => InputEcho.AsksForOrbitals(file);

    public FileRole Role(InputFile file) => FileRole.Log;

    public IReadOnlyList<ProgramFigures> ReadLog(InputFile log) => LogFigures.Read(log);

    public Wavefunction Read(InputFile file, ReadOptions options) => LogOrbitals.Read(LogWalk.Through(file));
}
