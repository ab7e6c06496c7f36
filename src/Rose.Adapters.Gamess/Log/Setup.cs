using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess.Log;

/// <summary>The counts, options and pseudopotentials that a log prints before its first SCF.</summary>
internal static class Setup
{
    private static readonly string[] Options = ["SCFTYP", "RUNTYP", "RELWFN", "PP", "ECP"];

    public static void ReadLine(TextScanner scanner, Run run)
    {
        if (scanner.Take("NUMBER OF CARTESIAN GAUSSIAN BASIS FUNCTIONS ="u8) || scanner.Take("TOTAL NUMBER OF BASIS FUNCTIONS ="u8))
            run.Functions ??= scanner.Count(Limits.BasisFunctions, "basis functions");
        else if (scanner.Take("CHARGE OF MOLECULE ="u8))
            run.Charge ??= int.CreateSaturating(scanner.WholeNumber("the charge"));
        else if (scanner.Take("NUMBER OF OCCUPIED ORBITALS (ALPHA) ="u8))
            run.Alpha ??= scanner.Count(Limits.BasisFunctions, "alpha electrons");
        else if (scanner.Take("NUMBER OF OCCUPIED ORBITALS (BETA ) ="u8))
            run.Beta ??= scanner.Count(Limits.BasisFunctions, "beta electrons");
        else if (scanner.Take("TOTAL NUMBER OF QM ATOMS ="u8))
            KeepQuantumAtoms(run, scanner.Count(Limits.Atoms, "quantum atoms"));
        else if (scanner.Take("THE ECP RUN REMOVES"u8) || scanner.Take("THE MCP RUN REMOVES"u8))
            run.Removed = scanner.Count(2 * Limits.BasisFunctions, "core electrons");
        else if (scanner.Take("PARAMETERS FOR"u8) && scanner.TakeThrough("ON ATOM"u8))
            ReadCore(scanner, run.Cores);
        else if (scanner.Take("THE FRAGMENT MOLECULAR ORBITAL"u8))
            throw scanner.Error("it is an FMO run, which has orbitals only for fragments and their pairs");
        else if (run.Functions is not null && scanner.Rest.Contains((byte)'='))
            ReadOptions(TextFile.Decode(scanner.Rest), run.Options);
    }

    /// <summary>A QM/MM run lists its quantum atoms first.</summary>
    private static void KeepQuantumAtoms(Run run, int count)
    {
        if (count >= run.Geometry.Length)
            return;
        run.ClassicalAtoms = run.Geometry.Length - count;
        run.Geometry = run.Geometry[..count];
        run.Shells = [.. run.Shells.Take(count)];
    }

    private static void ReadCore(TextScanner scanner, Dictionary<long, int> cores)
    {
        long atom = scanner.WholeNumber("an atom's number");
        if (scanner.Take("WITH ZCORE"u8))
            cores[atom] = scanner.Count(Elements.Count, "core electrons");
        else if (scanner.Take("ARE THE SAME AS ATOM"u8))
            cores[atom] = cores.GetValueOrDefault(scanner.WholeNumber("an atom's number"));
    }

    private static void ReadOptions(string line, Dictionary<string, string> options)
    {
        string[] words = line.Replace("=", " = ", StringComparison.Ordinal).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        for (int i = 2; i < words.Length; i++)
        {
            if (words[i - 1] == "=" && Options.Contains(words[i - 2]))
                options.TryAdd(words[i - 2], words[i]);
        }
    }
}
