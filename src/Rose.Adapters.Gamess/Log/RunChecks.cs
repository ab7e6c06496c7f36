namespace Rose.Adapters.Gamess.Log;

/// <summary>The runs whose orbitals cannot be used, and what a user should know of the others.</summary>
internal static class RunChecks
{
    /// <exception cref="InputException">The run has no orbitals that describe the molecule.</exception>
    public static void Require(Run run)
    {
        string? cause = run switch
        {
            { Geometry: [] } => "it lists no atoms; the run ended while reading its input",
            { Shells: [] } => "it has no basis set: it is semi-empirical, or ended while reading its input; use Hartree-Fock or DFT",
            { Functions: null } or { Charge: null } or { Alpha: null } or { Beta: null } or { ScfType: "NONE" } =>
                "it does not give its electrons and its SCFTYP; it is truncated, or has no SCF",
            { ScfType: not ("RHF" or "ROHF" or "UHF" or "MCSCF") } =>
                $"its SCFTYP is {run.ScfType}, and only RHF, ROHF, UHF and MCSCF are read; give a wfn file, made with AIMPAC=.TRUE.",
            _ when run.Option("RUNTYP") is "EDA" or "MOROKUMA" => "it decomposes an energy, and mixes the orbitals of several molecules",
            _ when run.Cores.Values.Sum() > run.Removed || run.Removed % 2 != 0 =>
                "its pseudopotentials do not remove whole pairs, or not as many electrons as it says",
            _ when run.Removed == 0 && (run.Option("PP") == "MCP" || run.Option("ECP") == "MCP") =>
                "it does not say how many electrons its model core potentials replace",
            _ => null,
        };
        if (cause is not null)
            throw new InputException(cause);
    }

    /// <param name="run">The run.</param>
    /// <param name="solution">The SCF whose orbitals are read.</param>
    public static List<Notice> Doubts(Run run, Solution? solution)
    {
        var doubts = new List<Notice>();
        if (run.Earlier > 0)
            doubts.Add(new(Codes.SeveralCalculations, $"it holds {run.Earlier + 1} runs; the last was read", ("count", run.Earlier + 1)));
        if (run.ClassicalAtoms > 0)
        {
            doubts.Add(new(Codes.PointCharges, $"{run.ClassicalAtoms} atoms belong to a force field, and are taken for the surroundings",
                ("count", run.ClassicalAtoms)));
        }
        if (solution is { IsConverged: false })
            doubts.Add(new(Codes.ScfNotConverged, "the SCF is unconverged, so its orbitals and their charges are not final"));
        if (run.Searches && solution != run.Solution)
            doubts.Add(new(Codes.RunUnfinished, "the geometry search prints no final orbitals; those of its starting geometry were read"));
        else if (run.Searches && !run.IsLocated)
            doubts.Add(new(Codes.RunUnfinished, "the geometry search did not converge, or the file is truncated; its last step was read"));
        else if (run.Wanders)
            doubts.Add(new(Codes.OneGeometry, $"RUNTYP={run.Option("RUNTYP")} visits many geometries; only one printed set was read"));
        return doubts;
    }
}
