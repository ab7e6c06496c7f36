using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Adapters.Wfn;
using Rose.Model;

[assembly: Adapter(typeof(MwfnAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Wfn;

/// <summary>Multiwfn's own format, which has the contracted basis and all the orbitals.</summary>
internal sealed class MwfnAdapter : IAdapter
{
    public string Format => "mwfn";

    public string Description => "Multiwfn's .mwfn files";

    public bool Recognises(InputFile file) => TextFile.HeadContains(file, "Wfntype") && TextFile.HeadContains(file, "$Centers");

    public FileRole Role(InputFile file) => FileRole.Export;

    public Wavefunction Read(InputFile file, ReadOptions options) => MwfnReader.Read(file);
}
