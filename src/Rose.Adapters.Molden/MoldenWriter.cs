using Rose.Adapters.Text;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Molden;

/// <summary>
/// Writes the subset of the format on which its readers agree: no title, from which some guess a dialect; normalised contractions;
/// no sp shells; shells all pure or all Cartesian; every key and every coefficient of each orbital.
/// </summary>
internal sealed class MoldenWriter(TextPrinter printer)
{
    private const int Width = 22, Decimals = 14;
    private const int HighestStandardL = 4;
    private const int OrbitalsAtOnce = 256;

    public static IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output)
    {
        var notes = new List<string>();
        wavefunction = ShellOrder.ByAtom(wavefunction);
        if (Dialect.HasCartesianShells(wavefunction.Basis) && wavefunction.Basis.Shells.Any(shell => shell.IsPure))
        {
            wavefunction = CartesianForm.Of(wavefunction);
            notes.Add("the pure shells were expanded exactly in Cartesian ones, because many readers of Molden files cannot mix the two");
        }
        if (wavefunction.Basis.Shells.Any(shell => shell is { L: > HighestStandardL, IsPure: false }))
            notes.Add(
                "Molden defines no order for Cartesian h and higher functions; Gaussian's was used, which other programs may misread");
        if (wavefunction.Sets.Any(set => set.Count > 0 && set.Energies?.Any(double.IsNaN) != false))
            notes.Add("orbital energies that are unknown were written as 0");

        if (wavefunction.Sets.Any(set => set.DensityMatrix is not null))
            notes.Add("the occupations of localized natural orbitals are only the diagonal of the density; only Rose reads the rest");

        var printer = new TextPrinter(output);
        new MoldenWriter(printer).Write(wavefunction);
        printer.Flush();
        return notes;
    }

    private void Write(Wavefunction wavefunction)
    {
        var (basis, sets) = (wavefunction.Basis, wavefunction.Sets);
        printer.WriteLine("[Molden Format]");
        WriteAtoms(wavefunction.Atoms);
        WriteCores(wavefunction.Atoms);
        WriteMultiplicity(wavefunction);
        OwnOrbitals.WriteDensity(sets, printer);
        WriteShells(basis, wavefunction.Atoms.Count);
        if (!Dialect.HasCartesianShells(basis))
            printer.WriteLine("[5D]\n[7F]\n[9G]");
        if (basis.Shells.Any(shell => shell.L > HighestStandardL))
            printer.WriteLine("[allow_larger_g]"); // for IboView

        printer.WriteLine("[MO]");
        WriteOrbitals(basis, sets[0], "Alpha");
        if (sets.Count == 2)
            WriteOrbitals(basis, sets[1], "Beta");
        // One set with nothing but single electrons would pass for a closed shell counted per spin.
        else if (wavefunction.Kind == OrbitalKind.RestrictedOpen && !sets[0].Occupations.Any(occupation => occupation > 1))
            WriteOrbitals(basis, sets[0] with { Occupations = new double[sets[0].Count] }, "Beta");
    }

    /// <summary>The format cannot tell a singlet of two single electrons from their triplet.</summary>
    private void WriteMultiplicity(Wavefunction wavefunction)
    {
        int singles = wavefunction.Sets[0].Occupations.Count(occupation => occupation == 1);
        bool isAssumed = wavefunction.Notices.Any(notice => notice.Code == Codes.HighSpinAssumed);
        int? multiplicity = wavefunction.Kind == OrbitalKind.RestrictedOpen ? singles + 1 : wavefunction.StatedMultiplicity;
        if (wavefunction.Sets.Count == 1 && singles > 1 && multiplicity is not null && !isAssumed)
            printer.WriteLine(Invariant($"[Multiplicity] {multiplicity}"));
    }

    private void WriteAtoms(IReadOnlyList<Atom> atoms)
    {
        printer.WriteLine("[Atoms] AU");
        for (int a = 0; a < atoms.Count; a++)
        {
            var (atom, (x, y, z)) = (atoms[a], atoms[a].Position);
            printer.Write(atom.Symbol.PadRight(2)).Write(a + 1, 6).Write(atom.IsGhost ? 0 : atom.Element, 4);
            printer.Write(x, Width, Decimals).Write(y, Width, Decimals).Write(z, Width, Decimals).EndLine();
        }
    }

    /// <summary>Viewers take the element from the number in [Atoms], so cores go into Multiwfn's extension and PySCF's.</summary>
    private void WriteCores(IReadOnlyList<Atom> atoms)
    {
        if (atoms.All(atom => atom.CoreElectrons == 0))
            return;
        printer.WriteLine("[Nval]");
        foreach (var element in atoms.Where(atom => !atom.IsGhost).GroupBy(atom => atom.Symbol))
        {
            if (element.First() is { CoreElectrons: > 0 } first && element.All(atom => atom.CoreElectrons == first.CoreElectrons))
                printer.WriteLine($"{element.Key} {first.NuclearCharge}");
        }
        printer.WriteLine("[Core]");
        for (int a = 0; a < atoms.Count; a++)
        {
            if (atoms[a] is { CoreElectrons: > 0, IsGhost: false })
                printer.WriteLine($"{a + 1} : {atoms[a].CoreElectrons}");
        }
    }

    private void WriteShells(Basis basis, int atoms)
    {
        printer.WriteLine("[GTO]");
        for (int a = 0, s = 0; a < atoms; a++)
        {
            printer.Write(a + 1, 4).WriteLine(" 0");
            for (; s < basis.Shells.Count && basis.Shells[s].Atom == a; s++)
            {
                var shell = basis.Shells[s];
                printer.Write($" {MoldenParser.ShellLetters[shell.L]}").Write(shell.Exponents.Count, 5).WriteLine(" 1.00");
                for (int k = 0; k < shell.Exponents.Count; k++)
                    printer.Write(shell.Exponents[k], Width, Decimals).Write(shell.Coefficients[k], Width, Decimals).EndLine();
            }
            printer.EndLine();
        }
    }

    private void WriteOrbitals(Basis basis, OrbitalSet set, string spin)
    {
        using var step = new WorkStep($"{set.Count} orbitals as text", set.Count);
        for (int first = 0; first < set.Count; first += OrbitalsAtOnce)
        {
            int[] batch = Indices.Range(first, Math.Min(OrbitalsAtOnce, set.Count - first));
            var orbitals = Dialect.Standard.FromModel(basis, set.Coefficients.SelectColumns(batch));
            printer.WriteEach(batch.Length, (own, k) => WriteOrbital(own, set, batch[k], spin, orbitals.ColumnComponents(k)));
            step.Advance(batch.Length);
        }
    }

    private static void WriteOrbital(TextPrinter printer, OrbitalSet set, int j, string spin, Span<double> coefficients)
    {
        double energy = set.Energies?[j] is { } known && double.IsFinite(known) ? known : 0;
        printer.WriteLine($" Sym= {(set.Labels?[j] is { Length: > 0 } label ? OneWord(label) : $"{j + 1}a")}");
        printer.Write(" Ene=").Write(energy, Width, Decimals).EndLine();
        printer.WriteLine($" Spin= {spin}");
        printer.WriteLine(Invariant($" Occup= {set.Occupations[j]:0.0000000000}"));
        for (int i = 0; i < coefficients.Length; i++)
            printer.Write(i + 1, 5).Write(coefficients[i], Width, Decimals).EndLine();
    }

    /// <summary>Readers split at blanks and equals signs, and look for brackets anywhere in a line.</summary>
    private static string OneWord(string label) =>
        string.Concat(label.Select(letter => letter is <= ' ' or > '~' or '=' or '[' or ']' ? '_' : letter));
}
