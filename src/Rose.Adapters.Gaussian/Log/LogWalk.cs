using Rose.Adapters.Text;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>One pass through a log, which keeps only the step of the last orbitals and what came after them.</summary>
internal sealed class LogWalk
{
    private readonly TextScanner scanner;
    private Step now = new();
    private long lineOfCharge = -1;
    private bool hasWarnedOfConvergence;

    private LogWalk(TextScanner scanner) => this.scanner = scanner;

    /// <summary>The step that printed the last orbitals, or null.</summary>
    public Step? Printed { get; private set; }

    public LogEnding Ending { get; private set; } = new();

    public bool HasBasis => now.Shells is not null;

    public bool HasNaturalOrbitals { get; private set; }

    /// <summary>Whether an earlier job printed the orbitals of another calculation.</summary>
    public bool HasEarlierCalculation { get; private set; }

    /// <summary>The density other than the SCF's that was analysed with the last orbitals, or after them.</summary>
    public string? OtherDensity => Printed?.OtherDensity ?? now.OtherDensity;

    public static LogWalk Through(InputFile file)
    {
        using var scanner = new TextScanner(file);
        var walk = new LogWalk(scanner);
        for (bool hasLine = scanner.NextFilledLine(); hasLine; hasLine = !scanner.Rest.IsEmpty || scanner.NextFilledLine())
            walk.ReadOn();
        if (walk.Printed?.Geometry is { } then && walk.now.Geometry is { } last)
            walk.Ending = walk.Ending with { HasMoved = LogEnding.Differ(then, last) };
        return walk;
    }

    /// <summary>Reads what starts on this line, and leaves the scanner at the start of a later one.</summary>
    private void ReadOn()
    {
        long line = scanner.LineNumber;
        if (char.IsAsciiDigit((char)scanner.Rest[0]))
            ReadElectrons();
        else if (scanner.Take(">>>>>>>>>> Convergence criterion not met"u8))
            hasWarnedOfConvergence = true;
        else if (char.IsAsciiLetter((char)scanner.Rest[0]) && !TryReadTable())
            ReadStatement();
        if (scanner.LineNumber == line)
            scanner.NextLine();
        scanner.RestartLine();
    }

    private bool TryReadTable()
    {
        if (scanner.Take("Standard orientation:"u8) || scanner.Take("Input orientation:"u8) || scanner.Take("Z-Matrix orientation:"u8))
            now = now with { Geometry = Sections.Geometry(scanner) };
        else if (scanner.Take("AO basis set in the form of general basis input"u8))
            now = now with { Shells = Sections.GeneralBasis(scanner) };
        else if (scanner.Take("AO basis set"u8))
            now = now with { Shells = Sections.ListedBasis(scanner) };
        else if (scanner.Take("Pseudopotential Parameters"u8))
            now = now with { Valence = Sections.Pseudopotentials(scanner) };
        else if (scanner.Take("Molecular Orbital Coefficients"u8))
            Print(now with { First = new(scanner, isOfOneSpin: false) });
        else if (scanner.Take("Alpha Molecular Orbital Coefficients"u8))
            Print(now with { First = new(scanner, isOfOneSpin: true) });
        else if (Printed is not null && !Ending.IsTableWhole && scanner.Take("Beta Molecular Orbital Coefficients"u8))
            Print(Printed with { Beta = new(scanner, isOfOneSpin: true) });
        else
            return false;
        return true;
    }

    private void Print(Step step)
    {
        HasEarlierCalculation |= Printed is not null && Printed.Job != step.Job && !LogEnding.Repeats(step.Energy, Printed.Energy);
        (Printed, Ending) = (step, new());
    }

    private void ReadStatement()
    {
        if (scanner.Take("SCF Done: E("u8))
            ReadScf();
        else if (scanner.Take("Charge ="u8))
            StartJob();
        else if (scanner.Take("MCSCF converged"u8) || scanner.Take("Enter MCSCF"u8) || scanner.Take("no. active orbitals"u8))
            now = now with { IsMulticonfigurational = true };
        else if (scanner.Take("Population analysis using the"u8))
            now = now with { OtherDensity = scanner.Take("SCF"u8) ? null : TextFile.Decode(scanner.Word()) };
        else if (LogFigures.IsHeadingOfCharges(scanner))
            ReadCharges();
        else if (scanner.Take("Condensed to atoms"u8))
            Ending = Ending with { IsTableWhole = true };
        else if (scanner.Take("Natural Orbital Coefficients"u8))
            HasNaturalOrbitals = true;
        else if (scanner.Take("Normal termination"u8))
            Ending = Ending with { IsNormal = true };
        else if (scanner.Take("Error termination"u8))
            Ending = Ending with { IsNormal = false };
    }

    private void ReadCharges()
    {
        if (Printed is { Charges: null } && !Ending.HasLaterScf && OtherDensity is null)
            Printed = Printed with { Charges = LogFigures.ReadCharges(scanner) };
        Ending = Ending with { IsTableWhole = true };
    }

    /// <summary>The lines that follow the first are those of fragments or layers.</summary>
    private void StartJob()
    {
        if (!scanner.TryInteger(out long charge) || !scanner.Take("Multiplicity"u8))
            return;
        now = now with { HasFragments = scanner.LineNumber == lineOfCharge + 1 };
        if (!now.HasFragments)
            now = now with { Job = now.Job + 1, Charge = int.CreateSaturating(charge), Method = null, IsMulticonfigurational = false };
        lineOfCharge = scanner.LineNumber;

        // Not every calculation prints "SCF Done", so a job is another one until its energy says otherwise.
        Ending = Ending with { IsNormal = false, HasLaterScf = true };
    }

    private void ReadScf()
    {
        string method = TextFile.Decode(scanner.Word()).TrimEnd(')');
        double? energy = scanner.Take("="u8) && scanner.TryReal(out double value) ? value : null;
        now = now with { Method = method, Energy = energy, GeometryOfScf = now.Geometry, HasFailedToConverge = hasWarnedOfConvergence };
        hasWarnedOfConvergence = false;
        Ending = Ending with { HasLaterScf = !LogEnding.Repeats(energy, Printed?.Energy) };
    }

    private void ReadElectrons()
    {
        bool mayBeCount = scanner.Line.TrimEnd(" \t"u8).EndsWith("electrons"u8);
        if (!mayBeCount || !scanner.TryInteger(out long alpha) || !scanner.Take("alpha electrons"u8))
            return;
        int beta = scanner.Count(Limits.BasisFunctions, "beta electrons");
        now = now with { Electrons = (Limits.Check(alpha, Limits.BasisFunctions, "alpha electrons", scanner.Place), beta) };
    }
}
