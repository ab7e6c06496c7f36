using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>
/// Rose writes two kinds of orbitals whose occupations are only the diagonal of the density. Localized natural orbitals get the rest in
/// a section of its own, with rows of "set, orbital, orbital, value"; intrinsic orbitals are known by their names.
/// </summary>
internal static class OwnOrbitals
{
    public const string Section = "DENSITYMATRIX";

    private const double Negligible = 1e-13;

    public static void WriteDensity(IReadOnlyList<OrbitalSet> sets, TextPrinter printer)
    {
        if (sets.All(set => set.DensityMatrix is null))
            return;
        printer.WriteLine("[Density Matrix]");
        for (int s = 0; s < sets.Count; s++)
        {
            if (sets[s].DensityMatrix is not Matrix<Real> density)
                continue;
            for (int j = 0; j < density.Columns; j++)
            {
                foreach (int i in Indices.Where(j, i => Math.Abs(density[i, j].Re) > Negligible))
                    printer.Write(s + 1, 2).Write(i + 1, 6).Write(j + 1, 6).Write(density[i, j].Re, 22, 14).EndLine();
            }
        }
    }

    /// <summary>The set with the density between its orbitals, if the file has any for it.</summary>
    /// <param name="set">The orbitals.</param>
    /// <param name="number">1 for the first set, 2 for the beta one.</param>
    /// <param name="rows">The rows of the section.</param>
    public static OrbitalSet WithDensity(OrbitalSet set, int number, List<DensityRow> rows)
    {
        rows = rows.FindAll(row => row.Set == number);
        if (rows.Count == 0)
            return set;
        var density = Matrix<Real>.Identity(set.Count).WithRowsScaled([.. set.Occupations]);
        foreach (var (_, first, second, value) in rows)
        {
            if (first < 1 || first >= second || second > set.Count)
                throw new InputException($"[Density Matrix] names the orbitals {first} and {second} of {set.Count}; the file is truncated");
            density[(int)first - 1, (int)second - 1] = density[(int)second - 1, (int)first - 1] = value;
        }
        return set with { DensityMatrix = density };
    }

    /// <summary>Whether occupied orbitals have Rose's names, such as sigma_C1-O2 and lone_pair_O2.</summary>
    public static bool AreLocalized(MoldenContent content) => content.Alpha.Exists(orbital => orbital.Occupation > 0
        && orbital.Name.Split('_') is ["sigma" or "pi", [>= 'A' and <= 'Z', .., >= '0' and <= '9'], ..] or ["lone", "pair", _, ..]);

    /// <exception cref="InputException">The orbitals are named like O1_2s or frag1_3, and have fractional occupations.</exception>
    public static void RefuseIntrinsic(MoldenContent content)
    {
        static bool IsIntrinsic(string name) => name.LastIndexOf('_') is > 0 and var at && name[(at + 1)..] is [>= '1' and <= '9', ..];
        var orbitals = content.Alpha;
        bool areIntrinsic = content.Density.Count == 0 && content.Atoms.Count > 1 && orbitals.Exists(orbital => orbital.Name == "virtual")
            && orbitals.TrueForAll(orbital => orbital.Name is "virtual" or "core" || IsIntrinsic(orbital.Name));
        if (areIntrinsic && orbitals.Exists(orbital => !double.IsInteger(orbital.Occupation ?? 0)))
        {
            throw new Notice(Codes.PopulationsOnly, "these are intrinsic orbitals with their populations, which do not make up a density")
            {
                Advice = "give the calculation's own orbitals, or its localized ones",
            }.Refusal();
        }
    }
}
