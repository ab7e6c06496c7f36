using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Analysis.Bonding;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Labels;
using Rose.Analysis.References;
using Rose.Analysis.Settings;
using Rose.Host.Results;
using Rose.Method;
using Rose.Method.Localization;

namespace Rose.Analysis.Localization;

/// <summary>Localizes one space of one spin, and orders, names and assigns its orbitals.</summary>
internal sealed class SpaceLocalizer<T>(IntrinsicBasis<T> basis, ReferenceSet references, LocalizationSettings settings, Connectivity bonds)
    where T : unmanaged, IScalar<T>
{
    private const double SmallestWeight = 1e-6;

    /// <summary>Energies or weights this close are those of symmetry partners, which are ordered by fragment instead.</summary>
    private const double Equal = 1e-6;

    private readonly Dictionary<int, double> bias = references.Keys.Resolve(settings.Bias);
    private readonly AtomLayout layout = new(basis.Character.Shells, bonds);
    private readonly double[] referenceEnergies = [.. references.Parts.SelectMany(part => part.Spins[0].Energies)];

    /// <param name="space">The orbitals.</param>
    /// <param name="firstIndex">The number of orbitals before these in the output set.</param>
    public LocalizedSpace<T> Localize(MixableSpace<T> space, int firstIndex)
    {
        double occupation = space.Occupation;
        var intrinsic = new Frame<T>(basis.Intrinsic, references.Partition);
        var frame = space.ReachesOutside ? intrinsic.Joined(basis.Outside!) : intrinsic;
        var (inFrame, convergence) = Rotate(space, frame);
        FixPhases(inFrame);
        var vectors = Screened.ToRounding.Times(frame.Functions, inFrame);
        var orbitals = space.ReachesOutside ? basis.Intrinsic.Adjoint * vectors : inFrame;
        double[] energies = basis.Fock.Diagonal(vectors);
        double[]? occupations = basis.Orbitals.AreNatural ? basis.Occupancy.Diagonal(vectors) : null;
        double Occupation(int i) => occupations?[i] ?? occupation;
        var weights = frame.Partition.Weights(inFrame);
        var names = OrbitalNamer<T>.Name(layout, basis.Character.Amplitudes(orbitals), i => FillingOf(space, Occupation(i)));

        bool lacksEnergies = Array.Exists(energies, double.IsNaN);
        int[] order = Order(names, lacksEnergies ? new Fock(referenceEnergies).Diagonal(orbitals) : energies);
        LocalizedOrbital[] described = [.. order.Select((i, place) => Describe(names[i], energies[i], weights.ColumnComponents(i).ToArray())
            with { Index = firstIndex + place, Occupation = Occupation(i) })];
        vectors.ReorderColumns(order);

        var (coefficients, character) = (basis.Orbitals.Coefficients, basis.Character);
        AtomicExpansion OnAtoms() => new(character.Amplitudes(orbitals.SelectColumns(order)), character.Shells);
        var result = new OrbitalSpace(() => coefficients * vectors, OnAtoms)
        {
            Spin = basis.Orbitals.Spin,
            Occupation = occupation,
            IsActive = space.IsActive,
            Functional = convergence.Functional,
            Converged = convergence.Converged,
            Iterations = convergence.Iterations,
            Gradient = convergence.Gradient,
            Orbitals = described,
        };
        var block = new OrbitalBlock<T>(vectors, occupation, Array.ConvertAll(described, orbital => orbital.Label))
        {
            Owners = Array.ConvertAll(described, orbital => orbital.Fragment),
        };
        return new(result, block, Indices.Pick(names, order));
    }

    /// <summary>The localization by itself: the orbitals that maximise the functional, in the frame's functions.</summary>
    public (Matrix<T> Orbitals, Convergence Convergence) Rotate(MixableSpace<T> space, Frame<T> frame)
    {
        var functional = new Functional(frame.Partition, settings.Exponent);
        var localizer = new Localizer<T>(functional, settings.MaxIterations);
        Matrix<T> InIntrinsic(Matrix<T> some) => basis.Intrinsic.Adjoint * (frame.Functions * some);
        if (space.ReachesOutside)
            return localizer.Run(frame.Functions.Adjoint * space.Orbitals, some => EnergyMatrix(InIntrinsic(some)));
        if (settings.MixCore || space.Occupation == 0)
            return localizer.Run(space.Orbitals, EnergyMatrix);
        var apart = new CoreApart<T>(functional, settings.MaxIterations, EnergyMatrix);
        return apart.Localize(space.Orbitals, basis.Character.Amplitudes(space.Orbitals), basis.Character.Shells);
    }

    private Filling FillingOf(MixableSpace<T> space, double electrons)
    {
        double fullness = electrons / (basis.Orbitals.Spin == Spin.Both && T.Dimension != 2 ? 2 : 1);
        bool isEmpty = space.Occupation == 0 || (space.IsActive && fullness < 0.15);
        return isEmpty ? Filling.Empty : fullness < 0.85 ? Filling.Partial : Filling.Full;
    }

    /// <summary>Makes each orbital's first largest coefficient real and positive.</summary>
    private static void FixPhases(Matrix<T> orbitals)
    {
        for (int i = 0; i < orbitals.Columns; i++)
        {
            var column = orbitals.Column(i);
            T largest = default;
            foreach (var element in column)
                largest = element.NormSquared > largest.NormSquared + Equal ? element : largest;
            Vectors.Multiply(column, column, Scalars.Phase(largest).Conjugate);
        }
    }

    private static int[] Order(OrbitalName<T>[] orbitals, double[] energies)
    {
        int[] order = Indices.SortedBy(energies);
        int[] levels = new int[order.Length];
        for (int i = 1; i < order.Length; i++)
        {
            bool isHigher = energies[order[i]] - energies[order[i - 1]] > Equal;
            levels[order[i]] = levels[order[i - 1]] + (isHigher ? 1 : 0);
        }
        int ByAtoms(int i, int j) => orbitals[i].Atoms.AsSpan().SequenceCompareTo(orbitals[j].Atoms);
        return Indices.Sorted(order.Length, (i, j) => levels[i] != levels[j] ? levels[i] - levels[j] : ByAtoms(i, j));
    }

    /// <summary>Without orbital energies, those of the references still tell core from valence and sigma from pi.</summary>
    private Matrix<T> EnergyMatrix(Matrix<T> orbitals) =>
        basis.FockWithin(orbitals) ?? Products.Hermitian(orbitals, orbitals.WithRowsScaled(referenceEnergies));

    private LocalizedOrbital Describe(OrbitalName<T> name, double energy, double[] weights)
    {
        double Claim(int k) => weights[k] + bias.GetValueOrDefault(k);
        int owner = 0;
        for (int k = 1; k < weights.Length; k++)
            owner = Claim(k) > Claim(owner) + Equal ? k : owner;

        int[] present = Shares.LargestFirst(weights, SmallestWeight, decimals: 9);
        var main = references.Fragments[present[0]];
        return new()
        {
            Label = name.Label(main.Atoms.Length > 1 && weights[present[0]] > 0.9 ? main.Name : null),
            Type = name.Type,
            Atoms = name.Atoms,
            Hybrids = Array.ConvertAll(name.Atoms, name.Profile.Hybrid),
            Composition = name.Profile.Composition(),
            Donation = name.Donation,
            Energy = double.IsNaN(energy) ? null : energy,
            Weights = Array.ConvertAll(present, k => new FragmentWeight(k, weights[k])),
            Fragment = owner,
        };
    }
}
