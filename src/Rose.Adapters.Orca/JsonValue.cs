using System.Text.Json;

namespace Rose.Adapters.Orca;

/// <summary>A value of the JSON document that knows its place, for errors. They never quote it: the document can hold paths.</summary>
internal readonly record struct JsonValue(JsonElement Element, string Place)
{
    /// <exception cref="InputException">There is no such key.</exception>
    public JsonValue this[string key] => Find(key) ?? throw Fault($"it has no \"{key}\"");

    public JsonValue? Find(string key) => Element.ValueKind == JsonValueKind.Object && Element.TryGetProperty(key, out var value)
        ? new(value, Place.Length == 0 ? key : $"{Place}.{key}")
        : null;

    public bool Is(string word) => Element.ValueKind == JsonValueKind.String && Element.ValueEquals(word);

    public double Real() => Real(Element);

    public int Integer() => Real() is var value && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
        ? (int)value
        : throw Fault("expected a whole number");

    public List<JsonValue> Items(int limit, string what)
    {
        var items = new List<JsonValue>(Length(limit, what));
        foreach (var item in Element.EnumerateArray())
            items.Add(new(item, $"{Place}[{items.Count}]"));
        return items;
    }

    public int Length(int limit, string what) => Element.ValueKind == JsonValueKind.Array
        ? Limits.Check(Element.GetArrayLength(), limit, what, Place)
        : throw Fault("expected a list");

    public double[] Reals(int count)
    {
        double[] values = new double[count];
        Fill(values);
        return values;
    }

    public void Fill(Span<double> values)
    {
        RequireLength(values.Length);
        int next = 0;
        foreach (var item in Element.EnumerateArray())
            values[next++] = Real(item);
    }

    public void RequireLength(int expected)
    {
        if (Length(int.MaxValue, "numbers") is var length && length != expected)
            throw Fault($"expected {expected} numbers, but found {length}");
    }

    public InputException Fault(string cause) => new($"{cause}; write the file again with orca_2json", Place.Length == 0 ? null : Place);

    private double Real(JsonElement item) =>
        item.ValueKind == JsonValueKind.Number && item.TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Fault("expected a number");
}
