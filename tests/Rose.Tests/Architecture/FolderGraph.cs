using System.Text.RegularExpressions;

namespace Rose.Tests.Architecture;

internal sealed record FolderUse(string From, string To, string Example);

/// <summary>Which of a project's folders use which.</summary>
internal sealed partial record FolderGraph(IReadOnlyList<FolderUse> Uses)
{
    public static FolderGraph Of(string project, int depth = 1)
    {
        var declared = from file in Projects.Sources(project)
                       from match in Declaration().Matches(File.ReadAllText(file))
                       select (Name: match.Groups[1].Value, Folder: Projects.FolderOf(project, file, depth));
        var folders = declared.Distinct().ToDictionary(type => type.Name, type => type.Folder);
        var assembly = Projects.Load(project);
        string? FolderOf(Type type) => type.DeclaringType is { } outer ? FolderOf(outer)
            : type.Assembly == assembly ? folders.GetValueOrDefault(type.Name.Split('`')[0])
            : null;

        var uses = from type in assembly.GetTypes()
                   from used in UsedTypes.By(type)
                   where FolderOf(type) is not null && FolderOf(used) is not null && FolderOf(type) != FolderOf(used)
                   select new FolderUse(FolderOf(type)!, FolderOf(used)!, $"{type} uses {used.Name}");
        return new([.. uses.DistinctBy(use => (use.From, use.To))]);
    }

    public List<FolderUse> UsesInCycles() => [.. Uses.Where(use => Reaches(use.To, use.From, []))];

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|record|struct|interface|enum) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private bool Reaches(string from, string goal, HashSet<string> seen) =>
        from == goal || (seen.Add(from) && Uses.Any(use => use.From == from && Reaches(use.To, goal, seen)));
}
