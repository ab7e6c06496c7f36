namespace Rose;

public static partial class Codes
{
    // Repairs that one format needs

    /// <summary>A TREXIO file's orbitals are orthonormal only without its factors for the shells.</summary>
    /// <remarks>Compare the Mulliken charges of <c>rose inspect</c> with the program's.</remarks>
    public const string ShellFactorsIgnored = "shell_factors_ignored";
}
