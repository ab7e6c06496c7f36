using Rose.Algebra;

namespace Rose.Model;

/// <summary>Orthonormal orbitals, one per column, in any order.</summary>
/// <param name="Coefficients">
/// One row per basis function, real or quaternion. Complex spinors have two: all the alpha rows, then all the beta rows. The complex
/// bands of a mesh have one, and are orthonormal within one cell at each point.
/// </param>
/// <param name="Energies">The orbital energies in hartree, or null if the file has none. NaN stands for one that is unknown.</param>
/// <param name="Occupations">Electrons per column: up to 2 for a restricted orbital or a Kramers pair, otherwise up to 1.</param>
public sealed record OrbitalSet(Matrix Coefficients, IReadOnlyList<double>? Energies, IReadOnlyList<double> Occupations)
{
    /// <summary>A name for each orbital, which writers keep where the format has a place for one.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>Which orbitals belong to which fragment, if they were recanonicalised within fragments.</summary>
    public FragmentLayout? Layout { get; init; }

    /// <summary>How the file counts the occupations, from which the host settles what they mean.</summary>
    public Counting Counting { get; init; }

    /// <summary>
    /// The density between the orbitals, where the occupations are only its diagonal, as after localizing natural orbitals. Otherwise null.
    /// </summary>
    public Matrix? DensityMatrix { get; init; }

    /// <summary>The positions, ascending, of the orbitals of an active space; none if there is none, or it is not known.</summary>
    public IReadOnlyList<int> Active { get; init; } = [];

    /// <summary>On a <see cref="Wavefunction.Mesh"/>, each orbital's position among its points; otherwise null.</summary>
    public IReadOnlyList<int>? Points { get; init; }

    /// <summary>The number of orbitals.</summary>
    public int Count => Coefficients.Columns;

    /// <summary>The sum of the occupations.</summary>
    public double Electrons => Occupations.Sum();

    /// <summary>The given orbitals, in the given order.</summary>
    public OrbitalSet Pick(IReadOnlyList<int> orbitals) => new(
        Coefficients.SelectColumns(orbitals),
        Energies is null ? null : Indices.Pick(Energies, orbitals),
        Indices.Pick(Occupations, orbitals))
    {
        Labels = Labels is null ? null : Indices.Pick(Labels, orbitals),
        Counting = Counting,
        Points = Points is null ? null : Indices.Pick(Points, orbitals),
        Active = Active.Count == 0 ? [] : Indices.Where(orbitals.Count, j => Active.Contains(orbitals[j])),
        DensityMatrix = DensityMatrix?.SelectRows(orbitals).SelectColumns(orbitals),
    };

    /// <summary>The bands at each point of the mesh, in their order.</summary>
    public OrbitalSet[] ByPoint(Mesh mesh)
    {
        var bands = Enumerable.Range(0, Count).ToLookup(j => Points![j]);
        return Array.ConvertAll(Indices.Range(0, mesh.Count), k => Pick([.. bands[k]]));
    }

    /// <summary>The orbitals that hold electrons, in their order.</summary>
    public OrbitalSet Occupied() => Pick(Indices.Where(Count, j => Occupations[j] > 0));

    /// <summary>The natural orbitals of the <see cref="DensityMatrix"/>, fullest first; this set itself if it has none.</summary>
    public OrbitalSet Natural() => DensityMatrix switch
    {
        Matrix<Real> real => Natural(real),
        Matrix<Complex> complex => Natural(complex),
        Matrix<Quaternion> quaternion => Natural(quaternion),
        _ => this,
    };

    /// <summary>The set with its <see cref="Active"/> orbitals replaced by the natural orbitals of a density between them.</summary>
    public OrbitalSet WithNaturalActive(Matrix density)
    {
        var natural = (Pick(Active) with { DensityMatrix = density }).Natural();
        var coefficients = Coefficients.SelectColumns(Indices.Range(0, Count));
        double[] occupations = [.. Occupations];
        for (int j = 0; j < Active.Count; j++)
        {
            natural.Coefficients.ColumnComponents(j).CopyTo(coefficients.ColumnComponents(Active[j]));
            occupations[Active[j]] = natural.Occupations[j];
        }
        return this with { Coefficients = coefficients, Energies = null, Occupations = occupations, DensityMatrix = null };
    }

    private OrbitalSet Natural<T>(Matrix<T> density)
        where T : unmanaged, IScalar<T>
    {
        var (negated, vectors) = Eigen.Of(-1 * density);
        return new((Matrix<T>)Coefficients * vectors, null, Array.ConvertAll(negated, value => -value));
    }
}

/// <summary>
/// How a set of localized orbitals runs: core, occupied ones fragment by fragment, virtual ones fragment by fragment, then any others.
/// </summary>
/// <param name="Core">The number of orbitals before the first fragment's.</param>
/// <param name="Occupied">The number of occupied orbitals of each fragment.</param>
/// <param name="Virtual">The number of virtual orbitals of each fragment.</param>
/// <param name="Fock">The Fock matrix between all the fragments' orbitals.</param>
public sealed record FragmentLayout(int Core, IReadOnlyList<int> Occupied, IReadOnlyList<int> Virtual, Matrix Fock);
