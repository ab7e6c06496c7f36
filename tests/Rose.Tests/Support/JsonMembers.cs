using System.Text.Json;

namespace Rose.Tests.Support;

/// <summary>Short ways into Rose's JSON.</summary>
internal static class JsonMembers
{
    public static JsonElement[] Items(this JsonElement parent, string key) => [.. parent.GetProperty(key).EnumerateArray()];

    public static double[] Values(this JsonElement parent, string key) => Array.ConvertAll(parent.Items(key), item => item.GetDouble());

    public static double Value(this JsonElement parent, string key) => parent.GetProperty(key).GetDouble();

    public static string? Word(this JsonElement parent, string key) => parent.GetProperty(key).GetString();

    /// <summary>Each orbital's overlap with its counterpart in a calculation; null where there is none.</summary>
    public static double?[] Overlaps(this JsonElement study, int calculation) => [.. study.Items("orbitals")
        .Select(orbital => orbital.Items("partners")[calculation])
        .Select(partner => partner.ValueKind == JsonValueKind.Null ? (double?)null : partner.Value("overlap"))];
}
