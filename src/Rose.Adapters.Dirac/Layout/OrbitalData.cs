using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Layout;

/// <summary>The numbers that a mobasis group holds per orbital.</summary>
internal static class OrbitalData
{
    /// <summary>How far the occupations of a relaxed density may lie below 0 or above 1.</summary>
    private const double Overshoot = 0.05;

    /// <summary>The energies; null if there are none, which writers also express by zeros.</summary>
    public static double[]? Energies(Hdf5Reader file, string group, int count) =>
        file.Find($"{group}/eigenvalues")?.OfLength(count).Reals() is { } energies && Array.Exists(energies, energy => energy != 0)
            ? energies
            : null;

    /// <summary>Electrons per Kramers pair. The file has them per spinor.</summary>
    public static double[]? Occupations(Hdf5Reader file, string group, int count)
    {
        if (file.Find($"{group}/occupations")?.OfLength(count) is not { } dataset)
            return null;
        double[] occupations = dataset.Reals();
        for (int j = 0; j < count; j++)
        {
            if (Math.Abs(occupations[j] - 0.5) > 0.5 + Overshoot)
                throw dataset.Fault($"orbital {j + 1} has the occupation {occupations[j]}, but a spinor holds 0 to 1 electrons");
            occupations[j] *= 2;
        }
        return occupations;
    }

    /// <summary>The orbitals in the order that both layouts expect: full, then partly filled, then empty.</summary>
    public static OrbitalSet FullFirst(OrbitalSet set) =>
        set.Pick([.. Enumerable.Range(0, set.Count).OrderBy(j => Filling(set.Occupations[j]))]);

    /// <summary>0 for a full Kramers pair, 1 for a partly filled one, 2 for an empty one.</summary>
    public static int Filling(double occupation) => occupation > 2 - 1e-10 ? 0 : occupation > 1e-10 ? 1 : 2;

    /// <summary>The energies to store, with 0 for an unknown one.</summary>
    public static double[] Eigenvalues(OrbitalSet set) =>
        set.Energies?.Select(energy => double.IsFinite(energy) ? energy : 0).ToArray() ?? new double[set.Count];

    /// <summary>The datasets by which programs that take the original ROSE's results find each fragment's orbitals.</summary>
    public static void WriteLayout(Hdf5Writer target, string group, FragmentLayout? layout)
    {
        if (layout is null)
            return;
        target.Set($"{group}/ribo_nfrag", layout.Occupied.Count);
        target.Set($"{group}/ribo_occ_per_frag", layout.Occupied);
        target.Set($"{group}/ribo_vir_per_frag", layout.Virtual);
        target.Set($"{group}/ribo_n_core", layout.Core);
        target.Set($"{group}/ribo_n_active", layout.Fock.Rows);
        target.Set($"{group}/ribo_fock", Planes.Of(layout.Fock, layout.Fock.Dimension));
    }

    /// <summary>What neither layout can keep of these orbitals.</summary>
    public static string[] Losses(OrbitalSet set) => set.DensityMatrix is null
        ? []
        : ["the occupations are only the diagonal of the density matrix between these orbitals, so the file does not give the density"];

    /// <summary>Why neither layout can hold these orbitals, or null.</summary>
    public static string? Obstacle(Wavefunction wavefunction) => wavefunction.Kind switch
    {
        OrbitalKind.Unrestricted => "this format has one set of orbitals for both spins; write unrestricted ones as molden, fchk or pyscf",
        OrbitalKind.Spinor => "this format holds Kramers pairs, and these spinors are not paired; write them as pyscf",
        _ => null,
    };
}
