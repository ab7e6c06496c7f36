using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>The arrays of a group as they are stored: one set of orbitals, or one per spin, still in PySCF's convention.</summary>
internal sealed class OrbitalArrays(string group)
{
    private const string ListSuffix = StoredArray.ListSuffix;

    public static OrbitalArrays Scf { get; } = new("/scf");

    public static OrbitalArrays Mcscf { get; } = new("/mcscf");

    public string Coefficients { get; } = $"{group}/mo_coeff";

    public string Energies { get; } = $"{group}/mo_energy";

    public string Occupations { get; } = $"{group}/mo_occ";

    public string Energy { get; } = $"{group}/e_tot";

    /// <summary>A set for each k-point, and as many again for a second spin.</summary>
    public OrbitalSet[] Read(Hdf5Reader file, int points = 1)
    {
        var coefficients = StoredArray.AllIn(file, Coefficients, rank: 2)
            ?? throw new InputException("the file has a molecule but no SCF orbitals; set mf.chkfile before mf.kernel()", Coefficients);
        var occupations = StoredArray.AllIn(file, Occupations, rank: 1)
            ?? throw new InputException("the occupations are missing", Occupations);
        var energies = StoredArray.AllIn(file, Energies, rank: 1);
        if (coefficients.Length != points && coefficients.Length != 2 * points)
        {
            string expected = points == 1 ? "one or two spins, and the file lists no k-points" : $"{points} k-points";
            throw new InputException($"the {coefficients.Length} sets of orbitals are not those of {expected}", Coefficients);
        }
        if (occupations.Length != coefficients.Length)
            throw new InputException($"{occupations.Length} sets of occupations go with {coefficients.Length} of orbitals", Occupations);

        var sets = new OrbitalSet[coefficients.Length];
        for (int spin = 0; spin < sets.Length; spin++)
        {
            int count = Limits.Check(coefficients[spin].Shape[1], 4 * Limits.BasisFunctions, "orbitals", Coefficients);
            var levels = energies?.Length == sets.Length ? energies[spin].PerOrbital(count, Energies) : null;

            // Scripts fill in zeros where orbitals have no energies.
            sets[spin] = new(
                coefficients[spin].ToMatrix(),
                levels?.Any(level => level != 0) == true ? levels : null,
                occupations[spin].PerOrbital(count, Occupations));
        }
        return sets;
    }

    public bool AreIn(Hdf5Reader file) => file.Has(Coefficients) || file.Has(Coefficients + ListSuffix);

    /// <summary>The coefficients of one orbital, without reading any.</summary>
    public int Rows(Hdf5Reader file) => (file.Find(Coefficients) ?? file[$"{Coefficients}{ListSuffix}/000000"]).Shape[^2];

    public bool IsOrbitalData(string path)
    {
        string array = path.Replace(ListSuffix, "", StringComparison.Ordinal);
        return array == Coefficients || array == Energies || array == Occupations;
    }

    public void Write(Hdf5Writer file, IReadOnlyList<OrbitalSet> sets)
    {
        WriteMatrices(file, Coefficients, sets.Select(set => set.Coefficients));
        Write(file, Occupations, sets.Select(set => StoredArray.Of(set.Occupations)));
        if (sets.All(set => set.Energies is not null))
            Write(file, Energies, sets.Select(set => StoredArray.Of(set.Energies!.Select(energy => double.IsFinite(energy) ? energy : 0))));
    }

    /// <summary>One square matrix, or one for each spin; null if there is none.</summary>
    public static Matrix[]? ReadMatrices(Hdf5Reader file, string path) => StoredArray.AllIn(file, path, rank: 2) is { } parts
        ? Array.ConvertAll(parts, part => part.ToMatrix())
        : null;

    public static void WriteMatrices(Hdf5Writer file, string path, IEnumerable<Matrix> perSpin) =>
        Write(file, path, perSpin.Select(StoredArray.Of));

    /// <summary>Two spins are stacked if they have the same shape, and otherwise make a list.</summary>
    private static void Write(Hdf5Writer file, string path, IEnumerable<StoredArray> perSpin)
    {
        StoredArray[] parts = [.. perSpin];
        if (parts is [var alpha, var beta] && alpha.Values.Count == beta.Values.Count)
            parts = [new((double[])[.. alpha.Values, .. beta.Values], [2, .. alpha.Shape], alpha.IsComplex)];
        for (int spin = 0; spin < parts.Length; spin++)
        {
            string name = parts.Length == 1 ? path : $"{path}{ListSuffix}/00000{spin}";
            if (parts[spin].IsComplex)
                file.SetComplex(name, parts[spin].Values.Array!, parts[spin].Shape);
            else
                file.Set(name, parts[spin].Values.Array!, parts[spin].Shape);
        }
    }
}
