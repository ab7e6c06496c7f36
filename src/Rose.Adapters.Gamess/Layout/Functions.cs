using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Gamess.Layout;

/// <summary>The basis at one geometry, and the way from printed coefficients to the model's.</summary>
internal sealed class Functions
{
    /// <param name="atoms">The atoms.</param>
    /// <param name="shells">The shells of each.</param>
    /// <param name="areNormalised">False under NORMF=1, where the orbitals refer to the contractions as they are printed.</param>
    public Functions(Atom[] atoms, List<List<PrintedShell>> shells, bool areNormalised)
    {
        if (shells.Count != atoms.Length)
            throw new InputException($"its basis is for {shells.Count} atoms, but it lists {atoms.Length}, which Rose does not understand");
        var placed = atoms.SelectMany((atom, a) => shells[a].SelectMany(shell => shell.On(a, atom.Position))).ToList();
        Basis = new(placed.Select(entry => entry.Shell));
        Convention = areNormalised ? PrintedShell.Convention : PrintedShell.Convention with { ShellFactor = s => placed[s].Norm };
    }

    public Basis Basis { get; }

    public Convention Convention { get; }

    /// <summary>Neither file has occupations for a determinant: the first orbitals of one set, or of two, hold the electrons.</summary>
    public OrbitalSet[] Determinant(List<double[]>[] spins, double[][]? energies, int alpha, int beta)
    {
        OrbitalSet Set(int spin, int first, int second) =>
            new(ToModel(spins[spin]), energies?[spin], Filled(spins[spin].Count, first, second));
        return spins.Length == 2 ? [Set(0, alpha, 0), Set(1, beta, 0)] : [Set(0, alpha, beta)];
    }

    public Matrix ToModel(List<double[]> columns) =>
        Convention.ToModel(Basis, Matrix<Real>.From(columns[0].Length, columns.Count, (i, j) => columns[j][i]));

    private static double[] Filled(int orbitals, int first, int second) => Math.Max(first, second) <= orbitals
        ? Array.ConvertAll(Indices.Range(0, orbitals), j => (j < first ? 1.0 : 0) + (j < second ? 1 : 0))
        : throw new InputException(
            $"it has {first} occupied orbitals, but prints only {orbitals}; the file is truncated, or NPREO cut the table short");
}
