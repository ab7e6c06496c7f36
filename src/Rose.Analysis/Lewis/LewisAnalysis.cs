using Rose.Algebra;
using Rose.Analysis.Fragments;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Analysis.Topology;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Lewis;

/// <summary>
/// The Lewis structure and its donor-acceptor interactions, from the density and Fock matrices in the atoms' intrinsic orbitals. The
/// localized orbitals play no part, so no setting of the localization does.
/// </summary>
internal sealed record LewisAnalysis(LewisStructure Structure, IReadOnlyList<Notice> Notices)
{
    /// <summary>Atoms with a smaller bond order can share no bond, even of one electron.</summary>
    private const double WeakestBond = 0.04;

    private const double LeastEnergy = 0.05 / LewisStructure.KcalPerHartree, LeastCharge = 1e-4, LeastStrongCharge = 0.01;

    /// <param name="intrinsic">The molecule in the references that were asked for.</param>
    /// <param name="settings">What was asked for.</param>
    /// <param name="parts">Its ligands, metals or molecules.</param>
    public static LewisAnalysis Of<T>(
        IntrinsicMolecule<T> intrinsic, AnalysisSettings settings, IReadOnlyList<(string Name, IReadOnlyList<int> Atoms)> parts)
        where T : unmanaged, IScalar<T>
    {
        var atomic = InBuiltInAtoms(intrinsic, settings);
        var (molecule, density) = (atomic.Molecule, new AtomicDensity<T>(atomic));
        var graph = new BondNetwork(molecule.Atoms, density.BondOrder, WeakestBond);
        int[] order = CanonicalOrder.Of(molecule.Atoms, density.Population);
        var spins = Matrices(atomic);
        var structure = spins is [AtomicMatrices<Complex> spinors] && KramersForm.Of(spinors) is { } pairs
            ? Find(molecule, [pairs], graph, order, parts)
            : Find(molecule, spins, graph, order, parts);
        return new(structure, [.. LewisDoubts.Of(molecule, structure)]);
    }

    /// <summary>Hybrids need orbitals that belong to single atoms and subshells, which references from files are not.</summary>
    private static IntrinsicMolecule<T> InBuiltInAtoms<T>(IntrinsicMolecule<T> intrinsic, AnalysisSettings settings)
        where T : unmanaged, IScalar<T>
    {
        if (!settings.References.FreezeCore && intrinsic.References.Parts.All(part => part.Subshells is not null))
            return intrinsic;
        var atoms = ReferenceBuilder.For(intrinsic.Molecule, new() { Hamiltonian = settings.References.Hamiltonian });
        return IntrinsicMolecule<T>.Of(intrinsic.Molecule, atoms.Candidates, settings.Construction);
    }

    private static AtomicMatrices<T>[] Matrices<T>(IntrinsicMolecule<T> atomic)
        where T : unmanaged, IScalar<T>
    {
        bool hasFock = LewisDoubts.WhyNoFock(atomic.Molecule) is null;
        var focks = Array.ConvertAll(atomic.Spins, basis => hasFock ? basis.Fock.Within(basis.Intrinsic) : null);
        return [.. atomic.Spins.Select((basis, spin) => new AtomicMatrices<T>(
            basis.Orbitals.Spin,
            basis.Character.Shells,
            basis.Density,
            focks.Contains(null) ? null : focks[spin],
            atomic.FullOccupation,
            Math.Round(basis.Orbitals.Occupations.Sum()),
            orbitals => basis.Orbitals.Coefficients * (basis.Intrinsic * orbitals)))];
    }

    private static LewisStructure Find<T>(
        Wavefunction molecule, AtomicMatrices<T>[] spins, BondNetwork graph, int[] order,
        IReadOnlyList<(string Name, IReadOnlyList<int> Atoms)> parts)
        where T : unmanaged, IScalar<T>
    {
        var densities = Array.ConvertAll(spins, spin => new ValenceDensity<T>(spin, molecule.Atoms, graph, order));
        var (sketches, dativeMetals) = DativeMetals.Search(densities, graph);

        List<LewisOrbital> orbitals = [];
        List<Interaction> all = [];
        for (int s = 0; s < spins.Length; s++)
        {
            var describer = new OrbitalDescriber<T>(molecule.Atoms, spins[s], spins.Length == 2 ? spins[1 - s].Density : null);
            var own = Array.ConvertAll(BondOrbitals.Of(sketches[s]), orbital => (orbital, Described: describer.Describe(orbital)));
            orbitals.AddRange(InReadingOrder(own.Select(orbital => orbital.Described)));
            all.AddRange(new Interactions<T>(graph, spins[s], own).All());
        }
        foreach (var (index, orbital) in orbitals.Index())
            orbital.Index = index;

        var strong = all.FindAll(pair => pair.Kind != InteractionKind.Weak && pair.Charge > LeastStrongCharge);
        var weak = all.FindAll(pair => pair.Kind == InteractionKind.Weak && IsWorthListing(pair));
        return new()
        {
            Orbitals = orbitals,
            Bonds = StructuralFormula.Bonds(orbitals),
            Atoms = StructuralFormula.Atoms(molecule.Atoms, orbitals),
            Share = Share(orbitals),
            ValenceShare = Share(orbitals.FindAll(orbital => orbital.Type != OrbitalType.Core)),
            IsAdequate = strong.Count == 0 && !orbitals.Exists(LewisDoubts.IsDepleted),
            HasEnergies = spins[0].Fock is not null,
            Interactions = StrongestFirst(weak),
            StrongInteractions = StrongestFirst(strong),
            BetweenParts = PartSums.Of(parts, all),
            DativeMetals = dativeMetals,
        };
    }

    /// <summary>Inner shells, filled orbitals and empty ones; within each, those on one atom before the bonds.</summary>
    private static IEnumerable<LewisOrbital> InReadingOrder(IEnumerable<LewisOrbital> orbitals) =>
        orbitals.OrderBy(orbital => (!orbital.IsFilled, orbital.Type != OrbitalType.Core, orbital.Atoms.Count))
            .ThenBy(orbital => (StructuralFormula.Key(orbital.Atoms), orbital.Type));

    private static bool IsWorthListing(Interaction pair) => pair.Energy is { } energy ? energy >= LeastEnergy : pair.Charge >= LeastCharge;

    private static Interaction[] StrongestFirst(IEnumerable<Interaction> interactions) =>
        [.. interactions.OrderBy(pair => (-Math.Round(pair.Energy ?? pair.Charge, 6), pair.Donor.Index, pair.Acceptor.Index))];

    private static double Share(List<LewisOrbital> orbitals)
    {
        double formal = orbitals.Sum(orbital => orbital.FormalOccupation);
        return formal == 0 ? 1 : orbitals.Sum(orbital => Math.Clamp(orbital.Occupation, 0, orbital.FormalOccupation)) / formal;
    }
}
