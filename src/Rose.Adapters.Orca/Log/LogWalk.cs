using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Orca.Log;

/// <summary>What a log has last said of its calculation, up to some line.</summary>
internal sealed record Step
{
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
        if (scanner.Rest[0] == '*')
            ReadFramed();
        else if (char.IsAsciiLetter((char)scanner.Rest[0]))
            ReadSection();
        if (scanner.LineNumber == line)
            scanner.NextLine();
        scanner.RestartLine();
    }

    private void ReadSection()
    {
        if (scanner.Take("CARTESIAN COORDINATES (A.U.)"u8))
            (now, Ending) = (now with { Geometry = Sections.Geometry(scanner) }, Ending with { IsNormal = false });
        else if (scanner.Take("BASIS SET IN INPUT FORMAT"u8))
            now = now with { Bases = Sections.Basis(scanner) };
        else if (scanner.Take("MOLECULAR ORBITALS"u8) && scanner.Rest is [] or [(byte)'(', ..])
            ReadOrbitals();
        else if (scanner.Take("Total Charge Charge ...."u8))
            now = now with { Charge = Number(), Energy = null };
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
        if (PrintedColumns.Numbering(scanner) is not null)
            (Printed, Ending) = (now with { Table = new(scanner) }, new());
    }

    /// <summary>Later tables are of correlated or excited states.</summary>
    private void ReadCharges()
    {
        if (Printed is not null && !Ending.IsTableWhole)
            Printed = Printed with { Charges = LogFigures.ReadCharges(scanner) };
        Ending = Ending with { IsTableWhole = true };
    }

    private void ReadScf(double energy)
    {
        const double SameEnergy = 1e-6;
        now = now with { Energy = energy };
        Ending = Ending with { HasLaterScf = !(Math.Abs(energy - Printed?.Energy ?? double.NaN) < SameEnergy) };
    }

    private int? Number() => scanner.TryInteger(out long value) && Math.Abs(value) <= 2 * Limits.BasisFunctions ? (int)value : null;
}
