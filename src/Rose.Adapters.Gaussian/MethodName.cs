namespace Rose.Adapters.Gaussian;

/// <summary>What the method on a file's second line, such as UMP2-FC, tells. Programs differ too much in it for more than hints.</summary>
/// <param name="Text">The word, in capitals.</param>
internal sealed record MethodName(string Text)
{
    private static readonly string[] PostScf = ["MP2", "MP3", "MP4", "CC", "CIS"];

    /// <summary>Whether it normally keeps the SCF's orbitals beside a density of its own.</summary>
    public bool FollowsScf => !OptimizesOrbitals && PostScf.Any(method => Text.Contains(method, StringComparison.Ordinal));

    /// <summary>Whether its orbitals are certainly not an SCF's: CASSCF, RASSCF, MCSCF, and Psi4's OMP2 and its kin.</summary>
    public bool OptimizesOrbitals => IsMulticonfigurational || Text is ['O', 'M', 'P', ..] or ['O', 'L', 'C', ..];

    /// <summary>Psi4 has one word for CI on the SCF's orbitals, and for CASSCF.</summary>
    public bool MayOptimizeOrbitals => OptimizesOrbitals || Text == "CIWAVEFUNCTION";

    public bool IsRestrictedOpen => Text.StartsWith("RO", StringComparison.Ordinal);

    /// <summary>The name of its density, without the treatment of spin and core; null if the word names no correlated method.</summary>
    public string? Correlated
    {
        get
        {
            if (OptimizesOrbitals)
                return IsMulticonfigurational ? "CASSCF" : Text;
            if (!FollowsScf && !Text.Contains("TD", StringComparison.Ordinal))
                return null;
            string bare = Text[(IsRestrictedOpen ? 2 : Text[0] is 'R' or 'U' ? 1 : 0)..];
            return string.Join('-', bare.Split('-').Where(part => part is not ("DF" or "FC" or "FU" or "FULL" or "RW")));
        }
    }

    private bool IsMulticonfigurational =>
        ((string[])["CAS", "RASSCF", "MCSCF"]).Any(word => Text.Contains(word, StringComparison.Ordinal));
}
