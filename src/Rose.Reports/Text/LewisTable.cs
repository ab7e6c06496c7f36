using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>A Lewis structure, its orbitals and their interactions, for a person to read.</summary>
internal static class LewisTable
{
    private const int MostOrbitals = 60, MostInteractions = 30, MostWords = 60, LineLength = 120;

    /// <summary>In kcal/mol and in electrons.</summary>
    private const double LeastEnergy = 0.5, LeastCharge = 0.001;

    public static void Write(IReadOnlyList<Atom> atoms, LewisStructure lewis, TextWriter output)
    {
        WriteFormula(atoms, lewis, output);
        WriteOrbitals(atoms, lewis, output);
        WriteStrong(lewis, output);
        WriteInteractions(lewis, output);
        WriteSums(lewis, output);
    }

    /// <summary>Such as C1=O2; an order that has no sign follows in brackets.</summary>
    public static string Name(IReadOnlyList<Atom> atoms, LewisBond bond)
    {
        char? sign = bond.Order switch { 1 => '-', 2 => '=', 3 => '≡', _ => null };
        string name = string.Join(sign ?? '-', bond.Atoms.Select(atom => Names.Of(atoms, atom)));
        return sign is null ? $"{name} ({Short(bond.Order)})" : name;
    }

    /// <summary>The bonds, lone electrons and formal charges, each under its heading.</summary>
    public static (string Heading, string[] Words)[] Formula(IReadOnlyList<Atom> atoms, LewisStructure lewis)
    {
        string[] Of(Func<LewisAtom, double> value, Func<double, string> format) =>
            [.. lewis.Atoms.Where(atom => value(atom) != 0).Select(atom => $"{Names.Of(atoms, atom.Atom)} {format(value(atom))}")];
        string[] charges = Of(atom => atom.FormalCharge, charge => (charge > 0 ? "+" : "") + Short(charge));
        return
        [
            ("Bonds", [.. lewis.Bonds.Where(bond => bond.Atoms.Count == 2).Select(bond => Name(atoms, bond))]),
            ("Three-centre bonds", [.. lewis.Bonds.Where(bond => bond.Atoms.Count > 2).Select(bond => Name(atoms, bond))]),
            ("Lone electrons", Of(atom => atom.LoneElectrons, Short)),
            ("Formal charges", charges.Length > 0 ? charges : ["none"]),
            ("Drawn without bonds", [.. lewis.DativeMetals.Select(metal => Names.Of(atoms, metal))]),
        ];
    }

    public static string Name(InteractionKind kind) => kind switch
    {
        InteractionKind.Resonance => "resonance",
        InteractionKind.Hypervalent => "3-centre 4-electron bond",
        InteractionKind.Dative => "dative bond",
        _ => "",
    };

    public static bool IsShown(Interaction pair) =>
        pair.Energy is { } energy ? energy * LewisStructure.KcalPerHartree >= LeastEnergy : pair.Charge >= LeastCharge;

    private static string Short(double value) => Fixed(value, 2).TrimEnd('0').TrimEnd('.');

    private static string Kcal(double? hartree) => hartree is null ? "" : Fixed(hartree * LewisStructure.KcalPerHartree, 1);

    private static string SpinOf(LewisOrbital orbital) => Names.Prefix(orbital.Spin).TrimEnd();

    private static void WriteFormula(IReadOnlyList<Atom> atoms, LewisStructure lewis, TextWriter output)
    {
        output.WriteLine();
        output.WriteLine($"Lewis structure{(lewis.IsAdequate ? "" : ", the best of several that count")} " +
            $"(holds {Fixed(100 * lewis.Share, 2)} % of the electrons, and {Fixed(100 * lewis.ValenceShare, 2)} % of the valence ones)");
        var lists = Array.FindAll(Formula(atoms, lewis), list => list.Words.Length > 0);
        int width = lists.Max(list => list.Heading.Length) + 1;
        foreach (var (heading, words) in lists)
        {
            string line = $"  {(heading + ":").PadRight(width)}";
            foreach (string word in Names.Some(words, MostWords).Split(", "))
            {
                if (line.Length + word.Length > LineLength)
                {
                    output.WriteLine(line);
                    line = new(' ', width + 2);
                }
                line += $"  {word}";
            }
            output.WriteLine(line);
        }
    }

    private static void WriteOrbitals(IReadOnlyList<Atom> atoms, LewisStructure lewis, TextWriter output)
    {
        string Part(LewisOrbital orbital, LewisHybrid hybrid) =>
            orbital.Atoms.Count == 1 ? hybrid.Name : $"{Names.Of(atoms, hybrid.Atom)} {Percent(hybrid.Weight)} % {hybrid.Name}";
        string Key(LewisOrbital orbital) => string.Join(' ', [
            SpinOf(orbital), orbital.Label.Split(' ')[0], Fixed(orbital.Occupation, 3), Fixed(orbital.Energy, 3),
            .. orbital.Hybrids.Select(hybrid => atoms[hybrid.Atom].Symbol + Fixed(hybrid.Weight, 2)).Order(StringComparer.Ordinal)]);
        var rows = AlikeRows.Of(lewis.Orbitals.Where(orbital => orbital.Type != OrbitalType.Core), Key);

        // A long list keeps the orbitals that are furthest from full or empty.
        var shown = rows.OrderByDescending(row => Math.Abs(row.First.Occupation - row.First.FormalOccupation)).Take(MostOrbitals);
        var table = new TextTable(">No.", "Spin", "Orbital", ">Alike", ">Occupation", ">Energy", "Polarity and hybrids");
        foreach (var (orbital, alike) in shown.OrderBy(row => row.First.Index))
        {
            string energy = lewis.HasEnergies ? Fixed(orbital.Energy, 4) : "";
            string hybrids = string.Join("   ", orbital.Hybrids.Select(hybrid => Part(orbital, hybrid)));
            table.Add(Count(orbital.Index + 1), SpinOf(orbital), orbital.Label, alike, Fixed(orbital.Occupation, 3), energy, hybrids);
        }
        output.WriteLine();
        output.WriteLine($"Lewis orbitals{(rows.Count > MostOrbitals ? " that are furthest from full or empty" : "")}");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostOrbitals, output);
    }

    private static void WriteStrong(LewisStructure lewis, TextWriter output) => WritePairs(
        "Interactions too strong for perturbation theory",
        lewis.StrongInteractions,
        [">Electrons", "Read it as"],
        pair => [Fixed(pair.Charge, 3), Name(pair.Kind)],
        output);

    private static void WriteInteractions(LewisStructure lewis, TextWriter output)
    {
        var shown = lewis.Interactions.Where(IsShown);
        if (!lewis.HasEnergies)
        {
            WritePairs("Donor-acceptor interactions, by the charge moved", shown, [">Electrons"], pair => [Fixed(pair.Charge, 3)], output);
            return;
        }
        WritePairs(
            $"Donor-acceptor interactions from {Short(LeastEnergy)} kcal/mol (second order: a scale for comparing, not an observable)",
            shown,
            [">kcal/mol", ">Electrons", ">Gap", ">Coupling"],
            pair => [Kcal(pair.Energy), Fixed(pair.Charge, 3), Fixed(pair.Acceptor.Energy - pair.Donor.Energy, 2), Fixed(pair.Coupling, 3)],
            output);
    }

    private static void WritePairs(
        string title, IEnumerable<Interaction> pairs, string[] headings, Func<Interaction, string[]> cells, TextWriter output)
    {
        static string Numbered(LewisOrbital orbital) => $"{orbital.Label} ({Count(orbital.Index + 1)})";
        static string Kind(LewisOrbital orbital) => SpinOf(orbital) + AlikeRows.WithoutNumbers(orbital.Label);
        string Key(Interaction pair) => string.Join(' ', [Kind(pair.Donor), Kind(pair.Acceptor), .. cells(pair)]);
        var rows = AlikeRows.Of(pairs, Key);
        if (rows.Count == 0)
            return;
        var table = new TextTable(["Spin", "Donor", "Acceptor", ">Alike", .. headings]);
        foreach (var (pair, alike) in rows.Take(MostInteractions))
            table.Add([SpinOf(pair.Donor), Numbered(pair.Donor), Numbered(pair.Acceptor), alike, .. cells(pair)]);
        output.WriteLine();
        output.WriteLine(title);
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostInteractions, output);
    }

    private static void WriteSums(LewisStructure lewis, TextWriter output)
    {
        static string Named(string name, IReadOnlyList<int> atoms) => $"{name} ({NumberList.Format(atoms)})";
        string[] Cells(PartInteraction sum) => [Kcal(sum.Energy), Fixed(sum.Charge, 3)];
        var notable = lewis.BetweenParts.Where(sum => sum.Charge >= LeastCharge / 2);
        var rows = AlikeRows.Of(notable, sum => string.Join(' ', [AlikeRows.WithoutNumbers(sum.Donor + sum.Acceptor), .. Cells(sum)]));
        if (rows.Count == 0)
            return;
        var table = new TextTable("From (atoms)", "To (atoms)", ">Alike", ">kcal/mol", ">Electrons");
        foreach (var (sum, alike) in rows.Take(MostInteractions))
            table.Add([Named(sum.Donor, sum.DonorAtoms), Named(sum.Acceptor, sum.AcceptorAtoms), alike, .. Cells(sum)]);
        output.WriteLine();
        output.WriteLine("Donation between parts, summed over all their orbitals");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostInteractions, output);
    }
}
