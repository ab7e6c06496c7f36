using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// Reads a format whose calculations are spread over several files. One of them stands for the calculation and names the others, its
/// parts. The host opens those, so it knows what a result depends on, and takes none of them for a calculation of its own.
/// </summary>
/// <remarks>
/// To let users give a part instead, recognise it too, with <see cref="IAdapter.HoldsOrbitals"/> false. The host then reads the file
/// beside it that names it, if there is one.
/// </remarks>
public interface IMultiFileAdapter : IAdapter
{
    /// <summary>The names of the other files that reading this one may need, relative to its directory. They need not exist.</summary>
    /// <remarks>A name such as <c>*.out</c> stands for those with this ending that <see cref="IsPart"/> accepts, if they are few.</remarks>
    /// <exception cref="InputException">The file is damaged.</exception>
    IReadOnlyList<string> Parts(InputFile file);

    /// <summary>Whether a file found by its ending belongs to the calculation. Judge by its <see cref="InputFile.Head"/>.</summary>
    bool IsPart(InputFile file, InputFile other) => true;

    /// <summary>Further parts that only the first ones name, such as an input's basis file. These may be absolute paths.</summary>
    /// <param name="parts">Those of its <see cref="Parts"/> that exist.</param>
    /// <param name="options">What the user says about the calculation.</param>
    /// <exception cref="InputException">A part is damaged.</exception>
    IReadOnlyList<string> FurtherParts(IReadOnlyDictionary<string, InputFile> parts, ReadOptions options) => [];

    /// <summary>Reads a recognised file together with its parts.</summary>
    /// <param name="file">The file that stands for the calculation.</param>
    /// <param name="parts">
    /// Those of its <see cref="Parts"/> that exist, also as NAME.gz, by their names. Set <see cref="InputException.File"/> to the path
    /// of one that is at fault.
    /// </param>
    /// <param name="options">What the user says about the calculation.</param>
    /// <exception cref="InputException">A file is damaged or missing, or they hold no usable orbitals.</exception>
    Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options);

    /// <inheritdoc/>
    Wavefunction IAdapter.Read(InputFile file, ReadOptions options) => Read(file, new Dictionary<string, InputFile>(), options);
}
