using System.Text.Json;

namespace Rose.Tests.Cli.Commands;

public class NoticeTests
{
    private static readonly string Formamide = Paths.Fixture("formamide/formamide.fchk");

    [Fact]
    public void A_warning_has_its_code_beside_its_text()
    {
        var json = JsonElement.Parse(CommandLine.Run("localize", Formamide, "--json", "--max-iterations", "0").Output);
        var notice = Assert.Single(json.GetProperty("notices").EnumerateArray());
        Assert.Equal("not_converged", notice.GetProperty("code").GetString());
        Assert.Equal($"{notice.GetProperty("text")}. {notice.GetProperty("advice")}", json.GetProperty("warnings")[0].GetString());
    }

    [Fact]
    public void A_refusal_has_its_code_and_facts_as_a_line_of_json()
    {
        var run = CommandLine.Run("localize", Formamide, "--groups", "a=1-2,b=2-3", "--json-messages");
        var error = JsonElement.Parse(run.Errors);
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(("error", "bad_group"), (error.GetProperty("level").GetString(), error.GetProperty("code").GetString()));
        Assert.Equal("b", error.GetProperty("facts").GetProperty("group").GetString());
    }

    [Fact]
    public void A_warning_added_as_text_leaves_the_others_their_codes()
    {
        var coded = Runs.Read("water/psi4.fchk") with { Notices = [new("first", "one")] };
        var extended = coded with { Warnings = [.. coded.Warnings, "two"] };
        Assert.Equal(["first", Notice.OtherWarning], extended.Notices.Select(notice => notice.Code));
    }
}
