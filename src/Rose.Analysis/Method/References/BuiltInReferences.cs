using Rose.Atoms;

namespace Rose.Analysis.Method.References;

/// <summary>The built-in free atoms, put on a molecule's atoms.</summary>
internal static class BuiltInReferences
{
    /// <param name="molecule">The molecule.</param>
    /// <param name="atom">One of its atoms, not a ghost.</param>
    /// <param name="hamiltonian">Which set.</param>
    /// <param name="freezeCore">Whether inner shells are kept apart from the valence ones.</param>
    /// <param name="added">The empty shells that join it.</param>
    public static Reference For(Wavefunction molecule, int atom, Hamiltonian hamiltonian, bool freezeCore, params string[] added)
    {
        var centre = molecule.Atoms[atom];
        var basis = molecule.Basis.Shells.Where(shell => shell.Atom == atom).ToList();
        var free = About(molecule.Atoms, atom, () => BuiltInAtoms.Get(centre, basis, hamiltonian, added));

        List<int> core = [], valence = [];
        List<double> energies = [];
        List<Subshell> subshells = [];
        foreach (var subshell in free.Subshells)
        {
            bool frozen = freezeCore && !added.Contains(subshell.Name) && MinimalBasis.IsFrozen(centre.Element, subshell.N, subshell.L);
            int[] columns = Indices.Range(core.Count + valence.Count, subshell.Size);
            if (frozen)
            {
                core.AddRange(columns);
                continue;
            }
            valence.AddRange(columns);
            subshells.Add(subshell);
            energies.AddRange(Enumerable.Repeat(subshell.Energy, subshell.Size));
        }

        var all = free.Coefficients;
        var orbitals = new ReferenceOrbitals(all.SelectColumns(core), all.SelectColumns(valence), all.SelectColumns([]), [.. energies]);
        var reference = new Reference(Names.Of(molecule.Atoms, atom), [atom], ShellsAt(free, centre), [orbitals])
        {
            Subshells = subshells,
            Notices = [.. BuiltInAtoms.Lacking(centre, basis).Select(shell => LeftOut(centre, shell))],
        };
        return ReferenceConversion.Suit(reference, molecule);
    }

    public static FreeAtom Get(IReadOnlyList<Atom> atoms, int atom, Hamiltonian hamiltonian, string? emptyShell = null) =>
        About(atoms, atom, () => BuiltInAtoms.Get(atoms[atom].Element, atoms[atom].CoreElectrons, hamiltonian, emptyShell ?? ""));

    public static Shell[] ShellsAt(FreeAtom free, Atom centre) => [.. free.Shells.Select(shell => shell with { Centre = centre.Position })];

    private static Notice LeftOut(Atom atom, string shell) => new(
        Codes.ShellLeftOut,
        $"the basis has no functions for the {shell} shell of {atom.Symbol}, so its references leave that out",
        ("element", atom.Symbol),
        ("shell", shell));

    private static FreeAtom About(IReadOnlyList<Atom> atoms, int atom, Func<FreeAtom> load)
    {
        try
        {
            return load();
        }
        catch (InputException fault)
        {
            throw fault.Notice.Refusal($"atom {Names.Of(atoms, atom)}", fault);
        }
    }
}
