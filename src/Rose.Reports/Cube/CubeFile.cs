using System.Globalization;
using Rose.Adapters.Text;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Orbitals;
using Rose.Reports.Text;

namespace Rose.Reports.Cube;

/// <summary>One orbital in Gaussian's cube format, in bohr.</summary>
internal static class CubeFile
{
    private const double Tolerance = 0.01;
    private const int ValuesPerLine = 6, LongestLabel = 60;

    /// <summary>Such as localized_beta_007_sigma-star_C1-H7.cube; of the label, only letters, digits and signs remain.</summary>
    public static string Name(ListedOrbital orbital)
    {
        // Scripts know a core's or a lone pair's file without the shell that ends its label.
        string last = orbital.Label[(orbital.Label.LastIndexOf(' ') + 1)..];
        bool hasShell = orbital.Type is OrbitalType.Core or OrbitalType.LonePair && char.IsAsciiDigit(last[0]);
        string name = hasShell ? orbital.Label[..^last.Length] : orbital.Label;

        // They also know 4f+1 as 4f_1, whereas LUMO+1 needs its sign.
        string signs = orbital.Set is OrbitalSetNames.Intrinsic or OrbitalSetNames.Localized ? "-" : "-+";
        string label = string.Concat(name.Replace("*", "-star", StringComparison.Ordinal).Take(LongestLabel)
            .Select(letter => char.IsAsciiLetterOrDigit(letter) || signs.Contains(letter, StringComparison.Ordinal) ? letter : ' '));
        string words = string.Create(CultureInfo.InvariantCulture, $"{Heading(orbital)}{orbital.Number:000} {label}");
        return string.Join('_', words.Split(' ', StringSplitOptions.RemoveEmptyEntries)) + ".cube";
    }

    /// <summary>Writes the cube, and a note if it does not integrate as it should.</summary>
    public static void Write(Result result, ListedOrbital orbital, Stream output, List<string> notes)
    {
        var (centres, shape, atomsFor) = CubeSubject.Of(result, orbital);
        var grid = OrbitalGrid.Fit(shape(orbital.Coefficients()), centres, result.Job.CubeSpacing);
        var (values, sum, proper) = (grid.Values, grid.Integral, 1);
        string quantity = grid.IsDensity ? "Density of one electron; it" : "Amplitude; its square";
        if (orbital.Difference is var (factor, less))
        {
            var other = OrbitalGrid.Fit(shape(less()), centres, result.Job.CubeSpacing);
            grid = new(OrbitalGrid.Covering(grid.Box, other.Box), shape(orbital.Coefficients()));
            other = new(grid.Box, shape(less()));
            values = [.. grid.Values.Select((_, point) => (float)(factor * (grid.Density(point) - other.Density(point))))];
            (sum, proper, quantity) = (factor * (grid.Integral - other.Integral), 0, "Electrons gained less those lost; it");
        }

        string integral = Figures.Fixed(sum, 4);
        if (Math.Abs(sum - proper) > Tolerance)
        {
            notes.Add($"{Name(orbital)} integrates to {integral}, not {proper}: its spacing of {Figures.Fixed(grid.Box.Step, 3)} bohr " +
                "is too coarse near the nuclei. It can still be drawn; to integrate it, lower --cube-spacing");
        }

        var printer = new TextPrinter(output);
        printer.WriteLine($"Rose {Heading(orbital)}orbital {orbital.Number}: {TextTable.Printable(orbital.Label)}");
        printer.WriteLine($"{quantity} integrates to {integral}");
        WriteGeometry(printer, atomsFor(grid.Box), grid);
        WriteValues(printer, values, grid.Box.CountZ);
        printer.Flush();
    }

    private static string Heading(ListedOrbital orbital) =>
        $"{orbital.Set} {(orbital.Spin == Spin.Both ? "" : Names.Of(orbital.Spin) + " ")}";

    private static void WriteGeometry(TextPrinter printer, IReadOnlyList<Atom> atoms, OrbitalGrid grid)
    {
        void Line(int count, params double[] numbers) => printer.Write(count, 5)
            .WriteLine(string.Concat(numbers.Select(number => " " + Figures.Fixed(number, 6).PadLeft(11))));

        var box = grid.Box;
        Line(atoms.Count, box.Origin.X, box.Origin.Y, box.Origin.Z);
        Line(box.CountX, box.Step, 0, 0);
        Line(box.CountY, 0, box.Step, 0);
        Line(box.CountZ, 0, 0, box.Step);
        foreach (var atom in atoms)
            Line(atom.IsGhost ? 0 : atom.Element, atom.NuclearCharge, atom.Position.X, atom.Position.Y, atom.Position.Z);
    }

    private static void WriteValues(TextPrinter printer, float[] values, int perRow)
    {
        for (int point = 0; point < values.Length; point++)
        {
            printer.Write(values[point], 13, 5);
            int inRow = point % perRow + 1;
            if (inRow % ValuesPerLine == 0 || inRow == perRow)
                printer.EndLine();
        }
    }
}
