using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>The arrays of a group as they are stored: one set of orbitals, or one per spin, still in PySCF's convention.</summary>
internal sealed class OrbitalArrays(string group)
{
    /// <summary>What PySCF adds to the name of a Python list, which it saves as a group of numbered datasets.</summary>
    private const string ListSuffix = "__from_list__";

    public static OrbitalArrays Scf { get; } = new("/scf");

    public static OrbitalArrays Mcscf { get; } = new("/mcscf");

    public string Coefficients { get; } = $"{group}/mo_coeff";

    public string Energies { get; } = $"{group}/mo_energy";

    public string Occupations { get; } = $"{group}/mo_occ";

    public string Energy { get; } = $"{group}/e_tot";

    public OrbitalSet[] Read(Hdf5Reader file)
    {
        var coefficients = PerSpin(file, Coefficients, rank: 2)
            ?? throw new InputException("the file has a molecule but no SCF orbitals; set mf.chkfile before mf.kernel()", Coefficients);
        var occupations = PerSpin(file, Occupations, rank: 1) ?? throw new InputException("the occupations are missing", Occupations);
        var energies = PerSpin(file, Energies, rank: 1);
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
        Write(file, Occupations, sets.Select(set => Part.Of(set.Occupations)));
        if (sets.All(set => set.Energies is not null))
            Write(file, Energies, sets.Select(set => Part.Of(set.Energies!.Select(energy => double.IsFinite(energy) ? energy : 0))));
    }

    /// <summary>One square matrix, or one for each spin; null if there is none.</summary>
    public static Matrix[]? ReadMatrices(Hdf5Reader file, string path) => PerSpin(file, path, rank: 2) is { } parts
        ? Array.ConvertAll(parts, part => part.ToMatrix())
        : null;

    public static void WriteMatrices(Hdf5Writer file, string path, IEnumerable<Matrix> perSpin) =>
        Write(file, path, perSpin.Select(Part.Of));

    /// <summary>Two spins are stacked if they have the same shape, and otherwise make a list.</summary>
    private static void Write(Hdf5Writer file, string path, IEnumerable<Part> perSpin)
    {
        Part[] parts = [.. perSpin];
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

    /// <summary>An array of the given rank, two of them stacked, or a list of two; null if there is none.</summary>
    private static Part[]? PerSpin(Hdf5Reader file, string path, int rank)
    {
        if (file.Find(path) is { } whole)
            return Split(whole, rank);
        if (file.Find($"{path}{ListSuffix}/000000") is not { } alpha)
            return null;
        var beta = file[$"{path}{ListSuffix}/000001"];
        if (alpha.Shape.Length != rank || beta.Shape.Length != rank || file.Has($"{path}{ListSuffix}/000002"))
            throw new InputException("the list is not one array for each of two spins", path + ListSuffix);
        return [Split(alpha, rank)[0], Split(beta, rank)[0]];
    }

    private static Part[] Split(Dataset dataset, int rank)
    {
        int[] shape = dataset.Shape;
        if (shape.Length != rank && (shape.Length != rank + 1 || shape[0] != 2))
            throw dataset.Fault($"the shape ({string.Join(", ", shape)}) is not that of a molecular SCF calculation");
        Limits.CheckMemory((dataset.IsComplex ? 4.0 : 2.0) * sizeof(double) * dataset.Length, "reading the orbitals", dataset.Path);
        double[] values = dataset.Reals();
        int half = values.Length / 2;
        return shape.Length == rank
            ? [new(values, shape, dataset.IsComplex)]
            : [new(new(values, 0, half), shape[1..], dataset.IsComplex), new(new(values, half, half), shape[1..], dataset.IsComplex)];
    }

    private sealed record Part(ArraySegment<double> Values, int[] Shape, bool IsComplex)
    {
        public static Part Of(IEnumerable<double> perOrbital) => new(perOrbital.ToArray(), [perOrbital.Count()], IsComplex: false);

        public static Part Of(Matrix matrix)
        {
            double[] values = Vectors.Zeros(matrix.Components.Length);
            matrix.CopyToRows(values);
            return new(values, [matrix.Rows, matrix.Columns], matrix.Dimension == 2);
        }

        public Matrix ToMatrix()
        {
            Matrix matrix = IsComplex ? new Matrix<Complex>(Shape[0], Shape[1]) : new Matrix<Real>(Shape[0], Shape[1]);
            matrix.CopyFromRows(Values);
            return matrix;
        }

        public double[] PerOrbital(int count, string path) => Values.Count == count && !IsComplex
            ? Values.ToArray()
            : throw new InputException($"there are {Values.Count} numbers for {count} orbitals", path);
    }
}
