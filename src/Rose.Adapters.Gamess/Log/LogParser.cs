using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess.Log;

/// <summary>Follows a log from line to line, and ties each table of orbitals to the geometry and the SCF that it belongs to.</summary>
internal sealed class LogParser(TextScanner scanner)
{
    private Run run = new();
    private Solution? latest;
    private bool isBeta, isUnconverged, isOver;

    /// <summary>The orbitals that a heading has announced, until their table or anything else follows.</summary>
    private PrintedOrbitals? announced;

    /// <summary>The last run in the log.</summary>
    public static Run Parse(InputFile file)
    {
        using var scanner = new TextScanner(file);
        return new LogParser(scanner).Parse();
    }

    private static bool Coincide(Atom[] first, Atom[] second) =>
        first.Zip(second).All(pair => (pair.First.Position - pair.Second.Position).Length < 1e-6);

    private Run Parse()
    {
        scanner.NextFilledLine();
        while (!scanner.Rest.IsEmpty || scanner.NextFilledLine())
        {
            long line = scanner.LineNumber;
            if (announced is null || !ReadTable(announced))
                ReadLine();
            // A table ends on a line that is still to be read.
            if (scanner.LineNumber == line)
                scanner.Skip(scanner.Rest.Length);
        }
        return run;
    }

    private void ReadLine()
    {
        if (scanner.Take("INPUT CARD>"u8) || IsBanner() || ReadDecoration())
            return;
        announced = null;
        if (scanner.Take("EXECUTION OF"u8) && scanner.TakeThrough("BEGUN"u8) && run.Geometry.Length > 0)
            (run, latest, isBeta, isUnconverged, isOver) = (new() { Earlier = run.Earlier + 1 }, null, false, false, false);
        else if (!isOver && !ReadMolecule() && !ReadProgress() && !ReadHeading() && latest is null)
            Setup.ReadLine(scanner, run);
    }

    /// <summary>Firefly asks for an update at any place, even between a heading and its table.</summary>
    private bool IsBanner() => scanner.Take("WARNING! THIS VERSION OF"u8) || scanner.Take("PLEASE CHECK"u8);

    /// <summary>Rules, and the marks of spin, which stand before the heading in a single point and after it in a search.</summary>
    private bool ReadDecoration()
    {
        if (scanner.Line is [(byte)'1', (byte)' ', ..])
            scanner.Skip(1);
        int rule = scanner.Rest.IndexOfAnyExcept((byte)'-', (byte)'*');
        if (rule is >= 0 and < 3)
            return false;
        scanner.Skip(rule < 0 ? scanner.Rest.Length : rule);
        if (scanner.Take("BETA SET"u8))
            (isBeta, announced) = (true, run.Canonical is { IsLast: true } last ? last : null);
        else if (scanner.Take("EQUILIBRIUM GEOMETRY LOCATED"u8) || scanner.Take("SADDLE POINT LOCATED"u8))
            run.IsLocated = true;
        else
            return scanner.Take("ALPHA SET"u8) || scanner.Rest.IsEmpty;
        return true;
    }

    private bool ReadMolecule()
    {
        int? count = run.Geometry.Length > 0 ? run.Geometry.Length : null;
        if (scanner.Take("ATOM ATOMIC COORDINATES (BOHR)"u8))
        {
            // Composite methods set up further calculations, perhaps in another basis.
            isOver = latest is not null;
            run.Geometry = isOver ? run.Geometry : AtomTable.Read(scanner, 1, null);
        }
        else if (scanner.Take("COORDINATES OF ALL ATOMS ARE (ANGS)"u8) && count is not null)
        {
            var moved = AtomTable.Read(scanner, AtomTable.BohrPerAngstrom, count);
            run.Geometry = [.. run.Geometry.Zip(moved, (atom, row) => atom with { Position = row.Position })];
        }
        else if (IsWholeLine("ATOMIC BASIS SET"u8))
        {
            isOver = latest is not null;
            if (!isOver)
                BasisTable.Read(scanner, run);
        }
        else
        {
            return false;
        }
        return true;
    }

    private bool ReadProgress()
    {
        if (scanner.Take("SCF IS UNCONVERGED"u8) || scanner.Take("MCSCF IS NOT CONVERGED"u8))
        {
            isUnconverged = true;
        }
        else if (scanner.Take("FINAL"u8) && scanner.TakeThrough("ENERGY IS"u8) && scanner.TryReal(out double energy))
        {
            latest = new(run.Geometry, energy, IsConverged: !isUnconverged && energy != 0);
            (isUnconverged, isBeta) = (false, false);
            if (run.Solution is null || (run.Searches && !run.IsLocated))
                run.Solution = latest;
        }
        else if (scanner.Take("MP2 NATURAL ORBITAL OCCUPATION NUMBERS ARE"u8))
        {
            var occupations = new List<double>();
            while (scanner.Rest.IsEmpty && scanner.NextFilledLine())
            {
                while (occupations.Count < run.Functions && scanner.TryReal(out double occupation))
                    occupations.Add(occupation);
            }
            if (latest == run.Solution)
                run.Mp2Occupations = occupations;
        }
        else
        {
            return false;
        }
        return true;
    }

    private bool ReadHeading()
    {
        if (IsWholeLine("EIGENVECTORS"u8))
            announced = isBeta ? run.Canonical : Fresh(null);
        else if (IsWholeLine("MOLECULAR ORBITALS"u8))
            (announced, isBeta) = (Fresh(null) with { IsLast = true }, false);
        else if (IsWholeLine("MCSCF NATURAL ORBITALS"u8) || IsWholeLine("-MCHF- NATURAL ORBITALS"u8))
            announced = Fresh("MCSCF");
        else if (IsWholeLine("CIS NATURAL ORBITALS"u8))
            announced = Fresh("CIS");
        else if (IsWholeLine("NATURAL ORBITALS IN ATOMIC ORBITAL BASIS"u8) && run.ScfType != "MCSCF")
            announced = Fresh("CI");
        return announced is not null;
    }

    private bool ReadTable(PrintedOrbitals orbitals)
    {
        if (run.Functions is not { } functions || OrbitalTable.Read(scanner, functions) is not { } table)
            return false;
        announced = null;
        if (orbitals.Tables.Count > 0)
        {
            if (orbitals.Tables.Count == 1 && orbitals.Solution == latest)
                orbitals.Tables.Add(table);
            return true;
        }

        orbitals.Tables.Add(table);
        if (orbitals.Method is not null)
            run.Natural = Preferred(run.Natural, orbitals);
        else if (!isBeta)
            run.Canonical = Preferred(run.Canonical, orbitals);
        return true;
    }

    /// <summary>Only a search moves on to better orbitals. Later ones are otherwise displaced, in a field, or of other states.</summary>
    private PrintedOrbitals Preferred(PrintedOrbitals? known, PrintedOrbitals next)
    {
        if (known is null)
            return next;
        bool isFurther = run.Searches && next.Solution == run.Solution && !Coincide(known.Geometry, next.Geometry);
        return isFurther || next.IsLast || known.Solution is { IsConverged: false } ? next : known;
    }

    private PrintedOrbitals Fresh(string? method) => new(method, run.Geometry, latest, IsLast: false);

    private bool IsWholeLine(ReadOnlySpan<byte> heading) => scanner.Take(heading) && scanner.Rest.IsEmpty;
}
