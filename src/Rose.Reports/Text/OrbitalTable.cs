using Rose.Analysis.Bonding;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>One section of localized orbitals. Unless asked for, cores share a line, and a long table's like orbitals a row.</summary>
internal sealed class OrbitalTable(Result result, OrbitalSection section, TextWriter output)
{
    /// <summary>A table with more rows is folded, and if it then still has more than the second, summarised.</summary>
    private const int MostUnfolded = 16, MostFolded = 80;

    private const int MostWeights = 5, MostPlaces = 5, LongestNumbers = 14;
    private const double SmallestWeight = 0.01;

    /// <summary>Rows this close in energy and in weights are symmetry partners, but for the noise of a grid or a geometry.</summary>
    private const double SameEnergy = 5e-4, SameWeight = 3e-3;

    private readonly IReadOnlyList<Atom> atoms = result.Input.Wavefunction.Atoms;
    private readonly bool areNatural = result.Input.Wavefunction.Density.IsFractional;

    public void Write(Listing listing)
    {
        var rows = listing.IsChosen ? Array.FindAll(section.Rows, listing.Includes) : section.Rows;
        if (rows.Length == 0)
            return;
        output.WriteLine();
        output.WriteLine($"{section.Title} ({Convergence()})");
        if (listing.IsChosen)
        {
            WriteRows([.. rows.Select(row => new List<OrbitalRow> { row })]);
            return;
        }

        var isCore = rows.ToLookup(row => row.Main.Type == OrbitalType.Core && !row.IsUnpaired && row.Members[0].Occupation > 0);
        if (isCore[true].Any())
            WriteCores([.. isCore[true]]);
        var folded = Folded([.. isCore[false]]);
        bool listsOutstanding = folded.Count(alike => StandsOut(alike[0])) <= MostFolded;
        var isListed = folded.ToLookup(alike => folded.Count <= MostFolded || (listsOutstanding && StandsOut(alike[0])));
        if (isListed[true].Any())
            WriteRows([.. isListed[true]]);
        if (isListed[false].Any())
            WriteSummary(isListed[false].SelectMany(alike => alike));
    }

    private static string Numbers(IEnumerable<ListedOrbital> orbitals)
    {
        string list = NumberList.Format(orbitals.Select(orbital => orbital.Number - 1));
        return list.Length > LongestNumbers ? list[..list.LastIndexOf(',', LongestNumbers)] + ",..." : list;
    }

    private static string Role(OrbitalRow row) => row.IsThreeElectron ? "one unpaired" : row.Main.Donation switch
    {
        Donation.Dative => "dative",
        Donation.Back => "back-donation",
        _ => "",
    };

    private static bool AreAlike(OrbitalRow a, OrbitalRow b)
    {
        static double Weight(OrbitalRow row, int rank) => rank < row.Main.Weights.Count ? row.Main.Weights[rank].Weight : 0;
        return a.First.Length == b.First.Length && a.Second.Length == b.Second.Length
            && Math.Abs((a.Energy ?? 0) - (b.Energy ?? 0)) < SameEnergy
            && Math.Abs(a.Main.Occupation - b.Main.Occupation) < SameWeight
            && Math.Abs(Weight(a, 0) - Weight(b, 0)) < SameWeight && Math.Abs(Weight(a, 1) - Weight(b, 1)) < SameWeight
            && (a.Energy is not null || a.Main.Hybrids.Order().SequenceEqual(b.Main.Hybrids.Order()));
    }

    private bool StandsOut(OrbitalRow row) => row.IsUnpaired || row.Main.Atoms.Any(atom => PeriodicTable.IsMetal(atoms[atom].Element));

    private string Convergence()
    {
        var spaces = section.Spaces;
        string functionals = string.Join(" and ", spaces.Select(space => Fixed(space.Functional, 8)));
        string ending = Array.TrueForAll(spaces, space => space.Converged)
            ? "converged"
            : $"NOT CONVERGED (gradient {Error(spaces.Max(space => space.Gradient))})";
        string iterations = string.Join(" and ", spaces.Select(space => Count(space.Iterations)));
        return $"functional {functionals}, {ending} after {iterations} iterations";
    }

    private List<List<OrbitalRow>> Folded(OrbitalRow[] rows)
    {
        bool folds = rows.Length > MostUnfolded && !result.Job.Recanonicalize && result.Job.Bias.Count == 0;
        return AlikeRows.Groups(rows, row => $"{Kinds.Of(row.Label)} {Role(row)}", (a, b) => folds && AreAlike(a, b));
    }

    private void WriteCores(OrbitalRow[] cores)
    {
        string Describe(IGrouping<string, OrbitalRow> element)
        {
            int count = element.DistinctBy(row => row.Main.Atoms[0]).Count();
            var shells = element.Select(row => row.Label.Shell).Distinct();
            return $"{element.Key} {string.Join(' ', shells)}{(count > 1 ? $" (x{Count(count)})" : "")}";
        }

        var elements = cores.GroupBy(row => atoms[row.Main.Atoms[0]].Symbol).Select(Describe);
        output.WriteLine($"  core {Numbers(cores.SelectMany(row => row.First))}: {string.Join(", ", elements)}");
    }

    private void WriteRows(List<List<OrbitalRow>> rows)
    {
        string[] numbering = section.HasBothSpins ? [">Alpha", ">Beta", ">Energy a", ">Energy b"] : [">No.", "", ">Energy", ""];
        var table = new TextTable(
            [.. numbering, ">Electrons", "Orbital", "Cell", ">Alike", "Hybrids", "Role", "Assigned", "Weights (%)", "Also"]);
        bool assigns = result.Job.Recanonicalize || result.Job.Bias.Count > 0;
        foreach (var alike in rows)
        {
            var row = alike[0];
            var weights = row.Weights.Where(weight => weight.Weight >= SmallestWeight).Take(MostWeights);
            string[] others = [.. alike.Select(other => other.Label.Origin?.Fragment ?? other.Label.Place).Distinct().Skip(1)];
            table.Add(
                Numbers(alike.SelectMany(other => other.First)),
                Numbers(alike.SelectMany(other => other.Second)),
                Energy(row.First),
                Energy(row.Second),
                areNatural ? Fixed(row.Members.Sum(member => member.Orbital!.Occupation), 3) : "",
                row.Label.Shown,
                row.Main.Cells is [var first, var second] && first != second ? (second - first).ToString() : "",
                AlikeRows.Count(alike.Count),
                Hybrids(row.Main),
                Role(row),
                assigns ? result.Fragments[row.Main.Fragment].Name : "",
                string.Join("  ", weights.Select(weight => $"{result.Fragments[weight.Fragment].Name} {Percent(weight.Weight)}")),
                string.Join(' ', others.Take(MostPlaces)) + (others.Length > MostPlaces ? " ..." : ""));
        }
        table.WriteTo(output);
    }

    /// <summary>In the order of the label, each after its element; those that read the same stand once.</summary>
    private string Hybrids(LocalizedOrbital orbital)
    {
        if (orbital.Hybrids is [var only])
            return only;
        var named = orbital.Hybrids.Take(4).Select((hybrid, k) => $"{atoms[orbital.Atoms[k]].Symbol} {hybrid}");
        return string.Join(", ", named.Distinct());
    }

    /// <summary>Natural orbitals have none to miss.</summary>
    private string Energy(ListedOrbital[] orbitals)
    {
        double? mean = orbitals.Average(orbital => orbital.Energy);
        return orbitals.Length == 0 || (areNatural && mean is null) ? "" : Fixed(mean, 4);
    }

    private void WriteSummary(IEnumerable<OrbitalRow> rows)
    {
        var table = new TextTable("Kind", ">Count", ">Lowest energy", ">Highest");
        foreach (var kind in rows.GroupBy(row => Kinds.Of(row.Label), row => row.Energy))
        {
            bool isKnown = kind.Min() is not null;
            table.Add(kind.Key, Count(kind.Count()), isKnown ? Fixed(kind.Min(), 4) : "", isKnown ? Fixed(kind.Max(), 4) : "");
        }
        output.WriteLine("  by kind (--show lists an atom's orbitals, a kind, or all):");
        table.WriteTo(output);
    }
}
