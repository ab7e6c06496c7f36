namespace Rose.Analysis.Settings;

/// <summary>A calculation of an atom or a molecular fragment, which supplies reference orbitals.</summary>
/// <param name="calculation">Its atoms and orbitals, in any frame.</param>
/// <param name="origin">Where it came from. Results and refusals repeat this as it is.</param>
/// <param name="title">What messages call it.</param>
internal sealed class FragmentSource(Wavefunction calculation, string origin, string title)
{
    public Wavefunction Calculation => calculation;

    public string Origin => origin;

    public string Title => title;

    /// <summary>The name of its fragments, or null to call each after its atom.</summary>
    public string? Name { get; init; }

    /// <summary>The list of the molecule's atoms that it may serve, or null for any.</summary>
    public string? Atoms { get; init; }

    /// <summary>Whether the molecule's own calculation kept it.</summary>
    public bool IsStored { get; init; }

    /// <summary>The positions of its atoms that are not ghosts.</summary>
    public int[] RealAtoms { get; } = Indices.Where(calculation.Atoms.Count, atom => !calculation.Atoms[atom].IsGhost);

    /// <summary>The positions of the atoms that saturate its cut bonds, and stand for none of the molecule's.</summary>
    public int[] Caps { get; init; } = [];

    /// <summary>Whether the caps were found from the geometry, and not stated.</summary>
    public bool CapsAreGuessed { get; private init; }

    /// <summary>The positions of the atoms that stand for the molecule's.</summary>
    public int[] OwnAtoms => field ??= [.. RealAtoms.Except(Caps)];

    public FragmentSource WithGuessedCaps(int[] caps) =>
        new(calculation, origin, title) { Name = Name, Atoms = Atoms, IsStored = IsStored, Caps = caps, CapsAreGuessed = true };

    public InputException Refusal(Notice cause)
    {
        var refusal = cause.Refusal();
        refusal.File = origin;
        return refusal;
    }
}
