using Rose.Adapters.Text;
using Rose.Algebra;

namespace Rose.Adapters.Turbomole;

/// <summary>The orbitals of one irrep, over its symmetry-adapted functions and in the order of their numbers.</summary>
internal sealed record IrrepOrbitals(string Irrep, Matrix<Real> Coefficients, IReadOnlyList<double> Energies);

/// <summary>What a file such as mos holds.</summary>
/// <param name="Irreps">Its orbitals.</param>
/// <param name="IsConverged">False if they were saved during an iteration.</param>
/// <param name="Energy">The total energy, from its comments.</param>
internal sealed record StoredOrbitals(IReadOnlyList<IrrepOrbitals> Irreps, bool IsConverged, double? Energy)
{
    private const int UsualDecimals = 14, MostDecimals = 50;

    /// <summary>As in D+00, or -100 where the letter makes room.</summary>
    private const int ExponentLength = 4;

    public static StoredOrbitals Read(DataGroup group, SymmetryBasis symmetry)
    {
        // They can be orthonormal to 1e-10, so only the word tells.
        if (group.Options.Contains("expanded") || group.Options.Contains("none"))
            throw new InputException("it has only start orbitals from define, since no SCF has run; run dscf or ridft first");

        int decimals = Decimals(group);
        var found = new OrderedDictionary<string, List<(double Energy, double[] Coefficients)>>();
        while (group.NextLine())
        {
            var (number, irrep, energy, size) = ReadHeading(group, symmetry);
            found.TryAdd(irrep, []);
            if (number != found[irrep].Count + 1 || number > size)
                throw group.Text.Error($"orbital {number} of {irrep} follows {found[irrep].Count} of its {size}, out of order");
            found[irrep].Add((energy, ReadCoefficients(group, size, decimals)));
        }
        if (found.Count == 0)
            throw new InputException("it has no orbitals; run dscf or ridft first");
        return new([.. found.Select(entry => Join(entry.Key, entry.Value))], !group.Options.Contains("scfdump"), TotalEnergy(group));
    }

    private static IrrepOrbitals Join(string irrep, List<(double Energy, double[] Coefficients)> orbitals)
    {
        var matrix = new Matrix<Real>(orbitals[0].Coefficients.Length, orbitals.Count);
        for (int j = 0; j < orbitals.Count; j++)
            orbitals[j].Coefficients.CopyTo(matrix.ColumnComponents(j));
        return new(irrep, matrix, orbitals.ConvertAll(orbital => orbital.Energy));
    }

    /// <summary>The 14 of <c>format(4d20.14)</c>.</summary>
    private static int Decimals(DataGroup group)
    {
        string format = string.Concat(group.Options.SkipWhile(word => !word.StartsWith("format", StringComparison.Ordinal)));
        if (format.Length == 0)
            return UsualDecimals;
        return format.Split('.', ')') is [_, var digits, ..] && Words.Count(digits) is int decimals and <= MostDecimals
            ? decimals
            : throw group.Text.Error("expected a format such as format(4d20.14)");
    }

    private static (int Number, string Irrep, double Energy, int Size) ReadHeading(DataGroup group, SymmetryBasis symmetry)
    {
        if (Words.Of(group.Rest) is not [var first, var irrep, "eigenvalue", var eigenvalue, "nsaos", var nsaos]
            || (Words.Count(first), Words.Real(eigenvalue), Words.Count(nsaos)) is not ({ } number, { } energy, { } size))
        {
            throw group.Text.Expected("an orbital's number, irrep, eigenvalue and nsaos");
        }
        int expected = symmetry.Count(irrep) ?? throw group.Text.Error(
            $"the symmetry {symmetry.Group.Name} has no irrep {Words.Quoted(irrep)}; these are another run's orbitals");
        return size == expected ? (number, irrep, energy, size) : throw group.Text.Error(
            $"the orbitals of {irrep} have {size} coefficients, but the basis gives {expected}; these are another run's orbitals");
    }

    /// <summary>The numbers touch, so each ends where the format says: after its decimals and its exponent.</summary>
    private static double[] ReadCoefficients(DataGroup group, int count, int decimals)
    {
        var text = group.Text;
        double[] coefficients = new double[count];
        group.RequireLine("a coefficient");
        for (int k = 0; k < count; k++)
        {
            if (text.Rest.IsEmpty)
                group.RequireLine("a coefficient");
            var rest = text.Rest;
            int width = rest.IndexOf((byte)'.') + 1 + decimals + ExponentLength;
            if (width > rest.Length || NumberParser.Real(rest[..width], out coefficients[k]) != width)
                throw text.Expected("a coefficient");
            text.Skip(width);
        }
        return text.Rest.IsEmpty ? coefficients : throw text.Expected("the end of the line");
    }

    private static double? TotalEnergy(DataGroup group) => group.Comments.Select(Words.Of)
        .Select(words => words is [.., "total", "energy", "is", var energy, _] ? Words.Real(energy) : null)
        .FirstOrDefault(energy => energy is not null);
}
