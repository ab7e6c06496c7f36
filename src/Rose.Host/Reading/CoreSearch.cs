using Rose.Atoms;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>
/// Chooses the size of each hidden core from the usual ones. A choice costs the squares of the mean Mulliken charges that it leaves on
/// each element and of the molecule's charge, which must instead be met exactly if it is known. A wrong size shifts these by a whole
/// shell, so the right choice wins by a wide margin. Where none does, as among cores with part of an f shell, the user is asked.
/// </summary>
internal static class CoreSearch
{
    /// <summary>Atoms heavy enough to have a choice of cores are cations more often than not.</summary>
    private const double TypicalCharge = 0.5;

    private const double Margin = 4;

    /// <summary>No basis drives an element's mean Mulliken charge this far.</summary>
    private const double WildestCharge = 8;

    /// <param name="wavefunction">The calculation, with all other cores and ghosts settled.</param>
    /// <param name="coreless">The atoms whose cores are not in the orbitals.</param>
    /// <param name="populations">Mulliken's electrons on each atom.</param>
    /// <param name="charge">The molecule's charge, if it is known.</param>
    public static IReadOnlyList<Choice> Choose(
        Wavefunction wavefunction, List<int> coreless, IReadOnlyList<double> populations, int? charge)
    {
        var groups = Groups(wavefunction, coreless);
        int bare = (int)Math.Round(wavefunction.Charge - wavefunction.Density.MissingElectrons);
        if (bare == charge)
        {
            throw new InputException(
                $"{groups[0].Name} has no 1s electrons, yet the charge leaves no room for a pseudopotential; " +
                "if this is Psi4's fchk file, which has the valence charge in the place of the element, give its Molden file instead");
        }

        var ranked = Combine(groups, populations, chargeIsKnown: charge is not null)
            .Where(plan => charge is null || bare - plan.Electrons == charge)
            .Select(plan => charge is null ? plan with { Cost = plan.Cost + Math.Pow(bare - plan.Electrons, 2) } : plan)
            .OrderBy(plan => plan.Cost)
            .ToList();
        string names = string.Join(", ", groups.Select(group => group.Name));
        if (ranked.Count == 0)
        {
            throw new InputException(
                $"the cores of {names} are not in the orbitals, but no usual pseudopotentials account for the electrons" +
                $"{(charge is null ? "" : $" at the charge {charge}")}; unless the file is truncated, give --core-electrons");
        }
        if (ranked is [var best, var next, ..] && (next.Cost - best.Cost < Margin || Math.Abs(next.Electrons - best.Electrons) is 1 or 2))
        {
            string Option(Plan plan) => $"{Describe(plan.Choices)} (charge {bare - plan.Electrons})";
            throw new InputException(
                "the file does not declare its pseudopotentials, " +
                $"and the core electrons could be {Option(best)} or {Option(next)}; " +
                $"say which with --core-electrons{(best.Electrons == next.Electrons ? "" : " or --charge")}");
        }
        return ranked[0].Choices;
    }

    public static string Describe(IReadOnlyList<Choice> choices) =>
        string.Join(", ", choices.Select(choice => $"{choice.Group.Name}={choice.Core}"));

    /// <summary>Atoms of one element with as many functions have the same pseudopotential.</summary>
    private static List<Group> Groups(Wavefunction wavefunction, List<int> coreless)
    {
        var (atoms, shells) = (wavefunction.Atoms, wavefunction.Basis.Shells);
        int[] functions = new int[atoms.Count];
        foreach (var shell in shells)
            functions[shell.Atom] += shell.Size;
        var groups = new List<Group>();
        foreach (int a in coreless)
        {
            if (groups.Find(group => group.Element == atoms[a].Element && functions[group.Atoms[0]] == functions[a]) is { } known)
                known.Atoms.Add(a);
            else
                groups.Add(new(atoms[a].Element, [a], atoms[a].Symbol, shells.Any(shell => shell.Atom == a && shell.L == 3)));
        }
        return groups.ConvertAll(group => group.Atoms.Count == atoms.Count(atom => atom.Element == group.Element && !atom.IsGhost)
            ? group
            : group with { Name = string.Join("=", group.Atoms.Select(a => $"{group.Name}{a + 1}")) });
    }

    /// <summary>For each total number of core electrons, the two cheapest ways to reach it; no more can matter.</summary>
    private static List<Plan> Combine(List<Group> groups, IReadOnlyList<double> populations, bool chargeIsKnown)
    {
        List<Plan> plans = [new([], 0, 0)];
        foreach (var group in groups)
        {
            double missing = group.Element - group.Atoms.Average(a => populations[a]);
            var extended = new List<Plan>();
            foreach (int core in CoreSizes.Usual(group.Element))
            {
                if (core == 0 || Math.Abs(missing - core) > WildestCharge || !group.CouldHave(core))
                    continue;
                // The cores of divalent La and Ac are too rare to cast doubt on the common ones, which are one electron smaller.
                if (!chargeIsKnown && (group.Element, core) is (57, 47) or (89, 79))
                    continue;
                double cost = Math.Pow(missing - core - TypicalCharge, 2);
                foreach (var plan in plans)
                    extended.Add(new([.. plan.Choices, new(group, core)], plan.Electrons + core * group.Atoms.Count, plan.Cost + cost));
            }
            plans = [.. extended.GroupBy(plan => plan.Electrons).SelectMany(same => same.OrderBy(plan => plan.Cost).Take(2))];
        }
        return plans;
    }

    public sealed record Group(int Element, List<int> Atoms, string Name, bool HasFFunctions)
    {
        /// <summary>A lanthanide or actinide without f functions must have its f shell in the core.</summary>
        public bool CouldHave(int core) => HasFFunctions || Element is not (>= 58 and <= 71 or >= 90 and <= 103) ||
            CoreSizes.Subshells(Element, core).Contains(Element < 90 ? "4f" : "5f");
    }

    public sealed record Choice(Group Group, int Core);

    private sealed record Plan(IReadOnlyList<Choice> Choices, int Electrons, double Cost);
}
