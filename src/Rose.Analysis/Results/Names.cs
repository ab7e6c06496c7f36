namespace Rose.Analysis.Naming;

/// <summary>What things are called in messages, tables and JSON.</summary>
public static class Names
{
    /// <summary>The symbol and the number from 1, such as C2.</summary>
    public static string Of(IReadOnlyList<Atom> atoms, int atom) => $"{atoms[atom].Symbol}{atom + 1}";

    /// <summary>Whether a word is the atom's name or its element's symbol.</summary>
    public static bool Denotes(string word, IReadOnlyList<Atom> atoms, int atom) =>
        word.Equals(atoms[atom].Symbol, StringComparison.OrdinalIgnoreCase)
            || word.Equals(Of(atoms, atom), StringComparison.OrdinalIgnoreCase);

    /// <summary>The first few of a list.</summary>
    public static string Some(IReadOnlyCollection<string> names, int most = 8) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    /// <summary>The formula in Hill's order, without ghosts.</summary>
    public static string Formula(IEnumerable<Atom> atoms)
    {
        var elements = atoms.Where(atom => !atom.IsGhost).GroupBy(atom => atom.Symbol).ToList();
        bool isOrganic = elements.Exists(element => element.Key == "C");
        var ordered = elements.OrderBy(element => isOrganic && element.Key is ("C" or "H") ? 0 : 1)
            .ThenBy(element => element.Key, StringComparer.Ordinal);
        return string.Concat(ordered.Select(element => element.Count() > 1 ? $"{element.Key}{element.Count()}" : element.Key));
    }

    /// <summary>"alpha ", "beta " or nothing, to stand before a noun.</summary>
    public static string Prefix(Spin spin) => spin == Spin.Both ? "" : Of(spin) + " ";

    /// <summary>As in the JSON, such as restricted-open.</summary>
    public static string Of(OrbitalKind kind) => kind switch
    {
        OrbitalKind.Restricted => "restricted",
        OrbitalKind.RestrictedOpen => "restricted-open",
        OrbitalKind.Unrestricted => "unrestricted",
        OrbitalKind.Spinor => "spinor",
        _ => "kramers",
    };

    /// <summary>As in the JSON: scf, smeared or correlated.</summary>
    public static string Of(DensityKind kind) => kind switch
    {
        DensityKind.Scf => "scf",
        DensityKind.Smeared => "smeared",
        _ => "correlated",
    };

    /// <summary>Such as scalar relativistic.</summary>
    public static string Of(Hamiltonian hamiltonian) => hamiltonian switch
    {
        Hamiltonian.NonRelativistic => "non-relativistic",
        Hamiltonian.ScalarRelativistic => "scalar relativistic",
        Hamiltonian.TwoComponent => "two-component",
        _ => "four-component",
    };

    /// <summary>alpha, beta or both.</summary>
    public static string Of(Spin spin) => spin switch
    {
        Spin.Alpha => "alpha",
        Spin.Beta => "beta",
        _ => "both",
    };

    /// <summary>A hint for a mistyped word: the nearest of the known ones, or else all of them.</summary>
    public static string Suggest(string word, IReadOnlyCollection<string> known)
    {
        string? nearest = known.MinBy(name => Distance(word, name));
        return nearest is not null && Distance(word, nearest) <= Math.Max(2, word.Length / 3)
            ? $"did you mean '{nearest}'?"
            : $"choose from {Some(known, 40)}";
    }

    /// <summary>The edit distance, regardless of case.</summary>
    private static int Distance(string a, string b)
    {
        int[] row = Indices.Range(0, b.Length + 1);
        for (int i = 0; i < a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 0; j < b.Length; j++)
            {
                int replaced = diagonal + (char.ToUpperInvariant(a[i]) == char.ToUpperInvariant(b[j]) ? 0 : 1);
                int insertedOrDeleted = Math.Min(row[j], row[j + 1]) + 1;
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(replaced, insertedOrDeleted);
            }
        }
        return row[^1];
    }
}
