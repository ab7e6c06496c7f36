using System.Globalization;

namespace Rose.Analysis.Method.References;

/// <summary>
/// How users refer to fragments: by name, by number from 1, by the name that copies share, or by the element of single atoms.
/// </summary>
internal sealed class FragmentKeys(IReadOnlyList<(string Name, int[] Atoms)> fragments, IReadOnlyList<Atom> atoms)
{
    /// <exception cref="InputException">The key refers to no fragment.</exception>
    public int[] Find(string key)
    {
        int[] found = Indices.Where(fragments.Count, fragment => Denotes(key, fragment));
        if (found.Length > 0)
            return found;
        string hint = Names.Suggest(key, [.. fragments.Select(fragment => fragment.Name)]);
        throw new Notice(Codes.UnknownFragment, $"there is no fragment '{key}'; {hint}", ("name", key)).Refusal();
    }

    /// <summary>Each fragment's setting. A key that names fewer fragments overrides one that names more.</summary>
    public Dictionary<int, TValue> Resolve<TValue>(IReadOnlyDictionary<string, TValue> settings)
    {
        var resolved = new Dictionary<int, TValue>();
        foreach (string key in settings.Keys.OrderByDescending(key => key == "*" ? int.MaxValue : Find(key).Length))
        {
            foreach (int fragment in key == "*" ? Indices.Where(fragments.Count, f => fragments[f].Atoms.Length > 1) : Find(key))
                resolved[fragment] = settings[key];
        }
        return resolved;
    }

    private bool Denotes(string key, int fragment)
    {
        var (name, members) = fragments[fragment];
        return name.Equals(key, StringComparison.OrdinalIgnoreCase)
            || name.StartsWith(key + ".", StringComparison.OrdinalIgnoreCase)
            || key == (fragment + 1).ToString(CultureInfo.InvariantCulture)
            || (members.Length == 1 && Names.Denotes(key, atoms, members[0]));
    }
}
