namespace Rose.Analysis.Results;

/// <summary>The state that some atoms have if a close decision goes the other way.</summary>
public sealed record OxidationAlternative
{
    internal OxidationAlternative(double state, string condition) => (OxidationState, Condition) = (state, condition);

    /// <summary>That state.</summary>
    public double OxidationState { get; }

    /// <summary>The decision, in words that follow "if": "a pi pair goes to NO".</summary>
    public string Condition { get; }
}
