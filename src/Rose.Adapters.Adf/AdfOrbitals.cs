using Rose.Adapters.Adf.Container;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Adf;

/// <summary>What one spin's orbitals are called in the section of a symmetry label.</summary>
/// <param name="Count">Their number.</param>
/// <param name="Functions">The basis functions that they use, in the order of the coefficients.</param>
/// <param name="Coefficients">One orbital after another.</param>
/// <param name="Energies">Their energies.</param>
/// <param name="Occupations">Their occupations.</param>
internal sealed record OrbitalVariables(string Count, string Functions, string Coefficients, string Energies, string Occupations);

/// <summary>
/// Joins the orbitals of all symmetry labels. Each partner of a degenerate representation has a label and a whole section of its own,
/// with coefficients of plain basis functions, so the point group never matters.
/// </summary>
internal static class AdfOrbitals
{
    /// <summary>The sections of those labels that have orbitals. Their names are the prefix and the label.</summary>
    public static List<KfSection> Sections(KfFile file, KfSection owner, string labelsVariable, string prefix)
    {
        string[] labels = owner.Names(labelsVariable);
        int[] counts = owner.Integers("norb", labels.Length);
        if (owner.Integer("nsym") != labels.Length || new HashSet<string>(labels).Count != labels.Length)
            throw owner.Damaged(labelsVariable, "the symmetry labels are repeated, or are not as many as declared");
        var sections = new List<KfSection>();
        for (int i = 0; i < labels.Length; i++)
        {
            if (counts[i] != 0)
                sections.Add(file[prefix + labels[i]]);
        }
        return sections.Count > 0 ? sections : throw owner.Damaged("norb", "no symmetry label has orbitals");
    }

    /// <summary>A restricted calculation from one set of variables, or an unrestricted one from two.</summary>
    public static Wavefunction Calculation(
        List<KfSection> sections, OrbitalVariables[] spins, AtomSelection selection, Hamiltonian? hamiltonian) => new()
        {
            Atoms = selection.Atoms,
            Basis = selection.Basis,
            Kind = spins.Length == 1 ? OrbitalKind.Restricted : OrbitalKind.Unrestricted,
            Sets = Array.ConvertAll(spins, names => Read(sections, names, selection, fullOccupation: 2 / spins.Length)),
            Hamiltonian = hamiltonian,
            HasAllOrbitals = true,
        };

    /// <summary>The orbitals of one spin, by ascending energy.</summary>
    private static OrbitalSet Read(List<KfSection> sections, OrbitalVariables names, AtomSelection selection, int fullOccupation)
    {
        int size = selection.Basis.Size;
        List<double> energies = [], occupations = [];
        int[] counts = new int[sections.Count];
        for (int s = 0; s < counts.Length; s++)
        {
            counts[s] = sections[s].Count(names.Count, size - energies.Count, "orbitals");
            energies.AddRange(sections[s].Reals(names.Energies, counts[s]));
            foreach (double occupation in sections[s].Reals(names.Occupations, counts[s]))
            {
                if (occupation < -1e-8 || occupation > fullOccupation + 1e-8)
                    throw sections[s].Damaged(names.Occupations, FormattableString.Invariant($"an orbital holds {occupation} electrons"));
                occupations.Add(occupation);
            }
        }

        Limits.CheckMemory(16.0 * size * energies.Count, "the orbitals");
        var coefficients = new Matrix<Real>(size, energies.Count);
        for (int s = 0, column = 0; s < counts.Length; s++)
        {
            int[] rows = Rows(sections[s], names.Functions, selection);
            double[] stored = sections[s].Reals(names.Coefficients, (long)rows.Length * counts[s]);
            for (int j = 0; j < counts[s]; j++, column++)
            {
                for (int i = 0; i < rows.Length; i++)
                    coefficients[rows[i], column] = stored[j * rows.Length + i];
            }
        }
        selection.Frame?.Turn(selection.Basis, coefficients);

        int[] order = [.. Enumerable.Range(0, energies.Count)];
        Array.Sort(order, (i, j) => energies[i] == energies[j] ? i - j : energies[i].CompareTo(energies[j]));
        return new OrbitalSet(coefficients, energies, occupations) { Counting = Counting.SpinAveraged }.Pick(order);
    }

    private static int[] Rows(KfSection section, string variable, AtomSelection selection)
    {
        int[] functions = section.Integers(variable), rows = new int[functions.Length];
        bool[] used = new bool[selection.Basis.Size];
        for (int i = 0; i < rows.Length; i++)
        {
            if (!selection.Rows.TryGetValue(functions[i], out rows[i]) || used[rows[i]])
                throw section.Damaged(variable, $"basis function {functions[i]} is repeated or is not on the orbitals' atoms");
            used[rows[i]] = true;
        }
        return rows;
    }
}
