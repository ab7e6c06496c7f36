using System.Net;
using System.Text;
using Rose.Host.Results;
using Rose.Reports.Text;
using Rose.Studies.Comparison;

namespace Rose.Studies.Reports;

/// <summary>A comparison or a reaction path as one page, with no script and nothing to fetch.</summary>
public static class StudyHtml
{
    private const string Style = """
        body { margin: 0 auto; max-width: 1120px; padding: 32px 24px 64px; color: #1d2733; font: 15px/1.5 system-ui, sans-serif }
        h1 { margin: 0; font-size: 28px; font-weight: 650 }
        h2, figcaption { margin: 32px 0 8px; font-size: 17px; font-weight: 600 }
        p { margin: 6px 0; color: #556270 }
        .warnings { margin: 20px 0 0; padding: 10px 32px; border-left: 4px solid #e69f00; background: #fff8e8 }
        li { overflow-wrap: anywhere }
        .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 0 32px }
        figure { margin: 0 }
        svg { width: 100%; font-size: 13px }
        svg text { fill: #556270 }
        circle { fill: currentColor }
        polyline { fill: none; stroke: currentColor; stroke-linejoin: round }
        .grid { stroke: #e6eaee }
        .zero { stroke: #8894a0 }
        .legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 0; padding: 0 0 0 10%; list-style: none; font-size: 13px }
        .legend i { display: inline-block; width: 10px; height: 10px; margin-right: 6px; border-radius: 50% }
        .sheet { overflow-x: auto }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px }
        th, td { padding: 4px 14px; text-align: left; white-space: pre; border-bottom: 1px solid #e6eaee }
        th { border-bottom: 2px solid #1d2733; font-weight: 600 }
        tbody tr:hover { background: #f3f6f9 }
        .number { text-align: right }
        .out { background: #fdebd9; font-weight: 600 }
        """;

    /// <summary>Writes what <c>rose compare --write html</c> does, as UTF-8.</summary>
    public static void Write(Study study, Stream output)
    {
        using var page = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        string title = Escape(StudySheets.Headline(study));
        page.WriteLine($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title><style>
            {Style}
            </style></head><body>
            <h1>{title}</h1>
            <p>Reference: {Escape(StudySheets.Reference(study))}</p>
            """);
        if (study.Warnings.Any())
            page.WriteLine($"<ul class=\"warnings\">{string.Concat(study.Warnings.Select(warning => $"<li>{Escape(warning)}</li>"))}</ul>");
        var charts = study is ReactionPath path ? PathCharts(path) : ChargeCharts(study);
        page.WriteLine($"<div class=\"charts\">{string.Concat(charts.Select(chart => chart.Figure()))}</div>");
        foreach (var sheet in StudySheets.Of(study))
            Write(sheet, page);
        page.WriteLine("</body></html>");
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(TextTable.Printable(text));

    /// <summary>Both kinds of charge on one scale.</summary>
    private static Chart[] ChargeCharts(Study study)
    {
        double[] all =
            [0, .. study.Members.SelectMany(member => member.Fragments).SelectMany(each => new[] { each.Charge, each.MullikenCharge })];
        Chart Of(string title, Func<Fragment, double> charge) => new(title, "Fragment", [.. study.Charges.Select(row => row.Name)],
            [.. study.Members.Select((member, m) =>
                new Series($"{StudySheets.Letter(m)} ({member.Format})", [.. member.Fragments.Select(charge)], m))])
        {
            IsJoined = false,
            Reach = all,
        };
        return
        [
            Of($"Intrinsic charges: spread up to {Figures.Fixed(study.Charges.Max(row => row.Spread), 3)}", fragment => fragment.Charge),
            Of($"Mulliken charges: spread up to {Figures.Fixed(study.Charges.Max(row => row.MullikenSpread), 3)}",
                fragment => fragment.MullikenCharge),
        ];
    }

    private static IEnumerable<Chart> PathCharts(ReactionPath path)
    {
        const int MostCharges = 5;
        string[] frames = [.. path.Members.Select((_, f) => Figures.Count(f + 1))];
        var changes = path.Tracks.OrderByDescending(track => track.LargestChange).Select((track, rank) =>
            new Series($"{StudySheets.Label(track.First)} → {track.Last.Orbital.Label}", track.Change, track.Moves ? rank : null));
        yield return new("Change of each occupied orbital", "Frame", frames, [.. changes.Reverse()]) { Reach = [0, Track.Moving] };

        var charges = path.Charges.OrderByDescending(row => Math.Round(row.Spread, 3)).Select((row, rank) =>
            new Series(row.Name, [.. row.Fragments.Select(fragment => fragment.Charge)],
                rank < MostCharges && row.Spread >= 0.1 ? rank : null));
        yield return new("Charges", "Frame", frames, [.. charges.Reverse()]);

        if (StudySheets.Energies(path) is { } energies)
            yield return new("Energy (kJ/mol)", "Frame", frames, [new("Energy", energies, 0)]);
    }

    private static void Write(Sheet sheet, TextWriter page)
    {
        int[] columns = [.. Enumerable.Range(0, sheet.Headings.Length).Where(c => sheet.Rows.Exists(row => row[c].Length > 0))];
        string Cell(string tag, int column, string text, bool standsOut = false) =>
            $"<{tag} class=\"{(sheet.Headings[column].StartsWith('>') ? "number" : "text")}{(standsOut ? " out" : "")}\">" +
            $"{Escape(text)}</{tag}>";

        page.WriteLine($"<h2>{Escape(sheet.Title)}</h2><div class=\"sheet\"><table>");
        page.WriteLine(
            $"<thead><tr>{string.Concat(columns.Select(c => Cell("th", c, sheet.Headings[c].TrimStart('>'))))}</tr></thead><tbody>");
        for (int r = 0; r < sheet.Rows.Count; r++)
            page.WriteLine($"<tr>{string.Concat(columns.Select(c => Cell("td", c, sheet.Rows[r][c], sheet.StandsOut(r, c))))}</tr>");
        page.WriteLine($"</tbody></table></div>{(sheet.Note is null ? "" : $"<p>{Escape(sheet.Note)}</p>")}");
    }
}
