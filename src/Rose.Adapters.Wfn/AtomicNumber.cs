namespace Rose.Adapters.Wfn;

/// <summary>These formats may spell an atomic number as a real one.</summary>
internal static class AtomicNumber
{
    /// <exception cref="InputException">It is not whole.</exception>
    public static int Of(double number, string place) => double.IsInteger(number)
        ? int.CreateSaturating(number)
        : throw new InputException(FormattableString.Invariant($"an atom has the atomic number {number}, which is no element"), place);
}
