namespace Rose.Host.Jobs;

/// <summary>Where reference orbitals come from.</summary>
public enum ReferenceSource
{
    /// <summary>The files named, or those of the molecule's directory if a directory is given; otherwise the built-in atoms.</summary>
    Auto,

    /// <summary>The files named, or else those beside the molecule's.</summary>
    Files,

    /// <summary>The built-in atoms.</summary>
    BuiltIn,

    /// <summary>The atoms or fragments kept inside the molecule's file.</summary>
    Stored,
}

/// <summary>A reference calculation. It serves every copy of its atom or fragment unless <see cref="Atoms"/> is given.</summary>
/// <param name="Path">Its orbital file.</param>
public sealed record FragmentFile(string Path)
{
    /// <summary>The fragment's name; by default that of the file, or of the atom.</summary>
    public string? Name { get; init; }

    /// <summary>The molecule's atoms that it serves, as numbers from 1, ranges and elements: <c>1-3,7,Fe</c>.</summary>
    public string? Atoms { get; init; }
}
