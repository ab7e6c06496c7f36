using System.Text;
using Rose.Host.Reading;

namespace Rose.Host.Jobs;

/// <summary>A commented job file for what a directory holds.</summary>
internal static class JobTemplate
{
    public static string For(RunDirectory directory, string path)
    {
        var candidates = directory.Candidates();
        string molecule = candidates.Count > 0 ? candidates[0] : directory.Molecule();
        string Quoted(string file) => $"'{Path.GetRelativePath(path, file).Replace("'", "''", StringComparison.Ordinal)}'";

        var text = new StringBuilder("# A job for `rose localize`. Paths are relative to this file, and flags override its settings.\n\n");
        text.Append("molecule: ").Append(Quoted(molecule)).Append('\n');
        foreach (string other in candidates.Skip(1))
            text.Append("# molecule: ").Append(Quoted(other)).Append('\n');

        text.Append("""

            # Reference calculations of atoms and molecular fragments; without any, the built-in atoms serve.
            # Each may also have: atoms (1-3,7), caps, virtuals, bias, core-orbitals, valence-orbitals.

            """);
        var references = directory.References(molecule);
        text.Append(references.Count > 0 ? "fragments:\n" : "# fragments:\n#   - file: water.molden\n#     name: water\n");
        foreach (string file in references)
        {
            text.Append("  - file: ").Append(Quoted(file)).Append('\n');
            if (RunDirectory.FragmentNumber(file) is not null)
                text.Append("    name: ").Append(RunDirectory.Stem(file)).Append('\n');
        }

        foreach (var option in JobOptions.All)
        {
            string choices = option.Value is { } value && value.Contains('|')
                ? $"   # {value.Replace("|", ", ", StringComparison.Ordinal)}"
                : "";
            text.Append("\n# " + option.Help).Append("\n# " + option.Name + ": " + option.Example + choices + "\n");
        }
        return text.ToString();
    }
}
