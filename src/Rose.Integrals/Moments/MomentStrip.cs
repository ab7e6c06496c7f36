using Rose.Algebra;
using Rose.Model;

namespace Rose.Integrals.Moments;

/// <summary>
/// The integrals of 1, x, y, z and r² between a run of shells and the functions up to its end, with r measured from the centre of the
/// run's own function. Those with earlier functions are doubled, so the strips of a basis add up to every expectation value.
/// </summary>
/// <param name="Shells">The run's shells, in any order.</param>
/// <param name="Partners">The functions that it overlaps.</param>
/// <param name="Integrals">Five neighbouring rows for each function of those shells; a column for each partner.</param>
internal sealed record MomentStrip(int[] Shells, int[] Partners, Submatrix<Real> Integrals)
{
    public const int Operators = 5;

    /// <summary>Enough that gathering the partners' coefficients pays, and few enough to lie close together.</summary>
    private const int Functions = 80;

    /// <summary>Cuts a basis into runs, each of which ends where the centre changes.</summary>
    public static List<Range> Runs(Basis basis)
    {
        var (runs, shells) = (new List<Range>(), basis.Shells);
        for (int first = 0, end = 1; end <= shells.Count; end++)
        {
            bool isLongEnough = basis.Offset(end) - basis.Offset(first) >= Functions;
            if (end == shells.Count || (isLongEnough && shells[end].Centre != shells[end - 1].Centre))
            {
                runs.Add(first..end);
                first = end;
            }
        }
        return runs;
    }
}
