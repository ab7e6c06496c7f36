using System.Net;
using System.Text;
using Rose.Reports.Text;
using static System.FormattableString;

namespace Rose.Studies.Reports;

/// <summary>One value for each position on a chart's horizontal axis.</summary>
/// <param name="Name">Shown when the pointer rests on it.</param>
/// <param name="Values">The values.</param>
/// <param name="Colour">Its place in the palette, or null for the grey of the background.</param>
internal sealed record Series(string Name, IReadOnlyList<double> Values, int? Colour);

/// <summary>A chart as inline SVG, with labelled positions across and a round scale upwards.</summary>
/// <param name="Title">What the values are.</param>
/// <param name="Across">What the positions are.</param>
/// <param name="Positions">Their labels.</param>
/// <param name="Series">The data, drawn in this order.</param>
internal sealed record Chart(string Title, string Across, IReadOnlyList<string> Positions, IReadOnlyList<Series> Series)
{
    private const int Width = 520, Height = 320, Left = 54, Right = Width - 12, Top = 12, Bottom = Height - 44, MostLabels = 14;

    /// <summary>Okabe and Ito's colours, which the colour-blind can tell apart.</summary>
    private static readonly string[] Palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"];

    /// <summary>Whether a series' points are joined; if not, they stand side by side at each position.</summary>
    public bool IsJoined { get; init; } = true;

    /// <summary>Values that the scale must reach besides the series' own, so that two charts can share it.</summary>
    public IReadOnlyList<double> Reach { get; init; } = [0];

    public string Figure()
    {
        var (lowest, step, steps) = Scale();
        double slot = (double)(Right - Left) / Positions.Count;
        double Y(double value) => Bottom - (value - lowest) / (step * steps) * (Bottom - Top);

        var svg = new StringBuilder($"<figure><figcaption>{Escape(Title)}</figcaption>");
        svg.Append(Invariant($"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{Escape(Title)}\">\n"));
        for (int tick = 0; tick <= steps; tick++)
        {
            double value = lowest + tick * step;
            string style = Math.Abs(value) < step / 2 ? "zero" : "grid";
            svg.Append(Invariant($"<path class=\"{style}\" d=\"M{Left} {Y(value):F1}H{Right}\"/>"));
            svg.Append(Text(Left - 8, Y(value) + 4, "end", Figures.Fixed(value, Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9)))));
        }
        for (int p = 0; p < Positions.Count; p += (Positions.Count + MostLabels - 1) / MostLabels)
            svg.Append(Text(Left + (p + 0.5) * slot, Bottom + 18, "middle", Positions[p]));
        svg.Append(Text((Left + Right) / 2.0, Height - 6, "middle", Across));

        for (int s = 0; s < Series.Count; s++)
        {
            double shift = IsJoined ? 0 : (s - (Series.Count - 1) / 2.0) * Math.Min(12, 0.7 * slot / Series.Count);
            var points = Series[s].Values.Select((value, p) => (Left + (p + 0.5) * slot + shift, Y(value)));
            Draw(svg, Series[s], [.. points], Math.Clamp(slot / 8, 1.5, 4));
        }
        return $"{svg}</svg>{(Series.Count > 1 ? Legend() : "")}</figure>";
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(TextTable.Printable(text));

    private static string Colour(Series series) => series.Colour is { } index ? Palette[index % Palette.Length] : "#b4bcc6";

    private static string Text(double x, double y, string anchor, string text) =>
        Invariant($"<text x=\"{x:F1}\" y=\"{y:F1}\" text-anchor=\"{anchor}\">{Escape(text)}</text>\n");

    private void Draw(StringBuilder svg, Series series, (double X, double Y)[] points, double radius)
    {
        svg.Append(Invariant($"<g color=\"{Colour(series)}\"><title>{Escape(series.Name)}</title>"));
        if (IsJoined)
        {
            string line = string.Join(' ', points.Select(point => Invariant($"{point.X:F1},{point.Y:F1}")));
            svg.Append(Invariant($"<polyline stroke-width=\"{(series.Colour is null ? 1 : 2.5)}\" points=\"{line}\"/>"));
        }
        foreach (var (x, y) in series.Colour is null ? [] : points)
            svg.Append(Invariant($"<circle cx=\"{x:F1}\" cy=\"{y:F1}\" r=\"{radius:F1}\"/>"));
        svg.Append("</g>\n");
    }

    private string Legend() => "<ul class=\"legend\">" + string.Concat(Series
        .OrderBy(series => series.Colour ?? int.MaxValue).DistinctBy(series => series.Colour)
        .Select(series => (Colour: Colour(series), Name: series.Colour is null ? "the rest" : series.Name))
        .Select(entry => $"<li><i style=\"background:{entry.Colour}\"></i>{Escape(entry.Name)}</li>")) + "</ul>";

    /// <summary>About five steps of 1, 2 or 5 times a power of ten.</summary>
    private (double Lowest, double Step, int Steps) Scale()
    {
        double[] values = [.. Series.SelectMany(series => series.Values).Concat(Reach).Select(value => Math.Round(value, 6))];
        double rough = Math.Max(values.Max() - values.Min(), 0.01) / 7, power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = power * (rough / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        double lowest = step * Math.Floor(values.Min() / step);
        return (lowest, step, Math.Max(1, (int)Math.Ceiling((values.Max() - lowest) / step)));
    }
}
