using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Gamess.Log;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Gamess;

/// <summary>Makes a wave function of a run: the SCF's, or that of its natural orbitals.</summary>
internal sealed class LogReader(Run run, InputFile? punch)
{
    private int Alpha => run.Alpha!.Value - run.Removed / 2;

    private int Beta => run.Beta!.Value - run.Removed / 2;

    private int Multiplicity => Math.Abs(Alpha - Beta) + 1;

    public Wavefunction Read(DensityChoice density)
    {
        RunChecks.Require(run);
        if (run.ScfType == "MCSCF")
            return Natural(run.Natural ?? throw new InputException("it prints no MCSCF natural orbitals; the run failed or is unfinished"));

        var printed = run.Canonical;
        var punched = Punched(printed);
        var natural = run.Natural is { } known && (known.Solution == (printed?.Solution ?? run.Solution) || printed is null) ? known : null;
        bool hasMp2 = punched.Mp2?.Count >= run.Mp2Occupations?.Count && run.Mp2Occupations!.Count > 0;
        if (natural is not null && (density == DensityChoice.Correlated || (printed is null && punched.Spins is null)))
            return Natural(natural);
        if (hasMp2 && density == DensityChoice.Correlated)
            return Natural("MP2", run.Solution!.Geometry, punched.Mp2!, run.Mp2Occupations!, RunChecks.Doubts(run, run.Solution));

        var scf = Scf(printed, punched.Spins);
        string? other = density == DensityChoice.Auto ? natural?.Method ?? (hasMp2 ? "MP2" : null) : null;
        return other is null ? scf : scf with { Notices = [.. scf.Notices, Density.PassedOver(other)] };
    }

    private PunchedOrbitals Punched(PrintedOrbitals? printed) =>
        punch is null ? new(null, null) : PunchedOrbitals.Find(punch, run, printed);

    private Wavefunction Scf(PrintedOrbitals? printed, List<double[]>[]? punched)
    {
        var spins = punched ?? printed?.Tables.ConvertAll(table => table.Columns).ToArray() ?? throw WithoutOrbitals();

        // Without beta electrons, no beta orbitals are printed.
        if (spins.Length != (run.ScfType == "UHF" ? 2 : 1) && !(spins.Length == 1 && Beta == 0))
            throw new InputException("its beta orbitals are missing or out of place; the file may be truncated");

        var solution = printed?.Solution ?? run.Solution;
        var geometry = printed is null ? solution!.Geometry : GeometryOf(printed);
        var functions = FunctionsAt(geometry);
        double[][]? energies = printed?.Tables.Select((table, spin) => Padded(table.Values, spins[spin].Count)).ToArray();
        var wavefunction = Common(geometry, functions, functions.Determinant(spins, energies, Alpha, Beta)) with
        {
            Energy = solution is { IsConverged: true } ? solution.Energy : null,
            Notices = RunChecks.Doubts(run, solution),
        };
        return WithSource(wavefunction, isPunched: punched is not null);
    }

    private InputException WithoutOrbitals() => new(
        run.Wanders ? $"a run of RUNTYP={run.Option("RUNTYP")} prints no orbitals; compute the point that you want with RUNTYP=ENERGY"
        : run.Solution is null ? "it has no orbitals, because the run ended before its SCF did"
        : "it prints no orbitals from the first one on; put the run's .dat file beside it, or run it without NPRINT and NPREO");

    private Wavefunction Natural(PrintedOrbitals printed)
    {
        var (table, punched) = (printed.Tables[0], Punched(printed).Spins);
        var doubts = RunChecks.Doubts(run, printed.Solution);
        var wavefunction = Natural(printed.Method!, GeometryOf(printed), punched?[0] ?? table.Columns, table.Values, doubts) with
        {
            Energy = printed is { Method: "MCSCF", Solution.IsConverged: true } ? printed.Solution.Energy : null,
        };
        return WithSource(wavefunction, isPunched: punched is not null);
    }

    private Wavefunction Natural(string method, Atom[] geometry, List<double[]> columns, List<double> values, List<Notice> doubts)
    {
        var functions = FunctionsAt(geometry);
        var set = new OrbitalSet(functions.ToModel(columns[..values.Count]), null, NaturalOccupations.Of(values, Alpha + Beta));
        // An excited state can have another spin than the run's reference.
        bool hasOwnSpin = run.ScfType != "UHF" && method is "MCSCF" or "MP2";
        return Common(geometry, functions, [set]) with
        {
            Density = new(DensityKind.Correlated, method),
            StatedMultiplicity = hasOwnSpin ? Multiplicity : null,
            Notices = doubts,
        };
    }

    private Wavefunction Common(Atom[] geometry, Functions functions, OrbitalSet[] sets) => new()
    {
        Atoms = [.. geometry.Select((atom, a) => atom.IsGhost ? atom : atom with { CoreElectrons = run.Cores.GetValueOrDefault(a + 1) })],
        Basis = functions.Basis,
        Kind = sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
        Sets = sets,
        Hamiltonian = run.Option("RELWFN") == "NONE" ? null : Hamiltonian.ScalarRelativistic,
        StatedCharge = run.Charge,
        StatedMultiplicity = Multiplicity,
        MayHideCores = true,
    };

    /// <summary>An unfinished search lists its next geometry before its last orbitals, and may or may not carry them over to it.</summary>
    private Atom[] GeometryOf(PrintedOrbitals printed)
    {
        if (printed.Solution is not { } solution || solution.Geometry.SequenceEqual(printed.Geometry))
            return printed.Geometry;
        double Error(Atom[] geometry)
        {
            var functions = FunctionsAt(geometry);
            return OrbitalOverlaps.OrthonormalityError(functions.Basis, functions.ToModel(printed.Tables[0].Columns));
        }
        return Readings.Best([solution.Geometry, printed.Geometry], Error, Readings.Exact).Reading;
    }

    private Functions FunctionsAt(Atom[] geometry) => new(geometry, run.Shells, run.AreNormalised);

    private Wavefunction WithSource(Wavefunction wavefunction, bool isPunched)
    {
        if (Path.GetFileName(punch?.Path) is not { } name)
            return wavefunction;
        if (isPunched)
            return wavefunction with { Notes = [$"coefficients from {name}"] };
        string text = $"{name} does not hold the log's orbitals, and may be of another run; the log alone was read";
        return wavefunction with { Notices = [.. wavefunction.Notices, new(Codes.PunchNotUsed, text, ("file", name))] };
    }

    private static double[] Padded(List<double> energies, int count) =>
        [.. energies, .. Enumerable.Repeat(double.NaN, count - energies.Count)];
}
