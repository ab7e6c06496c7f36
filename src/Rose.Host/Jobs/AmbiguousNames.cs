using Rose.Analysis.Naming;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>Rose numbers atoms by their places. Warns where an option uses a name that the file itself gives to another atom.</summary>
internal static class AmbiguousNames
{
    public static IEnumerable<Notice> Of(Job job, Wavefunction molecule)
    {
        var atoms = molecule.Atoms;
        if (molecule.StatedNames is not { } names || names.Count != atoms.Count)
            yield break;
        var used = Words(job).ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool Same(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
        foreach (int taken in Indices.Where(atoms.Count, a => used.Contains(Names.Of(atoms, a))))
        {
            string name = Names.Of(atoms, taken);
            string[] meant = [.. Indices.Where(atoms.Count, a => Same(names[a], name)).Select(a => Names.Of(atoms, a))];
            if (meant.Length == 0 || Same(names[taken], name))
                continue;
            string text = $"{name} was taken to be atom {taken + 1}, but the file gives that name to what Rose calls {Names.Some(meant)}";
            yield return new(Codes.AmbiguousAtomName, text, ("name", name), ("atoms", meant))
            {
                Advice = "use Rose's name for that atom if you mean it, or plain numbers",
            };
        }
    }

    /// <summary>The words in every option that can name the molecule's atoms.</summary>
    private static IEnumerable<string> Words(Job job)
    {
        string[] values =
        [
            .. job.Groups.Concat(job.RecanonicalizeGroups).Select(group => group.Atoms), .. job.Active, .. job.Show, .. job.CubeOrbitals,
            .. job.Reading.CoreElectrons.Keys, .. job.ValenceShells.Keys, .. job.Virtuals.Keys, .. job.CoreOrbitals.Keys,
            .. job.ValenceOrbitals.Keys, .. job.Bias.Keys, .. job.AtomLevels.Keys, .. job.Between,
        ];
        static char BlankUnlessInName(char letter) => char.IsAsciiLetterOrDigit(letter) ? letter : ' ';
        return values.SelectMany(value => string.Concat(value.Select(BlankUnlessInName)).Split(' '));
    }
}
