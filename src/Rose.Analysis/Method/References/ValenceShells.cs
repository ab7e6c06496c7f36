using Rose.Atoms;

namespace Rose.Analysis.Method.References;

/// <summary>The empty shells that join the built-in atoms of some elements.</summary>
internal sealed class ValenceShells(IReadOnlyDictionary<string, string> bySymbol)
{
    /// <summary>Such as "Be 2p, Ba 5d+6p"; empty if there are none.</summary>
    public string Description => string.Join(", ", bySymbol.Select(entry => $"{Capitalized(entry.Key)} {entry.Value}"));

    /// <exception cref="InputException">The element has no such empty shell.</exception>
    public string[] Of(Atom atom)
    {
        if (bySymbol.Count == 0)
            return [];
        string listed = bySymbol.FirstOrDefault(entry => entry.Key.Equals(atom.Symbol, StringComparison.OrdinalIgnoreCase)).Value ?? "";
        string[] shells = listed.Split(['+', ' '], StringSplitOptions.RemoveEmptyEntries);
        var possible = BuiltInAtoms.EmptyShells(atom.Element);
        if (shells.FirstOrDefault(shell => !possible.Contains(shell)) is not { } unknown)
            return shells;
        string offer = possible.Count > 0 ? $"it can have {string.Join(" and ", possible)}" : "only the s and d blocks can be enlarged";
        throw new Notice(Codes.UnknownValenceShell, $"the shell '{unknown}' cannot be added to {atom.Symbol}: {offer}").Refusal();
    }

    /// <summary>A warning if shells are named for elements that none of these atoms is.</summary>
    public IEnumerable<Notice> Unused(IEnumerable<Atom> builtIn)
    {
        string[] unused = bySymbol.Count == 0
            ? []
            : [.. bySymbol.Keys.Except(builtIn.Select(atom => atom.Symbol), StringComparer.OrdinalIgnoreCase)];
        string text = $"the valence shells for {Names.Some(unused)} have no effect: no built-in atom of that element is used";
        return unused.Length == 0 ? [] : [new(Codes.ValenceShellsUnused, text, ("elements", unused))];
    }

    private static string Capitalized(string symbol) => symbol is [var first, .. var rest]
        ? char.ToUpperInvariant(first) + rest.ToLowerInvariant()
        : symbol;
}
