using System.Runtime.CompilerServices;
using System.Text;
using Rose.Adapters;

namespace Rose.Hdf5;

/// <summary>Tells HDF5 files apart. The HDF5 library is loaded only for a file that has the format's signature.</summary>
public static class Hdf5Signature
{
    private static ReadOnlySpan<byte> Magic => [0x89, (byte)'H', (byte)'D', (byte)'F', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>Whether this is an HDF5 file with a group or dataset at the path.</summary>
    public static bool IsFileWith(InputFile file, string path) => file.Head.StartsWith(Magic) && Holds(file, path);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Holds(InputFile file, string path)
    {
        try
        {
            using var reader = new Hdf5Reader(file);
            return reader.Has(path);
        }
        catch (InputException)
        {
            // The top-level names lie near the start. Claiming a damaged file by them lets the user hear what is wrong with it.
            return file.Head.IndexOf(Encoding.ASCII.GetBytes($"\0{path.Split('/')[1]}\0")) >= 0;
        }
    }
}
