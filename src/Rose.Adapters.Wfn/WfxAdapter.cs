using Rose.Adapters;
using Rose.Adapters.Text;
using Rose.Adapters.Wfn;
using Rose.Model;

[assembly: Adapter(typeof(WfxAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Wfn;

/// <summary>The extended wave function file of AIMAll.</summary>
internal sealed class WfxAdapter : IAdapter
{
    public string Format => "wfx";

    public string Description => "AIM .wfx files of Gaussian, ORCA, Multiwfn, Molden2AIM and others";

    public bool Recognises(InputFile file) => TextFile.HeadContains(file, "</Keywords>") && TextFile.HeadContains(file, "<Number");

    public FileRole Role(InputFile file) => FileRole.Excerpt;

    public Wavefunction Read(InputFile file, ReadOptions options) => WfxReader.Read(file);
}
