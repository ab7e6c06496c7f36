namespace Rose.Adapters.Gaussian;

/// <summary>The records that Rose reads or writes, spelled as Gaussian does.</summary>
internal static class Label
{
    public const string Atoms = "Number of atoms";
    public const string Charge = "Charge";
    public const string Multiplicity = "Multiplicity";
    public const string Electrons = "Number of electrons";
    public const string AlphaElectrons = "Number of alpha electrons";
    public const string BetaElectrons = "Number of beta electrons";
    public const string Functions = "Number of basis functions";
    public const string IndependentFunctions = "Number of independent functions";
    public const string PointCharges = "Number of point charges in /Mol/";
    public const string AtomicNumbers = "Atomic numbers";
    public const string NuclearCharges = "Nuclear charges";
    public const string Coordinates = "Current cartesian coordinates";
    public const string ShellTypes = "Shell types";
    public const string PrimitivesPerShell = "Number of primitives per shell";
    public const string ShellAtoms = "Shell to atom map";
    public const string Exponents = "Primitive exponents";
    public const string Contractions = "Contraction coefficients";
    public const string SpContractions = "P(S=P) Contraction coefficients";
    public const string ShellCoordinates = "Coordinates of each shell";
    public const string ConstraintStructure = "Constraint Structure";
    public const string TranslationVectors = "Number of translation vectors";
    public const string Switches = "ILSW";
    public const string ScfEnergy = "SCF Energy";
    public const string TotalEnergy = "Total Energy";
    public const string SpinTreatment = "IOpCl";
    public const string RestrictedOpen = "IROHF";
    public const string AlphaEnergies = "Alpha Orbital Energies";
    public const string BetaEnergies = "Beta Orbital Energies";
    public const string AlphaOrbitals = "Alpha MO coefficients";
    public const string BetaOrbitals = "Beta MO coefficients";
    public const string OrthonormalBasis = "Orthonormal basis";
    public const string Density = "Total SCF Density";
    public const string MullikenCharges = "Mulliken Charges";
    public const string Dipole = "Dipole Moment";
    public const string SpinDensity = "Spin SCF Density";

    /// <summary>The word in the label of the SCF's density.</summary>
    public const string Scf = "SCF";

    /// <summary>The same for correlated and excited states, the most refined first. Rho(1) is not relaxed.</summary>
    public static readonly string[] Correlated = ["CC", "QCI", "CI", "CASSCF", "MP4", "MP3", "MP2", "CI Rho(1)", "2nd Order"];

    /// <summary>What the reader takes in. Other records are passed over, whatever state they are in.</summary>
    public static readonly string[] Read =
    [
        Charge, Electrons, AlphaElectrons, BetaElectrons, Functions, AtomicNumbers, NuclearCharges, Coordinates,
        ShellTypes, PrimitivesPerShell, ShellAtoms, Exponents, Contractions, SpContractions,
        ScfEnergy, TotalEnergy, SpinTreatment, RestrictedOpen, AlphaEnergies, BetaEnergies, AlphaOrbitals, BetaOrbitals, Density,
        SpinDensity, ShellCoordinates, ConstraintStructure, TranslationVectors,
    ];

    /// <summary>What it takes in only if it is sound.</summary>
    public static readonly string[] Optional = [MullikenCharges, Dipole];

    private static readonly Dictionary<string, string> Spellings = ListSpellings();

    /// <summary>Gaussian's spelling of a known label, whatever its letter case and spacing.</summary>
    public static string Standard(string label) => Spellings.GetValueOrDefault(label, label);

    public static string TotalDensityOf(string method) => $"Total {method} Density";

    public static string SpinDensityOf(string method) => $"Spin {method} Density";

    private static Dictionary<string, string> ListSpellings()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            ["Number of independant functions"] = IndependentFunctions, // Gaussian 03
            ["Orbital Energies"] = AlphaEnergies, // Psi4 1.2
            ["MO coefficients"] = AlphaOrbitals,
        };
        string[] known = [.. Read, Atoms, Multiplicity, IndependentFunctions, PointCharges, Switches, OrthonormalBasis];
        foreach (string label in known.Concat(Correlated.Select(TotalDensityOf)).Concat(Correlated.Select(SpinDensityOf)))
            spellings[label] = label;
        return spellings;
    }
}
