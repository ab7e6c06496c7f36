using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>The rings' indices and the dipole, for a person to read.</summary>
internal static class MomentsTable
{
    private const int MostRows = 20;

    /// <summary>In debye.</summary>
    private const double LeastDipole = 0.05;

    /// <summary>Rings with equal indices share a row.</summary>
    public static void WriteRings(IReadOnlyList<Atom> atoms, IReadOnlyList<Ring> rings, TextWriter output)
    {
        if (rings.Count == 0)
            return;
        var table = new TextTable("Ring", ">Alike", ">Ring index", ">Multicentre", ">Normalized");
        var sorted = rings.OrderByDescending(ring => Math.Round(ring.Normalized, 4));
        var rows = AlikeRows.Of(sorted, ring => $"{ring.Atoms.Count} {Fixed(ring.Index, 4)}");
        foreach (var (ring, alike) in rows.Take(MostRows))
        {
            string name = string.Join('-', ring.Atoms.Select(atom => Names.Of(atoms, atom)));
            table.Add(name, alike, Fixed(ring.Index, 4), Fixed(ring.Multicentre, 4), Fixed(ring.Normalized, 3));
        }
        output.WriteLine();
        output.WriteLine("Rings (electrons shared around each; benzene's ring index is 0.088, and cyclohexane's below 0.001)");
        table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostRows, output);
    }

    /// <summary>The molecule's dipole, and the localized orbitals with the largest of their own.</summary>
    public static void WriteDipole(MolecularMoments moments, IReadOnlyList<OrbitalSpace> spaces, TextWriter output)
    {
        var dipole = moments.Dipole;
        bool isPolar = Debye(dipole.Length) >= LeastDipole;
        string Along(Point part) => isPolar ? WithSign(Debye(part.Dot(dipole) / dipole.Length), 2) : "";
        var orbitals =
            from space in spaces
            from pair in space.Orbitals.Zip(moments.Of(space))
            where Debye(pair.Second.Dipole.Length) >= LeastDipole
            orderby Math.Round(pair.Second.Dipole.Length, 4) descending
            select (Name: Names.Prefix(space.Spin) + pair.First.Label, Moments: pair.Second);
        string[] Cells(OrbitalMoments own) =>
            [Fixed(Debye(own.Dipole.Length), 2), Along(own.Dipole), Fixed(own.Spread * Point.AngstromPerBohr, 2)];
        var rows = AlikeRows.Of(orbitals, row => AlikeRows.WithoutNumbers(row.Name) + string.Join(' ', Cells(row.Moments)));

        var table = new TextTable("Localized orbital", ">Alike", ">Dipole", ">Along total", ">Spread (Å)");
        foreach (var (row, alike) in rows.Take(MostRows))
            table.Add([row.Name, alike, .. Cells(row.Moments)]);
        if (Debye(moments.Remainder.Length) >= LeastDipole)
            table.Add("formal charges and the rest", "", Fixed(Debye(moments.Remainder.Length), 2), Along(moments.Remainder), "");

        string components = string.Join(", ", new[] { dipole.X, dipole.Y, dipole.Z }.Select(value => Fixed(Debye(value), 3)));
        output.WriteLine();
        output.WriteLine($"Dipole: {Fixed(Debye(dipole.Length), 3)} debye ({components}), about the centre of nuclear charge");
        if (rows.Count > 0)
            table.WriteTo(output);
        AlikeRows.WriteRest(rows.Count - MostRows, output);
    }

    private static double Debye(double atomicUnits) => atomicUnits * MolecularMoments.DebyePerUnit;
}
