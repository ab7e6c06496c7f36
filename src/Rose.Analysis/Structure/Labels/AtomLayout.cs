namespace Rose.Analysis.Structure;

/// <summary>Where each atom lies among the rows of a matrix of amplitudes, and which it is bonded to.</summary>
internal sealed class AtomLayout
{
    private readonly AtomicShell[][] shellsOf;

    public AtomLayout(IReadOnlyList<AtomicShell> shells, BondGraph bonds)
    {
        (Shells, Bonds) = ([.. shells], bonds);
        ShellNames = Array.ConvertAll(Shells, shell => shell.Name);
        var byAtom = shells.ToLookup(shell => shell.Atom);
        shellsOf = Array.ConvertAll(Indices.Range(0, bonds.Atoms.Count), atom => byAtom[atom].ToArray());
    }

    public AtomicShell[] Shells { get; }

    public string[] ShellNames { get; }

    public BondGraph Bonds { get; }

    public AtomicShell[] ShellsOf(int atom) => shellsOf[atom];

    public Range RowsOf(int atom) => shellsOf[atom][0].FirstRow..(shellsOf[atom][^1].FirstRow + shellsOf[atom][^1].Rows);
}
