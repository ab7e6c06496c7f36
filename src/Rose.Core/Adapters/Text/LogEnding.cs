using Rose.Model;

namespace Rose.Adapters.Text;

/// <summary>What a log goes on to do after its last table of orbitals, which decides whether those stand for the run.</summary>
public sealed record LogEnding
{
    /// <summary>Whether the population analysis that follows the table has begun, so that no more of the table can be to come.</summary>
    public bool IsTableWhole { get; init; }

    /// <summary>Whether the run went on to another geometry.</summary>
    public bool HasMoved { get; init; }

    /// <summary>Whether it went on to another calculation than a repeat of the same SCF.</summary>
    public bool HasLaterScf { get; init; }

    /// <summary>Whether it ends as a successful run does.</summary>
    public bool IsNormal { get; init; }

    /// <summary>What the user should know about the orbitals.</summary>
    /// <exception cref="InputException">The log is cut short before the orbitals that the run was meant to give.</exception>
    public IReadOnlyList<Notice> Judge()
    {
        if (!IsNormal && (!IsTableWhole || HasMoved))
        {
            string where = IsTableWhole ? "after the atoms had moved on from its last printed orbitals" : "within its orbitals";
            throw new InputException($"the log is cut short, or its run failed, {where}; copy it again, or finish the run");
        }
        if (!IsNormal)
            return [new(Codes.RunUnfinished, "the log is cut short, or its run failed, after the orbitals that were taken")];
        if (HasMoved)
            return [new(Codes.EarlierGeometry, "the last printed orbitals belong to an earlier geometry in the log than its last")];
        if (HasLaterScf)
            return [new(Codes.SeveralCalculations, "the log's last calculation prints no SCF orbitals; an earlier one's were taken")];
        return [];
    }

    /// <summary>Reads each filled line. A running job's log ends anywhere, so a fault in an unfinished last line is passed over.</summary>
    /// <exception cref="InputException">An earlier line has one.</exception>
    public static void ReadUpToCut(TextScanner scanner, Action readLine)
    {
        try
        {
            while (scanner.NextFilledLine())
                readLine();
        }
        catch (InputException) when (scanner.IsUnterminated)
        {
            // What was read before it stands.
        }
    }

    /// <summary>Whether an SCF repeats another, as a frequency job does. An unknown energy repeats none.</summary>
    public static bool Repeats(double? energy, double? earlier)
    {
        const double SameEnergy = 1e-6;
        return Math.Abs(energy - earlier ?? double.NaN) < SameEnergy;
    }

    /// <summary>Whether two geometries differ by more than a log's digits, wherever they stand and however they are turned.</summary>
    public static bool Differ(IReadOnlyList<Atom> first, IReadOnlyList<Atom> second)
    {
        const double SameDistance = 1e-3;
        const int Anchors = 8;
        double Change(int a, int b) => (first[a].Position - first[b].Position).Length - (second[a].Position - second[b].Position).Length;
        bool HasMoved(int a) => Enumerable.Range(0, Anchors).Any(k => Math.Abs(Change(a, k * first.Count / Anchors)) > SameDistance);
        return first.Count != second.Count || Enumerable.Range(0, first.Count).Any(HasMoved);
    }
}
