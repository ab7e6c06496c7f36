using Rose.Model;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>What one of a run's other files says that its Molden file leaves out. None of it is trusted before it is checked.</summary>
internal sealed class RunFacts(string name)
{
    /// <summary>The file's name.</summary>
    public string Name => name;

    /// <summary>Three vectors in bohr, the likeliest first.</summary>
    public List<Point[]> Cells { get; } = [];

    /// <summary>The directions that repeat, such as XYZ, XZ or NONE.</summary>
    public string? Periodicity { get; set; }

    public int? Charge { get; set; }

    /// <summary>Each atom's element and valence charge.</summary>
    public List<(int Element, int Valence)> Atoms { get; } = [];

    /// <summary>The valence charge of each element; null for one whose kinds differ or do not say.</summary>
    public Dictionary<int, int?> Valences { get; } = [];

    /// <summary>The valence charges of these atoms, if all are known.</summary>
    public int[]? ValencesOf(Atom[] atoms)
    {
        if (Atoms.Select(atom => atom.Element).SequenceEqual(atoms.Select(atom => atom.Element)))
            return [.. Atoms.Select(atom => atom.Valence)];
        int[] known = [.. atoms.Select(atom => atom.Element == 1 ? 1 : Valences.GetValueOrDefault(atom.Element)).OfType<int>()];
        return known.Length == atoms.Length ? known : null;
    }
}
