using Rose.Model;

namespace Rose.Adapters;

/// <summary>
/// An adapter that also reads its program's log. The host offers it the logs beside an orbital file of any format, and compares what
/// they print with its own figures.
/// </summary>
public interface ILogReader
{
    /// <summary>The figures of every step and density in the log; none for another program's, judged by its head.</summary>
    /// <exception cref="InputException">The log cannot be read. The host then goes without it.</exception>
    IReadOnlyList<ProgramFigures> ReadLog(InputFile log);
}
