using System.Numerics;
using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>A set of axes: those that an operation reverses, or those in which a function is odd.</summary>
[Flags]
internal enum Axes
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
}

/// <summary>D2h or one of its subgroups in Turbomole's standard frame, where each operation only reverses some of the axes.</summary>
/// <param name="Name">Its Schoenflies symbol.</param>
/// <param name="Operations">The axes that each operation reverses.</param>
/// <param name="Irreps">The parity of a function that belongs to each irrep.</param>
internal sealed record PointGroup(string Name, Axes[] Operations, Dictionary<string, Axes> Irreps)
{
    /// <summary>The operations, then each irrep with such a function. A 1 stands for no axis.</summary>
    private static readonly (string Name, string Operations, string Irreps)[] Table =
    [
        ("c1", "1", "a:1"),
        ("cs", "1 z", "a':1 a\":z"),
        ("c2", "1 xy", "a:1 b:x"),
        ("ci", "1 xyz", "ag:1 au:x"),
        ("c2v", "1 xy x y", "a1:1 a2:xy b1:x b2:y"),
        ("c2h", "1 xy z xyz", "ag:1 bg:xz au:z bu:x"),
        ("d2", "1 xy xz yz", "a:1 b1:z b2:y b3:x"),
        ("d2h", "1 xy xz yz xyz z y x", "ag:1 b1g:xy b2g:xz b3g:yz au:xyz b1u:z b2u:y b3u:x"),
    ];

    /// <summary>The group, or null if it has degenerate irreps or is none.</summary>
    public static PointGroup? Named(string name)
    {
        if (Array.Find(Table, row => row.Name == name) is not (not null, var operations, var irreps))
            return null;
        var parities = irreps.Split(' ').Select(irrep => irrep.Split(':')).ToDictionary(pair => pair[0], pair => Parse(pair[1]));
        return new(name, Array.ConvertAll(operations.Split(' '), Parse), parities);
    }

    /// <summary>The sign that an operation gives a function of this parity.</summary>
    public static int Sign(Axes operation, Axes parity) => BitOperations.PopCount((uint)(operation & parity)) % 2 == 0 ? 1 : -1;

    public static Point Image(Axes operation, Point point) =>
        new(Sign(operation, Axes.X) * point.X, Sign(operation, Axes.Y) * point.Y, Sign(operation, Axes.Z) * point.Z);

    /// <summary>That of any monomial of a solid harmonic: x^|m| z^(l-|m|) for a cosine, with one x turned into y for a sine.</summary>
    public static Axes Parity(int l, int m)
    {
        int y = m < 0 ? 1 : 0;
        return Parity(new Powers(Math.Abs(m) - y, y, l - Math.Abs(m)));
    }

    private static Axes Parse(string monomial) => Parity(Powers.Parse(monomial)[0]);

    private static Axes Parity(Powers powers) => (Axes)(powers.X % 2 + 2 * (powers.Y % 2) + 4 * (powers.Z % 2));
}
