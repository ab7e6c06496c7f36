using Rose.Adapters;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>From what an adapter reports to a wavefunction that can be analysed: the same steps for every format.</summary>
internal static class Admission
{
    /// <summary>The settled wavefunction, and the largest element of C^H S C - 1 before any repair.</summary>
    /// <exception cref="InputException">The orbitals cannot be used, or too much about them is in doubt.</exception>
    public static (Wavefunction Wavefunction, double OrthonormalityError) Of(Wavefunction stated, ReadOptions options)
    {
        Gate.CheckShape(stated);
        var natural = stated with { Sets = [.. stated.Sets.Select(set => set.Natural())] };
        var occupied = Occupations.Settle(natural, options);
        var (orthonormal, error) = Orthonormality.Ensure(occupied);
        var settled = Occupations.AsSettled(Cores.Settle(orthonormal, options));
        Gate.CheckElectrons(settled, options);
        if (settled.Density.IsFractional && !options.IsReference)
            AtomicPopulations.Refuse(settled);
        CheckDensity(settled.Density, options);
        return (KramersPairing.TryPair(settled) ?? settled, error);
    }

    public static Wavefunction With(this Wavefunction wavefunction, Notice notice) =>
        wavefunction with { Notices = [.. wavefunction.Notices, notice] };

    private static void CheckDensity(Density density, ReadOptions options)
    {
        bool isCorrelated = density.Kind == DensityKind.Correlated;
        if (options.IsReference || options.Density != (isCorrelated ? DensityChoice.Scf : DensityChoice.Correlated))
            return;
        string wanted = isCorrelated ? "SCF" : "correlated";
        throw new Notice("density_missing", $"the {wanted} density was asked for, but the file holds only the {density.Name} density",
            ("wanted", wanted), ("found", density.Name))
        {
            Advice = $"leave out --density, or give a file with {(isCorrelated ? "the SCF's orbitals" : "natural orbitals")}",
        }.Refusal();
    }
}
