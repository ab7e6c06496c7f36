using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Wfn.Primitives;

/// <summary>The primitives of one angular momentum on all the atoms of an element that have the same ones.</summary>
/// <param name="Exponents">Their exponents, in the file's order.</param>
/// <param name="Members">For each of the atoms, its shells with these exponents.</param>
internal sealed record Family(double[] Exponents, List<int[]> Members)
{
    /// <summary>An orbital with less than this of the largest one's share says nothing that the printed digits would show.</summary>
    private const double Faint = 1e-4;

    /// <summary>Orbitals whose shares agree this well may be partners under a symmetry that is not quite exact.</summary>
    private const double Alike = 1e-3;

    public static List<Family> Of(Atom[] atoms, Basis primitives)
    {
        var shells = primitives.Shells;
        var families = new Dictionary<string, Family>();
        foreach (var own in Indices.Range(0, shells.Count).GroupBy(s => $"{shells[s].Atom} {shells[s].L}"))
        {
            int[] members = [.. own];
            var first = shells[members[0]];
            Limits.Check(members.Length, 2 * Limits.Primitives, $"primitives with l = {first.L} on atom {first.Atom + 1}");
            double[] exponents = Array.ConvertAll(members, s => shells[s].Exponents[0]);
            string key = $"{atoms[first.Atom].Element} {first.L} {string.Join(' ', exponents.Select(BitConverter.DoubleToInt64Bits))}";
            if (!families.TryGetValue(key, out var family))
                families[key] = family = new(exponents, []);
            family.Members.Add(members);
        }
        return [.. families.Values];
    }

    /// <summary>
    /// The number of orbitals that use the family and are no symmetry partners. Those have equal shares in it, and the same radial
    /// functions whether or not these are contracted.
    /// </summary>
    public static int Levels(double[][] rows, int orbitals)
    {
        double[] shares = new double[orbitals];
        foreach (double[] row in rows)
        {
            for (int i = 0; i < row.Length; i++)
                shares[i % orbitals] += row[i] * row[i];
        }
        Array.Sort(shares);
        int levels = 0;
        for (int j = 0; j < orbitals; j++)
            levels += shares[j] > Faint * Faint * shares[^1] && (j == 0 || shares[j] > (1 + Alike) * shares[j - 1]) ? 1 : 0;
        return levels;
    }

    /// <summary>The primitives in the groups in which the file lists them.</summary>
    public IEnumerable<int[]> Runs(IReadOnlyList<bool> continues)
    {
        int[] starts = [.. Indices.Where(Exponents.Length, p => p == 0 || !continues[Members[0][p]]), Exponents.Length];
        return starts.Zip(starts.Skip(1), (start, end) => Indices.Range(start, end - start));
    }

    /// <summary>All the coefficients of one primitive: atom after atom, function after function, orbital after orbital.</summary>
    public double[] Row(int primitive, Basis primitives, Matrix<Real> coefficients)
    {
        int size = primitives.Shells[Members[0][0]].Size, at = 0;
        double[] row = new double[Members.Count * size * coefficients.Columns];
        foreach (int[] shells in Members)
        {
            for (int m = 0, offset = primitives.Offset(shells[primitive]); m < size; m++)
            {
                for (int j = 0; j < coefficients.Columns; j++)
                    row[at++] = coefficients[offset + m, j].Re;
            }
        }
        return row;
    }
}
