namespace Rose.Reports.Orbitals;

/// <summary>The words by which users choose among the sets of orbitals, and with which their cubes' names begin.</summary>
internal static class OrbitalSetNames
{
    public const string Localized = "localized", Intrinsic = "intrinsic";
    public const string Canonical = "canonical", Between = "between", Fragment = "fragment", Nocv = "nocv";

    /// <summary>The set that some words name. Without a name, HOMO or LUMO+1 alone is canonical, and all else localized.</summary>
    public static string In(string[] words)
    {
        string? named = Array.Find(words, word => word is Intrinsic or Canonical or Between or Fragment or Nocv);
        bool IsAtGap(string word) => word.Split('+', '-')[0] is "homo" or "lumo" or "hono" or "luno";
        string[] withoutSpin = Array.FindAll(words, word => word is not ("alpha" or "beta"));
        return named ?? (withoutSpin is [var only] && IsAtGap(only) ? Canonical : Localized);
    }
}
