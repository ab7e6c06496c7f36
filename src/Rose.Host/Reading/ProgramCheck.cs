namespace Rose.Host.Reading;

/// <summary>What a program's own figures are of.</summary>
public enum CheckedQuantity
{
    /// <summary>The Mulliken charges of the atoms.</summary>
    MullikenCharges,

    /// <summary>The molecule's dipole.</summary>
    Dipole,
}

/// <summary>A comparison of what the program printed with what Rose computes from the orbitals.</summary>
/// <param name="Program">The program's name.</param>
/// <param name="Quantity">What was compared.</param>
/// <param name="Path">The file that has the program's figures.</param>
/// <param name="LargestDifference">In electrons, or in atomic units for a dipole.</param>
/// <param name="Agrees">Whether that is within what printing and convergence explain.</param>
public sealed record ProgramCheck(string Program, CheckedQuantity Quantity, string Path, double LargestDifference, bool Agrees)
{
    /// <summary>The figures in words, such as "ORCA's Mulliken charges in water.out".</summary>
    public string Against =>
        $"{Program}'s {(Quantity == CheckedQuantity.Dipole ? "dipole" : "Mulliken charges")} in {System.IO.Path.GetFileName(Path)}";
}
