using Rose.Adapters.Text;

namespace Rose.Adapters.Gaussian;

/// <summary>
/// Copies a formatted checkpoint with other orbitals in it. What describes the orbitals is written anew, what is expressed in the old
/// ones is left out, and the rest (pseudopotentials, gradients, properties) stays as it is.
/// </summary>
internal sealed class FchkRewriter
{
    private readonly OrbitalRecords orbitals;
    private readonly RecordPrinter printer;
    private readonly Records old;
    private readonly Dictionary<string, int> counts;
    private readonly HashSet<string> written = [];
    private readonly bool sameKind;

    private FchkRewriter(OrbitalRecords orbitals, RecordPrinter printer, InputFile original)
    {
        (this.orbitals, this.printer) = (orbitals, printer);
        old = Records.Read(original, [Label.Electrons, Label.IndependentFunctions, Label.SpinTreatment, Label.Switches, Label.Coordinates]);
        int implied = old.Has(Label.BetaOrbitals) ? FchkOrbitals.UnrestrictedFlag : 0;
        sameKind = (old.FindInteger(Label.SpinTreatment) ?? implied) == orbitals.SpinTreatment;
        counts = new(orbitals.Counts);
        // Spinors and spin-summed natural orbitals have no spin counts of their own; those of the job's input stand.
        bool lacksSpin = orbitals.IsTwoComponent || !orbitals.Wavefunction.HasKnownSpin;
        if (lacksSpin && old.FindInteger(Label.Electrons) == counts[Label.Electrons])
        {
            foreach (string label in (string[])[Label.AlphaElectrons, Label.BetaElectrons, Label.Multiplicity])
                counts.Remove(label);
        }
    }

    public static void Write(OrbitalRecords orbitals, RecordPrinter printer, InputFile original)
    {
        using var scanner = new TextScanner(original);
        new FchkRewriter(orbitals, printer, original).Copy(scanner);
    }

    private void Copy(TextScanner scanner)
    {
        bool keepsTitle = !orbitals.IsFractional && !old.Title.Contains(OrbitalRecords.OccupationsMark, StringComparison.Ordinal);
        printer.Text.WriteLine(keepsTitle ? old.Title : orbitals.Title);
        printer.Text.WriteLine(sameKind ? old.JobLine : orbitals.JobLine);

        bool copies = false;
        for (bool begun = false; scanner.NextLine();)
        {
            if (Header.Read(scanner) is { } header)
                (begun, copies) = (true, !Replace(header.Label));
            else if (begun && !copies && !scanner.Rest.IsEmpty && !scanner.TryReal(out _))
                copies = true;
            if (copies)
                printer.Text.Write(scanner.Line).EndLine();
        }
    }

    /// <summary>Writes what takes the place of a record, if it is not to be copied.</summary>
    private bool Replace(string label)
    {
        switch (label)
        {
            case Label.AlphaEnergies or Label.BetaEnergies or Label.AlphaOrbitals or Label.BetaOrbitals:
            case Label.Density or Label.SpinDensity:
                WriteInPlaceOf(label);
                return true;
            case Label.Coordinates when !old.IsRepeated(label) && Moved():
                printer.Write(label, orbitals.Coordinates);
                return true;
            case Label.NuclearCharges:
                orbitals.WriteNuclearCharges(printer);
                return true;
            case Label.Switches when !sameKind && old.Find(label) is [_, ..]:
                printer.Write(label, [orbitals.SpinTreatment, .. old.Integers(label).AsSpan(1)]);
                return true;
            case Label.OrthonormalBasis:
                return !sameKind || old.FindInteger(Label.IndependentFunctions) != counts[Label.IndependentFunctions];
            case Label.AtomicNumbers when !old.Has(Label.PointCharges):
                printer.Write(Label.PointCharges, 0); // Jmol knows the format by this record.
                return false;
            case var _ when counts.TryGetValue(label, out int count):
                printer.Write(label, count);
                return true;
            default:
                return RefersToOldOrbitals(label);
        }
    }

    /// <summary>Whether the orbitals belong to another of the file's geometries than its current one.</summary>
    private bool Moved() => old.Find(Label.Coordinates) is { } current
        && current.Zip(orbitals.Coordinates).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-6);

    private void WriteInPlaceOf(string label)
    {
        if (orbitals.IsTwoComponent && !old.Has(Label.SpinTreatment) && written.Add(Label.SpinTreatment))
            printer.Write(Label.SpinTreatment, orbitals.SpinTreatment);
        foreach (string due in orbitals.Labels.Where(own => PlaceOf(own) == label).Where(written.Add))
            orbitals.Write(printer, due);
    }

    /// <summary>A record that the original lacks goes with its nearest relative.</summary>
    private string PlaceOf(string label) => old.Has(label) ? label : label switch
    {
        Label.BetaEnergies => PlaceOf(Label.AlphaEnergies),
        Label.SpinDensity => PlaceOf(Label.Density),
        Label.Density when !orbitals.Wavefunction.Density.IsFractional => label,
        _ => Label.AlphaOrbitals,
    };

    /// <summary>Q-Chem's excitation amplitudes, and the orbital numbers that go with them.</summary>
    private static bool RefersToOldOrbitals(string label) =>
        label.EndsWith(" Indexes", StringComparison.OrdinalIgnoreCase) ||
        (label.EndsWith(" Amplitudes", StringComparison.OrdinalIgnoreCase) && !label.Contains("NTO", StringComparison.Ordinal));
}
