using Rose.Algebra;
using Rose.Algebra.Kernels;
using Rose.Analysis.Naming;
using Rose.Analysis.References;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Labels;

/// <summary>Names localized orbitals as a chemist would, from their weights on atoms and their nodes about the bonds.</summary>
internal sealed class OrbitalNamer<T>(AtomicCharacter<T> character, Matrix<T> orbitals, bool isOccupied)
    where T : unmanaged, IScalar<T>
{
    /// <summary>An atom with less than this share, and under a fifth of the largest, is only a tail.</summary>
    private const double Tail = 0.13;

    /// <summary>One or two atoms must hold this much for an orbital to be theirs alone.</summary>
    private const double Bulk = 0.72;

    private const int MostAtomsNamed = 4;

    private readonly Matrix<T> amplitudes = character.Amplitudes(orbitals);
    private readonly ILookup<int, AtomicShell> shellsOf = character.Shells.ToLookup(shell => shell.Atom);

    /// <param name="orbital">The orbital.</param>
    /// <param name="fragment">The name of the molecular fragment that holds it, if one does.</param>
    public (OrbitalType Type, string Label, int[] Atoms) Name(int orbital, string? fragment)
    {
        double[] shares = new double[character.Atoms.Count];
        double total = 0, core = 0;
        foreach (var shell in character.Shells)
        {
            double weight = 0;
            foreach (var amplitude in amplitudes.Column(orbital).Slice(shell.FirstRow, shell.Rows))
                weight += amplitude.NormSquared;
            shares[shell.Atom] += weight;
            total += weight;
            core += shell.Subshell.IsCore ? weight : 0;
        }

        int[] atoms = MainAtoms(shares, total);
        bool compact = Indices.Pick(shares, atoms).Sum() >= Bulk * total;
        var type = core > total / 2 ? OrbitalType.Core
            : atoms.Length == 1 ? OrbitalType.LonePair
            : atoms.Length == 2 && compact ? BondType(orbital, atoms[0], atoms[1])
            : IsConjugated(orbital, atoms) ? OrbitalType.Pi
            : OrbitalType.Multicentre;
        if (atoms.Length == 2)
            Array.Sort(atoms);

        string place = atoms.Length > MostAtomsNamed && fragment is not null ? fragment
            : string.Join('-', Array.ConvertAll(atoms[..Math.Min(atoms.Length, MostAtomsNamed)], atom => Names.Of(character.Atoms, atom)));
        return (type, $"{Word(type)} {place}{(type == OrbitalType.Pi && atoms.Length > 2 ? " (multicentre)" : "")}", atoms);
    }

    /// <summary>The atoms that are more than tails, largest first; and further ones until they hold the bulk.</summary>
    private static int[] MainAtoms(double[] shares, double total)
    {
        int[] present = Shares.LargestFirst(shares, least: 0.1 * total / shares.Length, decimals: 6);
        double tail = Math.Min(Tail * total, shares[present[0]] / 5);
        double held = shares[present[0]];
        int count = 1;
        while (count < present.Length && (held < Bulk * total || shares[present[count]] >= tail))
        {
            held += shares[present[count]];
            count++;
        }
        return present[..count];
    }

    private string Word(OrbitalType type) => type switch
    {
        OrbitalType.Core => "core",
        OrbitalType.LonePair => isOccupied ? "lone pair" : "vacant",
        OrbitalType.Sigma => isOccupied ? "sigma" : "sigma*",
        OrbitalType.Pi => isOccupied ? "pi" : "pi*",
        OrbitalType.Delta => isOccupied ? "delta" : "delta*",
        _ => isOccupied ? "multicentre" : "multicentre*",
    };

    private OrbitalType BondType(int orbital, int first, int second)
    {
        var (sigma, pi) = Symmetry(orbital, first, second);

        // Spin-orbit coupling can make a bond mostly pi at a heavy end while the light end, such as hydrogen, is all sigma.
        return sigma >= Math.Max(pi, 1 - sigma - pi) ? OrbitalType.Sigma : pi >= 1 - sigma - pi ? OrbitalType.Pi : OrbitalType.Delta;
    }

    private bool IsConjugated(int orbital, int[] atoms) =>
        Array.TrueForAll(atoms[1..], other => Symmetry(orbital, atoms[0], other).Pi > 0.8);

    /// <summary>The shares with m = 0 and |m| = 1 about the line through two atoms, of the orbital's part on them.</summary>
    private (double Sigma, double Pi) Symmetry(int orbital, int first, int second)
    {
        const double Tilt = 1e-4;
        var axis = Unit(character.Atoms[second].Position - character.Atoms[first].Position);
        var across = Unit(axis.Cross(Math.Abs(axis.X) < 0.7 ? new(1, 0, 0) : new(0, 1, 0)));
        double sigma = 0, pi = 0, total = 0;
        foreach (var shell in shellsOf[first].Concat(shellsOf[second]))
        {
            var part = amplitudes.Column(orbital).Slice(shell.FirstRow, shell.Rows);
            total += Vectors.NormSquared(part);

            // The harmonics' values along the axis are the m = 0 function about it, and their slopes the two with |m| = 1.
            sigma += Along(part, Harmonics.Values(shell.L, axis));
            foreach (var side in shell.L == 0 ? [] : (Point[])[across, axis.Cross(across)])
            {
                double[] slope = Harmonics.Values(shell.L, axis + Tilt * side);
                Vectors.AddScaled(slope, Harmonics.Values(shell.L, axis - Tilt * side), -1);
                pi += Along(part, slope);
            }
        }
        return (sigma / total, pi / total);
    }

    /// <summary>The weight of a subshell's amplitudes in one real combination of its functions.</summary>
    private static double Along(Span<T> part, double[] direction)
    {
        int spins = part.Length / direction.Length;
        double weight = 0;
        for (int spin = 0; spin < spins; spin++)
        {
            T sum = default;
            for (int m = 0; m < direction.Length; m++)
                sum += part[m * spins + spin] * direction[m];
            weight += sum.NormSquared;
        }
        return weight / Vectors.Dot(direction, direction);
    }

    private static Point Unit(Point vector) => 1 / vector.Length * vector;
}
