using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>The /mcscf group: orbitals, the number of inactive ones, and the density between the active ones that follow them.</summary>
internal static class ActiveSpace
{
    private const string Inactive = "/mcscf/ncore", Size = "/mcscf/ncas", Density = "/mcscf/casdm1", Electrons = "/mcscf/nelecas";

    private const string SpinDensity = "/mcscf/casdm1_spin";

    /// <summary>An occupation this close to full or to empty is outside the active space.</summary>
    private const double Exact = 1e-6;

    private static OrbitalArrays Arrays => OrbitalArrays.Mcscf;

    /// <summary>A CASSCF saved by hand, without natural orbitals, has its orbitals but no density.</summary>
    public static bool HasDensity(Hdf5Reader file) => Arrays.AreIn(file) && file.Has(Arrays.Occupations);

    /// <summary>Only Rose's Python package names a method, for the natural orbitals of MP2 and coupled cluster.</summary>
    public static string? Method(Hdf5Reader file) =>
        file.Find("/mcscf/method")?.Strings().FirstOrDefault() ?? (file.Has(Electrons) ? "CASSCF" : null);

    public static int? Multiplicity(Hdf5Reader file) =>
        file.Find(Electrons)?.Integers() is [var alpha, var beta] ? Math.Abs(alpha - beta) + 1 : null;

    /// <summary>The eigenvectors of the active space's spin density, in PySCF's convention. Only Rose's Python package stores it.</summary>
    public static OrbitalSet? ReadSpinDensity(Hdf5Reader file)
    {
        if (OrbitalArrays.ReadMatrices(file, SpinDensity) is not [var density] || file[Inactive].Integers() is not [var inactive])
            return null;
        return Natural(Arrays.Read(file)[0], inactive, density).Pick(Indices.Range(inactive, density.Rows)) with { Energies = null };
    }

    /// <summary>The natural orbitals, in PySCF's convention. Without a density matrix, the stored orbitals are those already.</summary>
    public static OrbitalSet[] Read(Hdf5Reader file)
    {
        var sets = Array.ConvertAll(Arrays.Read(file), set => set with { Energies = null });
        if (OrbitalArrays.ReadMatrices(file, Density) is not { } densities)
            return sets;
        int[] inactive = file[Inactive].Integers();
        if (densities.Length != sets.Length || inactive.Length != sets.Length)
            throw new InputException("the active space's density and the orbitals are not given for the same spins", Density);
        return [.. sets.Select((set, spin) => Natural(set, inactive[spin], densities[spin]))];
    }

    /// <summary>Whether a dataset describes the orbitals or their density, and is out of date once those change.</summary>
    public static bool IsOrbitalData(string path) =>
        Arrays.IsOrbitalData(path) || path is Inactive or Size or Density or SpinDensity
            || path.StartsWith("/mcscf/ci", StringComparison.Ordinal);

    /// <summary>The active space reaches from the first orbital that is not full to the last that is not empty.</summary>
    public static void Write(Hdf5Writer file, IReadOnlyList<OrbitalSet> sets, int full)
    {
        int inactive = sets.Min(set => set.Occupations.TakeWhile(occupation => Math.Abs(occupation - full) < Exact).Count());
        int end = sets.Max(set => set.Count - set.Occupations.Reverse().TakeWhile(occupation => Math.Abs(occupation) < Exact).Count());
        int[] active = Indices.Range(inactive, Math.Min(end, sets.Min(set => set.Count)) - inactive);
        Arrays.Write(file, sets);
        file.SetScalar(Size, active.Length);
        if (sets.Count == 1)
            file.SetScalar(Inactive, inactive);
        else
            file.Set(Inactive, [inactive, inactive]);
        if (sets.All(set => set.DensityMatrix is not null))
            OrbitalArrays.WriteMatrices(file, Density, sets.Select(set => set.Pick(active).DensityMatrix!));
    }

    private static OrbitalSet Natural(OrbitalSet set, int inactive, Matrix density)
    {
        int size = density.Rows;
        if (inactive < 0 || size != density.Columns || size > set.Count - inactive || density.Dimension != set.Coefficients.Dimension)
            throw new InputException($"a density of {size} x {density.Columns} does not fit after {inactive} inactive orbitals", Density);

        var natural = (set with { Active = Indices.Range(inactive, size) }).WithNaturalActive(density);

        // A density between all the orbitals is no active space's.
        return size < set.Count ? natural : natural with { Active = [] };
    }
}
