using Rose.Adapters;

namespace Rose.Benchmarks.Helix;

/// <summary>A covalent giant for the scaling runs, as a PySCF checkpoint.</summary>
internal static class HelixFile
{
    public static void Write(int residues, string path)
    {
        var helix = ExtendedHuckel.Of(Polyalanine.Of(residues));
        var writer = (IOrbitalWriter)Corpus.Host.Adapters.Single(installed => installed.Adapter.Format == "pyscf").Adapter;
        string unfinished = path + ".part";
        using (var output = File.Create(unfinished))
            writer.Write(helix, output, original: null);
        File.Move(unfinished, path, overwrite: true);
    }
}
