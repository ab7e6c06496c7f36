using Rose.Adapters;
using Rose.Adapters.Gaussian.Log;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(GaussianLogAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Gaussian.Log;

/// <summary>A log of Gaussian that prints the basis and the orbitals.</summary>
internal sealed class GaussianLogAdapter : IAdapter, ILogReader, ILeftoverAdvisor
{
    private static readonly string[] Banners = ["Entering Gaussian System", "Entering Link 1 =", "This is part of the Gaussian"];

    public string Format => "gaussian-log";

    public string Description => "logs of Gaussian 03 to 16 with `pop=full` and `gfinput` or `gfprint`";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
        [new("Gaussian", LogOrbitals.WayOut) { Endings = [".rwf"], Banners = [.. Banners, "Gaussian, Inc."] }];

    public bool Recognises(InputFile file) =>
        TextFile.Decode(file.Head) is var head && Array.Exists(Banners, banner => head.Contains(banner, StringComparison.Ordinal));

    public bool HoldsOrbitals(InputFile file) => Route.AsksForOrbitals(file);

    public FileRole Role(InputFile file) => FileRole.Log;

    public IReadOnlyList<ProgramFigures> ReadLog(InputFile log) => LogFigures.Read(log);

    public Wavefunction Read(InputFile file, ReadOptions options) => LogOrbitals.Read(LogWalk.Through(file), options.Density);
}
