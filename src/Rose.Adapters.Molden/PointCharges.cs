namespace Rose.Adapters.Molden;

/// <summary>Some programs list the charges that surround a molecule among its atoms.</summary>
internal static class PointCharges
{
    /// <summary>Takes out the centres that have neither functions nor an element's name, if any of them is charged.</summary>
    public static void Remove(MoldenContent content, List<Notice> warnings)
    {
        var withFunctions = new HashSet<long>();
        foreach (var shell in content.Shells)
            withFunctions.Add(shell.Atom);
        bool IsSite(AtomRow row) => !withFunctions.Contains(row.Index) && !MoldenAtoms.IsNamedAsAtom(row);
        if (!content.Atoms.Exists(row => IsSite(row) && row.Number != 0))
            return;
        int count = content.Atoms.RemoveAll(IsSite);
        warnings.Add(new(Codes.PointCharges,
            $"the file lists point charges among its atoms ({count}); they polarised the orbitals, but are no part of the molecule",
            ("centres", count)));
    }
}
