using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.Localization;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Analysis.Structure;
using Rose.Method;
using Rose.Method.Localization;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>Localized orbitals that each bring the same number of electrons to whoever is given them.</summary>
/// <param name="Orbitals">The orbitals.</param>
/// <param name="Electrons">That number.</param>
/// <param name="Spin">Their spin.</param>
/// <param name="Reported">The same orbitals in the result, if it has them.</param>
internal sealed record Layer<T>(OrbitalName<T>[] Orbitals, double Electrons, Spin Spin, IReadOnlyList<LocalizedOrbital>? Reported)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// The orbitals that oxidation states are read from: all the occupied ones, localized on atoms with the default settings. Those of the
/// result serve if they are just that. Unequal occupations make layers: all the orbitals up to the lowest occupation, then the fuller ones
/// up to the next, so that a restricted open shell is treated as its two spins are.
/// </summary>
internal static class FormalOrbitals<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>Natural orbitals this nearly as full as each other share the last electrons.</summary>
    private const double Degenerate = 2e-3;

    /// <summary>The layers, and the intrinsic orbitals that they were made in.</summary>
    public static (List<Layer<T>> Layers, IntrinsicMolecule<T> Intrinsic) Of(MolecularStructure<T> structure)
    {
        // Grouped atoms can be localized one by one in the run's own intrinsic orbitals; a molecular reference's cannot.
        bool areAtoms = structure.Intrinsic.References.Parts.All(part => part.Atoms.Length == 1);
        var intrinsic = areAtoms ? structure.Intrinsic : structure.Atomic.Intrinsic;
        bool areReported = structure.Intrinsic.References.AreSingleAtoms && structure.Orbitals.Settings.AreStandard;
        var layers = new List<Layer<T>>();
        foreach (var (basis, spin) in intrinsic.Cells.Zip(structure.Orbitals.Spins))
        {
            if (areReported && !basis.First.Orbitals.AreNatural && spin.Localized is [{ Space.Converged: true } occupied, _])
                layers.Add(new(occupied.Names, occupied.Space.Occupation, occupied.Space.Spin, occupied.Space.Orbitals));
            else if (intrinsic.Molecule.Mesh is null)
                layers.AddRange(Layers(intrinsic, basis.First, new(basis.Shells, structure.Bonds)));
            else
                layers.Add(OnMesh(intrinsic.References, basis, structure.Bonds));
        }
        return (layers.ConvertAll(layer => InEveryCell(layer, structure.Bonds.Supercell.CellCount)), intrinsic);
    }

    /// <summary>An atom is given orbitals of the cells around it too.</summary>
    private static Layer<T> InEveryCell(Layer<T> layer, int cells) => cells == 1 ? layer : layer with
    {
        Orbitals = [.. Indices.Range(0, cells).SelectMany(cell => layer.Orbitals.Select(orbital => orbital.In(cell)))],
        Reported = layer.Reported is { } reported ? [.. Indices.Range(0, cells).SelectMany(_ => reported)] : null,
    };

    private static Layer<T> OnMesh(ReferenceSet references, BlochBasis<T> basis, BondGraph bonds)
    {
        var atoms = new Partition(references.Parts.Select(part => part.Size));
        var space = new MeshLocalizer<T>(basis, atoms, LocalizationSettings.Standard, references.Energies).Occupied();
        var names = OrbitalNamer<T>.Name(new(basis.Shells, bonds), basis.Amplitudes(space.InIntrinsic), _ => Filling.Full);
        return new(names, space.Occupation, basis.First.Orbitals.Spin, null);
    }

    private static IEnumerable<Layer<T>> Layers(IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis, AtomLayout layout)
    {
        double[] occupations = basis.Orbitals.AreNatural ? Whole(intrinsic, basis) : basis.Orbitals.Occupations;
        int[] members = Array.FindAll(basis.Occupied, p => occupations[p] > 1e-9);
        for (double below = 0; members.Length > 0;)
        {
            double level = members.Min(p => occupations[p]);
            var amplitudes = OnAtoms(intrinsic, basis, basis.InIntrinsic(members));
            yield return new(OrbitalNamer<T>.Name(layout, amplitudes, _ => Filling.Full), level - below, basis.Orbitals.Spin, null);
            (members, below) = (Array.FindAll(members, p => occupations[p] > level + 1e-9), level);
        }
    }

    /// <summary>The configuration nearest to the natural occupations: each electron goes where most is left to account for.</summary>
    private static double[] Whole(IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis)
    {
        double[] natural = basis.Orbitals.Occupations, whole = new double[natural.Length];
        int full = intrinsic.FullOccupation;
        var places = basis.Occupied
            .SelectMany(p => Indices.Range(0, full).Select(taken => (Orbital: p, Left: natural[p] - taken))).ToList();
        int electrons = Math.Min(WholeElectrons.Of(intrinsic, basis) - full * basis.Frozen, places.Count);
        double[] given = Levels.Fill([.. places.Select(place => place.Left)], electrons, Degenerate);
        for (int i = 0; i < given.Length; i++)
            whole[places[i].Orbital] += given[i];
        return whole;
    }

    /// <summary>The space localized on atoms, in the rows of the atoms' subshells.</summary>
    private static Matrix<T> OnAtoms(IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T> basis, Matrix<T> space)
    {
        var (parts, shells) = (intrinsic.References.Parts, basis.Character.Shells);
        var amplitudes = basis.Character.Amplitudes(space);
        if (parts.Any(part => part.Atoms.Length > 1) && Orthonormal(amplitudes) is { } atomic)
        {
            double[] levels = [.. shells.SelectMany(shell => Enumerable.Repeat(shell.Subshell.Energy, shell.Rows))];
            return Localize(atomic, atomic, basis.Character.ByAtom(), levels);
        }

        var references = new Partition(parts.Select(part => part.Size));
        return basis.Character.Amplitudes(Localize(space, amplitudes, references, intrinsic.References.Energies));

        Matrix<T> Localize(Matrix<T> orbitals, Matrix<T> onShells, Partition partition, double[] diagonal)
        {
            Matrix<T> Energies(Matrix<T> some) => Products.Hermitian(some, some.WithRowsScaled(diagonal));
            var standard = LocalizationSettings.Standard;
            var localizer = new CoreApart<T>(new Functional(partition, standard.Exponent), standard.MaxIterations, Energies);
            return localizer.Localize(orbitals, onShells, shells).Orbitals;
        }
    }

    /// <summary>Null if the free atoms cannot hold the orbitals, as with a Rydberg state.</summary>
    private static Matrix<T>? Orthonormal(Matrix<T> amplitudes)
    {
        try
        {
            return amplitudes.Columns > amplitudes.Rows ? null : Lowdin.Orthonormalize(amplitudes);
        }
        catch (SingularMatrixException)
        {
            return null;
        }
    }
}
