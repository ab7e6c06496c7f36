using Rose.Model;

namespace Rose.Cli.Diagnosis;

/// <summary>The shells of a basis that share a row in a table of conventions: one angular momentum, pure or Cartesian.</summary>
/// <param name="L">The angular momentum.</param>
/// <param name="IsPure">As <see cref="Shell.IsPure"/>.</param>
/// <param name="Size">The functions in each shell.</param>
/// <param name="Offsets">The position of each shell's first function.</param>
internal sealed record ShellFamily(int L, bool IsPure, int Size, int[] Offsets)
{
    public string Name => $"{(L < 2 ? "" : IsPure ? "pure " : "Cartesian ")}{"spdfghik"[L]}";

    public IEnumerable<int> Rows => Offsets.SelectMany(offset => Indices.Range(offset, Size));

    /// <summary>The families of a basis, by rising angular momentum.</summary>
    public static ShellFamily[] Of(Basis basis) =>
    [
        .. Indices.Range(0, basis.Shells.Count)
            .GroupBy(s => (basis.Shells[s].L, basis.Shells[s].IsPure, basis.Shells[s].Size), basis.Offset)
            .OrderBy(family => family.Key).Select(family => new ShellFamily(family.Key.L, family.Key.IsPure, family.Key.Size, [.. family])),
    ];

    /// <summary>Some of a shell's functions in words: "m = -1 0" or "xx xy".</summary>
    public string Labels(IEnumerable<int> functions) => (IsPure ? "m = " : "") + string.Join(' ', functions.Select(Label));

    private string Label(int function)
    {
        if (IsPure)
            return FormattableString.Invariant($"{function - L:+0;-0;0}");
        var powers = Harmonics.Cartesian(L)[function];
        return L == 0 ? "s" : new string('x', powers.X) + new string('y', powers.Y) + new string('z', powers.Z);
    }
}
