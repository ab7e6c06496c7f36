namespace Rose.Analysis.Evidence;

/// <summary>Knows a calculation of xtb, or a like one, by its basis, since its files do not name it.</summary>
internal static class TightBinding
{
    /// <summary>Whether every atom beyond helium lacks its core, and has no more than one shell of each angular momentum.</summary>
    public static bool Made(Wavefunction molecule)
    {
        var heavy = molecule.Basis.Shells.Where(shell => molecule.Atoms[shell.Atom].Element > 2).ToList();
        return heavy.Count > 0 && heavy.TrueForAll(shell => molecule.Atoms[shell.Atom].CoreElectrons > 0)
            && heavy.DistinctBy(shell => (shell.Atom, shell.L)).Count() == heavy.Count;
    }
}
