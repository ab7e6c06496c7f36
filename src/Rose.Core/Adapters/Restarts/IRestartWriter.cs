using System.Diagnostics.CodeAnalysis;
using Rose.Model;

namespace Rose.Adapters.Restarts;

/// <summary>
/// Implemented by an <see cref="IAdapter"/> that writes its program's starting orbitals. Such a file defines no basis, so the host first
/// projects the orbitals on a <see cref="Template"/>. A format that brings its own basis is an <see cref="IOrbitalWriter"/> instead.
/// </summary>
[SuppressMessage("Naming", "CA1716", Justification = "Users know the file as the template, a word that only C++ reserves.")]
public interface IRestartWriter
{
    /// <summary>The usual ending of a file's name, without the dot.</summary>
    string Extension { get; }

    /// <summary>Why the file cannot serve as a template, and which one would; null if it can.</summary>
    string? Obstacle(Template template);

    /// <summary>The symmetry blocks into which the orbitals must fall; none without symmetry.</summary>
    IReadOnlyList<Irrep> Irreps(Template template) => [];

    /// <summary>Lays the orbitals out. The host sees to it that the files appear whole and together, or not at all.</summary>
    /// <param name="orbitals">
    /// Real, orthonormal and complete in the template's basis. They run inactive, active, virtual, and each belongs to one irrep.
    /// </param>
    /// <param name="template">One for which there is no <see cref="Obstacle"/>.</param>
    /// <param name="path">The name that the user asked for.</param>
    /// <exception cref="InputException">The template is damaged.</exception>
    Restart Write(Wavefunction orbitals, Template template, string path);
}

/// <summary>A file that the target program wrote. It gives the frame, the order of the atoms and the basis.</summary>
/// <param name="File">The file.</param>
/// <param name="Format">The name of the adapter that read it.</param>
/// <param name="Calculation">What it holds. Its sets may have no orbitals.</param>
public sealed record Template(InputFile File, string Format, Wavefunction Calculation)
{
    /// <summary>The other files that were read with it, by the names that <see cref="IMultiFileAdapter.Parts"/> gives them.</summary>
    public IReadOnlyDictionary<string, InputFile> Parts { get; init; } = new Dictionary<string, InputFile>();

    /// <summary>What the user says that the target program calls the basis.</summary>
    public string? BasisName { get; init; }
}

/// <summary>What starts a program from given orbitals.</summary>
/// <param name="Files">The files.</param>
/// <param name="InputLines">The lines of the program's input that make it read them.</param>
public sealed record Restart(IReadOnlyList<RestartFile> Files, IReadOnlyList<string> InputLines)
{
    /// <summary>What the user should look at.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>A file that is yet to be written.</summary>
/// <param name="Path">Its name.</param>
/// <param name="Write">Fills an empty stream that can be read, written and sought.</param>
public sealed record RestartFile(string Path, Action<Stream> Write);
