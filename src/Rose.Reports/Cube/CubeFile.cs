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

    /// <summary>Such as localized_beta_007_sigma-star_C1-H7.cube; of the label, only letters, digits and hyphens remain.</summary>
    public static string Name(ListedOrbital orbital)
    {
        // Scripts know a core's or a lone pair's file without the shell that ends its label.
        string last = orbital.Label[(orbital.Label.LastIndexOf(' ') + 1)..];
        bool hasShell = orbital.Type is OrbitalType.Core or OrbitalType.LonePair && char.IsAsciiDigit(last[0]);
        string name = hasShell ? orbital.Label[..^last.Length] : orbital.Label;
        string label = string.Concat(name.Replace("*", "-star", StringComparison.Ordinal).Take(LongestLabel)
            .Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-' ? letter : ' '));
        string words = string.Create(CultureInfo.InvariantCulture, $"{Heading(orbital)}{orbital.Number:000} {label}");
        return string.Join('_', words.Split(' ', StringSplitOptions.RemoveEmptyEntries)) + ".cube";
    }

    /// <summary>Writes the cube, and a note if it does not integrate to 1.</summary>
    public static void Write(Result result, ListedOrbital orbital, Stream output, List<string> notes)
    {
        var molecule = result.Input.Wavefunction;
        Point[] centres = [.. orbital.Atoms.Select(atom => molecule.Atoms[atom].Position)];
        var grid = OrbitalGrid.Fit(molecule.Basis, orbital.Coefficients(), centres, result.Job.CubeSpacing);
        string integral = Figures.Fixed(grid.Integral, 4);
        if (grid.Error > Tolerance)
        {
            notes.Add($"{Name(orbital)} integrates to {integral}, not 1: its spacing of {Figures.Fixed(grid.Box.Step, 3)} bohr " +
                "is too coarse near the nuclei. It can still be drawn; to integrate it, lower --cube-spacing");
        }

        var printer = new TextPrinter(output);
        printer.WriteLine($"Rose {Heading(orbital)}orbital {orbital.Number}: {TextTable.Printable(orbital.Label)}");
        printer.WriteLine($"{(grid.IsDensity ? "Density of one electron; it" : "Amplitude; its square")} integrates to {integral}");
        WriteGeometry(printer, molecule.Atoms, grid);
        WriteValues(printer, grid);
        printer.Flush();
    }

    private static string Heading(ListedOrbital orbital) =>
        $"{(orbital.IsIntrinsic ? "intrinsic" : "localized")} {(orbital.Spin == Spin.Both ? "" : Names.Of(orbital.Spin) + " ")}";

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

    private static void WriteValues(TextPrinter printer, OrbitalGrid grid)
    {
        for (int point = 0; point < grid.Values.Length; point++)
        {
            printer.Write(grid.Values[point], 13, 5);
            int inRow = point % grid.Box.CountZ + 1;
            if (inRow % ValuesPerLine == 0 || inRow == grid.Box.CountZ)
                printer.EndLine();
        }
    }
}
