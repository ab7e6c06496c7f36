namespace Rose.Adapters.Turbomole;

/// <summary>The occupations of one set of orbitals, from rows such as <c>a1 1-3,5 ( 2 )</c>. The other orbitals are empty.</summary>
internal sealed class Filling(StoredOrbitals orbitals)
{
    private readonly Dictionary<string, double[]> occupations =
        orbitals.Irreps.ToDictionary(irrep => irrep.Irrep, irrep => new double[irrep.Energies.Count]);

    public IReadOnlyList<double> Of(string irrep) => occupations[irrep];

    public Filling Add(DataGroup group)
    {
        while (group.NextLine())
        {
            if (group.Rest.Split('(', ')') is not [var opening, var inside, _]
                || Words.Of(opening) is not [var irrep, _, ..] words || Fraction(inside) is not { } occupation)
            {
                throw group.Text.Expected("an irrep, a list of its orbitals and their occupation");
            }
            double[] own = occupations.GetValueOrDefault(irrep) ?? [];
            var listed = Words.Positions(string.Join(' ', words[1..]), own.Length) ?? throw group.Text.Error(
                $"expected a list of the {own.Length} stored orbitals of {Words.Quoted(irrep)}; the files do not belong together");

            // Real files repeat a row.
            if (listed.FindIndex(j => own[j] != 0 && own[j] != occupation) is >= 0 and var clash)
                throw group.Text.Error($"orbital {listed[clash] + 1} of {irrep} is given two occupations");
            listed.ForEach(j => own[j] = occupation);
        }
        return this;
    }

    private static double? Fraction(string text) => text.Split('/', StringSplitOptions.TrimEntries) switch
    {
        [var whole] => Words.Real(whole),
        [var numerator, var denominator] when Words.Count(denominator) is int parts and > 0 => Words.Real(numerator) / parts,
        _ => null,
    };
}
