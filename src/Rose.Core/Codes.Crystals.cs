namespace Rose;

public static partial class Codes
{
    // Crystals

    /// <summary>The lattice vectors span no cell. Correct them in the file, or give them with <c>--cell</c>.</summary>
    public const string BadCell = "bad_cell";

    /// <summary>The k-points are not a whole regular mesh. Give a calculation on a Monkhorst-Pack mesh.</summary>
    public const string PartialMesh = "partial_mesh";

    /// <summary>The orbitals are periodic, but nothing gives their cell. Give the run's directory, or <c>--cell</c>.</summary>
    public const string CellMissing = "cell_missing";

    /// <summary>The orbitals are not orthonormal in the cell that was found or given. Give the right one with <c>--cell</c>.</summary>
    public const string CellMismatch = "cell_mismatch";
}
