using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>The cells and the valence charges in a log. It has them from the print level MEDIUM on, which is the default.</summary>
internal sealed class LogReader(TextScanner scanner, RunFacts facts, long? wantedStep)
{
    private readonly Point[] vectors = new Point[3];
    private readonly double[] lengths = new double[3], angles = new double[3];
    private readonly List<Point[]> ofStep = [];
    private Point[]? last;
    private long step;

    /// <summary>The cells of the step come first, the latest foremost; then the last of the run.</summary>
    public static RunFacts Read(InputFile file, long? step)
    {
        using var scanner = new TextScanner(file);
        return new LogReader(scanner, new(Path.GetFileName(file.Path)), step).Read();
    }

    /// <summary>Mulliken's charges of every step. Their geometries are not printed, so they count only if they agree.</summary>
    public static List<ProgramFigures> Figures(InputFile file)
    {
        using var scanner = new TextScanner(file);
        var figures = new List<ProgramFigures>();
        while (scanner.NextLineWith("Mulliken Population Analysis"u8) && scanner.NextFilledLine())
        {
            int populations = scanner.TakeThrough("alpha"u8) ? 2 : 1;
            var charges = new List<double>();
            while (scanner.NextFilledLine() && scanner.TryInteger(out _))
            {
                for (int column = 0; column < 2 + populations; column++)
                    scanner.Word();
                charges.Add(scanner.Real("a Mulliken charge"));
            }
            figures.Add(new("CP2K") { MullikenCharges = charges });
        }
        return figures;
    }

    private RunFacts Read()
    {
        while (scanner.NextLine() && !scanner.IsUnterminated)
        {
            if (scanner.Take("CELL|"u8))
                ReadCellLine();
            else if (scanner.Take("OPTIMIZATION STEP:"u8) || scanner.Take("MD| Step number"u8))
                step = scanner.TryInteger(out long number) ? number : step;
            else if (scanner.Take("MD| Cell lengths [bohr]"u8) && TryTriple(lengths))
                Add();
            else if (scanner.Take("MD| Cell angles [deg]"u8) && TryTriple(angles))
                Add();
            else if (scanner.Take("DFT| Charge"u8) && scanner.TryInteger(out long charge))
                facts.Charge = (int)charge;
            else if (scanner.Take("Atom Kind Element"u8) && scanner.TakeThrough("Z(eff)"u8))
                ReadAtoms();
        }
        ofStep.Reverse();
        facts.Cells.AddRange(last is null ? ofStep : [.. ofStep, last]);
        return facts;
    }

    private void ReadCellLine()
    {
        double[] numbers = new double[3];
        if (scanner.Take("Vector"u8) && scanner.Word() is [>= (byte)'a' and <= (byte)'c' and var letter] && scanner.TakeThrough(":"u8))
        {
            double bohrs = scanner.Line.IndexOf("[bohr]"u8) >= 0 ? 1 : 1 / Point.AngstromPerBohr;
            if (TryTriple(numbers) && scanner.TakeThrough("="u8) && scanner.TryReal(out double length))
                (vectors[letter - 'a'], lengths[letter - 'a']) = (bohrs * new Point(numbers[0], numbers[1], numbers[2]), bohrs * length);
        }
        else if (scanner.Take("Angle"u8))
        {
            int opposite = scanner.Take("(b,c)"u8) ? 0 : scanner.Take("(a,c)"u8) ? 1 : 2;
            if (scanner.TakeThrough(":"u8) && scanner.TryReal(out angles[opposite]) && opposite == 2)
                Add();
        }
        else if (scanner.Take("Periodicity"u8))
        {
            facts.Periodicity = TextFile.Decode(scanner.Word());
        }
    }

    private bool TryTriple(double[] numbers) =>
        scanner.TryReal(out numbers[0]) && scanner.TryReal(out numbers[1]) && scanner.TryReal(out numbers[2]);

    /// <summary>The vectors have three decimals, and the lengths and angles six. So the vectors only say how the cell is turned.</summary>
    private void Add()
    {
        var upright = Cell.FromParameters(lengths[0], lengths[1], lengths[2], angles[0], angles[1], angles[2]);
        bool isUpright = vectors[0] is { X: > 0, Y: 0, Z: 0 } && vectors[1] is { Y: > 0, Z: 0 } && vectors[2].Z > 0;
        last = isUpright ? [.. upright.Vectors] : Turned(upright);
        if (step == wantedStep)
            ofStep.Add(last);
    }

    /// <summary>The mean of a matrix and its inverse transpose comes quickly nearer to the nearest rotation.</summary>
    private Point[] Turned(Cell upright)
    {
        Point ImageOf(Point axis) => upright.Fractions(axis) is var f ? f.X * vectors[0] + f.Y * vectors[1] + f.Z * vectors[2] : default;
        var (x, y, z) = (ImageOf(new(1, 0, 0)), ImageOf(new(0, 1, 0)), ImageOf(new(0, 0, 1)));
        for (int round = 0; round < 5; round++)
        {
            double half = 0.5 / x.Dot(y.Cross(z));
            (x, y, z) = (0.5 * x + half * y.Cross(z), 0.5 * y + half * z.Cross(x), 0.5 * z + half * x.Cross(y));
        }
        return [.. upright.Vectors.Select(vector => vector.X * x + vector.Y * y + vector.Z * z)];
    }

    /// <summary>A row has the atom, its kind, its symbol, its atomic number, its position, and its valence charge.</summary>
    private void ReadAtoms()
    {
        facts.Atoms.Clear();
        while (scanner.NextFilledLine() && scanner.TryInteger(out _) && scanner.TryInteger(out _) && !scanner.Word().IsEmpty
            && scanner.TryInteger(out long element) && TryTriple(new double[3]) && scanner.TryReal(out double valence))
        {
            facts.Atoms.Add(((int)element, (int)Math.Round(valence)));
        }
    }
}
