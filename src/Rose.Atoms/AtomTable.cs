using Rose.Model;

namespace Rose.Atoms;

/// <summary>
/// The embedded tables of radial functions, which tools/Rose.AtomGenerator writes. Each starts with the 32-bit offset of each entry,
/// by element and then Hamiltonian. An entry is a list of groups, and a group a list of exponents and a list of the functions that
/// share them. Lists start with their length in one byte; real numbers have single precision.
/// </summary>
internal static class AtomTable
{
    public const int Hamiltonians = 4;

    public static int EntryOf(int element, Hamiltonian hamiltonian) => (element - 1) * Hamiltonians + (int)hamiltonian;

    /// <summary>An atom's functions; those that share exponents are adjacent.</summary>
    public static List<RadialFunction> Read(int element, Hamiltonian hamiltonian) => Read("atoms.bin", element, hamiltonian);

    /// <summary>Those of the shells that are empty in its configuration.</summary>
    public static List<RadialFunction> ReadEmpty(int element, Hamiltonian hamiltonian) => Read("empty-shells.bin", element, hamiltonian);

    private static List<RadialFunction> Read(string table, int element, Hamiltonian hamiltonian)
    {
        using var reader = new BinaryReader(typeof(AtomTable).Assembly.GetManifestResourceStream(table)!);
        reader.BaseStream.Position = sizeof(int) * EntryOf(element, hamiltonian);
        reader.BaseStream.Position = reader.ReadInt32();

        var functions = new List<RadialFunction>();
        for (int groups = reader.ReadByte(); groups > 0; groups--)
        {
            double[] exponents = ReadNumbers(reader, reader.ReadByte());
            for (int count = reader.ReadByte(); count > 0; count--)
            {
                functions.Add(new(
                    N: reader.ReadByte(),
                    new Symmetry(L: reader.ReadByte(), Spin: reader.ReadSByte()),
                    IsSmall: reader.ReadBoolean(),
                    Energy: reader.ReadSingle(),
                    exponents,
                    ReadNumbers(reader, exponents.Length)));
            }
        }
        return functions;
    }

    private static double[] ReadNumbers(BinaryReader reader, int count)
    {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = reader.ReadSingle();
        return numbers;
    }
}
