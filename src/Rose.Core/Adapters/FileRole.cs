namespace Rose.Adapters;

/// <summary>The part that a file plays among those that one run leaves behind. The earlier ones are preferred.</summary>
public enum FileRole
{
    /// <summary>The program's own record of its final orbitals.</summary>
    Original,

    /// <summary>Orbitals written out for other programs, such as a Molden file.</summary>
    Export,

    /// <summary>The same with few digits or without the virtual orbitals, such as a log.</summary>
    Excerpt,

    /// <summary>Orbitals made from the final ones, such as localized or natural ones. They count if their run left no others.</summary>
    Derived,

    /// <summary>A starting guess or a work file. It counts only in a directory that holds nothing else.</summary>
    Scratch,

    /// <summary>
    /// What a run prints as it goes, which holds orbitals only on request. It counts if the run left no file of its own but scratch.
    /// One without orbitals is no calculation.
    /// </summary>
    Log,
}
