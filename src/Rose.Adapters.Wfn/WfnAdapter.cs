using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Adapters.Wfn;
using Rose.Model;

[assembly: Adapter(typeof(WfnAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Wfn;

/// <summary>The wave function file of AIMPAC.</summary>
internal sealed class WfnAdapter : IAdapter
{
    public string Format => "wfn";

    public string Description => "AIM .wfn files of Gaussian, GAMESS, ORCA, PySCF, Multiwfn, Molden2AIM and others";

    public bool Recognises(InputFile file) => TextFile.HeadContains(file, "PRIMITIVES") && WfnParser.HasHeader(file);

    public FileRole Role(InputFile file) => FileRole.Excerpt;

    public Wavefunction Read(InputFile file, ReadOptions options) => WfnParser.Parse(file).ToWavefunction();
}
