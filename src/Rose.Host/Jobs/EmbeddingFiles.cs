using Rose.Adapters.Text;
using Rose.Analysis.Settings;
using Rose.Host.Reading;
using Rose.Model;
using static Rose.Host.Jobs.OptionValues;

namespace Rose.Host.Jobs;

/// <summary>Reads the two small text files that a job can name: a labelled geometry, and a basis of correlating functions.</summary>
internal sealed class EmbeddingFiles
{
    private const string Momenta = "SPDFGHI";

    private readonly string[][] lines;
    private int line;

    private EmbeddingFiles(string text) =>
        lines = [.. text.Split('\n').Select(row => row.Split([' ', '\t', ',', '\u00A0'], StringSplitOptions.RemoveEmptyEntries))];

    /// <summary>An xyz file, in ångström, whose fifth column is a group's name.</summary>
    public static List<LabelledAtom> LabelledAtoms(string path) => Read(path, file => file.Geometry());

    /// <summary>The original ROSE's blocks of levels; or NWChem's format, whose uncontracted functions are level 0.</summary>
    public static List<CorrelatingShell> CorrelatingShells(string path) => Read(path, file =>
        (Array.Exists(file.lines, words => words is ["Level", ..]) ? file.Levels() : file.Uncontracted()) is [_, ..] shells
            ? shells
            : throw new InputException("it has no correlating functions: neither blocks of levels, nor a basis in NWChem's format"));

    private static TValue Read<TValue>(string path, Func<EmbeddingFiles, TValue> parse) => InputFiles.About(path, () =>
    {
        var file = new EmbeddingFiles(TextFile.Decode(InputFiles.Open(path).ReadAllBytes()));
        try
        {
            return parse(file);
        }
        catch (FormatException fault)
        {
            throw new InputException(fault.Message, $"line {file.line}");
        }
    });

    private static int Element(string word) => Elements.Find(word.TrimEnd("0123456789".ToCharArray()))
        ?? (word.All(char.IsAsciiDigit) ? Integer(word, 1, Elements.Count) : throw new FormatException($"'{word}' is no element"));

    private static double Exponent(string word) => Number(word, 1e-8, 1e12);

    private string[] Next() => line < lines.Length ? lines[line++] : throw new FormatException("the file ends early");

    private List<LabelledAtom> Geometry()
    {
        int count = Next() is [var first, ..] ? Integer(first, least: 1) : throw new FormatException("expected the number of atoms");
        Next();
        LabelledAtom Atom() => Next() is [var symbol, var x, var y, var z, var label, ..]
            ? new(Element(symbol), 1 / Point.AngstromPerBohr * new Point(Number(x), Number(y), Number(z)), label)
            : throw new FormatException("expected an element, three coordinates and a group's name");
        return [.. Enumerable.Range(0, count).Select(_ => Atom())];
    }

    /// <summary>After "Element WORD Z" come blocks "Level N WORD LMAX", with "WORD L COUNT" and so many exponents for each l.</summary>
    private List<CorrelatingShell> Levels()
    {
        var shells = new List<CorrelatingShell>();
        for (int element = 0; line < lines.Length;)
        {
            string[] words = Next();
            if (words is ["Element", _, var number, ..])
                element = Element(number);
            if (words is not ["Level", var level, _, var highest, ..])
                continue;
            var (depth, last) = (Integer(level), Integer(highest, 0, Momenta.Length - 1));
            for (int l = 0; l <= last; l++)
            {
                if (Next() is not [_, var momentum, var count, ..] || Integer(momentum) != l)
                    throw new FormatException($"expected a word, the angular momentum {l} and the number of its exponents");
                for (int left = Integer(count, least: 0); left > 0; left--)
                    shells.Add(new(element, depth, l, Exponent(Next().FirstOrDefault(""))));
            }
        }
        return shells;
    }

    /// <summary>A line such as "O D" heads rows of an exponent and its coefficient in each function; "SP" has one s and one p.</summary>
    private List<CorrelatingShell> Uncontracted()
    {
        var shells = new List<CorrelatingShell>();
        while (line < lines.Length && lines[line] is not ["ECP", ..])
        {
            if (Next() is not [var symbol, { Length: < 3 } kind] || Elements.Find(symbol) is not { } element)
                continue;
            int[] momenta = [.. kind.ToUpperInvariant().Select(letter => Momenta.IndexOf(letter))];
            var rows = new List<double[]>();
            while (line < lines.Length && lines[line] is [[>= '0' and <= '9' or '.', ..], ..])
                rows.Add([Exponent(Next()[0]), .. lines[line - 1][1..].Select(word => Number(word))]);
            if (momenta.Contains(-1) || rows.Count == 0 || rows.Exists(row => row.Length < 2 || row.Length != rows[0].Length))
                throw new FormatException($"the shell '{symbol} {kind}' is not a table of exponents and coefficients");
            for (int column = 1; column < rows[0].Length; column++)
            {
                if (rows.FindAll(row => row[column] != 0) is [var only])
                    shells.Add(new(element, 0, momenta[Math.Min(column, momenta.Length) - 1], only[0]));
            }
        }
        return shells;
    }
}
