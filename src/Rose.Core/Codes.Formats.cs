namespace Rose;

public static partial class Codes
{
    // Repairs that one format needs

    /// <summary>A TREXIO file's orbitals are orthonormal only without its factors for the shells.</summary>
    public const string ShellFactorsIgnored = "shell_factors_ignored";
}
