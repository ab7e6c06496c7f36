using Rose.Algebra;
using Rose.Hdf5;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>
/// Kramers pairs as DIRAC stores them: over symmetry-adapted functions, with only the quaternion units that symmetry allows, and in a
/// gerade and an ungerade block if there is inversion. Each block starts with its negative-energy orbitals.
/// </summary>
internal sealed class PackedOrbitals
{
    private readonly int planes;
    private readonly Block[] blocks;
    private readonly double[] coefficients;

    public PackedOrbitals(Hdf5Reader file, string path)
    {
        planes = file[$"{path}/nz"].WholeNumber();
        int count = file.Find($"{path}/n_fsym")?.WholeNumber() ?? 1;
        if (planes is not (1 or 2 or 4) || count is not (1 or 2))
            throw new InputException($"nz = {planes} with n_fsym = {count} fits no point group that Rose knows", path);

        int[] PerBlock(string name) => file[$"{path}/{name}"].Integers() is var sizes && sizes.Length >= count
            ? Array.ConvertAll(sizes[..count], size => Limits.Check(size, Limits.BasisFunctions, "functions or orbitals", $"{path}/{name}"))
            : throw new InputException($"there are fewer than {count} values", $"{path}/{name}");

        int[] rows = PerBlock("n_basis"), orbitals = PerBlock("n_mo"), negative = PerBlock("n_po");
        blocks = new Block[count];
        long length = 0;
        var isNegative = new List<bool>();
        for (int b = 0; b < count; b++)
        {
            if (negative[b] > orbitals[b] || orbitals[b] > rows[b])
                throw new InputException($"{rows[b]} functions cannot give {orbitals[b]} orbitals, {negative[b]} of negative energy", path);
            blocks[b] = new(rows[b], orbitals[b]);
            length += (long)rows[b] * orbitals[b] * planes;
            Rows += rows[b];
            for (int j = 0; j < orbitals[b]; j++)
                isNegative.Add(j < negative[b]);
        }
        coefficients = file[$"{path}/orbitals"].OfLength(length).Reals();
        Electronic = [.. Enumerable.Range(0, isNegative.Count).Where(j => !isNegative[j])];
        Negative = [.. Enumerable.Range(0, isNegative.Count).Where(j => isNegative[j])];
    }

    /// <summary>The functions of all blocks together.</summary>
    public int Rows { get; }

    public int Count => Electronic.Length + Negative.Length;

    /// <summary>The positions of the positive-energy orbitals, counted through both blocks.</summary>
    public int[] Electronic { get; }

    /// <summary>The positions of the negative-energy orbitals.</summary>
    public int[] Negative { get; }

    public bool IsShapedFor(PointGroup group) => planes == group.Planes && blocks.Length == (group.HasInversion ? 2 : 1);

    /// <summary>The chosen orbitals over the plain functions, large before small; null if the blocks do not fit the group.</summary>
    public Matrix<Quaternion>? Unpack(PointGroup group, SymmetryBasis large, SymmetryBasis small, int[] chosen)
    {
        Limits.CheckMemory(32.0 * Rows * chosen.Length, "the orbitals");
        var result = new Matrix<Quaternion>(Rows, chosen.Length);
        for (int b = 0, start = 0, firstOrbital = 0; b < blocks.Length; b++)
        {
            var (size, orbitals) = blocks[b];
            var rows = RowsOf(b, group, large, small);
            if (rows.Count != size)
                return null;
            for (int column = 0; column < chosen.Length; column++)
            {
                int j = chosen[column] - firstOrbital;
                for (int plane = 0; plane < planes && j >= 0 && j < orbitals; plane++)
                    Spread(coefficients.AsSpan(start + size * (j + orbitals * plane), size), rows, plane, result.ColumnComponents(column));
            }
            start += size * orbitals * planes;
            firstOrbital += orbitals;
        }
        return result;
    }

    private static void Spread(ReadOnlySpan<double> packed, List<Row> rows, int plane, Span<double> orbital)
    {
        for (int i = 0; i < packed.Length; i++)
        {
            var (function, offset, units) = rows[i];
            for (int image = 0; image < function.Signs.Length; image++)
                orbital[4 * (offset + function.First + image * function.Stride) + units[plane]] += function.Signs[image] * packed[i];
        }
    }

    /// <summary>Small components, and the ungerade block, each shift a function's irrep by the parity.</summary>
    private List<Row> RowsOf(int block, PointGroup group, SymmetryBasis large, SymmetryBasis small)
    {
        var rows = new List<Row>();
        Add(large, 0, block * group.Parity);
        if (Rows > large.Size)
            Add(small, large.Size, (1 - block) * group.Parity);
        return rows;

        void Add(SymmetryBasis basis, int offset, int shift) => rows.AddRange(
            from function in basis.Functions
            where blocks.Length == 1 || @group.IsGerade(function.Irrep ^ shift)
            select new Row(function, offset, @group.Units(function.Irrep ^ shift)));
    }

    private sealed record Block(int Rows, int Orbitals);

    private sealed record Row(AdaptedFunction Function, int Offset, int[] Units);
}
