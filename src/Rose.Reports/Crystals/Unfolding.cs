using Rose.Algebra;
using Rose.Analysis.Geometry;
using Rose.Model;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Crystals;

/// <summary>
/// How a crystal's orbital is drawn, in cubes and on the page. It repeats with the mesh's supercell, and one whole copy is what lies nearer
/// to its centre than to any image of that. There, the basis functions of all cells count: diffuse ones have large coefficients that
/// cancel, so the functions of the nearest atoms alone would have the wrong shape and norm.
/// </summary>
internal sealed class Unfolding
{
    private readonly Point[] faces;

    public Unfolding(Wavefunction crystal)
    {
        (Crystal, Mesh) = (crystal, Supercell.Of(crystal).Mesh!);
        var lattice = Mesh.Supercell;
        IsReal = lattice.Vectors.All(vector => Math.Abs(Math.Sin(Mesh.Points[0].Dot(vector))) < 1e-5);

        // By Voronoi's theorem, the faces belong to the shortest vectors of each parity.
        var parities = Indices.Range(1, (1 << lattice.Vectors.Count) - 1)
            .Select(bits => new Translation(bits & 1, bits >> 1 & 1, bits >> 2));
        faces = [.. parities.Select(lattice.Displacement)
            .SelectMany(vector => lattice.Nearest(0.5 * vector), (vector, step) => vector + 2 * lattice.Displacement(step))];
    }

    public Wavefunction Crystal { get; }

    public Mesh Mesh { get; }

    /// <summary>Whether the mesh holds -k with each k. If not, the orbitals are complex, and their densities are drawn.</summary>
    public bool IsReal { get; }

    /// <summary>The ways from an orbital's centre to the images that bound its copy.</summary>
    public IReadOnlyList<Point> Faces => faces;

    /// <summary>The atoms that an orbital mainly lies on, each in its cell. Its centre is their mean.</summary>
    public static Site[] SitesOf(ListedOrbital orbital) =>
        [.. orbital.Atoms.Select((atom, i) => new Site(atom, orbital.Orbital?.Cells[i] ?? default))];

    /// <summary>Whether a point at this offset from the centre belongs to the copy.</summary>
    public bool Holds(Point offset)
    {
        foreach (var face in faces)
        {
            if (2 * offset.Dot(face) > face.Dot(face))
                return false;
        }
        return true;
    }

    /// <summary>An orbital's coefficients, without an imaginary part that is only noise.</summary>
    public Matrix Drawn(Matrix orbital) => IsReal && orbital is Matrix<Complex> complex
        ? Matrix<Real>.From(complex.Rows, complex.Columns, (i, j) => complex[i, j].Re)
        : orbital;
}
