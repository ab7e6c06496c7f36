namespace Rose.Tests.Manual;

/// <summary>Makes docs/messages.md.</summary>
internal static class MessagesPage
{
    private const string Introduction = """
        # Messages

        A *warning* means that you should look. A *note* tells of something routine, and stands in the head of the table. A *refusal*
        ends the command with an error. Each has a code that never changes its meaning, so a script should test the code and not the words.

        | where the code is | what it comes with |
        |---|---|
        | `notices` in the JSON of a result | `level`, `message`, `code`, `text`, `advice` and `facts`; the warnings come first |
        | standard error, with `--json-messages` | the same, a line each; `level` is `warning`, `note`, `error` or `info` |
        | `error_code` in a batch's JSON Lines | the refusal of that file |
        | `Result.Notices`, `InputException.Notice` | the same in the library |

        ```console
        $ rose localize fixtures/water/psi4.fchk --density correlated --json-messages
        {"schema":1,"level":"error","message":"fixtures/water/psi4.fchk: ...
        ```
        """;

    public static string Text()
    {
        List<string> lines = [Introduction];
        var codes = DeclaredCode.All();
        foreach (var chapter in codes.GroupBy(ChapterOf).OrderBy(chapter => chapter.Key.Place))
        {
            lines.AddRange("", $"## {chapter.Key.Title}");
            foreach (var topic in chapter.GroupBy(code => code.Topic))
            {
                lines.AddRange("", $"### {topic.Key}", "", "| code | meaning | what to do |", "|---|---|---|");
                lines.AddRange(topic.Select(Row));
            }
        }
        return string.Join('\n', lines) + "\n";
    }

    private static (int Place, string Title) ChapterOf(DeclaredCode code) => code.File switch
    {
        "Warnings" => (1, "Warnings and notes"),
        "Refusals" => (2, "Refusals"),
        _ => (3, "Warnings and refusals of particular tasks"),
    };

    private static string Row(DeclaredCode code)
    {
        string level = new Notice(code.Code, "").IsNote ? " (note)" : "";
        return $"| `{code.Code}`{level} | {Markdown.Cell(code.Meaning)} | {Markdown.Cell(code.Remedy)} |";
    }
}
