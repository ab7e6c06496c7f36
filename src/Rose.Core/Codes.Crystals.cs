namespace Rose;

public static partial class Codes
{
    // Crystals

    /// <summary>The lattice vectors span no cell.</summary>
    /// <remarks>Correct them in the file, or give them with <c>--cell</c>.</remarks>
    public const string BadCell = "bad_cell";

    /// <summary>The k-points are not a whole regular mesh.</summary>
    /// <remarks>Give a calculation on a Monkhorst-Pack mesh.</remarks>
    public const string PartialMesh = "partial_mesh";

    /// <summary>The orbitals are periodic, but nothing gives their cell.</summary>
    /// <remarks>Give the run's directory, or <c>--cell</c>.</remarks>
    public const string CellMissing = "cell_missing";

    /// <summary>The orbitals are not orthonormal in the cell that was found or given.</summary>
    /// <remarks>Give the right one with <c>--cell</c>.</remarks>
    public const string CellMismatch = "cell_mismatch";

    /// <summary>The cell and its mesh are so small that bonds to different images of an atom cannot be told apart.</summary>
    /// <remarks>Use more k-points or a larger cell.</remarks>
    public const string ImagesMerge = "images_merge";

    /// <summary>The electrons of a mesh give each cell a fractional charge.</summary>
    /// <remarks>Unless that is meant, use an even number of k-points: PySCF rounds an odd number of smeared electrons up.</remarks>
    public const string CellCharged = "cell_charged";

    /// <summary>Bands are partly filled, so there are no localized orbitals, and metal atoms have their empty p shell.</summary>
    /// <remarks>Nothing is wrong. If it should be an insulator, compute it without smearing.</remarks>
    public const string Metal = "metal";

    /// <summary>An option or a writer that is for molecules was asked of a periodic calculation.</summary>
    /// <remarks>Leave it out.</remarks>
    public const string MoleculesOnly = "molecules_only";
}
