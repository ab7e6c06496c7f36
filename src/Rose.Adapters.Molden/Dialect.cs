using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>How the Cartesian functions of a shell are scaled.</summary>
/// <param name="Name">What a report calls it.</param>
/// <param name="Factor">A function's norm.</param>
internal sealed record Scaling(string Name, Func<Powers, double> Factor)
{
    /// <summary>The standard one first.</summary>
    public static readonly Scaling[] All =
    [
        new("each of norm 1", _ => 1),
        new("normalised along the axes", powers => Math.Sqrt(powers.Weight / AxisWeight(powers))), // Psi4 1.3
        new("scaled as by Turbomole", powers => Math.Sqrt(AxisWeight(powers))),
        new("plain monomials", powers => Math.Sqrt(powers.Weight)), // CFOUR
    ];

    /// <summary>For d shells only: that version's higher Cartesian shells have lost a component.</summary>
    public static readonly Scaling OldNWChem = new("scaled as by NWChem 6.6", powers => powers switch
    {
        { L: not 2 } => 1,
        { Weight: 1 } => Math.Sqrt(3),
        _ => 1.5,
    });

    private static double AxisWeight(Powers powers) => Harmonics.DoubleFactorial(2 * powers.L - 1);
}

/// <summary>One way to read a file's shells and coefficients.</summary>
/// <param name="Basis">The shells as this dialect understands them.</param>
/// <param name="RawPrimitives">Whether the contraction coefficients include the primitives' norms.</param>
/// <param name="Scaling">The scaling of Cartesian functions.</param>
/// <param name="OrcaSigns">Whether pure functions with |m| = 3 or 4 have the opposite sign.</param>
/// <param name="LexicalG">Whether Cartesian g and higher functions run xxxx, xxxy, xxxz, xxyy and so on.</param>
internal sealed record Dialect(Basis Basis, bool RawPrimitives, Scaling Scaling, bool OrcaSigns, bool LexicalG)
{
    /// <summary>So many orbitals are converted at a time, which spares a whole second matrix.</summary>
    private const int Batch = 128;

    /// <summary>The format as its authors define it. They stop at g; higher Cartesian shells take Gaussian's order.</summary>
    public static Convention Standard { get; } = new()
    {
        PureOrder = Convention.AlternatingOrder,
        CartesianOrder = l => l switch
        {
            < 2 => Harmonics.Cartesian(l),
            2 => Powers.Parse("xx yy zz xy xz yz"),
            3 => Powers.Parse("xxx yyy zzz xyy xxy xxz xzz yzz yyz xyz"),
            4 => Powers.Parse("xxxx yyyy zzzz xxxy xxxz xyyy yyyz xzzz yzzz xxyy xxzz yyzz xxyz xyyz xyzz"),
            _ => [.. Harmonics.Cartesian(l).Reverse()],
        },
    };

    /// <summary>Whether the pure d functions are 2zz - xx - yy and xx - yy as they stand, as ReSpect has them.</summary>
    public bool PlainD { get; init; }

    public Convention Convention => Standard with
    {
        CartesianOrder = l => LexicalG && l > 3 ? Harmonics.Cartesian(l) : Standard.CartesianOrder(l),
        CartesianFactor = Scaling.Factor,
        PureFactor = (l, m) => (l, m) switch
        {
            (2, 0) when PlainD => 2 * Math.Sqrt(3),
            (2, 2) when PlainD => 2,
            (_, -4 or -3 or 3 or 4) when OrcaSigns => -1,
            _ => 1,
        },
    };

    public string Description =>
        $"Molden dialect: {(RawPrimitives ? "unnormalised" : "normalised")} primitives" +
        (HasCartesianShells(Basis) ? $", Cartesian functions {Scaling.Name}" : "") + (OrcaSigns ? ", ORCA's signs" : "") +
        (LexicalG ? ", g functions in lexicographic order" : "") + (PlainD ? ", d functions scaled as by ReSpect" : "");

    /// <summary>The dialects that differ for this basis, the likeliest first.</summary>
    public static List<Dialect> All(Basis basis, bool rawPrimitives, Producer producer)
    {
        int highestPure = 0, highestCartesian = 0;
        foreach (var shell in basis.Shells)
        {
            highestPure = Math.Max(highestPure, shell.IsPure ? shell.L : 0);
            highestCartesian = Math.Max(highestCartesian, shell.IsPure ? 0 : shell.L);
        }
        bool[] signs = highestPure < 3 ? [false] : producer == Producer.Orca ? [true, false] : [false, true];
        bool[] orders = highestCartesian < 4 ? [false] : [false, true];
        Scaling[] scalings = highestCartesian < 2 ? Scaling.All[..1]
            : highestCartesian == 2 ? [.. Scaling.All, Scaling.OldNWChem]
            : Scaling.All;
        var dialects = new List<Dialect>();
        foreach (bool lexical in orders)
        {
            foreach (var scaling in scalings)
            {
                foreach (bool flipped in signs)
                    dialects.Add(new(basis, rawPrimitives, scaling, flipped, lexical));
            }
        }

        // How ReSpect scales higher shells is not known.
        if (highestPure == 2 && highestCartesian < 2)
            dialects.Add(dialects[0] with { PlainD = true });
        return dialects;
    }

    public static bool HasCartesianShells(Basis basis) => basis.Shells.Any(shell => shell is { L: > 1, IsPure: false });

    /// <summary>The orbitals in the model's convention, otherwise as they stand. Virtuals that are all zero are dropped.</summary>
    public OrbitalSet Read(List<OrbitalRow> rows)
    {
        rows = rows.FindAll(row => row.Occupation is not (0 or null) || !row.IsZero);
        Limits.CheckMemory(16.0 * Basis.Size * rows.Count, "the orbitals");
        var orbitals = new Matrix<Real>(Basis.Size, rows.Count);
        double[] energies = new double[rows.Count], occupations = new double[rows.Count];
        for (int first = 0; first < rows.Count; first += Batch)
        {
            var batch = new Matrix<Real>(Basis.Size, Math.Min(Batch, rows.Count - first));
            for (int j = 0; j < batch.Columns; j++)
            {
                var row = rows[first + j];
                row.Coefficients.CopyTo(batch.ColumnComponents(j));
                (energies[first + j], occupations[first + j]) = (row.Energy ?? double.NaN, row.Occupation ?? 0);
            }
            orbitals.SetBlock(0, first, (Matrix<Real>)Convention.ToModel(Basis, batch));
        }
        return new(orbitals, energies, occupations);
    }
}
