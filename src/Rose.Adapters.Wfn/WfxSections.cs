using System.Runtime.InteropServices;
using System.Text;
using Rose.Adapters.Text;

namespace Rose.Adapters.Wfn;

/// <summary>
/// The numbers of a wfx file, by section. The format only looks like XML: tags have blanks in them, and mostly lines of their own.
/// </summary>
internal sealed class WfxSections
{
    public const string AtomicNumbers = "Atomic Numbers", NuclearCharges = "Nuclear Charges", Coordinates = "Nuclear Cartesian Coordinates";
    public const string Centres = "Primitive Centers", Types = "Primitive Types", Exponents = "Primitive Exponents";
    public const string Occupations = "Molecular Orbital Occupation Numbers", Energies = "Molecular Orbital Energies";
    public const string Spins = "Molecular Orbital Spin Types", Coefficients = "Molecular Orbital Primitive Coefficients";
    public const string Charge = "Net Charge", Electrons = "Number of Electrons", Energy = "Energy = T + Vne + Vee + Vnn";
    public const string AlphaElectrons = "Number of Alpha Electrons", BetaElectrons = "Number of Beta Electrons";
    public const string Keywords = "Keywords", Translations = "Number of Translation Vectors";

    /// <summary>How the words of <see cref="Spins"/> are kept as numbers.</summary>
    public const double AlphaOrBoth = 1, Beta = 2;

    private const int LongestTag = 200;

    private static readonly string[] Wanted =
    [
        AtomicNumbers, NuclearCharges, Coordinates, Centres, Types, Exponents, Occupations, Energies, Spins, Coefficients,
        Charge, Electrons, Energy, Keywords, Translations, AlphaElectrons, BetaElectrons,
    ];

    private readonly Dictionary<string, (List<double> Values, string Place)> sections = [];

    public WfxSections(InputFile file)
    {
        using var scanner = new TextScanner(file);
        Limits.CheckMemory(2.0 * scanner.FileLength, "the file's numbers");
        while (scanner.NextFilledLine())
        {
            string? tag = scanner.Rest[0] == '<' ? Tag(scanner) : null;
            if (tag is null || Array.Find(Wanted, name => Squeezed(name) == tag) is not { } wanted)
                continue;
            string place = scanner.Place;
            if (!sections.TryAdd(wanted, (ReadSection(scanner, wanted), place)))
                throw new InputException($"<{wanted}> appears twice; the file may be several joined", place);
        }
    }

    public bool Has(string name) => sections.ContainsKey(name);

    public string Place(string name) => sections[name].Place;

    /// <summary>The value of a section that holds one, if the file has it.</summary>
    public double? Find(string name) => Has(name) ? Get(name, 1)[0] : null;

    /// <summary>A section that must be there, with so many values if that is known.</summary>
    public ReadOnlySpan<double> Get(string name, long? count = null)
    {
        if (!sections.TryGetValue(name, out var section))
            throw new InputException($"it has no section <{name}>, which Rose needs; the file may be truncated");
        return section.Values.Count == (count ?? section.Values.Count)
            ? CollectionsMarshal.AsSpan(section.Values)
            : throw new InputException($"<{name}> has {section.Values.Count} values, not {count}; the file is damaged", section.Place);
    }

    private static List<double> ReadSection(TextScanner scanner, string name)
    {
        var values = new List<double>();
        bool inNumber = false;
        for (bool endsOnLine = false; endsOnLine || scanner.NextFilledLine();)
        {
            endsOnLine = false;
            if (scanner.Rest[0] == '<')
            {
                string? tag = Tag(scanner);
                if (tag == "/" + Squeezed(name))
                    return values;
                if (name != Coefficients || tag != (inNumber ? "/MONUMBER" : "MONUMBER"))
                    throw scanner.Expected($"the end of <{name}>");
                inNumber = !inNumber;
            }
            else if (scanner.Rest[0] != '#' && !inNumber)
            {
                ReadLine(scanner, name, values);

                // ORCA puts a closing tag after the last number.
                endsOnLine = scanner.Rest.StartsWith("</"u8);
            }
        }
        throw scanner.Error($"<{name}> has no end: the file is truncated; copy or write it again");
    }

    private static void ReadLine(TextScanner scanner, string name, List<double> values)
    {
        if (name == Keywords)
        {
            if (scanner.Take("STO"u8))
                throw scanner.Error("wfx files with Slater functions cannot be read");
        }
        else if (name == Spins)
        {
            values.Add(scanner.Take("Beta"u8) ? Beta : scanner.Take("Alpha"u8) ? AlphaOrBoth : throw scanner.Expected("Alpha or Beta"));
        }
        else if (name is Energy or AlphaElectrons or BetaElectrons)
        {
            // Writers that do not know these put words here.
            values.Add(scanner.TryReal(out double known) ? known : 0);
        }
        else
        {
            while (!scanner.Rest.IsEmpty && scanner.Rest[0] != '<')
                values.Add(scanner.TryReal(out double value) ? value : throw scanner.Expected($"a number of <{name}>"));
        }
    }

    private static string? Tag(TextScanner scanner)
    {
        int end = scanner.Rest.IndexOf((byte)'>');
        return end is > 0 and < LongestTag ? Squeezed(Encoding.Latin1.GetString(scanner.Rest[1..end])) : null;
    }

    private static string Squeezed(string name) => string.Concat(name.Split(' ', '\t')).ToUpperInvariant();
}
