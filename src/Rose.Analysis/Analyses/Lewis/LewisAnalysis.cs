using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Lewis;

/// <summary>
/// The Lewis structure and its donor-acceptor interactions, from the density P and the Fock matrix F in the atoms' intrinsic orbitals.
/// A structure is an orthonormal set of orbitals φ on one, two or three bonded atoms, of which as many are filled as there are
/// electrons. The best one maximises Σ_filled ⟨φ|P|φ⟩, less a small cost for each bond and formal charge. What P and F then have
/// between its filled and its empty orbitals is the molecule's departure from it. The aim is that of natural bond orbitals (Foster and
/// Weinhold, J. Am. Chem. Soc. 102, 7211; Reed, Curtiss and Weinhold, Chem. Rev. 88, 899), but the basis is minimal and the search is
/// by score.
/// </summary>
internal readonly struct LewisAnalysis : IAnalysis
{
    private const double LeastEnergy = 0.05 / LewisStructure.KcalPerHartree, LeastCharge = 1e-4, LeastStrongCharge = 0.01;

    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var (spins, graph) = (structure.Atomic.Matrices, structure.Bonds);
        var lewis = spins is [AtomicMatrices<Complex> spinors] && KramersForm.Of(spinors) is { } pairs
            ? Find([pairs], graph, structure.CanonicalAtoms)
            : Find(spins, graph, structure.CanonicalAtoms);
        lewis = lewis with { ResonanceAtoms = Adequacy.InResonance(lewis, graph) };
        return new(lewis, [.. Adequacy.Notices(structure.Molecule, lewis, graph, structure.Atomic.WhyNoFock)]);
    }

    private static LewisStructure Find<T>(AtomicMatrices<T>[] spins, BondGraph graph, int[] order)
        where T : unmanaged, IScalar<T>
    {
        spins = Array.ConvertAll(spins, InnerShells<T>.Filled);
        var densities = Array.ConvertAll(spins, spin => new ValenceDensity<T>(spin, graph, order));
        var (trials, dativeMetals) = DativeMetals.Search(densities, graph);

        List<LewisOrbital> orbitals = [];
        List<Interaction> all = [];
        for (int s = 0; s < spins.Length; s++)
        {
            var describer = new OrbitalDescriber<T>(graph.Atoms, spins[s], OtherSpin(spins, s));
            var own = Array.ConvertAll(BondOrbitals.Of(trials[s]), orbital => (orbital, Described: describer.Describe(orbital)));
            var described = Array.ConvertAll(own, orbital => orbital.Described);
            orbitals.AddRange(InReadingOrder(described));
            all.AddRange(InteractionKinds.Of(new Interactions<T>(spins[s], own).All(), described, graph));
        }
        foreach (var (index, orbital) in orbitals.Index())
            orbital.Index = index;

        var strong = all.FindAll(pair => pair.Kind != InteractionKind.Weak && pair.Charge > LeastStrongCharge);
        var weak = all.FindAll(pair => pair.Kind == InteractionKind.Weak && IsWorthListing(pair));
        var bonds = StructuralFormula.Bonds(orbitals);
        bool isDrawnUnlike = Adequacy.DrawnUnlike(graph, bonds).Any();
        return new()
        {
            Orbitals = orbitals,
            Bonds = bonds,
            Atoms = StructuralFormula.Atoms(graph.Atoms, orbitals),
            Share = Share(orbitals),
            ValenceShare = Share(orbitals.FindAll(orbital => orbital.Type != OrbitalType.Core)),
            IsAdequate = strong.Count == 0 && !isDrawnUnlike && !orbitals.Exists(Adequacy.IsDepleted),
            HasEnergies = spins[0].Fock is not null,
            Interactions = StrongestFirst(weak),
            StrongInteractions = StrongestFirst(strong),
            BetweenParts = PartSums.Of(graph.Pieces, all),
            DativeMetals = dativeMetals,
        };
    }

    private static Matrix<T>? OtherSpin<T>(AtomicMatrices<T>[] spins, int spin)
        where T : unmanaged, IScalar<T> => spins switch
        {
            [_, _] => spins[1 - spin].Density,
            [{ Density: Matrix<Complex> spinors }] => KramersForm.TimeReversed(spinors) as Matrix<T>,
            _ => null,
        };

    /// <summary>Inner shells, filled orbitals and empty ones; within each, those on one atom before the bonds.</summary>
    private static IEnumerable<LewisOrbital> InReadingOrder(IEnumerable<LewisOrbital> orbitals) =>
        orbitals.OrderBy(orbital => (!orbital.IsFilled, orbital.Type != OrbitalType.Core, orbital.Atoms.Count))
            .ThenBy(orbital => (StructuralFormula.Key(orbital.Atoms), orbital.Type));

    private static bool IsWorthListing(Interaction pair) => pair.Energy is { } energy ? energy >= LeastEnergy : pair.Charge >= LeastCharge;

    private static Interaction[] StrongestFirst(IEnumerable<Interaction> interactions) => Levels.LargestFirst(
        [.. interactions.OrderBy(pair => (pair.Donor.Index, pair.Acceptor.Index))], pair => pair.Energy ?? pair.Charge, decimals: 6);

    private static double Share(List<LewisOrbital> orbitals)
    {
        double formal = orbitals.Sum(orbital => orbital.FormalOccupation);
        return formal == 0 ? 1 : orbitals.Sum(orbital => Math.Clamp(orbital.Occupation, 0, orbital.FormalOccupation)) / formal;
    }
}
