using System.Numerics;
using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>
/// D2h or a subgroup. Operations and irreps are both bit masks below the order, one bit per generator, and products are exclusive ors.
/// The group is fixed by the irreps X, Y and Z of the coordinates.
/// </summary>
internal sealed record PointGroup(int Order, int X, int Y, int Z)
{
    public const string Path = "/result/symmetry";

    public static PointGroup C1 { get; } = new(1, 0, 0, 0);

    public int Rx => Y ^ Z;

    public int Ry => X ^ Z;

    public int Rz => X ^ Y;

    /// <summary>The irrep of xyz, by which small components differ from large ones.</summary>
    public int Parity => X ^ Y ^ Z;

    public bool HasInversion => Operations.Any(o => Character(o, X) + Character(o, Y) + Character(o, Z) == -3);

    /// <summary>How many of the four quaternion units an orbital needs on any one symmetry-adapted function.</summary>
    public int Planes => (Rx, Ry, Rz) switch
    {
        (0, 0, 0) => 4,
        (0, _, _) or (_, 0, _) or (_, _, 0) => 2,
        _ => 1,
    };

    public string Name => (Order, Planes, HasInversion) switch
    {
        (1, _, _) => "C1",
        (2, 4, _) => "Ci",
        (2, _, _) => Parity == 0 ? "C2" : "Cs",
        (4, 2, _) => "C2h",
        (4, _, _) => Parity == 0 ? "D2" : "C2v",
        _ => "D2h",
    };

    private IEnumerable<int> Operations => Enumerable.Range(0, Order);

    /// <summary>Whether every operation but the first moves something.</summary>
    private bool IsFaithful => Operations.Skip(1).All(o => Character(o, X) + Character(o, Y) + Character(o, Z) < 3);

    public static int Character(int operation, int irrep) => 1 - 2 * (BitOperations.PopCount((uint)(operation & irrep)) & 1);

    /// <summary>The declared group; null in files of the first versions, which declare none.</summary>
    public static PointGroup? Read(Hdf5Reader file)
    {
        if (file.Find($"{Path}/maxopr")?.WholeNumber() is not { } last)
            return null;
        if (last == 0)
            return C1;
        int[] irreps = file[$"{Path}/isymax"].OfLength(6).Integers();
        var group = new PointGroup(last + 1, irreps[0], irreps[1], irreps[2]);
        return last is 1 or 3 or 7 && Array.TrueForAll(irreps, irrep => irrep >= 0 && irrep <= last) && group.IsFaithful
            ? group
            : throw new InputException("maxopr and isymax describe no point group that Rose knows", Path);
    }

    public static void WriteC1(Hdf5Writer file)
    {
        file.Set($"{Path}/maxopr", 0);
        file.Set($"{Path}/inversion", 1);
        file.Set($"{Path}/isymax", new int[6]);
    }

    /// <summary>Every group with every choice of generators. DIRAC's own choices, which take x, y and z in turn, come early.</summary>
    public static IEnumerable<PointGroup> All() =>
        from order in (int[])[1, 2, 4, 8]
        from z in Enumerable.Range(0, order)
        from y in Enumerable.Range(0, order)
        from x in Enumerable.Range(0, order)
        let candidate = new PointGroup(order, x, y, z)
        where candidate.IsFaithful
        orderby order, (x, y, z) is (1, 2, 0) or (1, 2, 4) descending
        select candidate;

    public int IrrepOf(Powers powers) => powers.X % 2 * X ^ powers.Y % 2 * Y ^ powers.Z % 2 * Z;

    public bool IsGerade(int irrep) => irrep == 0 || irrep == Rx || irrep == Ry || irrep == Rz;

    public Point Apply(int operation, Point point) =>
        new(Character(operation, X) * point.X, Character(operation, Y) * point.Y, Character(operation, Z) * point.Z);

    /// <summary>The first operation that leads to each image of a point.</summary>
    public int[] Images(Point point) =>
        [.. Operations.Where(o => !Enumerable.Range(0, o).Any(earlier => Molecule.Coincide(Apply(earlier, point), Apply(o, point))))];

    /// <summary>The operations that leave a point in place.</summary>
    public int[] Stabiliser(Point point) => [.. Operations.Where(o => Molecule.Coincide(Apply(o, point), point))];

    /// <summary>
    /// The quaternion unit (1, i, j, k as 0 to 3) of each stored plane, on functions whose irrep with spin is the given one.
    /// </summary>
    public int[] Units(int irrep) => (Planes, irrep == 0) switch
    {
        (4, _) => [0, 1, 2, 3],
        (2, true) => [0, Rz == 0 ? 1 : Ry == 0 ? 2 : 3],
        (2, false) => Rz == 0 ? [3, 2] : Ry == 0 ? [1, 3] : [2, 1],
        (_, true) => [0],
        (_, false) => [irrep == Rz ? 1 : irrep == Ry ? 2 : 3],
    };
}
