using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;

namespace Rose.Analysis.Method.Sets;

/// <summary>
/// Puts blocks of orbitals together in the molecule's basis functions. In a large basis nearly all of a set is the hard virtuals, which
/// the localized and the intrinsic set have in common, so those are made once.
/// </summary>
internal sealed class SetAssembler<T>(Basis functions, IntrinsicBasis<T> basis)
    where T : unmanaged, IScalar<T>
{
    /// <summary>So many orbitals that are orthonormal to this are left alone: Gram-Schmidt's own rounding would do no better.</summary>
    private const double Exact = 1e-10;

    private const int ManyOrbitals = 1000;

    private Matrix<T>? hardVirtuals;

    /// <summary>
    /// A text file's nine digits leave its orbitals orthonormal to 1e-9 only, and a program that restarts from them errs in the energy to
    /// first order in that. So these are orthonormalised.
    /// </summary>
    public OrbitalSet Restartable(OrbitalBlock<T>[] blocks)
    {
        // Gram-Schmidt comes to the hard virtuals last, and what it does to them depends only on the span of the others.
        bool endsInHardVirtuals = !basis.Orbitals.AreNatural && basis.AreHardVirtuals(blocks[^1].Vectors);
        double[] occupations = Occupations(blocks);
        if (endsInHardVirtuals && hardVirtuals is not null)
        {
            var others = Orthonormal(InFunctions(blocks[..^1]), occupations[..^hardVirtuals.Columns]);
            return Described(blocks, Matrix<T>.Join(others, hardVirtuals));
        }

        var all = Orthonormal(InFunctions(blocks), occupations);
        if (endsInHardVirtuals)
            hardVirtuals = all.Block(.., ^blocks[^1].Vectors.Columns..);
        return Described(blocks, all);
    }

    /// <summary>As exact as the input's orbitals are.</summary>
    public OrbitalSet Assemble(OrbitalBlock<T>[] blocks) => Described(blocks, InFunctions(blocks));

    private Matrix<T> Orthonormal(Matrix<T> orbitals, double[] occupations)
    {
        bool isExact = orbitals.Columns >= ManyOrbitals
            && OrbitalOverlaps.OrthonormalityError(functions, orbitals, tolerance: double.PositiveInfinity) < Exact;
        return isExact ? orbitals : OrbitalOverlaps.Orthonormalize(functions, orbitals, occupations);
    }

    private Matrix<T> InFunctions(OrbitalBlock<T>[] blocks)
    {
        var input = basis.Orbitals.Coefficients;
        var result = new Matrix<T>(input.Rows, blocks.Sum(block => block.Vectors.Columns));
        double work = (double)input.Rows * input.Columns * result.Columns;
        using var step = WorkStep.OfProducts($"the coefficients of {result.Columns} orbitals", work, T.Dimension);
        int first = 0;
        foreach (var block in blocks)
        {
            var target = result.Part(.., first..(first + block.Vectors.Columns));
            Products.Accumulate(target, 1, input.Part(.., ..), false, block.Vectors.Part(.., ..), false);
            first += target.Columns;
        }
        return result;
    }

    private double[] Occupations(OrbitalBlock<T>[] blocks) => [.. blocks.SelectMany(block => basis.Orbitals.AreNatural
        ? basis.Occupancy.Diagonal(block.Vectors)
        : Enumerable.Repeat(block.Occupation, block.Vectors.Columns))];

    private OrbitalSet Described(OrbitalBlock<T>[] blocks, Matrix<T> coefficients)
    {
        var vectors = Array.ConvertAll(blocks, block => block.Vectors);
        return new(coefficients, [.. vectors.SelectMany(basis.Fock.Diagonal)], Occupations(blocks))
        {
            Labels = [.. blocks.SelectMany(block => block.Labels)],
            DensityMatrix = basis.Orbitals.AreNatural ? basis.Occupancy.Within(Matrix<T>.Join(vectors)) : null,
        };
    }
}
