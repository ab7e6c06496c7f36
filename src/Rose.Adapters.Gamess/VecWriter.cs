using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess;

/// <summary>Writes a $VEC group. Its rows are Cartesian even in a run with pure functions, which only has fewer orbitals.</summary>
internal static class VecWriter
{
    private const int NumbersPerLine = 5;

    public static Restart Write(Wavefunction orbitals, Convention convention, string path)
    {
        var state = new StartingState(orbitals);
        string[] space = state.ActiveOrbitals > 0
            ? [$" $DET NCORE={state.Inactive} NACT={state.ActiveOrbitals} NELS={state.ActiveElectrons} $END"]
            : [];
        string spin = state.Multiplicity is { } multiplicity ? $" MULT={multiplicity}" : ", and the state's MULT";
        string[] lines =
        [
            $" $GUESS GUESS=MOREAD NORB={orbitals.Sets[0].Count} $END",
            .. space,
            $"! in $CONTRL: SCFTYP={ScfType(orbitals, state)} ICHARG={state.Charge}{spin}",
            $"! append {Path.GetFileName(path)} to the input; unless it is in C1, add NOSYM=1 to $CONTRL",
        ];
        return new([new(path, output => Write(orbitals, convention, output))], lines);
    }

    /// <summary>The group has no occupations, so a run of another type would take the orbitals for its own state.</summary>
    private static string ScfType(Wavefunction orbitals, StartingState state) =>
        state.ActiveOrbitals > 0 ? "MCSCF"
        : orbitals.Sets.Count == 2 ? "UHF"
        : state.Alpha == state.Beta ? "RHF"
        : "ROHF";

    private static void Write(Wavefunction orbitals, Convention convention, Stream output)
    {
        var text = new TextPrinter(output);
        text.WriteLine(" $VEC");
        foreach (var coefficients in orbitals.Sets.Select(set => convention.FromModel(orbitals.Basis, set.Coefficients)))
        {
            for (int j = 0; j < coefficients.Columns; j++)
                WriteOrbital(text, j + 1, coefficients.ColumnComponents(j));
        }
        text.WriteLine(" $END");
        text.Flush();
    }

    /// <summary>GAMESS checks both counters, which wrap around to fit their columns.</summary>
    private static void WriteOrbital(TextPrinter text, int number, ReadOnlySpan<double> coefficients)
    {
        for (int first = 0; first < coefficients.Length; first += NumbersPerLine)
        {
            text.Write(number % 100, width: 2).Write((first / NumbersPerLine + 1) % 1000, width: 3);
            foreach (double coefficient in coefficients[first..Math.Min(first + NumbersPerLine, coefficients.Length)])
                text.Write(coefficient, width: 15, decimals: 8);
            text.EndLine();
        }
    }
}
