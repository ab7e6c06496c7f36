using System.Runtime.InteropServices;

namespace Rose.Reports.Text;

/// <summary>Keeps a table short: rows that read alike but for their atoms' numbers become one.</summary>
internal static class AlikeRows
{
    /// <summary>The first item with each key, and how many have it.</summary>
    public static List<(TItem First, string Count)> Of<TItem>(IEnumerable<TItem> items, Func<TItem, string> key) =>
        Groups(items, key, (_, _) => true).ConvertAll(alike => (alike[0], Count(alike.Count)));

    /// <summary>Each item joins the first group that has its key and whose first item is close to it.</summary>
    public static List<List<TItem>> Groups<TItem>(IEnumerable<TItem> items, Func<TItem, string> key, Func<TItem, TItem, bool> areClose)
    {
        var groups = new List<List<TItem>>();
        var byKey = new Dictionary<string, List<List<TItem>>>();
        foreach (var item in items)
        {
            var candidates = CollectionsMarshal.GetValueRefOrAddDefault(byKey, key(item), out _) ??= [];
            if (candidates.Find(alike => areClose(alike[0], item)) is { } home)
            {
                home.Add(item);
                continue;
            }
            groups.Add([item]);
            candidates.Add(groups[^1]);
        }
        return groups;
    }

    /// <summary>"x6", or nothing for one.</summary>
    public static string Count(int alike) => alike > 1 ? $"x{alike}" : "";

    public static void WriteRest(int rows, TextWriter output)
    {
        if (rows > 0)
            output.WriteLine($"  ... and {rows} more {(rows == 1 ? "row" : "rows")} in the JSON");
    }
}
