namespace Rose.Analysis.Structure;

/// <summary>What a localized orbital is, and the atoms that it is named after.</summary>
internal sealed record OrbitalName<T>(OrbitalProfile<T> Profile, Filling Filling, OrbitalType Type, int[] Atoms)
    where T : unmanaged, IScalar<T>
{
    public Donation Donation { get; init; }

    /// <summary>Whether it lies on atoms that meet only through another, which it leaves out.</summary>
    public bool IsNonbonding { get; init; }

    /// <summary>The copy, in another cell, of an orbital of the home cell.</summary>
    public OrbitalName<T> In(int cell) => cell == 0 ? this : this with
    {
        Profile = Profile.In(cell),
        Atoms = Array.ConvertAll(Atoms, atom => Profile.Supercell.Shifted(atom, cell)),
    };

    public OrbitalLabel Label()
    {
        var bonds = Profile.Layout.Bonds;
        bool hasShell = Type == OrbitalType.Core || (Type == OrbitalType.LonePair && bonds.IsMetal(Atoms[0]));
        return new(Type, Filling, Array.ConvertAll(Atoms, bonds.Supercell.AtomOf), bonds.Supercell.Atoms)
        {
            IsAntibond = Filling == Filling.Empty,
            IsNonbonding = IsNonbonding,
            Shell = hasShell ? Profile.MainShell(Atoms[0]).Name : null,
        };
    }
}
