using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Method;

namespace Rose.Analysis.Method.Embedding;

/// <summary>An active space that both spins share, with its complete set of orbitals.</summary>
internal sealed record SharedActiveSpace(ActiveSpace Space, Wavefunction Orbitals);

/// <summary>
/// The way to one active space from unrestricted orbitals or a correlated density. The natural orbitals of both spins together stand in
/// for a restricted calculation (Pulay and Hamilton, J. Chem. Phys. 88, 4926): nearly full ones count as full, nearly empty ones as empty,
/// and those between as an open shell, which is active whatever its character.
/// </summary>
internal static class NaturalStart
{
    public static bool IsNeeded(Wavefunction molecule, EmbeddingSettings settings)
    {
        bool mergesSpins = molecule.Kind == OrbitalKind.Unrestricted && settings.SharesActive;
        return settings.Active.Count > 0 && (molecule.Density.IsFractional || mergesSpins);
    }

    /// <summary>The restricted stand-in. Its full and its empty orbitals are canonical for the alpha spin, if that has energies.</summary>
    public static Wavefunction StandIn(Wavefunction molecule) => molecule.Sets[0].Coefficients switch
    {
        Matrix<Real> => StandIn<Real>(molecule),
        Matrix<Complex> => StandIn<Complex>(molecule),
        _ => StandIn<Quaternion>(molecule),
    };

    /// <summary>Gives the stand-in's active space the molecule's own electrons.</summary>
    /// <param name="molecule">The calculation.</param>
    /// <param name="standIn">Its stand-in.</param>
    /// <param name="space">The stand-in's active space.</param>
    /// <param name="set">Its orbitals in the order inactive, active, virtual.</param>
    /// <exception cref="InputException">The active orbitals cannot hold the electrons that the inactive ones leave.</exception>
    public static SharedActiveSpace Filled(Wavefunction molecule, Wavefunction standIn, ActiveSpace space, OrbitalSet set)
    {
        int full = standIn.FullOccupation, electrons = (int)Math.Round(molecule.Electrons + molecule.Density.MissingElectrons);
        int? unpaired = UnpairedElectrons(standIn);
        int singles = unpaired ?? electrons % full;
        int closed = (electrons - singles) / full, filled = closed + singles;
        if (closed < space.Inactive || filled > space.Inactive + space.Orbitals)
        {
            string text = $"the {space.Orbitals} active orbitals cannot hold the electrons that the {space.Inactive} inactive ones leave";
            throw new Notice(Codes.ActiveSpaceTooSmall, text).Refusal();
        }

        double[] shares = [.. space.Occupied, .. space.Virtual];
        var counted = new ActiveSpace(space.Inactive, shares[..(filled - space.Inactive)], shares[(filled - space.Inactive)..])
        {
            Electrons = electrons - full * space.Inactive,
            IsFromNaturalOrbitals = true,
        };
        double[] determinant = Array.ConvertAll(Indices.Range(0, set.Count), j => j < closed ? full : j < filled ? 1.0 : 0);
        var orbitals = standIn with
        {
            Kind = unpaired > 0 ? OrbitalKind.RestrictedOpen : standIn.Kind,
            Sets = [set with { Occupations = unpaired is null ? WithOpenShell(set, electrons, full) : determinant }],
            Density = unpaired is null ? molecule.Density with { MissingElectrons = 0 } : Density.Scf,
            Energy = null,
        };
        return new(counted, orbitals);
    }

    private static Wavefunction StandIn<T>(Wavefunction molecule)
        where T : unmanaged, IScalar<T>
    {
        var spins = WorkingOrbitals<T>.Of(molecule);
        OrbitalSet[] complete = Array.ConvertAll(spins, spin => new OrbitalSet(spin.Coefficients, null, spin.Occupations));
        var summed = SpinSum.InAlphaOrbitals(molecule with { Sets = complete });
        var (occupations, natural) = summed.Sets[0].DensityMatrix is Matrix<T> density
            ? Eigen.Of(density).Largest(density.Rows)
            : new(spins[0].Occupations, Matrix<T>.Identity(spins[0].Count));

        double full = summed.FullOccupation;
        int closed = occupations.Count(occupation => occupation > (1 - Thresholds.OpenNaturalOrbital) * full);
        int filled = occupations.Count(occupation => occupation >= Thresholds.OpenNaturalOrbital * full);
        var fock = new Fock(spins[0].Energies);
        var (inner, outer) = (fock.Canonicalize(natural.Block(.., ..closed)), fock.Canonicalize(natural.Block(.., filled..)));
        var vectors = Matrix<T>.Join(inner, natural.Block(.., closed..filled), outer);
        double[] rounded = [.. occupations.Select((occupation, j) => j < closed ? full : j < filled ? Math.Round(occupation, 6) : 0)];
        return summed with
        {
            Sets = [new(spins[0].Coefficients * vectors, fock.Diagonal(vectors), rounded)],
            Density = Density.Scf,
            SpinDensity = null,
            StatedMultiplicity = molecule.Density.IsUnpolarized ? 1 : summed.StatedMultiplicity,
            HasAllOrbitals = true,
            StoredFragments = null,
        };
    }

    /// <summary>Null if there is an open shell of unknown spin. Spinors that are not paired each count as closed.</summary>
    private static int? UnpairedElectrons(Wavefunction standIn) => standIn switch
    {
        { Kind: OrbitalKind.Spinor } => 0,
        { Kind: OrbitalKind.Restricted, StatedMultiplicity: { } multiplicity } => multiplicity - 1,
        _ => standIn.Sets[0].Occupations.All(occupation => occupation is 0 or 2) ? 0 : null,
    };

    /// <summary>Where the spin is unknown, the open shell keeps its fractions, and takes up what rounding the others has left.</summary>
    private static double[] WithOpenShell(OrbitalSet set, int electrons, int full)
    {
        bool IsOpen(double occupation) => occupation > 0 && occupation < full;
        double share = (electrons - set.Electrons) / set.Occupations.Count(IsOpen);
        return [.. set.Occupations.Select(occupation => IsOpen(occupation) ? occupation + share : occupation)];
    }
}
