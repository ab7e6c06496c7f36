using Rose.Analysis.Naming;
using Rose.Model;
using Rose.Reports.Text;
using Rose.Studies.Comparison;
using static Rose.Reports.Text.Figures;

namespace Rose.Studies.Reports;

/// <summary>The tables of a comparison or a reaction path.</summary>
public static class StudySheets
{
    private const double KilojoulesPerMole = 2625.4996394799;

    /// <summary>An overlap below this is highlighted.</summary>
    private const double Alike = 0.95;

    /// <summary>Writes the tables as text. The warnings are left to the caller.</summary>
    public static void Write(Study study, TextWriter output)
    {
        output.WriteLine(Headline(study));
        output.WriteLine($"Reference: {TextTable.Printable(Reference(study))}");
        InspectionTable.WriteNotes(study.Notices, output);
        foreach (var sheet in Of(study))
            sheet.WriteTo(output);
    }

    internal static string Headline(Study study) =>
        $"{study.Formula} in {study.Members.Count} {(study is ReactionPath ? "frames" : "calculations")}";

    internal static string Reference(Study study) =>
        study.Reference is { } shared ? $"{shared}, for all" : "NOT THE SAME for all; see the warnings";

    internal static List<Sheet> Of(Study study) => study switch
    {
        SideBySide all =>
        [
            Calculations(all), Charges(all),
            .. all.Orbitals.GroupBy(row => (row.Orbital.Spin, row.Orbital.IsOccupied)).Select(Overlaps),
        ],
        _ => [Tracks((ReactionPath)study), Frames((ReactionPath)study)],
    };

    /// <summary>A calculation's column is headed A to Z, then AA and so on.</summary>
    internal static string Letter(int index) => (index < 26 ? "" : Letter(index / 26 - 1)) + (char)('A' + index % 26);

    internal static string Label(ComparedOrbital orbital) => Names.Prefix(orbital.Spin) + orbital.Orbital.Label;

    /// <summary>Each frame's energy above the first's in kJ/mol, or null unless all have one.</summary>
    internal static double[]? Energies(ReactionPath path) => path.Members.All(frame => frame.Energy is not null)
        ? [.. path.Members.Select(frame => KilojoulesPerMole * (frame.Energy!.Value - path.Members[0].Energy!.Value))]
        : null;

    private static IEnumerable<string> Letters(int count) => Enumerable.Range(0, count).Select(index => ">" + Letter(index));

    private static string Matching(Member member) => string.Join("; ", new[]
    {
        member.IsRenumbered ? "atoms " + Names.Some([.. member.AtomOrder.Select(atom => Count(atom + 1))]) : null,
        member.Motion.Inverts ? "mirrored" : null,
    }.OfType<string>());

    private static string Edges(Cell? cell) =>
        string.Join(" x ", (cell?.Vectors ?? []).Select(vector => Fixed(vector.Length * Point.AngstromPerBohr, 3)));

    private static Sheet Calculations(SideBySide study) => new(
        "Calculations",
        ["", "File", "Format", "Kind", "Cell/Å", "Density", ">Functions", "Cores", ">RMSD/Å", "Matched", "Reference"],
        [.. study.Members.Select((member, m) => (string[])
        [
            Letter(m), member.Path, member.Format, Names.Of(member.Kind), Edges(member.Cell), member.Density.Name,
            Count(member.BasisFunctions), member.Cores, m == 0 ? "" : Fixed(member.Rmsd, 3), Matching(member),
            study.Reference is null ? member.Reference : "",
        ])]);

    private static Sheet Charges(SideBySide study) => new(
        "Charges",
        ["Fragment", .. Letters(study.Members.Count), ">Spread", ">Mulliken spread"],
        [.. study.Charges.Select(row => (string[])
            [row.Name, .. row.Fragments.Select(fragment => WithSign(fragment.Charge, 4)),
                Fixed(row.Spread, 4), Fixed(row.MullikenSpread, 4)])]);

    private static Sheet Overlaps(IEnumerable<OrbitalRow> space)
    {
        var rows = space.ToList();
        var first = rows[0].Orbital;
        bool mixed = rows.Exists(row => row.Partners.Any(partner => partner is { IsMixed: true }));
        string Cell(OrbitalRow row, int m) => row.Partners[m] is not { } partner ? "none"
            : m == row.Source ? $"no. {partner.Orbital.Orbital.Index + 1}"
            : (partner.IsMixed ? "*" : "") + Fixed(partner.Overlap, 4);
        string Aliases(OrbitalRow row) => string.Join(", ", row.Partners.Select((partner, m) =>
            partner is null || partner.Orbital.IsNamedLike(row.Orbital) ? null : $"{Letter(m)}: {partner.Orbital.Orbital.Label}")
                .OfType<string>());

        return new(
            $"{(first.IsOccupied ? "Occupied" : "Valence virtual")} {Names.Prefix(first.Spin)}orbitals, " +
                "and the overlaps of their intrinsic coefficients",
            ["Orbital", .. Letters(rows[0].Partners.Count), "Named otherwise"],
            rows.ConvertAll(row => (string[])[row.Orbital.Orbital.Label, .. row.Partners.Select((_, m) => Cell(row, m)), Aliases(row)]))
        {
            Note = mixed ? "* mixed differently with like orbitals on the same or conjugated atoms: overlap with the whole set" : null,
            StandsOut = (row, column) =>
                column >= 1 && column <= rows[row].Partners.Count && !(rows[row].Partners[column - 1]?.Overlap >= Alike),
        };
    }

    private static Sheet Tracks(ReactionPath path)
    {
        var tracks = path.Tracks.OrderByDescending(track => Math.Round(track.LargestChange, 3)).ToList();
        string Weights(ComparedOrbital orbital) => string.Join("  ", orbital.Orbital.Weights.Where(weight => weight.Weight >= 0.05).Take(3)
            .Select(weight => $"{path.Members[0].Fragments[weight.Fragment].Name} {Fixed(100 * weight.Weight, 0)}"));
        int moving = tracks.Count(track => track.Moves);
        return new(
            $"Occupied orbitals: {moving} of {tracks.Count} {(moving == 1 ? "moves" : "move")}",
            [">No.", "First frame", "Weights (%)", "Last frame", "Weights (%)", ">Change", ">Overlap", ""],
            tracks.ConvertAll(track => (string[])
            [
                Count(track.First.Orbital.Index + 1), Label(track.First), Weights(track.First), Label(track.Last), Weights(track.Last),
                Fixed(track.LargestChange, 3), Fixed(track.LeastOverlap, 3), track.Moves ? "moves" : "",
            ]))
        {
            Note = "Change: the largest distance of the weights from the first frame's. Overlap: the least from one frame to the next.",
            StandsOut = (row, column) => tracks[row].Moves && column == 5,
        };
    }

    private static Sheet Frames(ReactionPath path)
    {
        var moving = path.Tracks.Where(track => track.Moves).OrderByDescending(track => track.LargestChange).ToList();
        double[]? energies = Energies(path);
        return new(
            moving.Count > 0 ? "Frames, and the change of the orbitals that move" : "Frames",
            [">Frame", "File", "Density", ">kJ/mol", ">Step/Å", .. moving.Select(track => ">" + Label(track.First)),
                "Matched", "Reference"],
            [.. path.Members.Select((frame, f) => (string[])
            [
                Count(f + 1), frame.Path, frame.Density.Name, energies is null ? "" : Fixed(energies[f], 1),
                f == 0 ? "" : Fixed(frame.Rmsd, 3),
                .. moving.Select(track => Fixed(track.Change[f], 3)), Matching(frame), path.Reference is null ? frame.Reference : "",
            ])]);
    }
}
