using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gamess.Punch;

/// <summary>The $DATA group: a title, the point group, and each unique atom with its shells.</summary>
/// <param name="Atoms">The atoms at the starting geometry.</param>
/// <param name="Shells">The shells of each.</param>
internal sealed record DataGroup(Atom[] Atoms, List<List<PrintedShell>> Shells)
{
    /// <exception cref="InputException">It is damaged, or does not list every atom and primitive.</exception>
    public static DataGroup Read(TextScanner scanner)
    {
        scanner.NextFilledLine();
        // The title, which comes first, may be blank.
        if (!NextIsC1(scanner) && !NextIsC1(scanner))
            throw NeedsLog(scanner, "lists only the atoms that are unique under its symmetry");

        var atoms = new List<Atom>();
        var shells = new List<List<PrintedShell>>();
        while (scanner.NextFilledLine() && !scanner.Take("$END"u8))
        {
            if (AtomTable.Row(scanner, AtomTable.BohrPerAngstrom) is { } atom)
            {
                Limits.Check(atoms.Count + 1, Limits.Atoms, "atoms", scanner.Place);
                atoms.Add(atom);
                shells.Add([]);
            }
            else
            {
                (shells.Count > 0 ? shells[^1] : throw scanner.Expected("an atom")).Add(ReadShell(scanner));
            }
        }
        return shells.Exists(own => own.Count > 0) ? new([.. atoms], shells) : throw NeedsLog(scanner, "has no basis set");
    }

    /// <summary>Whether the punch file can do without its log.</summary>
    public static bool IsComplete(TextScanner scanner)
    {
        try
        {
            Read(scanner);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static bool NextIsC1(TextScanner scanner) =>
        scanner.NextFilledLine() && scanner.Word().SequenceEqual("C1"u8) && scanner.TryInteger(out _) && scanner.Rest.IsEmpty;

    private static PrintedShell ReadShell(TextScanner scanner)
    {
        var type = scanner.Word();
        if (!PrintedShell.IsType(type))
            throw NeedsLog(scanner, "only names its basis set");
        var shell = new PrintedShell(type[0]);
        for (int left = scanner.Count(Limits.Primitives, "primitives in a shell"); left > 0; left--)
        {
            scanner.NextFilledLine();
            scanner.WholeNumber("a primitive's number");
            shell.ReadPrimitive(scanner);
        }
        return shell;
    }

    private static InputException NeedsLog(TextScanner scanner, string lack)
    {
        string place = scanner.Place;
        bool holdsWfn = scanner.NextLineWith("BADER'S AIMPAC"u8);
        string section = holdsWfn ? ", or the wfn file at its end: sed '1,/AIMPAC PROGRAM/d' FILE > run.wfn" : "";
        return new($"this punch file {lack}; give the log of the run{section}", place);
    }
}
