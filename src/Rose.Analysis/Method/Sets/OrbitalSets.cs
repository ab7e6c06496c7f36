using Rose.Analysis.Method.Embedding;
using Rose.Analysis.Method.Intrinsic;
using Rose.Integrals;

namespace Rose.Analysis.Method.Sets;

/// <summary>The complete orbital sets of one spin, or those that both share, in the molecule's basis functions.</summary>
internal sealed class OrbitalSets<T>(Basis functions, EmbeddedSet<T> embedded, OrbitalSets<T>? shared) : IOrbitalBases
    where T : unmanaged, IScalar<T>
{
    /// <summary>Orbitals with no larger coefficient outside the intrinsic ones lie within them.</summary>
    private const double Within = 1e-10;

    private readonly IntrinsicBasis<T> basis = embedded.Basis;
    private readonly SetAssembler<T> assembler = new(functions, embedded.Basis);

    public IOrbitalBases? Shared => shared;

    /// <summary>Null for a molecule.</summary>
    private BlochBasis<T>? Crystal { get; init; }

    private OrbitalBlock<T>[] Complete => field ??= Completed(embedded.Blocks);

    private ResultCheck Errors => field ??= Measure();

    public static OrbitalSets<T>[] Of(IntrinsicMolecule<T> intrinsic, EmbeddedMolecule<T> embedded)
    {
        var functions = intrinsic.Molecule.Basis;
        var shared = embedded.Shared is { } one ? new OrbitalSets<T>(functions, one, null) : null;
        return [.. embedded.Spins.Zip(intrinsic.Cells, (spin, cells) =>
            new OrbitalSets<T>(functions, spin, shared) { Crystal = functions.Cell is null ? null : cells })];
    }

    /// <param name="check">Whether to measure the errors of the localized set.</param>
    public SpinSummary Summary(bool check) => new()
    {
        Spin = basis.Orbitals.Spin,
        Frozen = basis.Frozen,
        Intrinsic = basis.Intrinsic.Columns,
        HardVirtuals = embedded.HardVirtuals,
        Recanonicalized = embedded.Energies,
        Active = shared is null ? embedded.Active?.Space : shared.ActiveWith(basis.Orbitals.Occupied),
        Check = check ? Errors : null,
        Shared = shared?.Summary(check),
        IntrinsicAtoms = basis.Character.Owners(),
        CellOrbitals = Crystal is null ? null : Crystal.HomeOrbitals,
    };

    public OrbitalSet Localized() => assembler.Restartable(Complete) with { Layout = Layout() };

    public OrbitalSet Active()
    {
        var (space, blocks) = embedded.Active!;
        return assembler.Restartable(Completed(blocks)) with { Active = Indices.Range(space.Inactive, space.Orbitals) };
    }

    public OrbitalSet Intrinsic() => WithPopulations(assembler.Restartable([
        new(basis.Intrinsic, 0, basis.Character.Labels()),
        .. basis.Unchanged(Indices.Range(0, basis.Frozen), "core"),
        new(basis.HardVirtuals, 0, "virtual")]));

    public OrbitalSet IntrinsicAlone() =>
        WithPopulations(new(basis.InFunctions.Copy(), basis.Fock.Diagonal(basis.Intrinsic), new double[basis.Intrinsic.Columns])
        {
            Labels = basis.Character.Labels(),
        });

    public Matrix Rotation()
    {
        int[] positions = basis.Orbitals.Positions;
        int[] inInputOrder = Indices.Sorted(positions.Length, (p, q) => positions[p] - positions[q]);
        return Vectors(Complete).SelectRows(inInputOrder);
    }

    public Matrix FockMatrix()
    {
        var all = Vectors(Complete);
        double[] diagonal = basis.Fock.Diagonal(all);
        int[] known = Indices.Where(diagonal.Length, j => !double.IsNaN(diagonal[j]));
        var within = basis.Fock.Within(all.SelectColumns(known))!;
        int[] places = Array.ConvertAll(Indices.Range(0, all.Columns), j => Array.BinarySearch(known, j));
        return Matrix<T>.From(all.Columns, all.Columns, (i, j) =>
            places[i] < 0 || places[j] < 0 ? double.NaN : within[places[i], places[j]]);
    }

    private static Matrix<T> Vectors(OrbitalBlock<T>[] blocks) => Matrix<T>.Join(Array.ConvertAll(blocks, block => block.Vectors));

    /// <summary>The active space as a spin sees it that occupies so many orbitals.</summary>
    private ActiveSpace? ActiveWith(int occupied)
    {
        if (embedded.Active?.Space is not { } space)
            return null;
        double[] shares = [.. space.Occupied, .. space.Virtual];
        return space with { Occupied = shares[..(occupied - space.Inactive)], Virtual = shares[(occupied - space.Inactive)..] };
    }

    /// <summary>Null unless the fragments' orbitals form one occupied and one virtual run, and have energies.</summary>
    private FragmentLayout? Layout()
    {
        var fragments = embedded.Energies;
        var owned = Array.FindAll(embedded.Blocks, block => block.Owners.Length > 0);
        int occupiedRuns = owned.Select(block => block.Occupation).Distinct().Count(occupation => occupation > 0);
        if (fragments.Length == 0 || owned.Length == 0 || occupiedRuns > 1)
            return null;
        if (basis.Fock.Within(Vectors(owned)) is not { } fock)
            return null;
        int core = embedded.Blocks.TakeWhile(block => block.Owners.Length == 0).Sum(block => block.Vectors.Columns);
        return new(core, [.. fragments.Select(own => own.Occupied.Count)], [.. fragments.Select(own => own.Virtual.Count)], fock);
    }

    private ResultCheck Measure()
    {
        var set = assembler.Assemble(Complete);
        var rows = Vectors(Complete).Adjoint.ToMatrix();
        var density = Matrix<T>.Identity(rows.Rows).WithRowsScaled(basis.Orbitals.Occupations);

        // Localized natural orbitals keep a density only with its off-diagonal elements.
        var weighted = basis.Orbitals.AreNatural ? rows * density * rows.Adjoint * rows : rows.WithRowsScaled([.. set.Occupations]);
        var change = rows.Adjoint * weighted - density;
        return new(OrbitalOverlaps.OrthonormalityError(functions, set.Coefficients), change.LargestModulus());
    }

    private OrbitalBlock<T>[] Completed(OrbitalBlock<T>[] partial)
    {
        var virtuals = Vectors(Array.FindAll(partial, block => block.Occupation == 0));
        var taken = basis.WeaklyActive.Length == 0 ? virtuals : Matrix<T>.Join(basis.Canonical(basis.WeaklyActive), virtuals);
        return [.. partial, new(AreValenceVirtuals(taken) ? basis.HardVirtuals : basis.VirtualsBeyond(taken), 0, "virtual")];
    }

    private bool AreValenceVirtuals(Matrix<T> virtuals)
    {
        if (virtuals.Columns != basis.Intrinsic.Columns - basis.Occupied.Length)
            return false;
        var outside = (basis.Intrinsic * (basis.Intrinsic.Adjoint * virtuals)).Add(-1, virtuals);
        return outside.LargestModulus() < Within;
    }

    private OrbitalSet WithPopulations(OrbitalSet intrinsic)
    {
        double Population(double other, int t) => t < basis.Density.Rows ? Math.Max(0, basis.Density[t, t].Re) : other;
        return intrinsic with { Occupations = [.. intrinsic.Occupations.Select(Population)], DensityMatrix = null };
    }
}
