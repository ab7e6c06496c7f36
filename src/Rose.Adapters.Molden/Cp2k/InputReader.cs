using Rose.Model;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>The cell, the charge and the pseudopotentials of an input or a restart file. What is unclear is left out.</summary>
internal static class InputReader
{
    public static RunFacts Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts)
    {
        var facts = new RunFacts(Path.GetFileName(file.Path));
        foreach (var method in InputSection.Parse(new Preprocessor(parts).Lines(file)).Sections("FORCE_EVAL"))
        {
            foreach (var dft in method.Sections("DFT"))
                facts.Charge = dft.Values("CHARGE") is [var charge] ? (int?)InputSection.Number(charge) : 0;
            foreach (var cell in method.Sections("SUBSYS").SelectMany(system => system.Sections("CELL")))
            {
                facts.Periodicity ??= cell.Values("PERIODIC") is [var directions] ? directions.ToUpperInvariant() : "XYZ";
                if (Vectors(cell) is { } vectors)
                    facts.Cells.Add(vectors);
            }
            foreach (var kind in method.Sections("SUBSYS").SelectMany(system => system.Sections("KIND")))
                AddValence(facts.Valences, kind);
        }
        return facts;
    }

    private static Point[]? Vectors(InputSection cell)
    {
        Point[] vectors = [.. "ABC".Select(axis => Triple(cell.Values($"{axis}"), "ANGSTROM")).OfType<Point>()];
        if (vectors.Length < 3)
        {
            var stated = cell.Values("ALPHA_BETA_GAMMA", "ANGLES");
            if (Triple(cell.Values("ABC"), "ANGSTROM") is not { } lengths || Triple(stated ?? ["90", "90", "90"], "DEG") is not { } angles)
                return null;
            vectors = [.. Cell.FromParameters(lengths.X, lengths.Y, lengths.Z, angles.X, angles.Y, angles.Z).Vectors];
        }
        var copies = Triple(cell.Values("MULTIPLE_UNIT_CELL"), "") ?? new(1, 1, 1);
        return [copies.X * vectors[0], copies.Y * vectors[1], copies.Z * vectors[2]];
    }

    /// <summary>Three numbers in bohr or degrees. A unit in brackets holds for those that follow it.</summary>
    private static Point? Triple(string[]? words, string unit)
    {
        var numbers = new List<double?>();
        foreach (string word in words ?? [])
        {
            if (word is ['[', .. var named, ']'])
                unit = named.ToUpperInvariant();
            else
                numbers.Add(InputSection.Number(word) * Size(unit));
        }
        return numbers is [{ } x, { } y, { } z] ? new(x, y, z) : null;
    }

    private static double? Size(string unit) => unit switch
    {
        "" or "BOHR" or "DEG" => 1,
        "ANGSTROM" => 1 / Point.AngstromPerBohr,
        "NM" => 10 / Point.AngstromPerBohr,
        "PM" => 0.01 / Point.AngstromPerBohr,
        "RAD" => 180 / Math.PI,
        _ => null,
    };

    private static void AddValence(Dictionary<int, int?> valences, InputSection kind)
    {
        if (AtomLabels.Element(kind.Values("ELEMENT")?.FirstOrDefault() ?? kind.Parameter ?? "") is not { } element)
            return;
        int? valence = kind.Values("GHOST") is null ? Valence(kind, element) : null;
        valences[element] = valences.TryGetValue(element, out int? other) && other != valence ? null : valence;
    }

    /// <summary>A potential that is written out starts with its electrons in each angular momentum. A name ends in their sum.</summary>
    private static int? Valence(InputSection kind, int element)
    {
        string name = kind.Values("POTENTIAL", "POT")?.LastOrDefault()?.ToUpperInvariant() ?? "";
        if (name is "ALL" or "ALLELECTRON")
            return element;
        if (name.Split("-Q") is [_, .., var electrons])
            return (int?)InputSection.Number(electrons);
        return kind.Sections("POTENTIAL").FirstOrDefault()?.Lines is [var first, ..]
            ? (int?)first.Aggregate((double?)0, (sum, word) => sum + InputSection.Number(word))
            : null;
    }
}
