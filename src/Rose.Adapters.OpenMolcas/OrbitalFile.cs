using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.OpenMolcas;

/// <summary>
/// Writes the INPORB format. Each irrep must have as many orbitals as functions, so those that the template lacks are zeros, marked as
/// deleted. The marks of the others tell RASSCF its active space.
/// </summary>
internal sealed class OrbitalFile
{
    private const int NumbersPerLine = 5, NumberWidth = 22, EnergiesPerLine = 10, MarksPerLine = 10;

    private readonly Wavefunction orbitals;
    private readonly int[] sizes;

    /// <summary>For each spin and irrep, the orbitals over that irrep's functions.</summary>
    private readonly OrbitalSet[][] blocks;

    public OrbitalFile(Wavefunction given, AdaptedFunctions functions)
    {
        (orbitals, sizes) = (WithOpenShellActive(given), functions.Sizes);
        var irreps = functions.Irreps();
        OrbitalSet Block(OrbitalSet set, int irrep)
        {
            var own = irreps.Length == 0 ? set : set.Pick(irreps[irrep].Members((Matrix<Real>)set.Coefficients));
            return own with { Coefficients = functions.FromModel((Matrix<Real>)own.Coefficients).Block(functions.Of(irrep), ..) };
        }
        blocks = [.. orbitals.Sets.Select(set => Array.ConvertAll(Indices.Range(0, sizes.Length), irrep => Block(set, irrep)))];
    }

    public string[] InputLines(string name)
    {
        var state = new StartingState(orbitals);
        string source = $"fileorb=$CurrDir/{name}";
        string[] spin = state.Multiplicity switch
        {
            null => ["* add spin= with the multiplicity, which the orbitals leave open"],
            1 => [],
            var multiplicity => [$"spin={multiplicity}"],
        };
        string[] charge = state.Charge != 0 ? [$"charge={state.Charge}"] : [];
        if (orbitals.Sets.Count == 2)
            return ["&SCF", "uhf", source, .. charge, .. spin];
        if (state.ActiveOrbitals == 0)
            return ["&SCF", source, .. charge];
        string[] symmetry = sizes.Length > 1 ? [StateSymmetry(state)] : [];
        const string Caution = "* no inactive or ras2: they override the file";
        return ["&RASSCF", source, $"nactel={state.ActiveElectrons} 0 0", .. spin, .. symmetry, Caution];
    }

    public void Write(Stream output)
    {
        var text = new TextPrinter(output);
        text.WriteLine("#INPORB 2.2\n#INFO\n* Orbitals from Rose");
        foreach (int[] line in (int[][])[[blocks.Length - 1, sizes.Length, 0], sizes, sizes])
        {
            Array.ForEach(line, count => text.Write(count, 8));
            text.EndLine();
        }
        Sections(text, "ORB", heading: null, (block, irrep) => WriteOrbitals(text, block, irrep));
        Sections(text, "OCC", "OCCUPATION NUMBERS", (block, irrep) => WriteNumbers(text, [.. block.Occupations], sizes[irrep]));
        Sections(text, "ONE", "ONE ELECTRON ENERGIES", (block, irrep) => WriteEnergies(text, block, sizes[irrep]));
        text.WriteLine("#INDEX");
        for (int irrep = 0; irrep < sizes.Length; irrep++)
            WriteMarks(text, blocks[0][irrep], sizes[irrep]);
        text.Flush();
    }

    /// <summary>OpenMolcas runs a restricted open shell as a RASSCF in the singly occupied orbitals.</summary>
    private static Wavefunction WithOpenShellActive(Wavefunction orbitals)
    {
        var state = new StartingState(orbitals);
        return orbitals.Sets is [{ Active: [] } set]
            ? orbitals with { Sets = [set with { Active = Indices.Range(state.Beta, state.Alpha - state.Beta) }] }
            : orbitals;
    }

    private static void WriteNumbers(TextPrinter text, ReadOnlySpan<double> values, int count)
    {
        for (int i = 0; i < count; i++)
        {
            text.Write(i < values.Length ? values[i] : 0, NumberWidth, decimals: 14);
            if (i % NumbersPerLine == NumbersPerLine - 1 || i == count - 1)
                text.EndLine();
        }
    }

    private static void WriteEnergies(TextPrinter text, OrbitalSet block, int count)
    {
        foreach (int[] line in Indices.Range(0, count).Chunk(EnergiesPerLine))
        {
            foreach (double energy in line.Select(j => block.Energies?.ElementAtOrDefault(j) ?? 0))
                text.Write(double.IsNaN(energy) ? 0 : energy, width: 12, decimals: 4);
            text.EndLine();
        }
    }

    /// <summary>OpenMolcas numbers its irreps so that the bits of a product's index are the exclusive or of its factors'.</summary>
    private string StateSymmetry(StartingState state)
    {
        if (orbitals.Density.IsFractional && state.Multiplicity != 1)
            return "* add symmetry= with the irrep of the state";
        bool IsOdd(int irrep) => blocks[0][irrep].Occupations.Count(occupation => occupation == 1) % 2 == 1;
        return $"symmetry={1 + Indices.Where(sizes.Length, IsOdd).Aggregate(0, (product, irrep) => product ^ irrep)}";
    }

    private void Sections(TextPrinter text, string name, string? heading, Action<OrbitalSet, int> write)
    {
        for (int spin = 0; spin < blocks.Length; spin++)
        {
            text.WriteLine(spin == 0 ? $"#{name}" : $"#U{name}");
            if (heading is not null)
                text.WriteLine($"* {heading}");
            for (int irrep = 0; irrep < sizes.Length; irrep++)
                write(blocks[spin][irrep], irrep);
        }
    }

    private void WriteOrbitals(TextPrinter text, OrbitalSet block, int irrep)
    {
        for (int j = 0; j < sizes[irrep]; j++)
        {
            text.Write("* ORBITAL").Write(irrep + 1, 5).Write(j + 1, 5).EndLine();
            WriteNumbers(text, j < block.Count ? block.Coefficients.ColumnComponents(j) : [], sizes[irrep]);
        }
    }

    private void WriteMarks(TextPrinter text, OrbitalSet block, int count)
    {
        bool IsFilled(int j) => 2 * block.Occupations[j] >= orbitals.FullOccupation;
        char Mark(int j) => j >= block.Count ? 'd' : block.Active.Contains(j) ? '2' : IsFilled(j) ? 'i' : 's';
        text.WriteLine("* 1234567890");
        foreach (var (line, marks) in Indices.Range(0, count).Select(Mark).Chunk(MarksPerLine).Index())
            text.WriteLine($"{line % 10} {new string(marks)}");
    }
}
