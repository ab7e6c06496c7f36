using System.Globalization;
using System.Text;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>Reads the sections of a Molden file, in any order, in one pass.</summary>
internal sealed class MoldenParser(Sections sections)
{
    public const string ShellLetters = "spdfghik";

    private readonly TextScanner scanner = sections.Scanner;
    private MoldenContent content = new();

    public static MoldenContent Parse(InputFile file, List<Notice> warnings)
    {
        using var scanner = new TextScanner(file);
        return new MoldenParser(new(scanner)).Parse().Choose(warnings);
    }

    /// <summary>The name in a line that starts with a bracket, in capitals and without blanks.</summary>
    public static string SectionName(ReadOnlySpan<char> line) =>
        string.Concat(line[1..Math.Max(1, line.IndexOf(']'))].ToString().ToUpperInvariant().Split(' ', '\t'));

    /// <summary>The unit of length that follows a section's name; null if it is none.</summary>
    public static double? InBohr(string unit) => unit.Trim('(', ')', ' ', '\t').ToUpperInvariant() switch
    {
        "AU" or "A.U." or "BOHR" => 1,
        ['A', 'N', 'G', ..] => 1 / Point.AngstromPerBohr,
        _ => null,
    };

    private Documents Parse()
    {
        var documents = new Documents();
        var orbitals = new OrbitalParser(sections);
        bool isLater = false;
        while (sections.NextSection() is { } line)
        {
            string name = SectionName(line), argument = line[(line.IndexOf(']') + 1)..].Trim();
            if (StartsDocument(name, isLater))
            {
                documents.Add(content);
                (content, isLater) = (new(), true);
            }
            if (name == "MO")
                orbitals.Read(content);
            else
                Read(name, argument);
        }
        documents.Add(content);
        return documents;
    }

    /// <summary>A document ends once it has orbitals and a section of it comes again. A later one need not have them all.</summary>
    private bool StartsDocument(string section, bool isLater) => section switch
    {
        "MOLDENFORMAT" => content.IsComplete || (isLater && (content.Last is not null || content.Shells.Count > 0)),
        "ATOMS" => content.IsComplete || (isLater && content.Atoms.Count > 0),
        "GTO" => content.IsComplete,
        _ => false,
    };

    private void Read(string section, string argument)
    {
        switch (section)
        {
            case "ATOMS" when content.Atoms.Count == 0:
                ReadAtoms(argument);
                break;
            case "GTO" when content.Shells.Count == 0:
                ReadShells();
                break;
            case "STO":
                throw scanner.Error("Slater functions ([STO]) cannot be read from a Molden file; for ADF, give its adf.rkf or TAPE21");
            case "CORE" or "PSEUDO" or "NVAL":
                ReadCores(section);
                break;
            case "TITLE" or "PROGRAM":
                bool isBlank = !Identify(argument);
                if (isBlank && section == "TITLE" && content.Producer == Producer.Unknown)
                    content.Producer = Producer.XtbOrTurbomole;
                break;
            case OwnOrbitals.Section:
                ReadDensity();
                break;
            case "CHARGE" when argument.Contains("Mulliken", StringComparison.OrdinalIgnoreCase):
                while (sections.NextLine() && scanner.TryReal(out double charge))
                    content.Charges.Add(charge);
                break;
            case "MULTIPLICITY":
                content.Multiplicity = int.TryParse(argument, CultureInfo.InvariantCulture, out int multiplicity) ? multiplicity : null;
                break;
            case "CELL":
                content.Cell = CellSection.Read(sections, argument);
                break;
            case "MOLPROVARIABLES":
                content.Producer = Producer.Molpro;
                break;
            case "MOLDENFORMAT" when content.Atoms.Count > 0 && content.Shells.Count == 0:
                content.Producer = Producer.Cfour;
                break;
            case "MOLDENFORMAT":
                Identify(argument);
                break;
            default:
                var (pure, cartesian) = Flag(section);
                content.Flags = (content.Flags | pure) & ~cartesian;
                break;
        }
    }

    private static (Purity Pure, Purity Cartesian) Flag(string section) => section switch
    {
        "5D" or "5D7F" => (Purity.D | Purity.F, Purity.None),
        "5D10F" => (Purity.D, Purity.F),
        "7F" or "6D7F" => (Purity.F, Purity.None),
        "9G" => (Purity.GAndHigher, Purity.None),
        "5D7F9G" => (Purity.All, Purity.None),
        "10F" => (Purity.None, Purity.F),
        _ => default,
    };

    /// <summary>Looks for the program's name in the rest of a section. Returns whether there is any text.</summary>
    private bool Identify(string argument)
    {
        bool hasText = false;
        for (string? text = argument; text is not null; text = sections.NextLine() ? TextFile.Decode(scanner.Rest) : null)
        {
            hasText |= text.Length > 0;
            content.Producer = text.Contains("orca_2mkl", StringComparison.OrdinalIgnoreCase) ? Producer.Orca
                : text.Trim().Equals("cfour", StringComparison.OrdinalIgnoreCase) ? Producer.Cfour
                : text.Contains("made by pyscf", StringComparison.OrdinalIgnoreCase) ? Producer.PySCF
                : content.Producer;
        }
        return hasText;
    }

    private void ReadAtoms(string unit)
    {
        double scale = InBohr(unit) ?? throw scanner.Error("[Atoms] must be followed by its unit, AU or Angs");
        bool isAnonymous = content.Producer is Producer.Unknown or Producer.XtbOrTurbomole;
        if (isAnonymous && unit.Equals("(Angs)", StringComparison.OrdinalIgnoreCase))
            content.Producer = Producer.QChem;
        while (sections.NextLine())
        {
            Limits.Check(content.Atoms.Count + 1, Limits.Atoms, "atoms", scanner.Place);
            string name = TextFile.Decode(scanner.Word());
            long index = sections.Index(content.Atoms.Count + 1, "an atom's index");
            double number = scanner.Real("an atomic number");
            var position = new Point(scanner.Real("a coordinate"), scanner.Real("a coordinate"), scanner.Real("a coordinate"));
            content.Atoms.Add(new(name, index, number, scale * position, scanner.Place));
        }
    }

    private void ReadShells()
    {
        long? atom = null;
        while (sections.NextLine())
        {
            if (char.IsAsciiLetter((char)scanner.Rest[0]) && atom is { } owner)
            {
                ReadShell(owner);
                continue;
            }
            atom = sections.Index((atom ?? 0) + 1, "an atom's index or a shell");
            scanner.TryInteger(out _);
            sections.EndLine();
        }
    }

    private void ReadShell(long atom)
    {
        string place = scanner.Place;
        var word = scanner.Word();
        bool isSp = Ascii.EqualsIgnoreCase(word, "sp"u8) || Ascii.EqualsIgnoreCase(word, "l"u8);
        int l = isSp ? 0 : word.Length == 1 ? ShellLetters.IndexOf(char.ToLowerInvariant((char)word[0])) : -1;
        if (l < 0)
            throw scanner.Error("expected a shell (s, sp, p, d, f, g, h or i)");
        Limits.Check(content.Shells.Count + 1, Limits.BasisFunctions, "shells", place);
        int count = Limits.Check(scanner.WholeNumber("the number of primitives"), Limits.Primitives, "primitives", place);
        // NWChem writes 0 for no scaling.
        double scale = !scanner.Rest.IsEmpty && scanner.Real("a scale factor") is not 0 and var factor ? factor * factor : 1;

        double[] exponents = new double[count], first = new double[count], second = new double[isSp ? count : 0];
        for (int k = 0; k < count; k++)
        {
            if (!sections.NextLine())
                throw scanner.Error($"the shell at {place} stops after {k} of its {count} primitives; the file is truncated or damaged");
            exponents[k] = scale * scanner.Real("an exponent");
            first[k] = scanner.Real("a contraction coefficient");
            if (isSp)
                second[k] = scanner.Real("the p coefficient of an sp shell");
            sections.EndLine();
        }
        content.Shells.Add(new(atom, l, exponents, first, place));
        if (isSp)
            content.Shells.Add(new(atom, 1, exponents, second, place));
    }

    private void ReadDensity()
    {
        while (sections.NextLine())
        {
            long set = scanner.WholeNumber("a set"), first = scanner.WholeNumber("an orbital"), second = scanner.WholeNumber("an orbital");
            content.Density.Add(new(set, first, second, scanner.Real("an element of the density")));
        }
    }

    /// <summary>[Core] has "index : core" or "element : core"; [Pseudo] "name index valence"; [Nval] "element valence".</summary>
    private void ReadCores(string section)
    {
        while (sections.NextLine())
        {
            Limits.Check(content.Cores.Count + 1, 4 * Limits.Atoms, "cores", scanner.Place);
            var rest = scanner.Rest;
            int length = rest.IndexOfAny(" \t:"u8) is >= 0 and var end ? end : rest.Length;
            string name = TextFile.Decode(rest[..length]);
            scanner.Skip(length);
            if (scanner.Rest is [(byte)':', ..])
                scanner.Skip(1);
            long? atom = section == "PSEUDO" ? scanner.WholeNumber("an atom's index")
                : long.TryParse(name, CultureInfo.InvariantCulture, out long index) ? index : null;
            content.Cores.Add(new(atom, name, scanner.Real("a number of electrons"), CountsValence: section != "CORE", scanner.Place));
        }
    }
}
