using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.Localization;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Method;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>Names the localized orbitals of one spin, orders them by energy, and assigns them to fragments.</summary>
internal sealed class SpaceNamer<T>(IntrinsicMolecule<T> intrinsic, BlochBasis<T> cells, LocalizationSettings settings, BondGraph bonds)
    where T : unmanaged, IScalar<T>
{
    private const double SmallestWeight = 1e-6;

    /// <summary>Energies or weights this close are those of symmetry partners, which are ordered by atom instead.</summary>
    private const double Equal = 1e-6;

    private readonly IntrinsicBasis<T> basis = cells.First;
    private readonly ReferenceSet references = intrinsic.References;
    private readonly OrbitalCells places = new(cells.Supercell, intrinsic.References, intrinsic.Fragments);
    private readonly Dictionary<int, double> bias = intrinsic.References.Keys.Resolve(settings.Bias);
    private readonly AtomLayout layout = new(cells.Shells, bonds);

    /// <summary>Takes over the spaces' vectors, which are too large to copy.</summary>
    public NamedSpin<T> Name(LocalizedSpin<T> spin)
    {
        int unchanged = spin.Unchanged.Sum(block => block.Vectors.Columns);
        int Before(int s) => unchanged + spin.Spaces.Take(s).Sum(space => space.Vectors.Columns);
        return new(spin.Unchanged, basis.ForEachSpace(spin.Spaces.Length, s => Name(spin.Spaces[s], Before(s))));
    }

    private static int[] Order(OrbitalName<T>[] orbitals, double[] energies)
    {
        int[] ByAtoms(int[] level) => Indices.Pick(level, Indices.Sorted(level.Length, (i, j) =>
            orbitals[level[i]].Atoms.AsSpan().SequenceCompareTo(orbitals[level[j]].Atoms)));
        return [.. Levels.Of(energies, Equal).SelectMany(ByAtoms)];
    }

    private NamedSpace<T> Name(LocalizedSpace<T> space, int firstIndex)
    {
        var (vectors, orbitals) = (space.Vectors, space.InIntrinsic);
        double[]? occupations = basis.Orbitals.AreNatural ? basis.Occupancy.Diagonal(vectors) : null;
        double Occupation(int i) => occupations?[i] ?? space.Occupation;
        var names = OrbitalNamer<T>.Name(layout, cells.Amplitudes(orbitals), i => FillingOf(space, Occupation(i)));

        int[] order = Order(names, space.LacksEnergies ? OfReferences(orbitals) : space.Energies);
        LocalizedOrbital At(int place, int i)
        {
            var orbital = Describe(names[i], space.Energies[i], space.Weights.ColumnComponents(i).ToArray());
            return orbital with { Index = firstIndex + place, Occupation = Occupation(i) };
        }
        var described = Indices.Map(Indices.Range(0, order.Length), place => At(place, order[place]));
        vectors.ReorderColumns(order);

        AtomicExpansion OnAtoms() => new(cells.Amplitudes(orbitals.SelectColumns(order)), cells.Shells);

        // Natural orbitals may reach outside the intrinsic ones, whose coefficients otherwise serve every space.
        Matrix InFunctions() => basis.Orbitals.AreNatural
            ? basis.Orbitals.InFunctions(vectors)
            : cells.InFunctions(orbitals).ReorderColumns(order);
        var result = new OrbitalSpace(InFunctions, OnAtoms)
        {
            Spin = basis.Orbitals.Spin,
            Occupation = space.Occupation,
            IsActive = space.IsActive,
            Functional = space.Convergence.Functional,
            Converged = space.Convergence.Converged,
            Iterations = space.Convergence.Iterations,
            Gradient = space.Convergence.Gradient,
            Orbitals = described,
        };
        return new(result, new OrbitalBlock<T>(vectors, space.Occupation, []).Describing(described), Indices.Pick(names, order));
    }

    private double[] OfReferences(Matrix<T> orbitals) =>
        new Fock([.. cells.Points.SelectMany(_ => references.Energies)]).Diagonal(orbitals);

    private Filling FillingOf(LocalizedSpace<T> space, double electrons)
    {
        double fullness = electrons / intrinsic.FullOccupation;
        bool isEmpty = space.Occupation == 0 || (space.IsActive && fullness < NearlyEmpty);
        return isEmpty ? Filling.Empty : fullness < NearlyFull ? Filling.Partial : Filling.Full;
    }

    private LocalizedOrbital Describe(OrbitalName<T> name, double energy, double[] weights)
    {
        double Biased(int k) => weights[k] + bias.GetValueOrDefault(k % references.Fragments.Count);
        int owner = 0;
        for (int k = 1; k < weights.Length; k++)
            owner = Biased(k) > Biased(owner) + Equal ? k : owner;

        int[] present = Levels.LargestFrom(weights, SmallestWeight, decimals: 9);
        var main = references.Fragments[present[0] % references.Fragments.Count];
        var label = name.Label() with { Fragment = main.Atoms.Length > 1 && weights[present[0]] > LeastInNamedFragment ? main.Name : null };
        return places.Of(new(label)
        {
            Label = label.Text,
            Type = name.Type,
            Atoms = name.Atoms,
            Hybrids = Array.ConvertAll(name.Atoms, name.Profile.Hybrid),
            Composition = name.Profile.Composition(),
            Donation = name.Donation,
            Energy = double.IsNaN(energy) ? null : energy,
            Weights = Array.ConvertAll(present, k => new FragmentWeight(k, weights[k])),
            Fragment = owner,
        });
    }
}
