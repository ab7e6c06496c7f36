using Rose.Adapters;
using Rose.Host.Plugins;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>The one way from a file to a wavefunction: recognise, read, pass the gate, settle what the file leaves open.</summary>
internal sealed class Reader(AdapterCatalog catalog)
{
    public Calculation Read(string path, ReadOptions options) => InputFiles.About(path, () =>
    {
        var (file, adapter) = Recognise(path);
        if (adapter.Companion(file) is { } name && Path.Combine(Path.GetDirectoryName(path) ?? "", name) is var beside
            && File.Exists(beside))
            return InputFiles.About(beside, () => Read(Recognise(beside), options));
        return Read((file, adapter), options);
    });

    /// <exception cref="InputException">No adapter knows the file.</exception>
    public (InputFile File, IAdapter Adapter) Recognise(string path)
    {
        var file = InputFiles.Open(path);
        if (file.Head.IsEmpty)
            throw new InputException("the file is empty");
        return (file, catalog.ReaderOf(file) ?? throw new InputException(
            $"it is in no format that Rose reads ({string.Join(", ", catalog.Adapters.Select(entry => entry.Adapter.Format))}); " +
            "give the file that holds the orbitals, not the program's input or log"));
    }

    /// <summary>Whether the file is in a known format and is not merely a relative of those with orbitals.</summary>
    public bool HoldsOrbitals(string path)
    {
        try
        {
            return InputFiles.About(path, () =>
                new FileInfo(path).Length > 0 && InputFiles.Open(path) is var file
                    && catalog.ReaderOf(file) is { } adapter && adapter.HoldsOrbitals(file));
        }
        catch (InputException fault)
        {
            // A damaged orbital file counts, so that reading it gives the reason.
            return fault.InnerException is not (IOException or UnauthorizedAccessException or InvalidDataException);
        }
    }

    /// <summary>What the adapter makes of the file, before any check.</summary>
    public static Wavefunction ReadUnchecked(InputFile file, IAdapter adapter, ReadOptions options)
    {
        try
        {
            return adapter.Read(file, options);
        }
        catch (Exception fault) when (fault is not (InputException or IOException or UnauthorizedAccessException or OutOfMemoryException))
        {
            throw new InputException($"the {adapter.Format} adapter failed on it ({fault.GetType().Name}: {fault.Message})", inner: fault);
        }
    }

    /// <summary>Passes orbitals through the gate, and settles what they leave open.</summary>
    public static Calculation Admit(InputFile file, string format, Wavefunction wavefunction, ReadOptions options)
    {
        var (settled, error) = Admission.Of(wavefunction, options);
        return new(file, format, settled, error);
    }

    private static Calculation Read((InputFile File, IAdapter Adapter) source, ReadOptions options) =>
        Admit(source.File, source.Adapter.Format, ReadUnchecked(source.File, source.Adapter, options), options);
}
