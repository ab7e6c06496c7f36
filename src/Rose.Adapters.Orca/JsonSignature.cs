using Rose.Adapters.Text;

namespace Rose.Adapters.Orca;

/// <summary>Knows the JSON of orca_2json by its first keys, without loading a parser.</summary>
internal static class JsonSignature
{
    private const int Opening = 64;

    /// <summary>
    /// ORCA 5 sorts the keys, so its header comes last, and integrals can fill the head. A job file can have a molecule too,
    /// but no such atoms.
    /// </summary>
    public static bool Matches(InputFile file)
    {
        if (!TextFile.Decode(file.Head[..Math.Min(Opening, file.Head.Length)]).TrimStart().StartsWith('{'))
            return false;
        string head = TextFile.Decode(file.Head);
        bool Has(string key) => head.Contains($"\"{key}\"", StringComparison.Ordinal);
        return Has("ORCA Header") || (Has("Molecule") && Has("Atoms") && (Has("Exponents") || Has("ElementNumber")))
            || (Has("Molecule") && Has("2elIntegrals"));
    }
}
