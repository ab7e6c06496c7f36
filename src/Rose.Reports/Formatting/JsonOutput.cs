using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Rose.Reports.Json;

/// <summary>The few shapes that Rose's JSON is made of, written without reflection.</summary>
public static class JsonOutput
{
    /// <summary>It rises only if a key is removed or changes its meaning.</summary>
    internal const int Schema = 1;

    /// <summary>Writes one object that starts with the schema number, and a line end.</summary>
    public static void Document(Stream output, Action<Utf8JsonWriter> members, bool indented = true)
    {
        using (var json = new Utf8JsonWriter(
            output, new() { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            members(json);
            json.WriteEndObject();
        }
        output.WriteByte((byte)'\n');
    }

    /// <summary>A member that is an object.</summary>
    public static void Nested(this Utf8JsonWriter json, string name, Action members)
    {
        json.WriteStartObject(name);
        members();
        json.WriteEndObject();
    }

    /// <summary>A list of objects.</summary>
    public static void Objects<TItem>(this Utf8JsonWriter json, string name, IEnumerable<TItem> items, Action<TItem> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }
        json.WriteEndArray();
    }

    /// <summary>Null for a value that is not known.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.Number(value ?? double.NaN);
    }

    /// <summary>A list of numbers, with null for those that are not known.</summary>
    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double> values)
    {
        json.WriteStartArray(name);
        foreach (double value in values)
            json.Number(value);
        json.WriteEndArray();
    }

    /// <summary>A list of whole numbers, each with something added.</summary>
    public static void Integers(this Utf8JsonWriter json, string name, IEnumerable<int> values, int plus = 0)
    {
        json.WriteStartArray(name);
        foreach (int value in values)
            json.WriteNumberValue(value + plus);
        json.WriteEndArray();
    }

    /// <summary>A list of strings.</summary>
    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (string value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    /// <summary>The warnings as text, and the same as data with the notes after them.</summary>
    public static void Warnings(this Utf8JsonWriter json, IReadOnlyList<Notice> notices)
    {
        json.Strings("warnings", notices.Where(notice => !notice.IsNote).Select(notice => notice.Message));
        json.Objects("notices", notices.OrderBy(notice => notice.IsNote), notice =>
        {
            json.WriteString("level", notice.IsNote ? "note" : "warning");
            json.WriteString("message", notice.Message);
            json.Members(notice);
        });
    }

    /// <summary>A notice's code, text, advice and facts, within an object that is open.</summary>
    public static void Members(this Utf8JsonWriter json, Notice notice)
    {
        json.WriteString("code", notice.Code);
        json.WriteString("text", notice.Text);
        json.WriteString("advice", notice.Advice);
        json.WriteStartObject("facts");
        foreach (var (name, value) in notice.Facts)
        {
            json.WritePropertyName(name);
            json.Fact(value);
        }
        json.WriteEndObject();
    }

    private static void Fact(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case int or long or double:
                json.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture));
                break;
            case IEnumerable items and not string:
                json.WriteStartArray();
                foreach (object? item in items)
                    json.Fact(item);
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
        }
    }

    private static void Number(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
            json.WriteNumberValue(value + 0.0);
        else
            json.WriteNullValue();
    }
}
