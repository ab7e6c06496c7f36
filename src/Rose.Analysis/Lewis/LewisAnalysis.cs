using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Settings;
using Rose.Analysis.Spanning;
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
        return new(structure, [.. LewisDoubts.Of(molecule, structure, graph)]);
    }

    /// <summary>Hybrids need orbitals that belong to single atoms and subshells, which references from files are not.</summary>
    private static IntrinsicMolecule<T> InBuiltInAtoms<T>(IntrinsicMolecule<T> intrinsic, AnalysisSettings settings)
        where T : unmanaged, IScalar<T>
    {
        if (!settings.References.FreezeCore && intrinsic.References.Parts.All(part => part.Subshells is not null))
            return intrinsic;
        var asked = settings.References;
        var atoms = new ReferenceSettings { Hamiltonian = asked.Hamiltonian, ValenceShells = asked.ValenceShells };
        return SpanningBasis.Of<T>(intrinsic.Molecule, atoms, settings.Construction);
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
            InBasis(basis)))];
    }

    /// <summary>A local orbital needs only a few of the intrinsic orbitals, once those are known in the basis functions.</summary>
    private static Func<Matrix<T>, Matrix> InBasis<T>(IntrinsicBasis<T> basis)
        where T : unmanaged, IScalar<T>
    {
        var intrinsic = new Lazy<Matrix<T>>(() => basis.Orbitals.Coefficients * basis.Intrinsic);
        return orbital =>
        {
            int[] used = Indices.Where(orbital.Rows, row => orbital[row, 0].NormSquared > 0);
            return intrinsic.Value.SelectColumns(used) * orbital.SelectRows(used);
        };
    }

    private static LewisStructure Find<T>(
        Wavefunction molecule, AtomicMatrices<T>[] spins, BondNetwork graph, int[] order,
        IReadOnlyList<(string Name, IReadOnlyList<int> Atoms)> parts)
        where T : unmanaged, IScalar<T>
    {
        spins = Array.ConvertAll(spins, spin => spin.WithFullCores());
        var densities = Array.ConvertAll(spins, spin => new ValenceDensity<T>(spin, molecule.Atoms, graph, order));
        var (sketches, dativeMetals) = DativeMetals.Search(densities, graph);

        List<LewisOrbital> orbitals = [];
        List<Interaction> all = [];
        for (int s = 0; s < spins.Length; s++)
        {
            var describer = new OrbitalDescriber<T>(molecule.Atoms, spins[s], OtherSpin(spins, s));
            var own = Array.ConvertAll(BondOrbitals.Of(sketches[s]), orbital => (orbital, Described: describer.Describe(orbital)));
            var described = Array.ConvertAll(own, orbital => orbital.Described);
            orbitals.AddRange(InReadingOrder(described));
            all.AddRange(InteractionJudge.Of(new Interactions<T>(spins[s], own).All(), described, graph));
        }
        foreach (var (index, orbital) in orbitals.Index())
            orbital.Index = index;

        var strong = all.FindAll(pair => pair.Kind != InteractionKind.Weak && pair.Charge > LeastStrongCharge);
        var weak = all.FindAll(pair => pair.Kind == InteractionKind.Weak && IsWorthListing(pair));
        var bonds = StructuralFormula.Bonds(orbitals);
        bool isDrawnUnlike = LewisDoubts.DrawnUnlike(molecule.Atoms, graph, bonds).Any();
        return new()
        {
            Orbitals = orbitals,
            Bonds = bonds,
            Atoms = StructuralFormula.Atoms(molecule.Atoms, orbitals),
            Share = Share(orbitals),
            ValenceShare = Share(orbitals.FindAll(orbital => orbital.Type != OrbitalType.Core)),
            IsAdequate = strong.Count == 0 && !isDrawnUnlike && !orbitals.Exists(LewisDoubts.IsDepleted),
            HasEnergies = spins[0].Fock is not null,
            Interactions = StrongestFirst(weak),
            StrongInteractions = StrongestFirst(strong),
            BetweenParts = PartSums.Of(parts, all),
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

    private static Interaction[] StrongestFirst(IEnumerable<Interaction> interactions) =>
        [.. interactions.OrderBy(pair => (-Math.Round(pair.Energy ?? pair.Charge, 6), pair.Donor.Index, pair.Acceptor.Index))];

    private static double Share(List<LewisOrbital> orbitals)
    {
        double formal = orbitals.Sum(orbital => orbital.FormalOccupation);
        return formal == 0 ? 1 : orbitals.Sum(orbital => Math.Clamp(orbital.Occupation, 0, orbital.FormalOccupation)) / formal;
    }
}
