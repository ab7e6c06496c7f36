using Rose.Analysis.Naming;
using Rose.Host.Reading;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Text;

/// <summary>What a file holds and how it was read, for a person.</summary>
public static class InspectionTable
{
    /// <summary>What was read, and how it compares with the program's own figures.</summary>
    internal static void WriteHeader(Calculation input, TextWriter output)
    {
        output.WriteLine(Headline(input));
        if (input.Wavefunction.Cell is { } cell)
            output.WriteLine(CellLine.Of(cell, input.Wavefunction.Mesh));
        static string Describe(ProgramCheck check) => check.Agrees
            ? $"agrees with {check.Against} to {Error(check.LargestDifference)}"
            : $"differs from {check.Against} by {Fixed(check.LargestDifference, 3)}";
        if (input.Checks.Count > 0)
            output.WriteLine($"Check:     {TextTable.Printable(string.Join("; ", input.Checks.Select(Describe)))}");
    }

    internal static string Headline(Calculation input) =>
        (input.Wavefunction.Cell is null ? "Molecule:  " : "Crystal:   ") +
        $"{TextTable.Printable(input.Path)} ({input.Format}, {Names.Of(input.Wavefunction.Kind)}, " +
        $"{TextTable.Printable(input.Wavefunction.Density.Name)} density, " +
        $"{Count(input.Wavefunction.Electrons)} electrons, " +
        $"charge {OxidationState(input.Wavefunction.Charge - input.Wavefunction.Density.MissingElectrons)}, " +
        $"{input.Wavefunction.Basis.Size} basis functions)";

    /// <summary>Writes the notices that are notes, as lines of a table's head.</summary>
    public static void WriteNotes(IEnumerable<Notice> notices, TextWriter output)
    {
        foreach (var note in notices.Where(notice => notice.IsNote))
            output.WriteLine($"Note:      {TextTable.Printable(note.Message)}");
    }

    /// <summary>Writes what <c>rose inspect</c> prints, given the calculation and its reference files.</summary>
    public static void Write(Calculation input, IReadOnlyList<string> references, TextWriter output)
    {
        var wavefunction = input.Wavefunction;
        var shells = wavefunction.Basis.Shells;
        string angular = !shells.Any(shell => shell.IsPure) ? "Cartesian"
            : shells.Any(shell => shell.L > 1 && !shell.IsPure) ? "pure and Cartesian"
            : "pure";
        WriteHeader(input, output);
        output.WriteLine(
            $"Basis:     {shells.Count} {angular} {(wavefunction.Basis.HasSlaterShells ? "Slater" : "Gaussian")} shells up to l = " +
            $"{shells.Max(shell => shell.L)}{(wavefunction.Basis.HasSmallComponent ? ", small component included" : "")}");
        output.WriteLine($"Orbitals:  {string.Join(" + ", wavefunction.Sets.Select(set => set.Count))}, " +
            $"orthonormal to {Error(input.OrthonormalityError)}");
        if (wavefunction.Hamiltonian is { } hamiltonian)
            output.WriteLine($"Method:    {Names.Of(hamiltonian)}");
        if (wavefunction.Energy is { } energy)
            output.WriteLine($"Energy:    {Fixed(energy, 8)} hartree");
        if (references.Count > 0)
            output.WriteLine($"Reference: {TextTable.Printable(string.Join(", ", references.Select(Path.GetFileName)))}");
        foreach (string note in wavefunction.Notes)
            output.WriteLine($"Note:      {TextTable.Printable(note)}");
        WriteNotes(wavefunction.Notices, output);

        var table = new TextTable("Atom", ">x (bohr)", ">y", ">z", ">Core", ">Mulliken", "");
        for (int a = 0; a < wavefunction.Atoms.Count; a++)
        {
            var atom = wavefunction.Atoms[a];
            table.Add(
                Names.Of(wavefunction.Atoms, a), Fixed(atom.Position.X, 5), Fixed(atom.Position.Y, 5), Fixed(atom.Position.Z, 5),
                atom.CoreElectrons > 0 ? Count(atom.CoreElectrons) : "", WithSign(input.MullikenCharges[a], 6),
                atom.IsGhost ? "ghost" : "");
        }
        output.WriteLine();
        table.WriteTo(output);
    }
}
