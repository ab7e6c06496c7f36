using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>One basis function's part in a symmetry-adapted function.</summary>
/// <param name="Row">The function, in the model's order.</param>
/// <param name="Weight">Its coefficient.</param>
internal readonly record struct Term(int Row, double Weight);

/// <summary>
/// Turbomole's symmetry-adapted functions, which no file lists. Each is the projection of a function on the last of a set of equivalent
/// atoms, with coefficients ±1/√n and the first atom's positive. They come in the order of those functions, which is all there is to c1.
/// </summary>
internal sealed class SymmetryBasis
{
    private const double SamePlace = 1e-4;

    /// <summary>The highest l, and the largest set of equivalent atoms, whose signs are known from real runs.</summary>
    private const int KnownL = 4, KnownSet = 2;

    /// <summary>The m of a shell's functions. A p shell has x, y, z instead.</summary>
    private static readonly int[] Order = [0, 1, -1, -2, 2, 3, -3, -4, 4, 5, -5, -6, 6];

    private static readonly int[] OrderOfP = [1, -1, 0];

    /// <summary>The functions that have the opposite sign to the model's.</summary>
    private static readonly (int L, int M)[] Negated = [(3, -3), (4, 2), (4, -3)];

    private readonly Basis basis;
    private readonly int[][] shellsOf;
    private readonly Dictionary<string, List<Term[]>> functions;

    public SymmetryBasis(PointGroup group, Molecule molecule)
    {
        (Group, basis) = (group, molecule.Basis);
        var byAtom = Indices.Range(0, basis.Shells.Count).ToLookup(s => basis.Shells[s].Atom);
        shellsOf = [.. molecule.Atoms.Select((_, atom) => byAtom[atom].ToArray())];
        functions = group.Irreps.Keys.ToDictionary(irrep => irrep, _ => new List<Term[]>());
        foreach (int atom in Indices.Where(shellsOf.Length, atom => shellsOf[atom].Length > 0))
        {
            int[] images = Array.ConvertAll(group.Operations, operation => Image(molecule.Atoms, atom, operation));
            if (images.Max() == atom)
                AddFunctions(atom, images);
        }
    }

    public PointGroup Group { get; }

    /// <summary>Whether the signs of some functions rest on no real run.</summary>
    public bool HasGuessedSigns =>
        basis.Shells.Any(shell => shell.L > KnownL) || functions.Values.Any(own => own.Exists(terms => terms.Length > KnownSet));

    /// <summary>The number of an irrep's functions; null if the group has no such irrep.</summary>
    public int? Count(string irrep) => functions.GetValueOrDefault(irrep)?.Count;

    /// <summary>Turns an orbital over an irrep's functions into one over the model's basis, which must start as zeros.</summary>
    public void Expand(string irrep, ReadOnlySpan<double> stored, Span<double> orbital)
    {
        var own = functions[irrep];
        for (int k = 0; k < stored.Length; k++)
        {
            foreach (var (row, weight) in own[k])
                orbital[row] += weight * stored[k];
        }
    }

    /// <summary>The overlap matrix of an irrep's functions, given that of the basis.</summary>
    public Matrix<Real> Overlap(string irrep, Matrix<Real> overlap)
    {
        var own = functions[irrep];
        return Matrix<Real>.From(own.Count, own.Count, (i, j) =>
            own[i].Sum(left => own[j].Sum(right => left.Weight * right.Weight * overlap[left.Row, right.Row].Re)));
    }

    private int Image(Atom[] atoms, int atom, Axes operation)
    {
        var place = PointGroup.Image(operation, atoms[atom].Position);
        bool IsThere(int other) => (atoms[other].Position - place).Length < SamePlace && atoms[other].Element == atoms[atom].Element
            && shellsOf[other].Select(s => basis.Shells[s].L).SequenceEqual(shellsOf[atom].Select(s => basis.Shells[s].L));
        if (operation == Axes.None || IsThere(atom))
            return atom;
        return Indices.Where(atoms.Length, IsThere) is [var image]
            ? image
            : throw new InputException($"atom {atom + 1} has no image under the symmetry {Group.Name}; $coord is not that of the run");
    }

    private void AddFunctions(int atom, int[] images)
    {
        for (int shell = 0; shell < shellsOf[atom].Length; shell++)
        {
            int l = basis.Shells[shellsOf[atom][shell]].L;
            int[] order = l == 1 ? OrderOfP : Order[..(2 * l + 1)];
            foreach (int m in order)
            {
                int place = l == 1 ? Array.IndexOf(OrderOfP, m) : l + m;
                int[] rows = Array.ConvertAll(images, image => basis.Offset(shellsOf[image][shell]) + place);
                foreach (var (irrep, parity) in Group.Irreps)
                {
                    if (Project(rows, parity ^ PointGroup.Parity(l, m), Negated.Contains((l, m)) ? -1 : 1) is { } terms)
                        functions[irrep].Add(terms);
                }
            }
        }
    }

    /// <summary>Null if the projection vanishes, as it does where two operations give one image opposite signs.</summary>
    /// <param name="rows">The function's image under each operation.</param>
    /// <param name="parity">That of the function times the irrep.</param>
    /// <param name="sign">Turbomole's function divided by the model's.</param>
    private Term[]? Project(int[] rows, Axes parity, int sign)
    {
        var signed = rows.Zip(Group.Operations, (row, operation) => new Term(row, PointGroup.Sign(operation, parity)));
        Term[] terms = [.. signed.Distinct().OrderBy(term => term.Row)];
        if (terms.Length != rows.Distinct().Count())
            return null;
        double factor = sign * terms[0].Weight / Math.Sqrt(terms.Length);
        return Array.ConvertAll(terms, term => term with { Weight = factor * term.Weight });
    }
}
