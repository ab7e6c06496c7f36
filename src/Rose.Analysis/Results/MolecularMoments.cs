using Rose.Integrals.Moments;

namespace Rose.Host.Results;

/// <summary>Where a localized orbital is, and what it adds to the dipole, in atomic units.</summary>
/// <param name="Centre">The mean position of its electrons.</param>
/// <param name="Spread">Their root-mean-square distance from there.</param>
/// <param name="Dipole">That of its electrons together with as many protons, shared evenly among the atoms that it mainly lies on.</param>
public sealed record OrbitalMoments(Point Centre, double Spread, Point Dipole);

/// <summary>A molecule's dipole and the moments of its localized orbitals, in atomic units. Dipoles point from minus to plus.</summary>
public sealed class MolecularMoments
{
    /// <summary>The atomic unit of the dipole moment in debye.</summary>
    public const double DebyePerUnit = 2.541746473;

    private readonly Wavefunction molecule;
    private readonly Dictionary<OrbitalSpace, OrbitalMoments[]> orbitals;

    private MolecularMoments(Wavefunction molecule, Dictionary<OrbitalSpace, OrbitalMoments[]> orbitals, Point origin, Point dipole) =>
        (this.molecule, this.orbitals, Origin, Dipole) = (molecule, orbitals, origin, dipole);

    /// <summary>The centre of nuclear charge. Only an ion's dipole depends on it.</summary>
    public Point Origin { get; }

    /// <summary>The dipole of the nuclei and the whole density.</summary>
    public Point Dipole { get; }

    /// <summary>
    /// What the orbitals' dipoles leave of the molecule's: that of formal charges, of orbitals that were not localized, and of correlation.
    /// </summary>
    public Point Remainder => orbitals.Values.SelectMany(space => space).Aggregate(Dipole, (rest, orbital) => rest - orbital.Dipole);

    /// <summary>The moments of the orbitals of one of the result's spaces, in their order.</summary>
    public IReadOnlyList<OrbitalMoments> Of(OrbitalSpace space) =>
        orbitals.GetValueOrDefault(space) ?? Describe(molecule, space, PositionMoments.Of(molecule.Basis, [space.Coefficients])[0]);

    internal static MolecularMoments For(Wavefunction molecule, IReadOnlyList<OrbitalSpace> spaces)
    {
        // Whole electrons in localized orbitals give the input's density, and cost less than its delocalized orbitals do.
        double localizedElectrons = spaces.Sum(space => space.Occupation * space.Orbitals.Count);
        bool holdAll = !molecule.Density.IsFractional && Math.Abs(localizedElectrons - molecule.Electrons) < 1e-9;
        OrbitalSet[] input = holdAll ? [] : [.. molecule.Sets.Select(Occupied)];
        Matrix[] matrices = [.. spaces.Select(space => space.Coefficients), .. input.Select(set => set.Coefficients)];
        var moments = PositionMoments.Of(molecule.Basis, matrices);

        var electrons = holdAll
            ? spaces.SelectMany((space, s) => moments[s].Select(moment => (Charge: -space.Occupation, Place: moment.Centre)))
            : input.SelectMany((set, s) => moments[spaces.Count + s].Select((moment, j) =>
                (Charge: -set.Occupations[j], Place: moment.Centre)));
        var nuclei = molecule.Atoms.Select(atom => (Charge: (double)atom.NuclearCharge, Place: atom.Position));
        var origin = CentreOfNuclearCharge(molecule.Atoms);
        var dipole = nuclei.Concat(electrons).Aggregate(default(Point), (sum, part) => sum + part.Charge * (part.Place - origin));

        var orbitals = new Dictionary<OrbitalSpace, OrbitalMoments[]>();
        foreach (var (space, own) in spaces.Zip(moments))
            orbitals[space] = Describe(molecule, space, own);
        return new(molecule, orbitals, origin, dipole);
    }

    private static OrbitalSet Occupied(OrbitalSet set) => set.Pick(Indices.Where(set.Count, j => set.Occupations[j] != 0));

    private static OrbitalMoments[] Describe(Wavefunction molecule, OrbitalSpace space, PositionMoment[] moments) =>
        [.. space.Orbitals.Zip(moments, (orbital, moment) => Describe(molecule, orbital, moment))];

    private static OrbitalMoments Describe(Wavefunction molecule, LocalizedOrbital orbital, PositionMoment moment)
    {
        var sum = orbital.Atoms.Aggregate(default(Point), (total, atom) => total + molecule.Atoms[atom].Position);
        var protons = 1.0 / orbital.Atoms.Count * sum;
        return new(moment.Centre, moment.Spread, orbital.Occupation * (protons - moment.Centre));
    }

    private static Point CentreOfNuclearCharge(IReadOnlyList<Atom> atoms)
    {
        var real = atoms.Where(atom => !atom.IsGhost).ToList();
        return 1.0 / real.Sum(atom => atom.Element) * real.Aggregate(default(Point), (sum, atom) => sum + atom.Element * atom.Position);
    }
}
