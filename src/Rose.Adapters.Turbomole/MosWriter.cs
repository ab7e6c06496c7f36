using System.Globalization;
using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>Writes mos, or alpha and beta. The occupations belong in the control file, so they are among the input lines.</summary>
internal sealed class MosWriter(Wavefunction orbitals, Irrep[] irreps)
{
    private const int NumbersPerLine = 4;

    private static readonly string[] UsualNames = ["mos", "alpha", "beta"];
    private static readonly string[] HighSpinCoupling = ["$roothaan 1", " a = 1   b = 2"];

    public Restart Write(string path)
    {
        var state = new StartingState(orbitals);
        if (orbitals.Sets is not [var alpha, var beta])
        {
            var set = orbitals.Sets[0];
            string mos = Named(path, "mos");
            string[] open = state.Alpha == state.Beta
                ? []
                : [.. Shells($"{Groups.Open} type=1", set, state.Beta..state.Alpha, 1), .. HighSpinCoupling];
            string[] closed = Shells(Groups.Closed, set, ..state.Beta, 2);
            return new([File(mos, Groups.Orbitals, set)], [Pointer(Groups.Orbitals, mos), .. closed, .. open]);
        }
        string first = Named(path, "alpha"), second = Named(path, "beta");
        string[] lines =
        [
            "$uhf",
            Pointer(Groups.AlphaOrbitals, first),
            Pointer(Groups.BetaOrbitals, second),
            .. Shells(Groups.Alpha, alpha, ..state.Alpha, 1),
            .. Shells(Groups.Beta, beta, ..state.Beta, 1),
        ];
        return new([File(first, Groups.AlphaOrbitals, alpha), File(second, Groups.BetaOrbitals, beta)], lines);
    }

    /// <summary>A directory, or a path that ends in one of Turbomole's own names, gets those. Others get an extension.</summary>
    private static string Named(string path, string usual)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            return Path.Combine(path, usual);
        if (UsualNames.Contains(Path.GetFileName(path)))
            return Path.Combine(Path.GetDirectoryName(path) ?? "", usual);
        return usual == "mos" ? path : Path.ChangeExtension(path, usual);
    }

    private static string Pointer(string group, string path) => $"{group}   file={Path.GetFileName(path)}";

    /// <summary>Fortran's D20.14: 0.12345678901234D+01, with a minus sign in the place of the zero.</summary>
    private static string Fortran(double value)
    {
        if (!(Math.Abs(value) >= 1e-99))
            return "0.00000000000000D+00";
        string[] parts = Math.Abs(value).ToString("E13", CultureInfo.InvariantCulture).Split('E');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture) + 1;
        return FormattableString.Invariant($"{(value < 0 ? '-' : '0')}.{parts[0].Remove(1, 1)}D{exponent:+00;-00}");
    }

    private RestartFile File(string path, string group, OrbitalSet set) => new(path, output =>
    {
        var text = new TextPrinter(output);
        text.WriteLine($"{group}    scfconv=7   format(4d20.14)\n# orbitals from Rose\n#");
        foreach (var irrep in irreps)
            WriteIrrep(text, irrep, set.Pick(irrep.Members((Matrix<Real>)set.Coefficients)));
        text.WriteLine("$end");
        text.Flush();
    });

    private static void WriteIrrep(TextPrinter text, Irrep irrep, OrbitalSet own)
    {
        var stored = irrep.Functions.Adjoint * (Matrix<Real>)own.Coefficients;
        for (int j = 0; j < own.Count; j++)
        {
            text.WriteLine($"{j + 1,6}  {irrep.Name,-7}eigenvalue={Fortran(own.Energies?[j] ?? 0)}   nsaos={stored.Rows}");
            foreach (double[] line in stored.ColumnComponents(j).ToArray().Chunk(NumbersPerLine))
                text.WriteLine(string.Concat(line.Select(Fortran)));
        }
    }

    /// <summary>A group that fills the orbitals at these positions, which are consecutive within each irrep too.</summary>
    private string[] Shells(string group, OrbitalSet set, Range positions, int occupation)
    {
        List<string> lines = [group];
        foreach (var irrep in irreps)
        {
            int[] members = irrep.Members((Matrix<Real>)set.Coefficients);
            int before = members.Count(j => j < positions.Start.Value), last = members.Count(j => j < positions.End.Value);
            if (last > before)
                lines.Add($" {irrep.Name,-7} {(last == before + 1 ? $"{last}" : $"{before + 1}-{last}"),-10} ( {occupation} )");
        }
        return [.. lines];
    }
}
