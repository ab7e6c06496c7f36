using Rose.Algebra.Kernels;
using Rose.Analysis.Analyses.Between;
using Rose.Analysis.Analyses.Frontier;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Diagrams;

/// <summary>A fragment's orbital in a diagram, with its weight in each of the molecule's that has some of it, by their numbers.</summary>
internal sealed record SideOrbital(AnalysedOrbital Orbital, OrbitalType? Symmetry, (int Number, double Weight)[] Links);

internal sealed record DiagramSide(AtomSet Set, SideOrbital[] Orbitals);

/// <summary>Two fragments' orbitals of one spin, and how the molecule's are made of them.</summary>
internal sealed record OrbitalDiagram(Spin Spin, bool IsFromFiles, DiagramSide Left, DiagramSide Right);

/// <summary>One canonical orbital in the density of states, with its weight on each set of atoms.</summary>
internal sealed record State(Spin Spin, double Energy, double Occupation, double[] Weights);

/// <param name="Molecule">The molecule's formula.</param>
/// <param name="Canonical">The molecule's orbitals that the diagrams hold.</param>
/// <param name="Diagrams">One for the fragment files and one for each kind of cut, for each spin.</param>
/// <param name="Sets">The sets of atoms of the density of states.</param>
/// <param name="States">The orbitals of the valence range.</param>
/// <param name="WhyNot">Why some of this is missing; null if nothing is.</param>
internal sealed record DiagramFindings(
    string Molecule, CanonicalOrbital[] Canonical, OrbitalDiagram[] Diagrams, AtomSet[] Sets, State[] States, string? WhyNot);

/// <summary>Orbital diagrams and the density of states. Only the viewer draws them, so they are made on first use.</summary>
internal readonly struct DiagramAnalysis : IAnalysis
{
    private const int MostCuts = 6, MostBelow = 30, MostAbove = 20;

    /// <summary>How far the density of states goes on either side of the gap, in hartree.</summary>
    private const double Reach = 1.2;

    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var cuts = earlier.Find<BetweenFindings>()?.Cuts ?? [];
        bool hasFiles = FragmentLevel.AnyIn(structure.Intrinsic.References);
        bool isWanted = hasFiles || cuts.Count > 0 || earlier.Find<FrontierFindings>() is not null;
        return new(isWanted ? new Lazy<DiagramFindings>(() => Of(structure, hasFiles, cuts)) : new object());
    }

    private static DiagramFindings Of<T>(MolecularStructure<T> structure, bool hasFiles, IReadOnlyList<CutPairs> cuts)
        where T : unmanaged, IScalar<T>
    {
        var spins = CanonicalSet<T>.Of(structure);
        var sets = AtomSets.Dividing(structure.Bonds, structure.Intrinsic.References);
        string molecule = AtomSets.Named(structure.Bonds, [.. sets.SelectMany(set => set.Atoms).Order()]).Name;
        if (spins[0].Energy(0) is null)
        {
            string lacking = spins[0].AreNatural ? "a correlated density has none" : "the file has none";
            return new(molecule, [], [], sets, [], $"This needs canonical orbital energies, and {lacking}.");
        }

        // Symmetry partners, and a cut seen from its other side, would repeat a diagram.
        static (string, double) Kind(CutPairs cut) =>
            (string.Join(' ', new[] { cut.Cut.First.Name, cut.Cut.Second.Name }.Order()), Math.Round(cut.BondOrder, 2));
        List<CanonicalOrbital> canonical = [];
        List<OrbitalDiagram?> diagrams = [];
        foreach (var spin in spins.Where(_ => hasFiles || cuts.Count > 0))
        {
            int[] shown = Shown(spin, T.Dimension == 2 ? 2 : 1);
            var sides = new DiagramSides<T>(structure, spin, shown);
            canonical.AddRange(shown.Select(spin.Describe));
            if (hasFiles && structure.Intrinsic.References.Parts.Count > 1)
                diagrams.Add(sides.FromFiles());
            diagrams.AddRange(cuts.DistinctBy(Kind).Take(MostCuts).Select(cut => sides.FromCut(cut.Cut)));
        }

        string? whyNot = diagrams.Contains(null)
            ? "The fragments' levels need the energies of all the virtual orbitals, and the file lacks some."
            : null;
        State[] states = [.. spins.SelectMany(spin => States(structure, spin, sets))];
        return new(molecule, [.. canonical], [.. diagrams.OfType<OrbitalDiagram>()], sets, states, whyNot);
    }

    private static int[] NearGap<T>(CanonicalSet<T> spin, int below, int above)
        where T : unmanaged, IScalar<T>
    {
        double? highest = spin.Energy(Math.Max(spin.Occupied - 1, 0));
        return Array.FindAll(spin.AroundGap(below, above), k => spin.Energy(k) - highest is > -Reach and < Reach);
    }

    /// <summary>The highest occupied orbitals, and the lowest empty ones that are not merely diffuse.</summary>
    private static int[] Shown<T>(CanonicalSet<T> spin, int perOrbital)
        where T : unmanaged, IScalar<T>
    {
        bool IsValence(int k) => Vectors.NormSquared(spin.In(spin.Atomic, [k]).Elements) > Thresholds.LeastValenceInDiagram;
        var empty = NearGap(spin, 0, spin.Count).Where(k => k == spin.Occupied || IsValence(k)).Take(perOrbital * MostAbove);
        return spin.WholeLevels([.. NearGap(spin, perOrbital * MostBelow, 0), .. empty]);
    }

    private static IEnumerable<State> States<T>(MolecularStructure<T> structure, CanonicalSet<T> spin, AtomSet[] sets)
        where T : unmanaged, IScalar<T>
    {
        int[] orbitals = NearGap(spin, spin.Count, spin.Count);
        var amplitudes = Compositions.OnAtoms(spin.Atomic, spin.In(spin.Atomic, orbitals));
        int[][] rows = Array.ConvertAll(sets, set => set.Atoms.SelectMany(atom => structure.Atomic.Rows[atom]).ToArray());
        double[] Weights(int j) => Array.ConvertAll(rows, own => own.Sum(row => amplitudes[row, j].NormSquared));
        return orbitals.Select((k, j) => new State(spin.Spin, spin.Energy(k)!.Value, spin.Occupation(k), Weights(j)));
    }
}
