namespace Rose;

/// <summary>A warning, a note or the cause of a refusal, as data: a script tests its code, and a front end adds the way out.</summary>
public sealed record Notice
{
    /// <summary>The code of a warning whose source gave it none.</summary>
    public const string OtherWarning = "other";

    /// <summary>The code of a refusal whose source gave it none.</summary>
    public const string OtherRefusal = "unusable_input";

    /// <summary>Describes a finding.</summary>
    /// <param name="code">Its kind, in lower case with underscores. A code never changes its meaning.</param>
    /// <param name="text">What was found, starting in lower case.</param>
    /// <param name="facts">The figures and names in that text: strings, numbers, or lists of them.</param>
    public Notice(string code, string text, params (string Name, object Value)[] facts)
    {
        (Code, Text) = (code, text);
        IsNote = code is Codes.OccupationsRounded or Codes.OccupationsInEnergies or Codes.VirtualsRebuilt or Codes.NoEnergies
            or Codes.PointGroupInferred or Codes.LewisWithoutEnergies or Codes.AllenScale;
        var named = new Dictionary<string, object>();
        foreach (var (name, value) in facts)
            named[name] = value;
        Facts = named;
    }

    /// <summary>Its kind, such as <c>poor_span</c>.</summary>
    public string Code { get; }

    /// <summary>What was found.</summary>
    public string Text { get; init; }

    /// <summary>Whether it tells of something routine that needs no look. Tables show such a note, and it is no warning.</summary>
    public bool IsNote { get; init; }

    /// <summary>The figures and names in the text. Atoms and orbitals are counted from 1, as there.</summary>
    public IReadOnlyDictionary<string, object> Facts { get; }

    /// <summary>What the user can do about it, if a front end has said. With a capital letter, it is a sentence of its own.</summary>
    public string? Advice { get; init; }

    /// <summary>The finding and the way out together.</summary>
    public string Message => Advice is [var first, ..] ? $"{Text}{(char.IsUpper(first) ? "." : ";")} {Advice}" : Text;

    /// <summary>The same finding, said of one of several calculations.</summary>
    public Notice About(string subject) => this with { Text = $"{subject}: {Text}" };

    /// <summary>The error that refuses the input for this reason.</summary>
    /// <param name="place">Where in the file, if that is known.</param>
    /// <param name="inner">The error that revealed it.</param>
    public InputException Refusal(string? place = null, Exception? inner = null) => new(Message, place, inner) { Notice = this };
}
