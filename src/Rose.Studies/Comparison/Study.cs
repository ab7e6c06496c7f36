using Rose.Analysis.Naming;
using Rose.Host.Results;

namespace Rose.Studies.Comparison;

/// <summary>One fragment's charges in all the calculations. A spread is the largest value less the smallest.</summary>
public sealed record ChargeRow(IReadOnlyList<Fragment> Fragments)
{
    /// <summary>The fragment's name.</summary>
    public string Name => Fragments[0].Name;

    /// <summary>The spread of the intrinsic charges.</summary>
    public double Spread => Fragments.Max(fragment => fragment.Charge) - Fragments.Min(fragment => fragment.Charge);

    /// <summary>The spread of Mulliken's.</summary>
    public double MullikenSpread => Fragments.Max(fragment => fragment.MullikenCharge) - Fragments.Min(fragment => fragment.MullikenCharge);
}

/// <summary>Several calculations of the same atoms, and whatever keeps them from being on an equal footing.</summary>
public abstract class Study
{
    private readonly IReadOnlyList<Member> members;

    private protected Study(IReadOnlyList<Member> members)
    {
        this.members = members;
        Charges = [.. members[0].Fragments.Select((_, k) => new ChargeRow([.. members.Select(member => member.Fragments[k])]))];
    }

    /// <summary>The calculations, in the order given.</summary>
    public IReadOnlyList<Member> Members => members;

    /// <summary>A row for each fragment.</summary>
    public IReadOnlyList<ChargeRow> Charges { get; }

    /// <summary>The molecule's formula.</summary>
    public string Formula => Names.Formula(members[0].Atoms);

    /// <summary>Whether every localization reached a maximum.</summary>
    public bool Converged => members.All(member => member.Converged);

    /// <summary>The references in words, or null unless all calculations have the very same ones.</summary>
    public string? Reference => ReferenceDifferences().Any() ? null : members[0].Reference;

    /// <summary>What makes a difference more than one of method and basis, and then the calculations' own notices, each once.</summary>
    public IReadOnlyList<Notice> Notices => [.. Caveats(), .. OwnNotices().OrderBy(notice => notice.IsNote)];

    /// <summary>Those that are no notes, as text.</summary>
    public IReadOnlyList<string> Warnings => [.. Notices.Where(notice => !notice.IsNote).Select(notice => notice.Message)];

    /// <summary>Every file that was read.</summary>
    public IReadOnlyList<string> InputPaths => [.. members.SelectMany(member => member.InputPaths).Distinct()];

    /// <summary>Whether orbitals are listed for each electron, since not every calculation pairs them.</summary>
    private protected bool BySpin => members.Any(member => !member.IsPaired);

    private protected virtual IEnumerable<Notice> Caveats() => ReferenceDifferences();

    /// <summary>Each value with the calculations that have it, or null if all have the same.</summary>
    private protected string? Difference(Func<Member, string> value) => members.GroupBy(value).ToList() is { Count: > 1 } groups
        ? string.Join("; ", groups.Select(group => $"{group.Key} in {Names.Some([.. group.Select(member => member.Path)], most: 3)}"))
        : null;

    private static string Files(Member member) =>
        string.Join('\n', member.Fragments.Select(fragment => fragment.ReferenceFile is { } file ? Path.GetFullPath(file) : ""));

    private static string Valence(Fragment fragment) =>
        string.Join(' ', fragment.Shells.Where(shell => !shell.IsCore).Select(shell => shell.Name).Order(StringComparer.Ordinal));

    private string? ShellDifference(int fragment) => Difference(member => Valence(member.Fragments[fragment]));

    private IEnumerable<Notice> OwnNotices()
    {
        var all = members.SelectMany(member => member.Notices.Select(notice => (member.Path, Notice: notice)));
        foreach (var alike in all.GroupBy(entry => entry.Notice.Message))
        {
            string[] paths = [.. alike.Select(entry => entry.Path).Distinct()];
            yield return alike.First().Notice.About(Names.Some(paths, most: 3));
        }
    }

    private IEnumerable<Notice> ReferenceDifferences()
    {
        static Notice Differ(string code, string text, string? advice = null) =>
            new(code, $"{text}, so part of any difference comes from the references") { Advice = advice };

        if (members.Any(member => Files(member) != Files(members[0]) || member.HasStoredReferences))
        {
            yield return Differ(
                Codes.ReferencesDiffer, "each calculation has its own references", "the built-in atoms or --fragment give all the same");
        }
        else if (Difference(member => member.Reference) is { } sets)
        {
            yield return Differ(Codes.AtomSetsDiffer, $"the sets of atoms differ ({sets})", "--hamiltonian gives all the same set");
        }

        if (Difference(member => member.Cores is "" ? "none" : member.Cores) is { } cores)
            yield return Differ(Codes.CoresDiffer, $"the pseudopotential or frozen cores differ ({cores}); each reference suits its core");
        else if (Indices.Where(Charges.Count, k => ShellDifference(k) is not null) is [var k, ..])
            yield return Differ(Codes.ShellsDiffer, $"the valence shells of {Charges[k].Name} differ ({ShellDifference(k)})");
    }
}
