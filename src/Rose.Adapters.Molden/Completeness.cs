namespace Rose.Adapters.Molden;

/// <summary>The format has no counts and no end mark, and what is left of a truncated file can still be orthonormal.</summary>
internal static class Completeness
{
    private const string Truncated = "the file is truncated; copy or write it again";

    public static void Check(MoldenContent content, ReadOptions options, List<Notice> warnings)
    {
        var last = content.Last!;
        var others = content.Alpha.Concat(content.Beta).Where(orbital => orbital != last).ToList();

        // A file can be cut after one orbital's headers, but not after those of several.
        bool hasEmptyVirtuals = IsEmptyVirtual(last) && others.Exists(IsEmptyVirtual);
        int length = last.Coefficients.Length, full = others.Count > 0 ? others[0].Coefficients.Length : 0;
        bool listsZeros = others.TrueForAll(orbital => orbital.IsDense && orbital.Coefficients.Length == full);
        if (!hasEmptyVirtuals && (length == 0 || (listsZeros && last.IsDense && length < full)))
            throw new InputException($"the last orbital stops after {length} coefficients: {Truncated}", last.Place);
        if (content.EndsAbruptly)
            warnings.Add(new(Codes.MaybeTruncated, "the file seems to stop inside its last number, and may be truncated"));

        if (others.Find(orbital => orbital.Occupation is null != last.Occupation is null) is { } other)
            throw new InputException("the orbital has no Occup= line", (other.Occupation is null ? other : last).Place);

        var (alpha, beta) = (content.Alpha, content.Beta);
        if (beta.Count == 0 || beta.Count >= alpha.Count || !HasVirtuals(alpha) || options.Charge is not null)
            return;
        if (!HasVirtuals(beta))
        {
            throw new InputException(
                $"the beta orbitals stop after {beta.Count}, all occupied: {Truncated}, or give --charge if it is whole", last.Place);
        }
        // Programs that write a few virtuals write the same number for each spin.
        if (alpha.Count(IsVirtual) != beta.Count(IsVirtual))
            warnings.Add(new(Codes.MaybeTruncated,
                $"there are {alpha.Count} alpha orbitals, but only {beta.Count} beta ones; the file may be truncated"));
    }

    private static bool IsEmptyVirtual(OrbitalRow orbital) => orbital is { Occupation: 0, Coefficients: [] };

    private static bool HasVirtuals(List<OrbitalRow> orbitals) => orbitals.Exists(IsVirtual);

    private static bool IsVirtual(OrbitalRow orbital) => !(orbital.Occupation > 0.5);
}
