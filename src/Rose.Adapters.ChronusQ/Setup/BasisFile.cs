using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.ChronusQ.Setup;

/// <summary>Basis sets in the Gaussian 94 format: each element's symbol and shells between lines of ****.</summary>
internal static class BasisFile
{
    /// <summary>What ChronusQ calls a basis set's file, and the same with s for *, which some systems forbid in a name.</summary>
    public static string[] Names(string basis)
    {
        if (basis.EndsWith(".gbs", StringComparison.OrdinalIgnoreCase) || basis.Contains('/'))
            return [basis, Path.GetFileName(basis)];
        string name = basis.ToLowerInvariant().Replace("sto-", "sto", StringComparison.Ordinal);
        foreach (var (ending, inFile) in ((string, string)[])[("(d)", "*"), ("(d,p)", "**"), ("(2d,p)", "_2d_p")])
            name = name.Replace(ending, inFile, StringComparison.Ordinal);
        if (name.StartsWith("sapporo-", StringComparison.Ordinal) && name.LastIndexOf('-') is var last)
            name = $"{name[..last]}_{name[(last + 1)..]}";
        return [$"{name}.gbs", $"{name.Replace('*', 's')}.gbs", basis];
    }

    public static Basis Read(InputFile file, Atom[] atoms, bool isPure)
    {
        var library = Parse(file, [.. atoms.Select(atom => atom.Element)]);
        return new(atoms.SelectMany((atom, a) => library.TryGetValue(atom.Element, out var shells)
            ? shells.Select(shell => shell.On(a, atom.Position, isPure))
            : throw new InputException($"the basis has no functions for {atom.Symbol}, so it is not this run's")));
    }

    private static Dictionary<int, List<ShellText>> Parse(InputFile file, HashSet<int> wanted)
    {
        var library = new Dictionary<int, List<ShellText>>();
        List<ShellText>? shells = null;
        bool expectsSymbol = true;
        using var scanner = new TextScanner(file);
        while (scanner.NextFilledLine())
        {
            if (scanner.Take("!"u8))
                continue;
            if (scanner.Take("****"u8))
            {
                (expectsSymbol, shells) = (true, null);
            }
            else if (expectsSymbol)
            {
                expectsSymbol = false;
                if (AtomLabels.Element(TextFile.Decode(scanner.Word())) is { } element && wanted.Contains(element))
                    library[element] = shells = [];
            }
            else
            {
                shells?.AddRange(ShellText.Read(scanner, areNumbered: false));
            }
        }
        return library;
    }
}
