namespace Rose.Host.Wording;

/// <summary>What a crystal is told when it is asked for something that only a molecule has.</summary>
internal static class MoleculesOnly
{
    /// <summary>The formats that a crystal's result can be written in.</summary>
    public static readonly string[] OtherFormats = ["html", "cube", "csv", "json"];

    public static InputException Refusal(string what) =>
        new Notice(Codes.MoleculesOnly, $"the calculation is periodic, and {what} is for molecules only", ("what", what))
        {
            Advice = $"a crystal has charges, bonds and localized orbitals, which can be written as {string.Join(", ", OtherFormats)}",
        }.Refusal();
}
