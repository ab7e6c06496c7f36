using System.Text.Json;

namespace Rose.Tests.Commands;

/// <summary>Scripts rely on the job files and JSON of the first release. Keys may be added, but none may go or change.</summary>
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
        Assert.Empty(Differences(JsonElement.Parse(File.ReadAllText(Paths.Fixture($"stored/{result}"))), run.Json, ""));
    }

    /// <summary>The released oxidation states were the effective ones. Those stored are right, so both keys must have them.</summary>
    private static string[] KeysOf(string stored) => stored == "oxidation_state" ? [stored, "effective_oxidation_state"] : [stored];

    private static IEnumerable<string> Differences(JsonElement stored, JsonElement now, string place) => stored.ValueKind switch
    {
        _ when stored.ValueKind != now.ValueKind => [$"{place} was {stored.ValueKind} and is {now.ValueKind}"],
        _ when Incidental.Contains(place.Split('.')[^1]) => [],
        JsonValueKind.Object => stored.EnumerateObject().SelectMany(member =>
            KeysOf(member.Name).SelectMany(key =>
                Differences(member.Value, now.TryGetProperty(key, out var value) ? value : default, $"{place}.{key}"))),
        JsonValueKind.Array when stored.GetArrayLength() == now.GetArrayLength() =>
            stored.EnumerateArray().SelectMany((item, i) => Differences(item, now[i], $"{place}[{i}]")),
        JsonValueKind.Number when Math.Abs(stored.GetDouble() - now.GetDouble()) < 1e-6 => [],
        _ => JsonElement.DeepEquals(stored, now) ? [] : [$"{place} was {stored} and is {now}"],
    };
}
