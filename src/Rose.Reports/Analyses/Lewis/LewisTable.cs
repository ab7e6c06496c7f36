using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>A Lewis structure, its orbitals and their interactions, for a person to read.</summary>
internal sealed class LewisTable(IReadOnlyList<Atom> atoms, LewisStructure lewis, Listing listing, TextWriter output)
{
    private const int MostOrbitals = 60, MostInteractions = 30, MostWords = 60, LineLength = 120;

    public void Write()
    {
        WriteFormula();
        WriteOrbitals();
        WriteStrong();
        WriteInteractions();
        WriteSums();
    }

    private static string Kcal(double? hartree) => hartree is null ? "" : Fixed(hartree * LewisStructure.KcalPerHartree, 1);

    private static double? Gap(Interaction pair) => pair.Acceptor.Energy - pair.Donor.Energy;

    private static string SpinOf(LewisOrbital orbital) => Names.Prefix(orbital.Spin).TrimEnd();

    /// <summary>If anything was asked for, its rows are the only ones, and are neither folded nor cut short.</summary>
    private (List<(TItem First, string Count)> Rows, int Most) Rows<TItem>(
        IEnumerable<TItem> items, Func<TItem, bool> isAskedFor, Func<TItem, string> key, int most) => listing.IsChosen
        ? ([.. items.Where(isAskedFor).Select(item => (item, ""))], int.MaxValue)
        : (AlikeRows.Of(items, key), most);

    private bool IsAskedFor(LewisOrbital orbital) => listing.Fits(ListedOrbital.Of(orbital));

    private bool IsAskedFor(Interaction pair)
    {
        var donation = pair.Kind == InteractionKind.Dative ? Donation.Dative : Donation.None;
        return listing.Fits(ListedOrbital.Of(pair.Donor) with { Donation = donation }) || IsAskedFor(pair.Acceptor);
    }

    private void WriteFormula()
    {
        output.WriteLine();
        output.WriteLine($"Lewis structure{(lewis.IsAdequate ? "" : ", the best of several that count")} " +
            $"(holds {Fixed(100 * lewis.Share, 2)} % of the electrons, and {Fixed(100 * lewis.ValenceShare, 2)} % of the valence ones)");
        var lists = Array.FindAll(LewisWords.Formula(atoms, lewis), list => list.Words.Length > 0);
        int width = lists.Max(list => list.Heading.Length) + 1;
        foreach (var (heading, words) in lists)
        {
            string line = $"  {(heading + ":").PadRight(width)}";
            foreach (string word in Names.Some(words, listing.IsChosen ? words.Length : MostWords).Split(", "))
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

    private void WriteOrbitals()
    {
        string Part(LewisOrbital orbital, LewisHybrid hybrid) =>
            orbital.Atoms.Count == 1 ? hybrid.Name : $"{Names.Of(atoms, hybrid.Atom)} {Percent(hybrid.Weight)} % {hybrid.Name}";
        string Key(LewisOrbital orbital) => string.Join(' ', [
            SpinOf(orbital), orbital.Name.Kind, Fixed(orbital.Occupation, 3), Fixed(orbital.Energy, 3),
            .. orbital.Hybrids.Select(hybrid => atoms[hybrid.Atom].Symbol + Fixed(hybrid.Weight, 2)).Order(StringComparer.Ordinal)]);
        var valence = lewis.Orbitals.Where(orbital => orbital.Type != OrbitalType.Core);
        var (rows, most) = Rows(valence, IsAskedFor, Key, MostOrbitals);
        if (rows.Count == 0)
            return;

        // A long list keeps the orbitals that are furthest from full or empty.
        var shown = rows.OrderByDescending(row => Math.Abs(row.First.Occupation - row.First.FormalOccupation)).Take(most);
        var table = new TextTable(">No.", "Spin", "Orbital", ">Alike", ">Occupation", ">Energy", "Polarity and hybrids");
        foreach (var (orbital, alike) in shown.OrderBy(row => row.First.Index))
        {
            string energy = lewis.HasEnergies ? Fixed(orbital.Energy, 4) : "";
            string hybrids = string.Join("   ", orbital.Hybrids.Select(hybrid => Part(orbital, hybrid)));
            table.Add(Count(orbital.Index + 1), SpinOf(orbital), orbital.Label, alike, Fixed(orbital.Occupation, 3), energy, hybrids);
        }
        output.WriteLine();
        output.WriteLine($"Lewis orbitals{(rows.Count > most ? " that are furthest from full or empty" : "")}");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - most, output);
    }

    private void WriteStrong() => WritePairs(
        $"Interactions too strong for perturbation theory{(lewis.HasEnergies ? " (exact energies of the two levels alone)" : "")}",
        lewis.StrongInteractions,
        [">Two-level kcal/mol", ">Electrons", "Read it as"],
        pair => [Kcal(pair.TwoLevelEnergy), Fixed(pair.Charge, 3), LewisWords.Name(pair.Kind)]);

    private void WriteInteractions()
    {
        var shown = lewis.Interactions.Where(LewisWords.IsShown);
        if (!lewis.HasEnergies)
        {
            WritePairs("Donor-acceptor interactions, by the charge moved", shown, [">Electrons"], pair => [Fixed(pair.Charge, 3)]);
            return;
        }
        WritePairs(
            $"Donor-acceptor interactions from {Fixed(LewisWords.LeastEnergy, 1)} kcal/mol " +
                "(second order: a scale for comparing, not an observable)",
            shown,
            [">kcal/mol", ">Electrons", ">Gap", ">Coupling"],
            pair => [Kcal(pair.Energy), Fixed(pair.Charge, 3), Fixed(Gap(pair), 2), Fixed(pair.Coupling, 3)]);
    }

    private void WritePairs(string title, IEnumerable<Interaction> pairs, string[] headings, Func<Interaction, string[]> cells)
    {
        static string Numbered(LewisOrbital orbital) => $"{orbital.Label} ({Count(orbital.Index + 1)})";
        static string Kind(LewisOrbital orbital) => SpinOf(orbital) + Kinds.InOrder(orbital.Name);
        string Key(Interaction pair) => string.Join(' ', [Kind(pair.Donor), Kind(pair.Acceptor), .. cells(pair)]);
        var (rows, most) = Rows(pairs, IsAskedFor, Key, MostInteractions);
        if (rows.Count == 0)
            return;
        var table = new TextTable(["Spin", "Donor", "Acceptor", ">Alike", .. headings]);
        foreach (var (pair, alike) in rows.Take(most))
            table.Add([SpinOf(pair.Donor), Numbered(pair.Donor), Numbered(pair.Acceptor), alike, .. cells(pair)]);
        output.WriteLine();
        output.WriteLine(title);
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - most, output);
    }

    private void WriteSums()
    {
        static string Named(string name, IReadOnlyList<int> atoms) => $"{name} ({NumberList.Format(atoms)})";
        string[] Cells(PartInteraction sum) => [Kcal(sum.Energy), Fixed(sum.Charge, 3)];
        var notable = lewis.BetweenParts.Where(sum => sum.Charge >= LewisWords.LeastCharge / 2);
        string Formula(IReadOnlyList<int> part) => Names.Formula(Indices.Pick(atoms, part));
        string Key(PartInteraction sum) => string.Join(' ', [Formula(sum.DonorAtoms), Formula(sum.AcceptorAtoms), .. Cells(sum)]);
        var (rows, most) = Rows(notable, sum => listing.Includes([.. sum.DonorAtoms, .. sum.AcceptorAtoms]), Key, MostInteractions);
        if (rows.Count == 0)
            return;
        var table = new TextTable("From (atoms)", "To (atoms)", ">Alike", ">kcal/mol", ">Electrons");
        foreach (var (sum, alike) in rows.Take(most))
            table.Add([Named(sum.Donor, sum.DonorAtoms), Named(sum.Acceptor, sum.AcceptorAtoms), alike, .. Cells(sum)]);
        output.WriteLine();
        output.WriteLine("Donation between parts, summed over all their orbitals");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - most, output);
    }
}
