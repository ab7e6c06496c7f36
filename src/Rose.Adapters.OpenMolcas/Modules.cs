using Rose.Hdf5;

namespace Rose.Adapters.OpenMolcas;

/// <summary>The programs of OpenMolcas whose files hold orbitals with their occupations.</summary>
internal static class Modules
{
    public const string Guess = "GUESSORB", Scf = "SCF", Rasscf = "RASSCF";

    public static bool HasOrbitals(string? module) => module is Guess or Scf or Rasscf;

    public static string? Of(Hdf5Reader file) => file.TextAttribute("", "MOLCAS_MODULE");
}
