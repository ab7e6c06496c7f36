using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>Makes a wave function of a log's last orbitals, with the geometry and the basis that were printed before them.</summary>
internal static class LogOrbitals
{
    public const string WayOut = "Rose needs the .gbw file that its SCF writes; " +
        "or add `! PrintBasis PrintMOs` to the input, which prints the basis and the orbitals in the log";

    public static Wavefunction Read(LogWalk log)
    {
        if (log.Printed is not { Table: { } table } step)
        {
            string unfinished = log.Ending.IsNormal ? "" : ", and is cut short or failed";
            throw new InputException($"it is output of ORCA without orbitals{unfinished}; {WayOut}");
        }
        var notices = log.Ending.Judge().ToList();
        if (table.Fault is { } fault)
            throw fault;
        if (step.Bases is not [_, ..] bases)
            throw new InputException($"the log prints the orbitals but not the basis; {WayOut}");
        if (step.Geometry is not [_, ..] centres)
            throw new InputException("the log does not give the geometry before its orbitals; it is incomplete");
        if (log.HasEarlierCalculation)
            notices.Add(new(Codes.SeveralCalculations, "the log has the orbitals of several calculations; the last were read"));
        if (step.HasFailedToConverge)
            notices.Add(new(Codes.ScfNotConverged, "the SCF had not converged"));

        var run = new OrcaRun(centres, BasisOf(centres, bases, table), Placeholders.RemoveEnergies(table.Sets()))
        {
            Charge = step.Charge,
            Multiplicity = step.Multiplicity,
        };
        var read = run.ToModel();
        if (step.Electrons is { } electrons && !(Math.Abs(read.Electrons - electrons) < 0.5))
            throw new InputException($"the printed orbitals do not hold the run's {electrons} electrons; the log is incomplete or damaged");
        return read with
        {
            Energy = step.Energy,
            ProgramFigures = step.Charges is null ? [] : [new("ORCA") { MullikenCharges = step.Charges, AreOfTheOrbitals = true }],
            Notices = [.. read.Notices, .. notices],
            Notes = [$"the last orbitals in the log, from line {table.Line}"],
        };
    }

    /// <summary>The table says how many functions each atom has, which chooses among the sets that are listed for its element.</summary>
    private static Basis BasisOf(Centre[] centres, List<ElementBasis> bases, OrbitalTable table)
    {
        var shells = new List<Shell>();
        foreach (var (owner, rows) in table.Owners.CountBy(atom => atom))
        {
            if (owner < 0 || owner >= centres.Length)
                throw new InputException($"the orbitals have functions on atom {owner}, but the geometry has {centres.Length} atoms");
            var centre = centres[owner];
            var fitting = bases.Find(basis => basis.Element == centre.Element && basis.Size == rows) ?? throw new InputException(
                $"the orbitals have {rows} functions on atom {owner}{Elements.Symbol(centre.Element)}, which no printed basis has; " +
                "give the .gbw file");
            shells.AddRange(fitting.Shells.Select(shell => shell.On((int)owner, centre.Position, pure: true)));
        }
        return new(shells);
    }
}
