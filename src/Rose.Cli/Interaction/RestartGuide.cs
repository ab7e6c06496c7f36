using Rose.Host.Writing;

namespace Rose.Cli.Interaction;

/// <summary>Tells how orbitals came onto a template, and how the target program takes them up.</summary>
internal static class RestartGuide
{
    public static void Tell(Terminal terminal, WrittenOrbitals written)
    {
        terminal.WarnAndNote([.. written.Projection is { } account ? (Notice[])[account] : [], .. written.Warnings]);
        if (written.InputLines.Count == 0)
            return;
        terminal.Say($"to start from {string.Join(" and ", written.Paths)}, put these lines into the input:");
        foreach (string line in written.InputLines)
            terminal.Say(new Notice(Codes.InputLine, line));
    }
}
