using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>Makes a wave function of a log's last orbitals, with the geometry and the basis that were printed before them.</summary>
internal static class LogOrbitals
{
    public const string WayOut = "keep the checkpoint with %chk=NAME.chk, and convert it with `formchk NAME.chk NAME.fchk`; " +
        "or add `pop=full gfinput` to the route, which prints the orbitals and the basis in the log";

    public static Wavefunction Read(LogWalk log, DensityChoice choice)
    {
        var step = log.Printed ?? throw NoOrbitals(log);
        Notice[] notices = [.. log.Ending.Judge(), .. Doubts(log, step, choice)];
        if ((step.First!.Fault ?? step.Beta?.Fault) is { } fault)
            throw fault;
        if (step.Shells is not [_, ..])
            throw new InputException($"the log prints the orbitals but not the basis; {WayOut}");
        if (step.IsMulticonfigurational)
            throw new InputException("the orbitals are those of a CASSCF, whose occupations Rose reads only from its fchk file");
        if (step is not { Geometry: [_, ..] geometry, Electrons: var (alpha, beta) })
            throw new InputException("the log lacks the geometry or the number of electrons before its orbitals; it is incomplete");

        var sets = Sets(step, alpha, beta);
        Atom[][] geometries = step.GeometryOfScf is { } earlier && !earlier.SequenceEqual(geometry) && earlier.Length == geometry.Length
            ? [geometry, earlier]
            : [geometry];
        var read = Readings.Best(geometries.Select(atoms => At(atoms, step, sets)), Readings.OccupiedError, Readings.Tolerance).Reading;
        return read with
        {
            StatedMultiplicity = Math.Abs(alpha - beta) + 1,
            ProgramFigures = step.Charges is null ? [] : [new("Gaussian") { MullikenCharges = step.Charges, AreOfTheOrbitals = true }],
            Notices = notices,
            Notes = [$"the last orbitals in the log, from line {step.First.Line}"],
        };
    }

    private static InputException NoOrbitals(LogWalk log)
    {
        if (log.HasNaturalOrbitals)
            return new($"the log prints only natural orbitals, which Rose does not read from it; {WayOut}");
        return log.HasBasis && !log.Ending.IsNormal
            ? new($"the log is cut short, or its run failed, before any orbitals were printed; {WayOut}")
            : new($"it is output of Gaussian without orbitals{(log.Ending.IsNormal ? "" : ", and is cut short or failed")}; {WayOut}");
    }

    private static IEnumerable<Notice> Doubts(LogWalk log, Step step, DensityChoice choice)
    {
        if (log.HasEarlierCalculation)
            yield return new(Codes.SeveralCalculations, "the log has the orbitals of several calculations; the last were read");
        if (log.OtherDensity is { } method && choice == DensityChoice.Auto)
        {
            yield return new(Codes.ScfDensityUsed, $"the run analysed the {method} density, but Rose reads only the SCF's from a log",
                ("method", method))
            {
                Advice = "give the fchk file with --density correlated for the other",
            };
        }
        if (step.Method is null)
            yield return new(Codes.OrbitalsAreGuess, "no SCF comes before the orbitals: they are a guess, or were read from a checkpoint");
        else if (step.HasFailedToConverge)
            yield return new(Codes.ScfNotConverged, "the SCF had not converged");
    }

    private static OrbitalSet[] Sets(Step step, int alpha, int beta)
    {
        if (step.Beta is not null)
            return [Filled(step.First!, alpha, 0), Filled(step.Beta, beta, 0)];
        if (step.First!.IsOfOneSpin && beta > 0 && step.Method?.StartsWith('R') != true)
            throw new InputException("the log has the alpha orbitals but not the beta ones; it is incomplete");
        return [Filled(step.First, alpha, beta)];
    }

    private static OrbitalSet Filled(OrbitalTable table, int firstSpin, int secondSpin)
    {
        int count = table.Columns.Count;
        if (table.FirstOrbital != 1 || count < firstSpin)
        {
            throw new InputException($"only orbitals {table.FirstOrbital} to {table.FirstOrbital + count - 1} are printed, as with " +
                $"pop=regular, but {firstSpin} are occupied; run it with `pop=full`, or give its fchk file", $"line {table.Line}");
        }
        double[] occupations = [.. Enumerable.Range(0, count).Select(j => (j < firstSpin ? 1.0 : 0) + (j < secondSpin ? 1 : 0))];
        return table.Columns.ToSet(table.Energies, occupations);
    }

    private static Wavefunction At(Atom[] geometry, Step step, OrbitalSet[] sets)
    {
        var basis = BasisAt(geometry, step);
        var bare = new Wavefunction
        {
            Atoms = geometry,
            Basis = basis,
            Kind = sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = [.. sets.Select(set => set with { Coefficients = Convention.Gaussian.ToModel(basis, set.Coefficients) })],
            Energy = step.Method is null ? null : step.Energy,
            StatedCharge = step.Charge,
        };

        // The pseudopotentials may be those of an earlier job, or may not be printed at all.
        if (bare.Charge == step.Charge)
            return bare;
        Atom WithCore(Atom atom, int a) => step.Valence.TryGetValue(a, out int valence) && !atom.IsGhost
            ? AtomLabels.WithCharge(atom.Element, atom.Position, valence)
            : atom;
        var reduced = bare with { Atoms = [.. geometry.Select(WithCore)] };
        if (reduced.Charge != step.Charge && step.HasFragments)
        {
            throw new InputException("the last orbitals do not hold the whole molecule's electrons: they are a fragment's or a layer's, " +
                "as in a counterpoise or ONIOM job; give the fchk file, or the log of a plain single point");
        }
        return reduced with { MayHideCores = reduced.Charge != step.Charge };
    }

    /// <summary>Only the table's row labels say whether a shell is pure.</summary>
    private static Basis BasisAt(Atom[] atoms, Step step)
    {
        var isPure = step.First!.IsPure;
        var shells = new List<Shell>();
        int size = 0;
        foreach (var (atom, text) in step.Shells!)
        {
            if (atom >= atoms.Length)
                throw new InputException($"the basis has a shell on atom {atom + 1}, but the geometry has {atoms.Length} atoms");
            shells.Add(text.On(atom, atoms[atom].Position, isPure.ElementAtOrDefault(size)));
            size += shells[^1].Size;
        }
        return size == isPure.Count
            ? new(shells)
            : throw new InputException($"the last printed basis has {size} functions, but the orbitals have {isPure.Count}: " +
                "it is another job's, or the log is damaged; add `gfinput` to the job that prints the orbitals");
    }
}
