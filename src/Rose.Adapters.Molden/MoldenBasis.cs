using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>The bases that the rows of [GTO] could stand for.</summary>
internal sealed class MoldenBasis(MoldenContent content, Atom[] atoms, Cell? cell)
{
    /// <summary>
    /// The choices of pure and Cartesian shells that suit the orbitals' largest index, the likeliest first. The flags can be missing
    /// or wrong, and a file that leaves out zeros may never mention its last functions.
    /// </summary>
    public List<Purity> Purities()
    {
        var widest = content.Alpha.Concat(content.Beta).MaxBy(orbital => orbital.Coefficients.Length)!;
        int needed = widest.Coefficients.Length, flagged = Size(content.Flags);
        if (flagged == needed)
            return [content.Flags];

        var used = Purity.None;
        foreach (var shell in content.Shells)
            used |= Covering(shell.L);
        var choices = new List<Purity>();
        for (var purity = Purity.All; purity >= Purity.None; purity--)
        {
            if ((purity & ~used) == 0 && Size(purity) == needed)
                choices.Add(purity);
        }
        if (flagged > needed)
            choices.Add(content.Flags);
        return choices.Count > 0 ? choices : throw new InputException(
            $"the orbital has a coefficient for function {needed}, but [GTO] has {flagged} functions", widest.Place);
    }

    /// <summary>Whether the contractions are nearer to norm 1 if their coefficients are taken to include the primitives' norms.</summary>
    public bool LooksRaw()
    {
        double excess = 0;
        foreach (var shell in content.Shells)
        {
            excess += Math.Abs(Math.Log(Shell.ContractionNorm(shell.L, shell.Exponents, shell.Coefficients)));
            excess -= Math.Abs(Math.Log(Shell.ContractionNorm(shell.L, shell.Exponents, WithoutNorms(shell))));
        }
        return excess > 0;
    }

    public Basis Build(Purity purity, bool rawPrimitives)
    {
        var positions = new Dictionary<long, int>();
        for (int a = 0; a < atoms.Length; a++)
            positions[content.Atoms[a].Index] = a;

        var shells = new List<Shell>();
        foreach (var row in content.Shells)
        {
            if (!positions.TryGetValue(row.Atom, out int atom))
                throw new InputException($"the shell belongs to atom {row.Atom}, which is not in [Atoms]", row.Place);
            try
            {
                double[] weights = rawPrimitives ? WithoutNorms(row) : row.Coefficients;
                shells.Add(Shell.Gaussian(atom, atoms[atom].Position, row.L, IsPure(purity, row.L), row.Exponents, weights));
            }
            catch (InputException fault)
            {
                throw new InputException(fault.Cause, row.Place, fault);
            }
        }
        return new(shells) { Cell = cell };
    }

    private static Purity Covering(int l) => l switch
    {
        < 2 => Purity.None,
        2 => Purity.D,
        3 => Purity.F,
        _ => Purity.GAndHigher,
    };

    private static bool IsPure(Purity purity, int l) => (purity & Covering(l)) != 0;

    private static double[] WithoutNorms(ShellRow shell)
    {
        double[] weights = new double[shell.Exponents.Length];
        for (int k = 0; k < weights.Length; k++)
            weights[k] = shell.Coefficients[k] / Shell.PrimitiveNorm(shell.L, shell.Exponents[k]);
        return weights;
    }

    private int Size(Purity purity) =>
        content.Shells.Sum(shell => IsPure(purity, shell.L) ? 2 * shell.L + 1 : (shell.L + 1) * (shell.L + 2) / 2);
}
