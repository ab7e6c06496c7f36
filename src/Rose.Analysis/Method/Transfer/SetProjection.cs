using Rose.Algebra.Kernels;
using Rose.Integrals;
using Rose.Method;
using static System.FormattableString;

namespace Rose.Analysis.Method.Transfer;

/// <summary>A complete set in the template's basis.</summary>
/// <param name="Orbitals">The set.</param>
/// <param name="ElectronsLost">The electrons that lay outside the template's space.</param>
/// <param name="WorstLoss">The largest part outside it of any combination of the orbitals of an occupied or active space.</param>
internal sealed record ProjectedSet(OrbitalSet Orbitals, double ElectronsLost, double WorstLoss);

/// <summary>Projects the sets of a molecule that already lies in its template's frame. Vectors are in the template's orbitals.</summary>
internal sealed class SetProjection<T>(Wavefunction molecule, TemplateSpace<T> template, bool keepsOwnDigits)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A virtual orbital is replaced by one of the template's if less than this is left of it.</summary>
    private const double LeastVirtual = 0.1;

    /// <summary>A coefficient that changes by less has only been made more exactly orthonormal.</summary>
    private const double Unchanged = 1e-4;

    private readonly Matrix<T> dual = template.Orbitals.Transformed(Overlap.Between(molecule.Basis, template.Basis));

    /// <exception cref="InputException">The template's basis or symmetry cannot hold a space.</exception>
    public ProjectedSet Of(OrbitalSet set)
    {
        var spaces = SeparateSpaces.Of(set, molecule);
        var all = (Matrix<T>)set.Coefficients;
        Matrix<T> given = all.SelectColumns([]), vectors = new(dual.Columns, 0);
        List<Part> parts = [];
        double electronsLost = 0, worstLoss = 0;
        foreach (int[] members in spaces.Kept)
        {
            var own = OrthonormalTo(given, all.SelectColumns(members));
            var projected = dual.Adjoint * own;
            electronsLost += members.Select((j, k) => set.Occupations[j] * (1 - Vectors.NormSquared(projected.Column(k)))).Sum();
            var apart = Without(vectors, projected);
            worstLoss = Math.Max(worstLoss, CheckedLoss(apart, members.Min(j => set.Occupations[j])));
            parts.Add(Adapted(set, members, own, Lowdin.Orthonormalize(apart)));
            (given, vectors) = (Matrix<T>.Join(given, own), Matrix<T>.Join(vectors, parts[^1].Vectors));
        }
        parts.AddRange(Virtuals(set, spaces.Virtual, vectors));
        return new(Assemble(set, parts, spaces.Active), Math.Max(0, electronsLost), worstLoss);
    }

    private static Matrix<T> Without(Matrix<T> taken, Matrix<T> vectors) => vectors - taken * (taken.Adjoint * vectors);

    private static double[] EnergiesOf(OrbitalSet set, int[] members) => Array.ConvertAll(members, j => set.Energies?[j] ?? double.NaN);

    private static Part InOrder(List<Part> parts, Func<Part, int, double> key)
    {
        int[] order = Indices.SortedBy([.. parts.SelectMany(part => part.Origins.Select((_, j) => key(part, j)))]);
        TValue[] Sorted<TValue>(Func<Part, TValue[]> values) => Indices.Pick([.. parts.SelectMany(values)], order);
        var vectors = Matrix<T>.Join(parts.ConvertAll(part => part.Vectors)).SelectColumns(order);
        return new(vectors, Sorted(part => part.Origins), Sorted(part => part.Energies), Sorted(part => part.Occupations));
    }

    /// <summary>Mends, in the molecule's own functions, what moving those with their atoms has done.</summary>
    private Matrix<T> OrthonormalTo(Matrix<T> earlier, Matrix<T> orbitals)
    {
        var apart = orbitals - earlier * (earlier.Adjoint * orbitals.Transformed(Overlap.Of(molecule.Basis)));
        return Lowdin.Orthonormalize(apart, OrbitalOverlaps.Gram(molecule.Basis, apart));
    }

    private double CheckedLoss(Matrix<T> projected, double leastOccupation)
    {
        double loss = Math.Max(0, 1 - Eigen.Of(projected.Adjoint * projected).Values[0]);
        bool isOccupied = 2 * leastOccupation >= molecule.FullOccupation;
        if (loss <= (isOccupied ? Thresholds.MostLoss : Thresholds.MostActiveLoss))
            return loss;
        string text = Invariant($"the template's basis lacks {100 * loss:0}% of an {(isOccupied ? "occupied" : "active")} orbital");
        throw new Notice(Codes.ProjectionLosesMuch, text, ("loss", loss)).Refusal();
    }

    private Part Adapted(OrbitalSet set, int[] members, Matrix<T> own, Matrix<T> projected)
    {
        var adapted = SymmetryAdaptation<T>.Of(projected, template.Irreps);

        // A CASSCF starts from its spaces alone, and natural orbitals that are full mix freely.
        bool onlySpacesMatter = molecule.Density.IsFractional ? set.DensityMatrix is null : set.Active.Count > 0;
        if (template.Irreps.Length > 1 && !onlySpacesMatter)
            SymmetryAdaptation<T>.CheckOnlyLevelsMix(own, molecule.Basis, projected, template.Irreps);
        double[] occupations = Indices.Pick(set.Occupations, members);
        return new(
            adapted.Vectors,
            Indices.Pick(members, adapted.Origins),
            new Fock(EnergiesOf(set, members)).Diagonal(adapted.Mixing),
            molecule.Density.IsFractional ? new Fock(occupations).Diagonal(adapted.Mixing) : occupations);
    }

    /// <summary>The set's own virtual orbitals as far as they survive, in their order, and then the rest of the template's space.</summary>
    private Part[] Virtuals(OrbitalSet set, int[] members, Matrix<T> taken)
    {
        var projected = dual.Adjoint * ((Matrix<T>)set.Coefficients).SelectColumns(members);
        List<Part> own = [], added = [];
        foreach (var irrep in template.Irreps)
        {
            var free = Without(taken, irrep);
            var candidates = free * projected;
            int room = TemplateSpace<T>.Rank(free);
            int[] chosen = PivotedCholesky.Of(candidates.Adjoint * candidates, Math.Min(room, members.Length), LeastVirtual).Pivots;
            Array.Sort(chosen);
            var kept = candidates.SelectColumns(chosen);
            kept = Cholesky.Of(kept.Adjoint * kept).Orthonormalize(kept);
            int[] origins = Indices.Pick(members, chosen);
            own.Add(new(kept, origins, EnergiesOf(set, origins), Indices.Pick(set.Occupations, origins)));

            var rest = template.Fock.Canonicalize(PivotedCholesky.Of(Without(kept, free), room - chosen.Length, floor: 0).Factor);
            added.Add(new(rest, [.. Enumerable.Repeat(Part.Added, rest.Columns)], template.Fock.Diagonal(rest), new double[rest.Columns]));
        }
        var rank = members.Index().ToDictionary(member => member.Item, member => member.Index);
        return [InOrder(own, (part, j) => rank[part.Origins[j]]), InOrder(added, (part, j) => part.Energies[j])];
    }

    private OrbitalSet Assemble(OrbitalSet set, List<Part> parts, int[] active)
    {
        var (vectors, origins, energies, occupations) = InOrder(parts, (_, _) => 0);
        var coefficients = template.Orbitals * Cholesky.Of(vectors.Adjoint * vectors).Orthonormalize(vectors);
        for (int j = 0; keepsOwnDigits && j < origins.Length && origins[j] != Part.Added; j++)
        {
            var original = ((Matrix<T>)set.Coefficients).SelectColumns([origins[j]]);
            if ((original - coefficients.SelectColumns([j])).LargestModulus() < Unchanged)
                coefficients.SetBlock(0, j, original);
        }
        T Between(Matrix<T> density, int i, int j) =>
            origins[i] == Part.Added || origins[j] == Part.Added ? 0 : density[origins[i], origins[j]];
        return new(coefficients, set.Energies is null ? null : energies, occupations)
        {
            Labels = set.Labels is { } labels ? Array.ConvertAll(origins, j => j == Part.Added ? "virtual" : labels[j]) : null,
            Active = Indices.Where(origins.Length, j => active.Contains(origins[j])),
            Counting = set.Counting,
            DensityMatrix = set.DensityMatrix is Matrix<T> density
                ? Matrix<T>.From(origins.Length, origins.Length, (i, j) => Between(density, i, j))
                : null,
        };
    }

    /// <summary>A run of new orbitals, each with the position of the given one that it stands for.</summary>
    private sealed record Part(Matrix<T> Vectors, int[] Origins, double[] Energies, double[] Occupations)
    {
        /// <summary>The origin of an orbital that stands for none.</summary>
        public const int Added = -1;
    }
}
