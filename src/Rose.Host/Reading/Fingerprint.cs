using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>
/// A few hundred numbers that tell whether two files hold the same calculation, whatever their formats and however they write the basis:
/// its density and its orbitals at points around the molecule.
/// </summary>
internal sealed class Fingerprint
{
    private const int Side = 8;
    private const double Margin = 1.5, SamePlace = 1e-3;

    /// <summary>Five printed decimals move an amplitude by less than this; another functional or basis moves it by more.</summary>
    private const double Absolute = 5e-5, Relative = 5e-4;

    private readonly IReadOnlyList<Atom> atoms;
    private readonly IReadOnlyList<Point> lattice, supercell;
    private readonly double[] amplitudes = new double[Side * Side * Side];
    private readonly double[] orbitalSums = new double[Side * Side * Side];

    public Fingerprint(Wavefunction wavefunction)
    {
        atoms = wavefunction.Atoms;
        HasEnergies = wavefunction.Sets[0].HasEnergies() && wavefunction.Nature != OrbitalNature.Localized;
        var box = BoxAround(atoms);
        (lattice, supercell) = (wavefunction.Cell?.Vectors ?? [], wavefunction.Mesh?.Supercell.Vectors ?? wavefunction.Cell?.Vectors ?? []);

        // One cell's share of a crystal's orbitals tells as much as the whole.
        var basis = wavefunction.Cell is null ? wavefunction.Basis : new(wavefunction.Basis.Shells);
        foreach (var set in wavefunction.Sets)
            Add(box, basis, wavefunction.Mesh is { } mesh ? RealParts(set.Occupied(), mesh) : set.Occupied());
        for (int point = 0; point < amplitudes.Length; point++)
            (amplitudes[point], orbitalSums[point]) = (Math.Sqrt(amplitudes[point]), orbitalSums[point] / wavefunction.Electrons);
    }

    /// <summary>Whether the orbitals have energies, as a localized copy's often do not.</summary>
    public bool HasEnergies { get; }

    public bool HasElementsOf(Fingerprint other) =>
        atoms.Select(atom => atom.Element).SequenceEqual(other.atoms.Select(atom => atom.Element));

    /// <summary>True of a localized copy too, and of another program's run of the same method.</summary>
    public bool HasDensityOf(Fingerprint other) => HasElementsOf(other)
        && Agree([.. atoms.Select(atom => atom.Position)], [.. other.atoms.Select(atom => atom.Position)])
        && Agree(lattice, other.lattice) && Agree(supercell, other.supercell)
        && Agree(amplitudes, other.amplitudes);

    /// <summary>True of a converted file, which keeps even the orbitals' arbitrary signs.</summary>
    public bool HasOrbitalsOf(Fingerprint other) => HasDensityOf(other) && Agree(orbitalSums, other.orbitalSums);

    private static bool Agree(double[] left, double[] right) =>
        left.Zip(right).All(pair => Math.Abs(pair.First - pair.Second) <= Absolute + Relative * Math.Abs(pair.First));

    private static bool Agree(IReadOnlyList<Point> left, IReadOnlyList<Point> right) =>
        left.Count == right.Count && left.Zip(right).All(pair => (pair.First - pair.Second).Length < SamePlace);

    /// <summary>The real and the imaginary part of each band, which together have its density per cell.</summary>
    private static OrbitalSet RealParts(OrbitalSet bands, Mesh mesh)
    {
        var complex = (Matrix<Complex>)bands.Coefficients;
        var parts = Matrix<Real>.From(complex.Rows, 2 * bands.Count, (i, j) => j % 2 == 0 ? complex[i, j / 2].Re : complex[i, j / 2].Im);
        return new(parts, null, Array.ConvertAll(Indices.Range(0, parts.Columns), j => bands.Occupations[j / 2] / mesh.Count));
    }

    /// <summary>It is off centre, so that no point lies on an element of symmetry.</summary>
    private static Box BoxAround(IReadOnlyList<Atom> atoms)
    {
        var centre = 1.0 / atoms.Count * atoms.Aggregate(default(Point), (sum, atom) => sum + atom.Position);
        double reach = atoms.Max(atom => (atom.Position - centre).Length) + Margin;
        return new(centre - reach * new Point(0.95, 0.9, 0.85), 2 * reach / Side, Side, Side, Side);
    }

    /// <summary>The values of spinors come as densities already.</summary>
    private void Add(Box box, Basis basis, OrbitalSet occupied)
    {
        float[][] values = OrbitalValues.On(box, basis, occupied.Coefficients);
        for (int j = 0; j < values.Length; j++)
        {
            for (int point = 0; point < box.Count; point++)
            {
                double value = values[j][point], weighted = occupied.Occupations[j] * value;
                amplitudes[point] += occupied.Coefficients.Dimension == 1 ? weighted * value : weighted;
                orbitalSums[point] += weighted;
            }
        }
    }
}
