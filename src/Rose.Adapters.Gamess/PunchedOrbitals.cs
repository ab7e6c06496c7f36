using Rose.Adapters.Gamess.Log;
using Rose.Adapters.Gamess.Punch;
using Rose.Adapters.Text;

namespace Rose.Adapters.Gamess;

/// <summary>
/// What a punch file adds to a log: nine digits for six decimals, and all the virtual orbitals. Its name proves nothing, so it is used
/// only where its numbers are the log's.
/// </summary>
/// <param name="Spins">The orbitals that the log describes, for each spin; null if the punch file does not have them.</param>
/// <param name="Mp2">The natural orbitals of MP2 that follow them.</param>
internal sealed record PunchedOrbitals(List<double[]>[]? Spins, List<double[]>? Mp2)
{
    /// <summary>Half of the last digit in the log, and some room for that in the punch file.</summary>
    private const double SameCoefficient = 6e-7, SameEnergy = 2e-10;

    /// <param name="punch">The punch file.</param>
    /// <param name="run">The log.</param>
    /// <param name="printed">The log's table; without one, the orbitals are known by the energy of their SCF.</param>
    public static PunchedOrbitals Find(InputFile punch, Run run, PrintedOrbitals? printed)
    {
        var found = new PunchedOrbitals(null, null);
        int spinCount = printed?.Tables.Count ?? (run.ScfType == "UHF" ? 2 : 1);
        bool follows = false;
        using var scanner = new TextScanner(punch);
        try
        {
            foreach (var group in VecGroup.All(scanner, run.Functions!.Value))
            {
                var spins = group.BySpin(spinCount);
                bool isSame = spins is not null && (printed is null
                    ? group.IsScf && group.Energy - run.Solution?.Energy is > -SameEnergy and < SameEnergy
                    : spins.Zip(printed.Tables).All(pair => Agree(pair.First, pair.Second.Columns)));
                if (isSame && spins![0].Count > (found.Spins?[0].Count ?? 0))
                    found = found with { Spins = spins };
                else if (follows && group.Columns.Count > 0 && group.Heading.Contains("MP2 NATURAL ORBITALS", StringComparison.Ordinal))
                    found = found with { Mp2 = group.Columns };
                follows = isSame;
            }
        }
        catch (InputException)
        {
            // It is of another run or still being written. The groups before the fault stand, and the log does without the rest.
        }
        return found;
    }

    private static bool Agree(List<double[]> punched, List<double[]> printed)
    {
        if (punched.Count < printed.Count)
            return false;
        for (int j = 0; j < printed.Count; j++)
        {
            for (int i = 0; i < printed[j].Length; i++)
            {
                if (Math.Abs(punched[j][i] - printed[j][i]) > SameCoefficient + 1e-8 * Math.Abs(printed[j][i]))
                    return false;
            }
        }
        return true;
    }
}
