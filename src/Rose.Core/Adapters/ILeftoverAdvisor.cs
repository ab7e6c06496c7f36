namespace Rose.Adapters;

/// <summary>An adapter that can say how to get its format out of a program that has left only other files.</summary>
public interface ILeftoverAdvisor
{
    /// <summary>One for each such program. The host consults them when it is given nothing that it can read.</summary>
    IReadOnlyList<LeftoverAdvice> Leftovers { get; }
}

/// <summary>How to tell a program's unreadable files, and the way from them to its orbitals.</summary>
/// <param name="Program">The program's name, as its users write it.</param>
/// <param name="WayOut">What to do, starting in lower case.</param>
public sealed record LeftoverAdvice(string Program, string WayOut)
{
    /// <summary>How the names of its own files end, in any letter case.</summary>
    public IReadOnlyList<string> Endings { get; init; } = [];

    /// <summary>Phrases, of which one stands in the first 16 kB of its log.</summary>
    public IReadOnlyList<string> Banners { get; init; } = [];
}
