using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Cli.Diagnosis;

/// <summary>
/// A full set of orthonormal orbitals gives away the overlap of the functions that they were computed in: it is (C C^H)^-1. Its diagonal
/// has their norms, and the rest can be compared with the basis as read, one angular momentum at a time.
/// </summary>
internal sealed class ImpliedOverlap
{
    private const double Tolerance = 5e-4;

    private readonly Basis basis;
    private readonly Matrix<Real> implied, computed;
    private readonly double[] norms;

    private ImpliedOverlap(Basis basis, Matrix<Real> implied)
    {
        (this.basis, this.implied, computed) = (basis, implied, Overlap.Of(basis));
        norms = [.. Indices.Range(0, basis.Size).Select(i => Math.Sqrt(implied[i, i].Re))];
    }

    /// <summary>Null unless the orbitals span the basis.</summary>
    public static ImpliedOverlap? Of(Basis basis, Matrix orbitals)
    {
        if (orbitals.Columns != orbitals.Rows)
            return null;
        var inverse = new Matrix<Real>(basis.Size, basis.Size);
        foreach (var part in OrbitalSample.RealParts(basis, orbitals))
            inverse.Add((double)basis.Size / orbitals.Rows, part * part.Adjoint);
        try
        {
            return new(basis, Cholesky.Of(inverse).Solve(Matrix<Real>.Identity(basis.Size)));
        }
        catch (SingularMatrixException)
        {
            return null;
        }
    }

    public Explanation Explain()
    {
        var (settled, findings, complete) = (new List<ShellMap>(), new List<Finding>(), true);
        foreach (var family in ShellFamily.Of(basis))
        {
            var (map, misfit) = MapSearch.Best(ShellMap.Identity(family).CommonOrders(), map => MisfitOf(map, settled));
            if (misfit.Fits)
            {
                settled.Add(map);
                findings.AddRange(WithNorms(map));
                continue;
            }
            if (settled.Count == 0)
            {
                return new([new(Fault.Orthonormality, $"not even the {family.Name} functions overlap as the orbitals require",
                    "check the positions, each shell's atom and primitives, and that the rows run shell by shell", family.L)], false);
            }
            complete = false;
            findings.Add(new(Fault.Orthonormality, $"the {family.Name} functions are wrong in a way that no order, sign or norm explains",
                "check their exponents and contraction coefficients, and that each shell's rows are adjacent", family.L));
        }
        return new(findings, complete);
    }

    /// <summary>Compares a family's overlaps with itself and with the families before it, whatever the norms.</summary>
    private Misfit MisfitOf(ShellMap map, List<ShellMap> settled)
    {
        var (rows, signs) = ShellMap.Table(basis.Size, settled.Append(map));
        int[] known = [.. settled.Append(map).SelectMany(entry => entry.Family.Rows)];
        var misfit = default(Misfit);
        foreach (int j in map.Family.Rows)
        {
            foreach (int i in known)
            {
                double guessed = signs[i] * signs[j] * computed[rows[i], rows[j]].Re;
                misfit = misfit.With((implied[i, j].Re / (norms[i] * norms[j]) - guessed) / Tolerance);
            }
        }
        return misfit;
    }

    private IEnumerable<Finding> WithNorms(ShellMap map)
    {
        var family = map.Family;
        double[] factors = [.. map.Factors];
        bool varies = false;
        for (int i = 0; i < family.Size; i++)
        {
            double[] shells = Array.ConvertAll(family.Offsets, offset => norms[offset + i]);
            varies |= shells.Max() > (1 + ShellMap.NormTolerance) * shells.Min();
            factors[map.Order[i]] *= shells.Average();
        }
        if (!varies)
            return (map with { Factors = factors }).Findings();

        int worst = family.Rows.MaxBy(row => Math.Abs(Math.Log(norms[row])));
        return map.Findings().Append(new(Fault.Normalisation,
            $"the {family.Name} functions have the wrong normalisation, differently from shell to shell",
            Invariant($"row {worst + 1}, for one, needs the factor {norms[worst]:G4}; ") +
            "if the program does not normalise its contractions, give Shell.ContractionNorm as Convention.ShellFactor", family.L));
    }
}
