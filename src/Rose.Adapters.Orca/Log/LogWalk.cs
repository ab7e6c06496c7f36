using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>What a log has last said of its calculation, up to some line.</summary>
internal sealed record Step
{
    /// <summary>How many marks of a new job have been passed.</summary>
    public int Job { get; init; }

    public Centre[]? Geometry { get; init; }

    public List<ElementBasis>? Bases { get; init; }

    public int? Charge { get; init; }

    public int? Multiplicity { get; init; }

    public int? Electrons { get; init; }

    public double? Energy { get; init; }

    public bool HasFailedToConverge { get; init; }

    public OrbitalTable? Table { get; init; }

    /// <summary>The Mulliken charges that follow the orbitals.</summary>
    public List<double>? Charges { get; init; }
}

/// <summary>One pass through a log, which keeps only the step of the last orbitals and what came after them.</summary>
internal sealed class LogWalk
{
    private readonly TextScanner scanner;
    private Step now = new();

    private LogWalk(TextScanner scanner) => this.scanner = scanner;

    /// <summary>The step that printed the last orbitals, or null.</summary>
    public Step? Printed { get; private set; }

    public LogEnding Ending { get; private set; } = new();

    /// <summary>Whether an earlier job printed the orbitals of another calculation.</summary>
    public bool HasEarlierCalculation { get; private set; }

    public static LogWalk Through(InputFile file)
    {
        using var scanner = new TextScanner(file);
        var walk = new LogWalk(scanner);
        for (bool hasLine = scanner.NextFilledLine(); hasLine; hasLine = !scanner.Rest.IsEmpty || scanner.NextFilledLine())
            walk.ReadOn();
        if (walk.Printed?.Geometry is { } then && walk.now.Geometry is { } last)
            walk.Ending = walk.Ending with { HasMoved = LogEnding.Differ(Places(then), Places(last)) };
        return walk;

        static Atom[] Places(Centre[] centres) => Array.ConvertAll(centres, centre => new Atom(centre.Element, centre.Position));
    }

    /// <summary>Reads what starts on this line, and leaves the scanner at the start of a later one.</summary>
    private void ReadOn()
    {
        long line = scanner.LineNumber;
        if (StartsJob())
            now = now with { Job = now.Job + 1 };
        else if (scanner.Rest[0] == '*')
            ReadFramed();
        else if (char.IsAsciiLetter((char)scanner.Rest[0]))
            ReadSection();
        if (scanner.LineNumber == line)
            scanner.NextLine();
        scanner.RestartLine();
    }

    private bool StartsJob() => scanner.Rest[0] switch
    {
        (byte)'$' => scanner.Take("$$$$$$$$$$$$$$$$ JOB NUMBER"u8),
        (byte)'C' => scanner.Take("COMPOUND JOB"u8),
        (byte)'*' => scanner.Take("* O R C A *"u8),
        _ => false,
    };

    private void ReadSection()
    {
        if (scanner.Take("CARTESIAN COORDINATES (A.U.)"u8))
            (now, Ending) = (now with { Geometry = Sections.Geometry(scanner) }, Ending with { IsNormal = false });
        else if (scanner.Take("BASIS SET IN INPUT FORMAT"u8))
            now = now with { Bases = Sections.Basis(scanner) };
        else if (scanner.Take("MOLECULAR ORBITALS"u8) && scanner.Rest is [] or [(byte)'(', ..])
            ReadOrbitals();
        else if (scanner.Take("Total Charge Charge ...."u8))
            StartScf();
        else if (scanner.Take("Multiplicity Mult ...."u8))
            now = now with { Multiplicity = Number() };
        else if (scanner.Take("Number of Electrons NEL ...."u8))
            now = now with { Electrons = Number() };
        else if (scanner.Take("Total Energy :"u8) && scanner.TryReal(out double energy))
            ReadScf(energy);
        else if (scanner.Take("MULLIKEN ATOMIC CHARGES"u8))
            ReadCharges();
        else if (scanner.Take("LOEWDIN"u8) || scanner.Take("TIMINGS"u8) || scanner.Take("FINAL SINGLE POINT"u8))
            Ending = Ending with { IsTableWhole = true };
    }

    private void ReadFramed()
    {
        if (scanner.Take("****ORCA TERMINATED NORMALLY"u8))
            Ending = Ending with { IsNormal = true };
        else if (scanner.Take("* SCF CONVERGED"u8))
            now = now with { HasFailedToConverge = false };
        else if (scanner.Take("* SCF NOT CONVERGED"u8))
            now = now with { HasFailedToConverge = true };
    }

    private void ReadOrbitals()
    {
        scanner.NextFilledLine();
        scanner.NextFilledLine();
        if (PrintedColumns.Numbering(scanner) is null)
            return;
        HasEarlierCalculation |= Printed is not null && Printed.Job != now.Job && !LogEnding.Repeats(now.Energy, Printed.Energy);
        (Printed, Ending) = (now with { Table = new(scanner) }, new());
    }

    /// <summary>Later tables are of correlated or excited states.</summary>
    private void ReadCharges()
    {
        if (Printed is not null && !Ending.IsTableWhole)
            Printed = Printed with { Charges = LogFigures.ReadCharges(scanner) };
        Ending = Ending with { IsTableWhole = true };
    }

    /// <summary>Not every calculation prints "Total Energy", so this is another one until its energy says otherwise.</summary>
    private void StartScf()
    {
        now = now with { Charge = Number(), Energy = null };
        Ending = Ending with { HasLaterScf = true };
    }

    private void ReadScf(double energy)
    {
        now = now with { Energy = energy };
        Ending = Ending with { HasLaterScf = !LogEnding.Repeats(energy, Printed?.Energy) };
    }

    private int? Number() => scanner.TryInteger(out long value) && Math.Abs(value) <= 2 * Limits.BasisFunctions ? (int)value : null;
}
