namespace Rose.Model;

/// <summary>What an adapter knows of the way in which its file counts the electrons of a single set of real orbitals.</summary>
public enum Counting
{
    /// <summary>An occupation counts the electrons of both spins, and a single electron is alpha.</summary>
    Electrons,

    /// <summary>Likewise, but the spins share every orbital evenly, even one with a single electron.</summary>
    SpinAveraged,

    /// <summary>The format leaves it open: ones may be pairs or placeholders, and the beta orbitals may be in another file.</summary>
    Unstated,

    /// <summary>Left open, but the file's program is known to write a closed shell's occupations for one spin.</summary>
    PerSpin,

    /// <summary>Left open, but the file's program is known to write the beta orbitals to a file of their own.</summary>
    SpinsApart,
}
