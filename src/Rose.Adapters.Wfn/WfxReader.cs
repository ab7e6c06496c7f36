using Rose.Adapters.Wfn.Primitives;
using Rose.Algebra;
using Rose.Model;
using static System.FormattableString;
using static Rose.Adapters.Wfn.WfxSections;

namespace Rose.Adapters.Wfn;

/// <summary>Makes a wave function of a wfx file's sections. Their lengths are the counts, and must agree with each other.</summary>
internal static class WfxReader
{
    public static Wavefunction Read(InputFile file)
    {
        var sections = new WfxSections(file);
        if (sections.Find(Translations) > 0)
            throw PeriodicFiles.Refusal("it is of a periodic system", sections.Place(Translations));
        var orbitals = ReadOrbitals(sections);
        var primitives = ReadPrimitives(sections, orbitals.Occupations.Length);
        var wavefunction = new AimContent(ReadAtoms(sections), primitives, orbitals, sections.Find(Energy) ?? 0).ToWavefunction();
        return wavefunction with
        {
            StatedCharge = StatedCharge(sections, wavefunction),
            StatedMultiplicity = orbitals.Multiplicity(sections.Find(AlphaElectrons), sections.Find(BetaElectrons)),
        };
    }

    private static Atom[] ReadAtoms(WfxSections sections)
    {
        var numbers = sections.Get(AtomicNumbers);
        var atoms = new Atom[Limits.Check(numbers.Length, Limits.Atoms, "atoms", sections.Place(AtomicNumbers))];
        var charges = sections.Get(NuclearCharges, atoms.Length);
        var xyz = sections.Get(Coordinates, 3 * atoms.Length);
        for (int a = 0; a < atoms.Length; a++)
        {
            var position = new Point(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]);
            int element = AtomicNumber.Of(numbers[a], sections.Place(AtomicNumbers));
            atoms[a] = AtomLabels.WithCharge(element, position, charges[a], sections.Place(AtomicNumbers));
        }
        return atoms;
    }

    private static OrbitalList ReadOrbitals(WfxSections sections)
    {
        double[] occupations = [.. sections.Get(Occupations)];
        int count = Limits.Check(occupations.Length, 2 * Limits.BasisFunctions, "orbitals", sections.Place(Occupations));
        double[] Optional(string name) => sections.Has(name) ? [.. sections.Get(name, count)] : new double[count];
        double[] spins = Optional(Spins);
        return new(occupations, Optional(Energies), Indices.Where(count, j => spins[j] == Beta));
    }

    private static PrimitiveList ReadPrimitives(WfxSections sections, int orbitals)
    {
        var exponents = sections.Get(Exponents);
        int count = Limits.Check(exponents.Length, Limits.BasisFunctions, "primitives", sections.Place(Exponents));
        var listed = sections.Get(Coefficients, (long)count * orbitals);
        var coefficients = new Matrix<Real>(count, orbitals);
        listed.CopyTo(coefficients.Components);
        return new([.. sections.Get(Centres, count)], [.. sections.Get(Types, count)], [.. exponents], coefficients);
    }

    /// <summary>ORCA writes 0 for the charge of an ion, so the number of electrons can vouch for the occupations instead.</summary>
    private static int? StatedCharge(WfxSections sections, Wavefunction wavefunction)
    {
        double? charge = sections.Find(Charge), electrons = sections.Find(Electrons);
        if (charge is { } stated && Math.Abs(stated - wavefunction.Charge) < 0.5)
            return (int)Math.Round(stated);
        if (electrons is not { } count || Math.Abs(count - wavefunction.Electrons) < 0.5)
            return null;
        throw new InputException(
            Invariant($"the occupations add up to {wavefunction.Electrons:0.###} electrons, but the file states {count}"),
            sections.Place(Occupations));
    }
}
