using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// Reads one file format into the orbital model. Announce an implementation with <see cref="AdapterAttribute"/>. One instance serves
/// all files and threads, so it keeps no state.
/// </summary>
public interface IAdapter
{
    /// <summary>The format's short lower-case name, as in <c>--write</c> and the JSON output.</summary>
    string Format { get; }

    /// <summary>One line on which programs and files it reads.</summary>
    string Description { get; }

    /// <summary>False for a format that it only writes, which is then left out of the list of those that Rose reads.</summary>
    bool Reads => true;

    /// <summary>
    /// Whether the content is in this format, or is a near relative for which <see cref="Read"/> has advice. This is asked of every
    /// file in a directory: look at <see cref="InputFile.Head"/> first, and load no library before it matches.
    /// </summary>
    bool Recognises(InputFile file);

    /// <summary>Reads a recognised file. The host then checks the orbitals' orthonormality and the electron count.</summary>
    /// <exception cref="InputException">The file is damaged or holds no usable orbitals.</exception>
    Wavefunction Read(InputFile file, ReadOptions options);

    /// <summary>False for a recognised file that is only a relative, such as a binary checkpoint. A directory's are passed over.</summary>
    bool HoldsOrbitals(InputFile file) => true;

    /// <summary>The name of the file beside this one that holds the orbitals, where this one only points to it.</summary>
    string? Companion(InputFile file) => null;

    /// <summary>The part that a file with orbitals plays in its run, which decides among a directory's files.</summary>
    FileRole Role(InputFile file) => FileRole.Original;
}
