using Rose.Model;

namespace Rose.Adapters.Gaussian;

/// <summary>Writes a formatted checkpoint from nothing, with Gaussian's records in Gaussian's order, on which some readers rely.</summary>
internal static class FchkWriter
{
    private const int SwitchCount = 100;

    public static void Write(OrbitalRecords orbitals, RecordPrinter printer)
    {
        var (atoms, basis) = (orbitals.Wavefunction.Atoms, orbitals.Wavefunction.Basis);
        void WriteCounts(params ReadOnlySpan<string> labels)
        {
            foreach (string label in labels)
                printer.Write(label, orbitals.Counts[label]);
        }

        printer.Text.WriteLine(orbitals.Title);
        printer.Text.WriteLine(orbitals.JobLine);
        printer.Write(Label.Atoms, atoms.Count);
        WriteCounts(Label.Charge, Label.Multiplicity, Label.Electrons, Label.AlphaElectrons, Label.BetaElectrons);
        printer.Write(Label.Functions, basis.Size);
        WriteCounts(Label.IndependentFunctions);
        printer.Write(Label.PointCharges, 0); // Jmol knows the format by this record.
        printer.Write(Label.TranslationVectors, 0);
        printer.Write(Label.AtomicNumbers, [.. atoms.Select(atom => atom.Element)]);
        orbitals.WriteNuclearCharges(printer);
        printer.Write(Label.Coordinates, orbitals.Coordinates);
        WriteShells(basis.Shells, printer);

        int[] switches = new int[SwitchCount];
        switches[0] = orbitals.SpinTreatment;
        printer.Write("Num ILSW", SwitchCount);
        printer.Write(Label.Switches, switches);
        printer.Write(Label.TotalEnergy, orbitals.Wavefunction.Energy is { } energy && Math.Abs(energy) < 1e12 ? energy : 0);
        WriteCounts(Label.SpinTreatment, Label.RestrictedOpen);
        foreach (string label in orbitals.Labels)
            orbitals.Write(printer, label);
    }

    private static void WriteShells(IReadOnlyList<Shell> shells, RecordPrinter printer)
    {
        printer.Write("Number of contracted shells", shells.Count);
        printer.Write("Number of primitive shells", shells.Sum(shell => shell.Exponents.Count));
        printer.Write("Pure/Cartesian d shells", shells.Any(shell => shell is { L: 2, IsPure: false }) ? 1 : 0);
        printer.Write("Pure/Cartesian f shells", shells.Any(shell => shell is { L: > 2, IsPure: false }) ? 1 : 0);
        printer.Write("Highest angular momentum", shells.Max(shell => shell.L));
        printer.Write("Largest degree of contraction", shells.Max(shell => shell.Exponents.Count));
        printer.Write(Label.ShellTypes, [.. shells.Select(shell => shell.IsPure ? -shell.L : shell.L)]);
        printer.Write(Label.PrimitivesPerShell, [.. shells.Select(shell => shell.Exponents.Count)]);
        printer.Write(Label.ShellAtoms, [.. shells.Select(shell => shell.Atom + 1)]);
        printer.Write(Label.Exponents, [.. shells.SelectMany(shell => shell.Exponents)]);
        printer.Write(Label.Contractions, [.. shells.SelectMany(shell => shell.Coefficients)]);
        printer.Write(Label.ShellCoordinates, [.. shells.SelectMany(shell => OrbitalRecords.Components(shell.Centre))]);
    }
}
