using System.Runtime.InteropServices;
using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>A density matrix D that the file stores, in the model's convention. Between orbitals C it is C^H S D S C.</summary>
/// <param name="Basis">Its functions.</param>
/// <param name="Total">That of both spins.</param>
/// <param name="LazySpin">Unpacks the <see cref="Spin"/>, which an ordinary SCF does not need.</param>
internal sealed record StoredDensity<T>(Basis Basis, Matrix<T> Total, Lazy<Matrix<T>?>? LazySpin)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Alpha less beta, if the file has it.</summary>
    public Matrix<T>? Spin => LazySpin?.Value;

    /// <summary>The trace of D S.</summary>
    public double Electrons
    {
        get
        {
            var overlap = Overlap.Of(Basis);
            double sum = 0;
            for (int j = 0; j < Total.Columns; j++)
            {
                var column = Total.Column(j).Slice(j - j % Basis.Size, Basis.Size);
                var overlaps = overlap.ColumnComponents(j % Basis.Size);
                for (int i = 0; i < column.Length; i++)
                    sum += column[i].Re * overlaps[i];
            }
            return sum;
        }
    }

    /// <summary>The density of a method, such as SCF or MP2; null if its record is missing, blank or of another size.</summary>
    /// <param name="records">Records among which its own are.</param>
    /// <param name="method">Its name in the label.</param>
    /// <param name="basis">The basis.</param>
    public static StoredDensity<T>? Find(Records records, string method, Basis basis) =>
        Unpack(records.Find(Label.TotalDensityOf(method)), basis) is { } total
            ? new(basis, total, new(() => Unpack(records.Find(Label.SpinDensityOf(method)), basis)))
            : null;

    /// <summary>The orbitals with the density of both spins between them.</summary>
    public OrbitalSet SummedIn(OrbitalSet set) => Between(set, Total);

    /// <summary>The same for each spin if the spin density is known, and otherwise for both together.</summary>
    public OrbitalSet[] In(IReadOnlyList<OrbitalSet> sets) => Spin is null
        ? [SummedIn(sets[0])]
        : [Between(sets[0], (Total + Spin).Scale(0.5)), Between(sets[^1], (Total - Spin).Scale(0.5))];

    /// <summary>This density less that of some occupied orbitals.</summary>
    public StoredDensity<T> Less(IReadOnlyList<OrbitalSet> sets)
    {
        var rest = Total.Copy();
        foreach (var set in sets)
        {
            var orbitals = (Matrix<T>)set.Coefficients;
            rest.Add(-1, orbitals * orbitals.Adjoint.ToMatrix().WithRowsScaled([.. set.Occupations]));
        }
        return new(Basis, rest, null);
    }

    /// <summary>How far this density and that of some orbitals differ on one irregular vector: a test without a matrix product.</summary>
    public double ProbeAgainst(IReadOnlyList<OrbitalSet> sets)
    {
        var (first, overlap) = (sets[0], Overlap.Of(Basis));
        var weights = Matrix<T>.From(first.Count, 1, (j, _) => first.Occupations[j] > 0 ? 1.5 + Math.Sin(j) : 0);
        var probe = ((Matrix<T>)first.Coefficients * weights).Transformed(overlap);
        var difference = Total * probe;
        foreach (var set in sets)
        {
            var orbitals = (Matrix<T>)set.Coefficients;
            difference.Add(-1, orbitals * (orbitals.Adjoint * probe).WithRowsScaled([.. set.Occupations]));
        }
        return Math.Sqrt(Math.Abs(Vectors.Inner(difference.Column(0), difference.Transformed(overlap).Column(0)).Re));
    }

    /// <summary>The record is the lower triangle of the conjugate of D, by rows, with the two spins of a function as neighbours.</summary>
    private static Matrix<T>? Unpack(double[]? triangle, Basis basis)
    {
        int size = T.Dimension * basis.Size;
        if (triangle is null || triangle.Length != size * (size + 1L) / 2 * T.Dimension || !triangle.AsSpan().ContainsAnyExcept(0.0))
            return null;
        var elements = MemoryMarshal.Cast<double, T>(triangle.AsSpan());
        int[] places = ModelRows(basis);
        var density = new Matrix<T>(size, size);
        for (int j = 0, at = 0; j < size; j++)
        {
            for (int i = 0; i < j; i++)
            {
                var element = elements[at++];
                density[places[i], places[j]] = element;
                density[places[j], places[i]] = element.Conjugate;
            }
            density[places[j], places[j]] = elements[at++].Re;
        }
        return density;
    }

    /// <summary>The model's row for each of the record's. The two conventions differ only in order.</summary>
    private static int[] ModelRows(Basis basis)
    {
        var numbered = Matrix<Real>.From(basis.Size, 1, (row, _) => row);
        double[] functions = FchkBasis.Convention.FromModel(basis, numbered).Components.ToArray();
        int spins = T.Dimension;
        return Array.ConvertAll(Indices.Range(0, spins * basis.Size), row => row % spins * basis.Size + (int)functions[row / spins]);
    }

    private OrbitalSet Between(OrbitalSet set, Matrix<T> density)
    {
        var duals = ((Matrix<T>)set.Coefficients).Transformed(Overlap.Of(Basis));
        var between = Products.Hermitian(duals, density * duals);
        return set with { Occupations = Array.ConvertAll(Indices.Range(0, set.Count), j => between[j, j].Re), DensityMatrix = between };
    }
}
