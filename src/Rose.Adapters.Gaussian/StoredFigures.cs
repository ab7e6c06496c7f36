using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>The charges and the dipole in a formatted checkpoint. They are of the job's last density, which it does not name.</summary>
internal static class StoredFigures
{
    public static ProgramFigures Of(Records records, Wavefunction read)
    {
        double[]? charges = records.Find(Label.MullikenCharges);
        bool hasOtherDensity = records.Method.Correlated is not null
            || Array.Exists(Label.Correlated, name => records.Has(Label.TotalDensityOf(name)));
        bool isOneScf = !hasOtherDensity && !read.Density.IsFractional && read.Notices.Count == 0 && read.Sets[0].Energies is not null;

        // Jobs without a population analysis leave zeros, and only Gaussian stores charges.
        bool hasCharges = charges is not null && charges.AsSpan().ContainsAnyExcept(0.0);
        return new(hasCharges ? "Gaussian" : "the program")
        {
            MullikenCharges = hasCharges ? charges : null,
            Dipole = records.Find(Label.Dipole) is [var x, var y, var z] && (x, y, z) != (0, 0, 0) ? new(x, y, z) : null,
            DipoleOrigin = default(Point),
            AreOfTheOrbitals = isOneScf && hasCharges,
        };
    }
}
