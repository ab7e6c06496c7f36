using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Cli.Diagnosis;

/// <summary>Where a file has only some of the orbitals, a guess is judged by how nearly orthonormal it makes a few of them.</summary>
internal sealed class OrbitalSample
{
    private const int MostOrbitals = 40;

    private readonly Basis basis;
    private readonly Matrix<Real>[] parts;

    public OrbitalSample(Basis basis, Matrix orbitals)
    {
        int count = Math.Min(orbitals.Columns, MostOrbitals);
        this.basis = basis;
        parts = RealParts(basis, orbitals.SelectColumns([.. Indices.Range(0, count).Select(j => j * orbitals.Columns / count)]));
    }

    /// <summary>A real matrix P for each spin and component of the algebra: Re C^H S C is the sum of P^T S P.</summary>
    public static Matrix<Real>[] RealParts(Basis basis, Matrix orbitals) =>
    [
        .. from spin in Indices.Range(0, orbitals.Rows / basis.Size)
           from component in Indices.Range(0, orbitals.Dimension)
           select Matrix<Real>.From(basis.Size, orbitals.Columns,
               (i, j) => orbitals.ColumnComponents(j)[(spin * basis.Size + i) * orbitals.Dimension + component]),
    ];

    /// <summary>Mends whichever family helps most, for as long as one does.</summary>
    public Explanation Explain()
    {
        var families = Array.FindAll(ShellFamily.Of(basis), family => family.L > 0);
        var (maps, misfit) = (new List<ShellMap>(), MisfitOf([]));
        for (int round = 0; round < 2 * families.Length && !misfit.Fits; round++)
        {
            var best = families.Select(family => Mend(family, maps)).MinBy(attempt => attempt.Misfit.Squares);
            if (!(best.Misfit.Squares < 0.9 * misfit.Squares))
                break;
            (maps, misfit) = ([.. maps.Where(map => map.Family != best.Map.Family), best.Map], best.Misfit);
        }
        if (misfit.Fits)
            return new([.. maps.OrderBy(map => map.Family.L).SelectMany(map => map.Findings())], true);

        const string Advice = "a file with all the virtual orbitals would show more";
        return new([maps is [{ Family: var suspect }, ..] && misfit.Squares < 0.25 * MisfitOf([]).Squares
            ? new(Fault.Orthonormality, $"the orbitals are not orthonormal, probably because of the {suspect.Name} functions",
                Advice, suspect.L)
            : new(Fault.Orthonormality, "the orbitals are not orthonormal, and no order, sign or norm explains it", Advice)], false);
    }

    private (ShellMap Map, Misfit Misfit) Mend(ShellFamily family, List<ShellMap> maps) => MapSearch.Best(
        ShellMap.Identity(family).CommonNorms().SelectMany(map => map.CommonOrders()), map => MisfitOf(maps.Append(map)));

    private Misfit MisfitOf(IEnumerable<ShellMap> maps)
    {
        var (rows, factors) = ShellMap.Table(basis.Size, maps);
        int[] sources = Indices.Sorted(rows.Length, (i, j) => rows[i] - rows[j]);
        var deviation = Matrix<Real>.Identity(parts[0].Columns);
        foreach (var part in parts)
            deviation.Add(-1, OrbitalOverlaps.Gram(basis, part.WithRowsScaled(factors).SelectRows(sources)));
        var misfit = default(Misfit);
        foreach (double element in deviation.Components)
            misfit = misfit.With(element / Gate.OrthonormalityTolerance);
        return misfit;
    }
}
