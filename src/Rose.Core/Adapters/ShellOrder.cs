using Rose.Model;

namespace Rose.Adapters;

/// <summary>The model takes shells in any order, but many formats and viewers need those of each atom together.</summary>
public static class ShellOrder
{
    /// <summary>The same orbitals with the shells in the order of their atoms. An atom's shells keep their order.</summary>
    public static Wavefunction ByAtom(Wavefunction wavefunction)
    {
        var (basis, shells) = (wavefunction.Basis, wavefunction.Basis.Shells);
        int[] order = Indices.Sorted(shells.Count, (s, t) => shells[s].Atom - shells[t].Atom);
        if (order.AsSpan().SequenceEqual(Indices.Range(0, order.Length)))
            return wavefunction;

        var rows = new List<int>();
        for (int block = 0; block < wavefunction.Sets[0].Coefficients.Rows; block += basis.Size)
        {
            foreach (int s in order)
                rows.AddRange(Indices.Range(block + basis.Offset(s), shells[s].Size));
        }
        return wavefunction with
        {
            Basis = new(Indices.Pick(shells, order)) { Cell = wavefunction.Cell },
            Sets = [.. wavefunction.Sets.Select(set => set with { Coefficients = set.Coefficients.SelectRows(rows) })],
        };
    }
}
