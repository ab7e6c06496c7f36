using Rose.Method;

namespace Rose.Analysis.Method.References;

/// <summary>
/// Describes orbitals by atom, subshell and direction. Built-in references have such labels; those from files are expanded in the
/// built-in atoms' functions, which affects names and shell populations but no charge or weight.
/// </summary>
internal sealed class AtomicCharacter<T>
    where T : unmanaged, IScalar<T>
{
    private readonly ReferenceSet references;
    private readonly List<AtomicShell> shells = [];

    /// <summary>For each reference, its orbitals in the atomic functions; null where they are those functions.</summary>
    private readonly List<Matrix<T>?> expansions = [];

    public AtomicCharacter(IReadOnlyList<Atom> atoms, ReferenceSet references, int spin)
    {
        this.references = references;
        foreach (var part in references.Parts)
        {
            var functions = part.Subshells is null ? new AtomicFunctions(atoms, part.Atoms, part.EmptyShell) : null;
            for (int i = 0; i < part.Atoms.Length; i++)
            {
                foreach (var subshell in part.Subshells ?? functions!.FreeAtoms[i].Subshells)
                    shells.Add(new(part.Atoms[i], subshell, Rows, RowsPerFunction));
            }
            expansions.Add(functions is null ? null : Expand(functions, part, spin));
        }
    }

    public IReadOnlyList<AtomicShell> Shells => shells;

    public int RowsPerFunction => references.RowsPerFunction;

    private int Rows => shells.Count == 0 ? 0 : shells[^1].FirstRow + shells[^1].Rows;

    /// <summary>Orbitals given in the intrinsic ones, in the rows of <see cref="Shells"/>.</summary>
    public Matrix<T> Amplitudes(Matrix<T> orbitals)
    {
        if (expansions.TrueForAll(expansion => expansion is null))
            return orbitals;
        var result = new Matrix<T>(Rows, orbitals.Columns);
        int from = 0, to = 0;
        for (int k = 0; k < expansions.Count; k++)
        {
            int size = references.Parts[k].Size;
            var own = orbitals.Block(from..(from + size), ..);
            var expanded = expansions[k] is { } expansion ? expansion * own : own;
            result.SetBlock(to, 0, expanded);
            from += size;
            to += expanded.Rows;
        }
        return result;
    }

    /// <summary>An operator's matrix in the intrinsic orbitals, in the rows and columns of <see cref="Shells"/>.</summary>
    public Matrix<T> OnAtoms(Matrix<T> matrix)
    {
        var half = Amplitudes(matrix);
        return ReferenceEquals(half, matrix) ? half : Amplitudes(half.Adjoint.ToMatrix()).Adjoint.ToMatrix();
    }

    public Partition ByAtom() => new(shells.GroupBy(shell => shell.Atom).Select(own => own.Sum(shell => shell.Rows)));

    /// <summary>For each intrinsic orbital, the atoms of its reference.</summary>
    public int[][] Owners() => [.. references.Parts.SelectMany(part => Enumerable.Repeat(part.Atoms, part.Size))];

    /// <summary>A name for each intrinsic orbital.</summary>
    public string[] Labels() => [.. references.Parts.SelectMany(Labels)];

    private IEnumerable<string> Labels(Reference part)
    {
        if (part.Subshells is null)
            return Enumerable.Range(1, part.Size).Select(position => $"{part.Name} {position}");
        var own = shells.Where(shell => shell.Atom == part.Atoms[0]);
        return own.SelectMany(shell => Enumerable.Range(0, shell.Rows).Select(row => $"{part.Name} {shell.FunctionName(row)}"));
    }

    private Matrix<T> Expand(AtomicFunctions functions, Reference part, int spin)
    {
        var expansion = functions.Amplitudes(new(part.Shells), part.OfSpin(spin).Valence).As<T>();
        int rows = expansion.Rows;
        if (RowsPerFunction == 2)
            expansion = expansion.SelectRows(Array.ConvertAll(Indices.Range(0, rows), row => row / 2 + row % 2 * rows / 2));

        // For an atom, the nearest isometry keeps every electron, so that its shell populations add up.
        bool isAtomic = part.Atoms.Length == 1 && part.Size <= rows && (expansion.Adjoint * expansion).DistanceFromIdentity() < 0.7;
        if (!isAtomic)
            return expansion;
        var isometry = Lowdin.Orthonormalize(expansion);
        return part.Spins[0].Valence is Matrix<Real> ? isometry : ShellByShell(isometry, functions.FreeAtoms[0].Subshells);
    }

    /// <summary>
    /// Each j has a radial function of its own, so in scalar functions 5p1/2 seems to hold a little 4p. Such traces are dropped, unless an
    /// orbital really mixes subshells.
    /// </summary>
    private Matrix<T> ShellByShell(Matrix<T> isometry, IReadOnlyList<Atoms.Subshell> subshells)
    {
        const double Pure = 0.98;
        var partition = new Partition(subshells.Select(subshell => RowsPerFunction * subshell.Size));
        var weights = partition.Weights(isometry);
        var pure = new Matrix<T>(isometry.Rows, isometry.Columns);
        for (int j = 0; j < isometry.Columns; j++)
        {
            if (Indices.Where(partition.Count, s => weights[s, j].Re > Pure) is not [int shell])
                return isometry;
            pure.SetBlock(partition.Starts[shell], j, isometry.Block(partition[shell], j..(j + 1)));
        }
        return Lowdin.Orthonormalize(pure);
    }
}
