using Rose.Algebra.Kernels;
using Rose.Algebra.Solvers;
using Rose.Analysis.Method.References;
using Rose.Method;

namespace Rose.Analysis.Method.Intrinsic;

/// <summary>One spin's intrinsic orbitals, and the spaces that they divide the molecule's orbitals into.</summary>
/// <param name="Orbitals">The molecule's orbitals: frozen, other occupied, virtual.</param>
/// <param name="Frozen">The number of frozen ones.</param>
/// <param name="Intrinsic">The intrinsic orbitals in that basis.</param>
/// <param name="Solver">The linear algebra.</param>
/// <param name="Character">Describes the intrinsic orbitals by atom and subshell.</param>
internal sealed record IntrinsicBasis<T>(
    WorkingOrbitals<T> Orbitals, int Frozen, Matrix<T> Intrinsic, ISolver<T> Solver, AtomicCharacter<T> Character)
    where T : unmanaged, IScalar<T>
{
    private const double NegligibleWeight = 1e-26;

    /// <summary>With fewer intrinsic orbitals, a second thread costs more than it saves.</summary>
    private const int WorthThreads = 30;

    /// <summary>With so many orbitals for each intrinsic one, the way through the valence virtuals is the shorter.</summary>
    private const int LargeBasis = 3;

    private Matrix<T>? hardVirtuals;

    public Fock Fock { get; } = new(Orbitals.Energies);

    /// <summary>The density operator, which gives any orbital's occupation as the Fock operator gives its energy.</summary>
    public Fock Occupancy { get; } = new(Orbitals.Occupations);

    /// <summary>What gives the rest of the space to the fragments, if these are natural orbitals, which reach into it.</summary>
    public Frame<T>? Outside { get; init; }

    /// <summary>The active orbitals that the intrinsic ones do not span.</summary>
    public int[] WeaklyActive { get; } = Array.FindAll(Orbitals.Active, p => p >= Orbitals.Occupied);

    /// <summary>The occupied orbitals that are not frozen.</summary>
    public int[] Occupied { get; } = Indices.Range(Frozen, Orbitals.Occupied - Frozen);

    /// <summary>The density matrix in the basis of the intrinsic orbitals, without the frozen core.</summary>
    public Matrix<T> Density => field ??= DensityOf(Indices.Where(Orbitals.Count, p => p >= Frozen && Orbitals.Occupations[p] != 0));

    /// <summary>The rest of the intrinsic orbitals' span beyond the occupied space, in their basis.</summary>
    public Matrix<T> ValenceVirtuals =>
        field ??= Solver.Range(Intrinsic.Block(Orbitals.Occupied.., ..).Adjoint.ToMatrix(), Intrinsic.Columns - Occupied.Length);

    /// <summary>The virtual space beyond the intrinsic orbitals, in the molecule's orbitals. It must not be changed.</summary>
    public Matrix<T> HardVirtuals => hardVirtuals ??= VirtualsBeyond(Intrinsic * ValenceVirtuals);

    /// <summary>The intrinsic orbitals in the molecule's basis functions. They are shared, and must not be changed.</summary>
    public Matrix<T> InFunctions =>
        field ??= Orbitals.Count < LargeBasis * Intrinsic.Columns ? Orbitals.InFunctions(Intrinsic) : ThroughValenceVirtuals();

    /// <summary>Whether this very matrix is the <see cref="HardVirtuals"/>, which it does not make.</summary>
    public bool AreHardVirtuals(Matrix<T> vectors) => ReferenceEquals(vectors, hardVirtuals);

    /// <summary>Some of the molecule's occupied orbitals in the basis of the intrinsic ones.</summary>
    public Matrix<T> InIntrinsic(int[] orbitals) => Intrinsic.SelectRows(orbitals).Adjoint.ToMatrix();

    /// <summary>
    /// The Fock matrix between a few localized orbitals, given in the intrinsic ones; null if an energy that it needs is not known.
    /// </summary>
    public Matrix<T>? FockWithin(Matrix<T> orbitals)
    {
        var vectors = new Matrix<T>(Intrinsic.Rows, orbitals.Columns);
        for (int t = 0; t < orbitals.Rows; t++)
        {
            for (int j = 0; j < orbitals.Columns; j++)
            {
                if (orbitals[t, j].NormSquared > NegligibleWeight)
                    Vectors.AddProduct(vectors.Column(j), Intrinsic.Column(t), orbitals[t, j]);
            }
        }
        return Fock.Within(vectors);
    }

    /// <summary>Some of the molecule's orbitals in their own basis.</summary>
    public Matrix<T> Canonical(int[] orbitals) => Matrix<T>.From(Orbitals.Count, orbitals.Length, (p, j) => p == orbitals[j] ? 1 : 0);

    /// <summary>Some of the molecule's orbitals as they are, in one block for each occupation.</summary>
    public List<OrbitalBlock<T>> Unchanged(int[] orbitals, string label) => OccupationClasses.Of(Orbitals.Occupations, orbitals)
        .ConvertAll(members => new OrbitalBlock<T>(Canonical(members), Orbitals.Occupations[members[0]], label));

    /// <summary>The virtual space less the given virtual orbitals, made canonical where there are energies, or else natural.</summary>
    public Matrix<T> VirtualsBeyond(Matrix<T> taken)
    {
        var order = Orbitals.AreNatural && double.IsNaN(Orbitals.Energies[0]) ? FullestFirst() : Fock;
        return order.CanonicalBeyond(taken, Orbitals.Occupied);
    }

    /// <summary>The work on one space cannot be shared among threads, but the spaces are independent.</summary>
    public TResult[] ForEachSpace<TResult>(int count, Func<int, TResult> work)
    {
        var results = new TResult[count];
        Workers.For(count, threaded: Intrinsic.Columns > WorthThreads, body: s => results[s] = work(s));
        return results;
    }

    /// <summary>The intrinsic orbitals have no other virtual part, so only those few meet all of the molecule's orbitals.</summary>
    private Matrix<T> ThroughValenceVirtuals()
    {
        var result = Orbitals.InFunctions(Intrinsic * ValenceVirtuals) * ValenceVirtuals.Adjoint;
        var occupied = Orbitals.Coefficients.Part(.., ..Orbitals.Occupied);
        Products.Accumulate(result.Part(.., ..), 1, occupied, false, Intrinsic.Part(..Orbitals.Occupied, ..), false);
        return result;
    }

    private Fock FullestFirst() => new(Array.ConvertAll(Orbitals.Occupations, occupation => -occupation));

    private Matrix<T> DensityOf(int[] orbitals)
    {
        var rows = Intrinsic.SelectRows(orbitals);
        double[] occupations = Indices.Pick(Orbitals.Occupations, orbitals);
        return occupations is [var first, ..] && Array.TrueForAll(occupations, occupation => occupation == first)
            ? (rows.Adjoint * rows).Scale(first)
            : Products.Hermitian(rows, rows.WithRowsScaled(occupations));
    }
}
