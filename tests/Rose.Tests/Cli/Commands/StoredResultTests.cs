using System.Text.Json;

namespace Rose.Tests.Cli.Commands;

/// <summary>Scripts rely on the job files and JSON of every release. Keys may be added, but none may go or change.</summary>
public class StoredResultTests
{
    /// <summary>These depend on where the run starts or on the optimiser's route, so only their type is promised.</summary>
    private static readonly string[] Incidental = ["path", "reference_file", "iterations", "gradient", "warnings"];

    [Theory]
    [InlineData("job.yaml", "result.json")]
    [InlineData("fragments.yaml", "fragments.json")]
    public void A_stored_job_gives_its_stored_result(string job, string result)
    {
        using var scratch = new Scratch();
        var run = CommandLine.Run("localize", Paths.Fixture($"stored/{job}"), "--json", "--mix-core", "--out", scratch.Root);
        Assert.Empty(Differences(Stored(result), run.Json, "", KeysOf));
    }

    [Fact]
    public void A_stored_job_of_the_second_release_gives_its_stored_result()
    {
        var now = CommandLine.Run("localize", Paths.Fixture("stored/0.2/lewis.yaml"), "--json").Json;
        Assert.Empty(Differences(Stored("0.2/lewis.json"), now, "", key => [key]));
    }

    [Theory]
    [InlineData("localized.molden.gz")]
    [InlineData("localized.fchk.gz")]
    [InlineData("localized.chk.gz")]
    public void A_written_correlated_density_of_the_second_release_gives_what_it_gave_then(string file)
    {
        var then = Stored($"0.2/{file}.json");
        var now = CommandLine.Run("localize", Paths.Fixture($"stored/0.2/{file}"), "--json").Json;
        static double[] Charges(JsonElement result) =>
            [.. result.GetProperty("fragments").EnumerateArray().Select(fragment => fragment.GetProperty("charge").GetDouble())];
        Assert.Equal(then.GetProperty("density").GetString(), now.GetProperty("density").GetString());
        Matrices.AssertClose(Charges(then), Charges(now), 1e-7);
    }

    private static JsonElement Stored(string name) => JsonElement.Parse(File.ReadAllText(Paths.Fixture($"stored/{name}")));

    /// <summary>The first release's oxidation states were the effective ones. Those stored are right for both keys.</summary>
    private static string[] KeysOf(string stored) => stored == "oxidation_state" ? [stored, "effective_oxidation_state"] : [stored];

    private static IEnumerable<string> Differences(JsonElement stored, JsonElement now, string place, Func<string, string[]> keysOf) =>
        stored.ValueKind switch
        {
            _ when stored.ValueKind != now.ValueKind => [$"{place} was {stored.ValueKind} and is {now.ValueKind}"],
            _ when Incidental.Contains(place.Split('.')[^1]) => [],
            JsonValueKind.Object => stored.EnumerateObject().SelectMany(member =>
                keysOf(member.Name).SelectMany(key =>
                    Differences(member.Value, now.TryGetProperty(key, out var value) ? value : default, $"{place}.{key}", keysOf))),
            JsonValueKind.Array when stored.GetArrayLength() == now.GetArrayLength() =>
                stored.EnumerateArray().SelectMany((item, i) => Differences(item, now[i], $"{place}[{i}]", keysOf)),
            JsonValueKind.Number when Math.Abs(stored.GetDouble() - now.GetDouble()) < 1e-6 => [],
            _ => JsonElement.DeepEquals(stored, now) ? [] : [$"{place} was {stored} and is {now}"],
        };
}
