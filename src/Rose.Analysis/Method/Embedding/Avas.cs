using Rose.Analysis.Geometry;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Method.Embedding;

/// <summary>An active space, and the frozen, inactive, active occupied and active virtual orbitals.</summary>
internal sealed record ActiveOrbitals<T>(ActiveSpace Space, OrbitalBlock<T>[] Blocks)
    where T : unmanaged, IScalar<T>;

/// <summary>
/// Atomic valence active spaces (Sayfutyarova, Sun, Chan and Knizia, J. Chem. Theory Comput. 13, 4063): the projector on chosen intrinsic
/// orbitals is diagonalised in the occupied and in the virtual space, and the eigenvectors with a large eigenvalue are active. An open
/// shell is active whatever its character.
/// </summary>
/// <param name="basis">The intrinsic orbitals.</param>
/// <param name="targets">What is chosen.</param>
/// <param name="threshold">The smallest eigenvalue of an active orbital.</param>
internal sealed class Avas<T>(IntrinsicBasis<T> basis, Targets<T> targets, double threshold)
    where T : unmanaged, IScalar<T>
{
    /// <summary>Shares this close leave the orbitals' mixing open, and the Fock matrix settles it.</summary>
    private const double Equal = 1e-7;

    /// <summary>An active space for each of the sets; none if none is asked for.</summary>
    public static ActiveOrbitals<T>[] Of(
        IntrinsicMolecule<T> intrinsic, IntrinsicBasis<T>[] sets, SpinBlocks<T>[] localized, AtomGraph bonds, EmbeddingSettings settings)
    {
        if (settings.Active.Count == 0)
            return [];
        var targets = ActiveTargets.Of(settings.Active, intrinsic, sets, localized, bonds);
        var unpaired = OpenShell.Unpaired(intrinsic, sets);
        int full = sets.Length == 2 ? 1 : intrinsic.Molecule.FullOccupation, most = sets.Max(set => set.Occupied.Length);
        return [.. sets.Select((set, spin) =>
            new Avas<T>(set, targets[spin], settings.ActiveThreshold).Select(full, unpaired[spin], set.Occupied.Length == most))];
    }

    public static Notice[] Doubts(ActiveOrbitals<T>[] spins)
    {
        if (spins is not [{ Space: var alpha }, { Space: var beta }] || (alpha.Inactive, alpha.Orbitals) == (beta.Inactive, beta.Orbitals))
            return [];
        string text = $"the active space has {alpha.Orbitals} alpha orbitals from number {alpha.Inactive + 1}, " +
            $"but {beta.Orbitals} beta ones from number {beta.Inactive + 1}";
        return [new(Codes.ActiveSpacesDiffer, text, ("alpha", alpha.Orbitals), ("beta", beta.Orbitals))];
    }

    /// <summary>Divides a space into the part that is most like some orbitals, one for each, and the rest.</summary>
    private static (Matrix<T> Others, Matrix<T> Like) Apart(Matrix<T> space, Matrix<T> orbitals)
    {
        if (orbitals.Columns == 0)
            return (space, orbitals);
        var overlaps = orbitals.Adjoint * space;
        var ordered = space * Eigen.Of(overlaps.Adjoint * overlaps).Vectors;
        int rest = Math.Max(0, space.Columns - orbitals.Columns);
        return (ordered.Block(.., ..rest), ordered.Block(.., rest..));
    }

    /// <param name="full">The electrons in a full orbital.</param>
    /// <param name="unpaired">An unrestricted calculation's open shell.</param>
    /// <param name="isMajority">Whether this spin occupies it.</param>
    private ActiveOrbitals<T> Select(int full, Matrix<T> unpaired, bool isMajority)
    {
        var none = unpaired.SelectColumns([]);
        List<Part> occupied = [];
        List<OrbitalBlock<T>> inactive = basis.Unchanged(Indices.Range(0, basis.Frozen), "core");
        foreach (int[] members in OccupationClasses.Of(basis.Orbitals.Occupations, basis.Occupied))
        {
            double occupation = basis.Orbitals.Occupations[members[0]];
            var space = basis.InIntrinsic(members);
            var (closed, open) = occupation < full ? (none, space) : Apart(space, isMajority ? unpaired : none);
            var (below, above) = Divided(closed, occupation, threshold);
            inactive.Add(new(basis.Fock.Canonicalize(below), occupation, "inactive"));
            occupied.AddRange(above, Divided(open, occupation, least: -1).Above);
        }

        var (empty, vacant) = Apart(basis.ValenceVirtuals, isMajority ? none : unpaired);
        Part second = new(targets.SecondShells, 0, targets.SecondShares);
        List<Part> virtuals = [Divided(vacant, 0, least: -1).Above, Divided(empty, 0, threshold).Above, second];

        double[] Shares(List<Part> parts) => [.. parts.SelectMany(part => part.Shares)];
        var summary = new ActiveSpace(inactive.Sum(block => block.Vectors.Columns), Shares(occupied), Shares(virtuals))
        {
            Electrons = occupied.Sum(part => part.Occupation * part.Shares.Length),
        };
        var active = occupied.Concat(virtuals).Select(part => new OrbitalBlock<T>(part.Vectors, part.Occupation, "active"));
        return new(summary, [.. inactive, .. active]);
    }

    /// <summary>The orbitals with at most the least share in the targets, and the others, the largest nearest the gap.</summary>
    private (Matrix<T> Below, Part Above) Divided(Matrix<T> space, double occupation, double least)
    {
        var overlaps = targets.Valence.Adjoint * space;
        var (shares, rotation) = basis.Solver.Diagonalize(overlaps.Adjoint * overlaps);
        var orbitals = basis.Intrinsic * (space * rotation);
        int below = shares.Count(share => share <= least);
        int[] above = Indices.Range(below, shares.Length - below);
        if (occupation == 0)
            Array.Reverse(above);

        var vectors = orbitals.SelectColumns(above);
        double[] kept = Indices.Pick(shares, above);
        for (int first = 0, end; first < kept.Length; first = end)
        {
            end = first + kept.Skip(first).TakeWhile(share => Math.Abs(share - kept[first]) < Equal).Count();
            vectors.SetBlock(0, first, basis.Fock.Canonicalize(vectors.Block(.., first..end)));
        }
        return (orbitals.Block(.., ..below), new(vectors, occupation, kept));
    }

    /// <summary>Equally occupied active orbitals, in the molecule's orbitals.</summary>
    private sealed record Part(Matrix<T> Vectors, double Occupation, double[] Shares);
}
