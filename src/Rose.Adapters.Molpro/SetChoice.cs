using static System.FormattableString;

namespace Rose.Adapters.Molpro;

/// <summary>Chooses among a file's sets of orbitals. An unrestricted run has three: alpha, beta and their natural orbitals.</summary>
internal static class SetChoice
{
    /// <summary>Each state that the file describes, as one set or as alpha and beta.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static List<ListedSet[]> States(List<ListedSet> sets)
    {
        var states = new List<ListedSet[]>();
        for (int s = 0; s < sets.Count; s++)
        {
            bool hasPartner = s + 1 < sets.Count && sets[s].IsPure == sets[s + 1].IsPure && AreSpins(sets[s], sets[s + 1]);
            if (hasPartner)
                states.Add(sets[s++].Is("BETA") ? [sets[s], sets[s - 1]] : [sets[s - 1], sets[s]]);
            else if (HoldsState(sets[s]))
                states.Add([sets[s]]);
        }
        return states.Count > 0 ? states : throw new InputException(
            Invariant($"its orbitals hold {sets[0].Occupations.Sum():0.###} of the state's {sets[0].StateElectrons} electrons; ") +
            "write all the occupied orbitals, of both spins, into one file",
            sets[0].Place);
    }

    /// <summary>Whether they are the natural orbitals of a method beyond the SCF, and of more than one determinant.</summary>
    public static bool IsCorrelated(ListedSet[] state) =>
        state is [var set] && set.Is("NATURAL") && !IsScf(set.Method) && !IsDeterminant(set);

    /// <summary>The first state of the kind that is asked for, or else the first. Natural orbitals of an SCF have lost its spin.</summary>
    public static ListedSet[] Choose(List<ListedSet[]> states, DensityChoice density) =>
        states.Find(state => density == DensityChoice.Correlated ? IsCorrelated(state) : !state[0].Is("NATURAL")) ?? states[0];

    public static bool IsScf(string method) =>
        method.EndsWith("HF", StringComparison.OrdinalIgnoreCase) || method.EndsWith("KS", StringComparison.OrdinalIgnoreCase);

    /// <summary>An open-shell singlet has whole occupations too.</summary>
    private static bool IsDeterminant(ListedSet set)
    {
        int singles = set.Occupations.Count(occupation => occupation == 1);
        return set.Occupations.TrueForAll(double.IsInteger) && (set.SpinExcess ?? singles) == singles;
    }

    private static bool AreSpins(ListedSet first, ListedSet second)
    {
        bool areNamed = (first.Is("ALPHA") && second.Is("BETA")) || (first.Is("BETA") && second.Is("ALPHA"));
        return HoldsState(first, second) && (areNamed || !HoldsState(first));
    }

    private static bool HoldsState(params ListedSet[] sets) =>
        sets[0].StateElectrons is not { } electrons || electrons == 0
            || Math.Abs(sets.Sum(set => set.Occupations.Sum()) - electrons) < 0.5;
}
