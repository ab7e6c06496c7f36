namespace Rose.Adapters;

/// <summary>For an adapter whose format can hold a crystal that it does not read.</summary>
public static class PeriodicFiles
{
    /// <summary>The refusal, which tells the user what can be read instead.</summary>
    /// <param name="finding">How the file shows it, such as "the system is periodic".</param>
    /// <param name="place">Where in the file, if that is known.</param>
    public static InputException Refusal(string finding, string? place = null) =>
        new Notice(Codes.Periodic, $"{finding}, and Rose reads only molecules in this format")
        {
            Advice = "it reads crystals from PySCF's checkpoints, CP2K's runs, and Molden files with a cell",
        }.Refusal(place);
}
