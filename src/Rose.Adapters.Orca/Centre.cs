using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>A centre as ORCA states it. Only its charge tells an atom from a ghost, a pseudopotential or an embedding charge.</summary>
/// <param name="Element">The atomic number.</param>
/// <param name="Position">Where it is, in bohr.</param>
/// <param name="Charge">The charge that the electrons see.</param>
internal sealed record Centre(int Element, Point Position, double Charge)
{
    /// <summary>The electrons that its charge leaves out.</summary>
    public double Deficit => Element - Charge;

    /// <param name="index">Its position among the centres.</param>
    /// <param name="hasFunctions">Whether any shell stands on it. If none does, it belongs to the molecule's surroundings.</param>
    public Atom ToAtom(int index, bool hasFunctions)
    {
        if (Charge == 0 || !hasFunctions)
            return new(Element >= 0 && Element <= Elements.Count ? Element : 0, Position) { IsGhost = true };
        if (Element < 1 || Element > Elements.Count || !double.IsInteger(Charge) || Charge < 0 || Deficit < 0)
        {
            throw new InputException(FormattableString.Invariant(
                $"atom {index + 1} has atomic number {Element} and nuclear charge {Charge:G6}, which is no element's"));
        }
        return new(Element, Position) { CoreElectrons = (int)Deficit };
    }
}
