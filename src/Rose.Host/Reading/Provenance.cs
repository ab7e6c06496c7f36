using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>Whether a program's figures belong to a wave function: a log can be of another step, density or run.</summary>
internal static class Provenance
{
    /// <summary>In bohr: more than printing moves an atom.</summary>
    private const double SamePlace = 2e-4;

    /// <summary>The last digits that logs print of a total energy, an orbital's energy and an occupation.</summary>
    private const double SameEnergy = 2e-7, SameLevel = 2e-5, SameOccupation = 1e-4;

    /// <summary>The distances from so many atoms fix a geometry, unless they lie in a plane; energies must then tell.</summary>
    private const int Anchors = 6;

    /// <summary>False if the figures are of another molecule or geometry.</summary>
    public static bool MayBelong(ProgramFigures figures, IReadOnlyList<Atom> atoms)
    {
        if (figures.Atoms is not { } own)
            return true;
        if (own.Count != atoms.Count || own.Zip(atoms).Any(pair => !pair.Second.IsGhost && pair.First.Element != pair.Second.Element))
            return false;
        double Change(int a, int b) => (own[a].Position - own[b].Position).Length - (atoms[a].Position - atoms[b].Position).Length;
        return Enumerable.Range(0, Math.Min(Anchors, atoms.Count))
            .All(a => Enumerable.Range(0, atoms.Count).All(b => Math.Abs(Change(a, b)) < SamePlace));
    }

    /// <summary>Whether the figures' geometry is known to be neither turned nor moved.</summary>
    public static bool HasFrameOf(ProgramFigures figures, IReadOnlyList<Atom> atoms) =>
        figures.Atoms?.Zip(atoms).All(pair => (pair.First.Position - pair.Second.Position).Length < SamePlace) == true;

    /// <summary>Whether something besides the charges shows the figures to be of this very density.</summary>
    public static bool IsCertain(ProgramFigures figures, Wavefunction molecule)
    {
        if (figures.AreOfTheOrbitals)
            return true;
        var set = molecule.Sets[0];

        // An energy does not name a correlated density: a file has that of the job's last step, beside an earlier step's orbitals.
        if (molecule.Density.Kind == DensityKind.Correlated)
            return HasNaturalOccupations(figures, set);
        return !figures.AreCorrelated && (HasEnergy(figures, molecule) || HasLevels(figures, set));
    }

    private static bool HasNaturalOccupations(ProgramFigures figures, OrbitalSet set) =>
        figures is { Atoms: not null, Occupations: { } occupations } && !occupations.All(double.IsInteger)
        && Agree(occupations.OrderDescending(), set.Occupations.OrderDescending(), SameOccupation);

    private static bool HasEnergy(ProgramFigures figures, Wavefunction molecule) =>
        figures.Energy - molecule.Energy is { } difference && Math.Abs(difference) < SameEnergy;

    /// <summary>Whether the same levels are occupied, and as fully.</summary>
    private static bool HasLevels(ProgramFigures figures, OrbitalSet set)
    {
        if (figures is not { Atoms: not null, OrbitalEnergies: { } levels, Occupations: { } occupations } || set.Energies is null)
            return false;
        double[] printed = [.. levels.Zip(occupations).Where(level => level.Second > SameOccupation).Select(level => level.First)];
        double[] own = [.. set.Energies.Zip(set.Occupations).Where(level => level.Second > SameOccupation).Select(level => level.First)];
        return printed.Length == own.Length && Agree(printed.Order(), own.Order(), SameLevel)
            && Agree(occupations.OrderDescending(), set.Occupations.OrderDescending(), SameOccupation);
    }

    private static bool Agree(IEnumerable<double> left, IEnumerable<double> right, double tolerance) =>
        left.Zip(right).All(pair => Math.Abs(pair.First - pair.Second) < tolerance);
}
