using Rose.Adapters;
using Rose.Analysis.Evidence;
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
        if (options.IsTemplate && stated.Sets[0].Count == 0)
            return (stated, 0);
        if (stated.Mesh is { } mesh)
        {
            CheckDensity(stated with { Density = Density.Scf }, options.Density);
            CheckRoot(stated.Density, options.Root);
            return BandAdmission.Of(stated, mesh, options);
        }
        var natural = stated with { Sets = [.. stated.Sets.Select(set => set.Natural())] };
        var occupied = Occupations.Settle(natural, options);
        var (orthonormal, error) = Orthonormality.Ensure(occupied);
        var settled = Occupations.AsSettled(Cores.Settle(orthonormal, options));
        Gate.CheckElectrons(settled, options);
        if (!options.IsReference)
        {
            CheckDensity(settled, options.Density);
            CheckRoot(settled.Density, options.Root);
            settled = Natures.Settle(settled);
        }
        return (KramersPairing.TryPair(settled) ?? settled, error);
    }

    public static Wavefunction With(this Wavefunction wavefunction, Notice notice) =>
        wavefunction with { Notices = [.. wavefunction.Notices, notice] };

    private static void CheckRoot(Density density, int? root)
    {
        if (root is null || density.Root == root)
            return;
        string text = $"root {root} was asked for, but the file holds only the {density.Name} density, with no states to choose from";
        throw new Notice(Codes.RootMissing, text, ("root", root)) { Advice = "leave out --root" }.Refusal();
    }

    private static void CheckDensity(Wavefunction wavefunction, DensityChoice choice)
    {
        var density = wavefunction.Density;
        if (density.IsFractional && AtomicPopulations.Describe(wavefunction))
        {
            throw new Notice(Codes.PopulationsOnly,
                "each orbital lies on one atom, so these are atomic orbitals with their populations, which do not make up a density")
            {
                Advice = "give the calculation's own orbitals, or its localized ones",
            }.Refusal();
        }
        bool isCorrelated = density.Kind == DensityKind.Correlated;
        if (choice != (isCorrelated ? DensityChoice.Scf : DensityChoice.Correlated))
            return;
        string wanted = isCorrelated ? "SCF" : "correlated";
        throw new Notice(Codes.DensityMissing, $"the {wanted} density was asked for, but the file holds only the {density.Name} density",
            ("wanted", wanted), ("found", density.Name))
        {
            Advice = $"leave out --density, or give a file with {(isCorrelated ? "the SCF's orbitals" : "natural orbitals")}",
        }.Refusal();
    }
}
