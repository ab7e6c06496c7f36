namespace Rose.Adapters.Turbomole;

/// <summary>The names of the data groups that can stand in a file of their own.</summary>
internal static class Groups
{
    public const string Coordinates = "$coord", Atoms = "$atoms", Basis = "$basis", Pseudopotentials = "$ecp";
    public const string Orbitals = "$scfmo", AlphaOrbitals = "$uhfmo_alpha", BetaOrbitals = "$uhfmo_beta";
    public const string Closed = "$closed shells", Open = "$open shells", Alpha = "$alpha shells", Beta = "$beta shells";

    /// <summary>Control names many more files, which are often gone and do not bear on the orbitals.</summary>
    public static string[] Needed =>
        [Coordinates, Atoms, Basis, Pseudopotentials, Orbitals, AlphaOrbitals, BetaOrbitals, Closed, Open, Alpha, Beta];
}
