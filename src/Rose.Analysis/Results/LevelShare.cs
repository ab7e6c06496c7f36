namespace Rose.Analysis.Results;

/// <summary>The electrons, or the share of an orbital, in the spinors of one subshell that have one j.</summary>
internal sealed record LevelShare(int Atom, string Shell, int TwiceJ, double Value)
{
    public double J => TwiceJ / 2.0;

    /// <summary>Such as 6p3/2. An s shell has only one level, and goes without.</summary>
    public string Name => Shell[^1] == 's' ? Shell : $"{Shell}{TwiceJ}/2";

    /// <summary>A subshell's levels, from its total and the part of that which has j = l - 1/2.</summary>
    public static LevelShare[] Of(int atom, string shell, int l, double total, double lower) => l == 0
        ? [new(atom, shell, 1, total)]
        : [new(atom, shell, 2 * l - 1, lower), new(atom, shell, 2 * l + 1, total - lower)];
}
