namespace Rose.Atoms;

/// <summary>
/// The electron configurations of the reference atoms. A subshell with an electron in it is bound and compact, so the f block is taken in
/// its trivalent state, f^n d s², and palladium as d⁹ s. Only the f shells of lanthanum and actinium stay empty.
/// </summary>
internal static class Configuration
{
    private const int S = 0, P = 1, D = 2, F = 3;

    private static readonly int[] NobleGases = [0, 2, 10, 18, 36, 54, 86, 118];

    /// <summary>Elements with one outer s electron moved to the d shell: Cr, Cu, Nb, Mo, Ru to Ag, Pt and Au.</summary>
    private static readonly int[] HalfFilledS = [24, 29, 41, 42, 44, 45, 46, 47, 78, 79];

    /// <summary>The subshells of an element in order of n and then l, without energies.</summary>
    public static List<Subshell> Of(int element)
    {
        int period = Array.FindIndex(NobleGases, last => element <= last);
        int[] valence = Valence(period, element);
        var subshells = new List<Subshell>();
        for (int n = 1; n <= period; n++)
        {
            for (int l = 0; l < n && l <= F; l++)
            {
                int filledInPeriod = n + Math.Max(l - 1, 0);
                if (filledInPeriod < period)
                    subshells.Add(new(n, l, Capacity(l), 0, IsCore: true));
                else if (filledInPeriod == period && valence[l == F ? D : l] > 0)
                    subshells.Add(new(n, l, valence[l], 0, IsCore: l == D ? valence[P] > 0 : l == F && valence[F] == Capacity(F)));
            }
        }
        return subshells;
    }

    /// <summary>The empty shells that can take part in bonding: np in the s and d blocks, and (n-1)d from potassium on.</summary>
    public static List<Subshell> EmptyShells(int element)
    {
        var occupied = Of(element);
        int period = occupied[^1].N;
        if (period == 1 || occupied.Exists(subshell => subshell is { L: F, IsCore: false }))
            return [];
        Subshell[] candidates = period >= 4 ? [Empty(period - 1, D), Empty(period, P)] : [Empty(period, P)];
        return [.. candidates.Where(shell => !occupied.Exists(subshell => subshell.Name == shell.Name))];

        static Subshell Empty(int n, int l) => new(n, l, 0, 0, IsCore: false);
    }

    /// <summary>The configuration with an outer s electron moved into one of the <see cref="EmptyShells"/>.</summary>
    public static List<Subshell> Promoted(int element, Subshell empty)
    {
        var subshells = Of(element);
        var outer = subshells[^1];
        subshells[^1] = outer with { Occupation = outer.Occupation - 1 };
        if (outer.Occupation == 1)
            subshells.RemoveAt(subshells.Count - 1);
        return [.. subshells, empty with { Occupation = 1 }];
    }

    /// <summary>The electrons beyond the last noble gas, by l.</summary>
    private static int[] Valence(int period, int element)
    {
        int[] electrons = new int[4];
        int left = element - NobleGases[period - 1];
        Fill(S, Capacity(S));
        if (period >= 6)
        {
            Fill(D, 1);
            Fill(F, Capacity(F));
        }
        if (period >= 4)
            Fill(D, Capacity(D) - electrons[D]);
        Fill(P, Capacity(P));

        if (Array.IndexOf(HalfFilledS, element) >= 0)
            (electrons[S], electrons[D]) = (1, electrons[D] + 1);
        return electrons;

        void Fill(int l, int most)
        {
            int added = Math.Min(left, most);
            electrons[l] += added;
            left -= added;
        }
    }

    private static int Capacity(int l) => 4 * l + 2;
}
