using System.Runtime.InteropServices;
using System.Text;
using Rose.Model;

namespace Rose.Adapters.NWChem;

/// <summary>The .movecs format: Fortran records, each between two copies of its length, with integers of eight bytes.</summary>
internal sealed class Movecs(BinaryWriter output)
{
    private const int ChecksumsLength = 3 * 32, TypeLength = 20, DateLength = 26;

    /// <summary>Pure functions of positive odd m are negated. A Cartesian shell shares the factor that gives xx or xxx norm 1.</summary>
    private static readonly Convention Functions = new()
    {
        PureFactor = (_, m) => m > 0 && m % 2 == 1 ? -1 : 1,
        CartesianFactor = powers => Math.Sqrt(powers.Weight / Harmonics.DoubleFactorial(2 * powers.L - 1)),
    };

    /// <summary>Each set must have the template's number of orbitals. With any other, NWChem falls back on its atomic guess.</summary>
    public static void Write(Wavefunction orbitals, Stream stream)
    {
        using var output = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        var file = new Movecs(output);
        int size = orbitals.Basis.Size;
        string type = "scf".PadRight(TypeLength);
        file.Text(new string(' ', ChecksumsLength) + type + new string(' ', DateLength));
        file.Text(type);
        file.CountedText("Orbitals from Rose");
        file.CountedText("ao basis");
        file.Integers(orbitals.Sets.Count);
        file.Integers(size);
        file.Integers([.. orbitals.Sets.Select(set => (long)set.Count)]);
        foreach (var set in orbitals.Sets)
        {
            file.Reals(Padded(set.Occupations, size));
            file.Reals(Padded(set.Energies ?? [], size));
            var coefficients = Functions.FromModel(orbitals.Basis, set.Coefficients);
            for (int j = 0; j < set.Count; j++)
                file.Reals(coefficients.ColumnComponents(j));
        }

        // The total and the nuclear energy, which a restart computes anew.
        file.Reals([0, 0]);
    }

    private static double[] Padded(IEnumerable<double> values, int length) =>
        [.. values.Select(value => double.IsNaN(value) ? 0 : value).Concat(new double[length]).Take(length)];

    private void Text(string text) => Record(Encoding.ASCII.GetBytes(text));

    private void CountedText(string text)
    {
        Integers(text.Length);
        Text(text);
    }

    private void Integers(params ReadOnlySpan<long> values) => Record(MemoryMarshal.AsBytes(values));

    private void Reals(ReadOnlySpan<double> values) => Record(MemoryMarshal.AsBytes(values));

    private void Record(ReadOnlySpan<byte> content)
    {
        output.Write(content.Length);
        output.Write(content);
        output.Write(content.Length);
    }
}
