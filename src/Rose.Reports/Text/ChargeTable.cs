using Rose.Analysis.Bonding;
using Rose.Analysis.Naming;
using Rose.Analysis.Results;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Orbitals;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The charges and oxidation states of the fragments.</summary>
internal static class ChargeTable
{
    private const int MostRows = 120, MostDoubts = 8, MostReadings = 2;

    /// <summary>In a summary, an atom with this much spin is still listed.</summary>
    private const double Radical = 0.1;

    public static void Write(Result result, Listing listing, TextWriter output)
    {
        var atoms = result.Input.Wavefunction.Atoms;
        bool StandsOut(Fragment fragment) => fragment.OxidationDoubt is not null || Math.Abs(fragment.Spin) >= Radical
            || fragment.Atoms.Any(atom => PeriodicTable.IsMetal(atoms[atom].Element));
        bool listsOutstanding = result.Fragments.Count(StandsOut) <= MostRows;
        var isListed = result.Fragments.ToLookup(fragment =>
            result.Fragments.Count <= MostRows || listing.Includes(fragment.Atoms) || (listsOutstanding && StandsOut(fragment)));

        if (isListed[true].Any())
            WriteEach(result, isListed[true], output);
        if (isListed[false].Any())
            WriteSummary(result, isListed[false], isListed[true].Any() ? "Other charges" : "Charges", output);
        WriteDoubts(result, output);
    }

    /// <summary>Writes a state with a question mark if it is doubtful; and then the others leave room for one.</summary>
    public static Func<double, DecidingOrbital?, string> StateWriter(Result result)
    {
        bool anyIsDoubtful = result.Fragments.Any(fragment => fragment.OxidationDoubt is not null)
            || result.Parts.Any(part => part.OxidationDoubt is not null);
        return (state, doubt) => OxidationState(state) + (doubt is not null ? "?" : anyIsDoubtful ? " " : "");
    }

    /// <summary>Lines such as "Fe -2, or 0 if a pi pair goes to NO". Those with the same readings share one.</summary>
    public static void WriteReadings(
        IEnumerable<(string Name, double State, IReadOnlyList<OxidationAlternative> Others)> states, string lead, TextWriter output)
    {
        static string Words(double state, IEnumerable<OxidationAlternative> others) => OxidationState(state) +
            string.Concat(others.Take(MostReadings).Select(other => $", or {OxidationState(other.OxidationState)} if {other.Condition}"));
        var lines = states.Where(own => own.Others.Count > 0).GroupBy(own => Words(own.State, own.Others), own => own.Name).ToList();
        foreach (var line in lines.Take(MostDoubts))
            output.WriteLine(TextTable.Printable($"{lead}{Names.Some([.. line.Distinct()])} {line.Key}"));
        AlikeRows.WriteRest(lines.Count - MostDoubts, output);
    }

    public static bool HasSpin(Result result) =>
        result.Spins.Count > 1 || result.Input.Wavefunction is { Kind: OrbitalKind.Spinor } or { SpinDensity: not null };

    private static void WriteEach(Result result, IEnumerable<Fragment> fragments, TextWriter output)
    {
        bool hasSpin = HasSpin(result) || !result.Input.Wavefunction.HasKnownSpin;
        var table = new TextTable(
            "Fragment", "Atoms", ">Charge", ">Mulliken", ">Spin", ">Unpaired", ">Oxidation", ">Confidence", "Valence shells", "Fit");
        var state = StateWriter(result);
        foreach (var fragment in fragments)
        {
            bool isAtom = fragment.Atoms is [var atom] && fragment.Name == Names.Of(result.Input.Wavefunction.Atoms, atom);
            var shells = fragment.Shells.Where(shell => fragment.Atoms.Count == 1 && !shell.IsCore);
            table.Add(
                fragment.Name,
                isAtom ? "" : NumberList.Format(fragment.Atoms),
                WithSign(fragment.Charge, 6),
                WithSign(fragment.MullikenCharge, 3),
                !hasSpin ? "" : double.IsNaN(fragment.Spin) ? "unknown" : WithSign(fragment.Spin, 3),
                fragment.Unpaired is null ? "" : Fixed(fragment.Unpaired, 3),
                state(fragment.OxidationState, fragment.OxidationDoubt),
                Fixed(fragment.OxidationConfidence, 2),
                string.Join("  ", shells.SelectMany(Populations)),
                fragment.Fit is { } fit ? $"moved, RMSD {Fixed(fit, 4)} Å" : "");
        }
        output.WriteLine();
        output.WriteLine("Charges and oxidation states");
        table.WriteTo(output);
    }

    private static IEnumerable<string> Populations(ShellPopulation shell) => shell.ByJ() is [_, ..] levels
        ? levels.Select(level => $"{level.Name} {Fixed(level.Value, 2)}")
        : [$"{shell.Name} {Fixed(shell.Electrons, 2)}"];

    private static void WriteSummary(Result result, IEnumerable<Fragment> fragments, string title, TextWriter output)
    {
        var table = new TextTable("Kind", ">Oxidation", ">Count", ">Mean charge", ">Lowest", ">Highest");
        string Formula(Fragment fragment) => Names.Formula(Indices.Pick(result.Input.Wavefunction.Atoms, fragment.Atoms));
        var kinds = fragments.GroupBy(fragment => (Formula: Formula(fragment), State: Math.Round(fragment.OxidationState, 2)));
        foreach (var kind in kinds.OrderBy(kind => kind.Key.Formula, StringComparer.Ordinal).ThenBy(kind => kind.Key.State))
        {
            double[] charges = [.. kind.Select(fragment => fragment.Charge)];
            table.Add(kind.Key.Formula, OxidationState(kind.Key.State), Count(charges.Length),
                WithSign(charges.Average(), 3), WithSign(charges.Min(), 3), WithSign(charges.Max(), 3));
        }
        output.WriteLine();
        output.WriteLine($"{title}, by kind (--show lists atoms, or all)");
        table.WriteTo(output);
    }

    private static void WriteDoubts(Result result, TextWriter output)
    {
        const int MostWeights = 6;
        var atoms = result.Input.Wavefunction.Atoms;
        string Describe(DecidingOrbital orbital)
        {
            string number = orbital.Index is { } index && result.RestrictedSpaces.Count == 0 ? $" {Count(index + 1)}" : "";
            var weights = orbital.Weights.Take(MostWeights).Select(share => $"{Names.Of(atoms, share.Atom)} {Percent(share.Weight)}");
            return $"{Names.Prefix(orbital.Spin)}orbital{number}, {orbital.Label} ({string.Join("  ", weights)})";
        }

        var doubts = result.Fragments.Where(fragment => fragment.OxidationDoubt is not null)
            .GroupBy(fragment => Describe(fragment.OxidationDoubt!)).ToList();
        foreach (var doubt in doubts.Take(MostDoubts))
        {
            string names = Names.Some([.. doubt.Select(fragment => fragment.Name)]);
            output.WriteLine(TextTable.Printable($"  ? {names}: decided by {doubt.Key}"));
            WriteReadings(doubt.Select(own => (own.Name, own.OxidationState, own.OxidationAlternatives)), "    ", output);
        }
        AlikeRows.WriteRest(doubts.Count - MostDoubts, output);
    }
}
