using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>Finds a crystal's symmetry again, since a checkpoint does not hold it. Atoms are alike if PySCF takes them to be.</summary>
internal sealed class SpaceGroup(Mole mole, CellSettings settings)
{
    /// <summary>In bohr; well above PySCF's own tolerance.</summary>
    private const double Same = 1e-4;

    private readonly Cell cell = settings.Cell;

    /// <summary>One operation for each rotation. Those without a shift come first, because a run may have used only them.</summary>
    public IEnumerable<SymmetryOperation> Operations()
    {
        Point[][] rotations = [.. Rotations()];
        SymmetryOperation?[] plain = [.. rotations.Select(rows => Operation(rows, default))];
        var shifted = rotations.Where((_, i) => plain[i] is null).Select(WithShift);
        return plain.Concat(shifted).OfType<SymmetryOperation>();
    }

    /// <summary>The rows of each rotation that takes the three lattice vectors to others of the same lengths and angles.</summary>
    private IEnumerable<Point[]> Rotations()
    {
        var (box, own) = (settings.Box, settings.Box.Vectors);
        Point[] AsLongAs(Point vector) =>
            [.. box.Within(default, vector.Length + Same).Select(box.Displacement).Where(other => other.Length > vector.Length - Same)];
        bool IsAsBefore(Point first, Point second, int i, int j) => Math.Abs((first - second).Length - (own[i] - own[j]).Length) < Same;
        var (seconds, thirds) = (AsLongAs(own[1]), AsLongAs(own[2]));
        foreach (var a in AsLongAs(own[0]))
        {
            foreach (var b in seconds.Where(b => IsAsBefore(a, b, 0, 1)))
            {
                foreach (var c in thirds.Where(c => IsAsBefore(a, c, 0, 2) && IsAsBefore(b, c, 1, 2)))
                {
                    Point[] columns = [.. SymmetryOperation.Axes.Select(box.Fractions).Select(f => f.X * a + f.Y * b + f.Z * c)];
                    Point[] rows = [.. SymmetryOperation.Axes.Select(axis => SymmetryOperation.Times(columns, axis))];
                    if (cell.Vectors.All(vector => AsTranslation(SymmetryOperation.Times(rows, vector)) is not null))
                        yield return rows;
                }
            }
        }
    }

    private SymmetryOperation? WithShift(Point[] rows)
    {
        var first = SymmetryOperation.Times(rows, mole.Atoms[0].Position);
        return AtomsLike(0).Select(atom => Operation(rows, mole.Atoms[atom].Position - first)).FirstOrDefault(found => found is not null);
    }

    private SymmetryOperation? Operation(Point[] rows, Point shift)
    {
        var images = new List<(int Atom, Point Beyond)>();
        for (int atom = 0; atom < mole.Atoms.Count; atom++)
        {
            var moved = SymmetryOperation.Times(rows, mole.Atoms[atom].Position) + shift;
            foreach (int other in AtomsLike(atom))
            {
                if (images.Count == atom && AsTranslation(moved - mole.Atoms[other].Position) is { } beyond)
                    images.Add((other, beyond));
            }
            if (images.Count == atom)
                return null;
        }
        return new(rows, [.. images]);
    }

    private IEnumerable<int> AtomsLike(int atom) => Enumerable.Range(0, mole.Atoms.Count).Where(other => KindOf(other) == KindOf(atom));

    /// <summary>A label such as Ni1 makes an atom different, whether or not it has a basis of its own.</summary>
    private (string Label, string? Moment) KindOf(int atom) => (mole.Labels[atom], settings.Moments.ElementAtOrDefault(atom));

    private Point? AsTranslation(Point displacement)
    {
        var fractions = cell.Fractions(displacement);
        var whole = cell.Displacement(new((int)Math.Round(fractions.X), (int)Math.Round(fractions.Y), (int)Math.Round(fractions.Z)));
        return (displacement - whole).Length < Same ? whole : null;
    }
}
