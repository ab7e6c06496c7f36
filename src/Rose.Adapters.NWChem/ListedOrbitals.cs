using Rose.Adapters.Text;

namespace Rose.Adapters.NWChem;

/// <summary>What the orbitals in a Molden file of NWChem tell of its run.</summary>
/// <param name="Count">Their number for one spin, which linear dependence makes smaller than that of the functions.</param>
/// <param name="HaveSymmetry">Whether any is labelled with an irrep that C1 lacks.</param>
internal sealed record ListedOrbitals(int Count, bool HaveSymmetry)
{
    public static ListedOrbitals Of(InputFile molden)
    {
        using var text = new TextScanner(molden);
        var (count, haveSymmetry) = (0, false);
        while (text.NextFilledLine())
        {
            if (text.Take("Spin= Alpha"u8))
                count++;
            else if (text.Take("Sym="u8))
                haveSymmetry |= !text.Word().SequenceEqual("a"u8);
        }
        return new(count, haveSymmetry);
    }
}
