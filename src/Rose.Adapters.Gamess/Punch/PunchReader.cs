using Rose.Adapters.Gamess.Layout;
using Rose.Adapters.Text;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Gamess.Punch;

/// <summary>
/// Reads a punch file without its log. It states no charge, spin or cores, but its first Mulliken populations settle all three: only
/// the right determinant gives them back.
/// </summary>
internal sealed class PunchReader(TextScanner scanner, DataGroup data)
{
    /// <summary>Populations have five decimals.</summary>
    private const double Agreement = 2e-4;

    private const int MostUnpaired = 40;

    private Atom[] geometry = data.Atoms;
    private Step? latest, analysed;
    private double[] populations = [], charges = [];

    public static Wavefunction Read(InputFile file)
    {
        using var scanner = new TextScanner(file);
        return new PunchReader(scanner, DataGroup.Read(scanner)).Read();
    }

    private Wavefunction Read()
    {
        int size = new Functions(geometry, data.Shells, areNormalised: true).Basis.Size;
        foreach (var group in VecGroup.All(scanner, size, ReadOther))
            latest = group.IsScf ? new(geometry, group) : latest;
        if (latest is null || analysed is null)
            throw new InputException("this punch file has no SCF orbitals with their populations; give the log of the run");

        var state = States().FirstOrDefault(state => Build(analysed, state) is { } trial && GivesPopulations(trial));
        if (state is null || Build(latest, state) is not { } wavefunction)
        {
            throw new InputException(
                "this punch file has no occupations, and no determinant of its orbitals gives its populations; give the log of the run");
        }
        return wavefunction;
    }

    private void ReadOther()
    {
        if (scanner.Take("COORDINATES OF SYMMETRY UNIQUE ATOMS (ANGS)"u8))
        {
            geometry = AtomTable.Read(scanner, AtomTable.BohrPerAngstrom, geometry.Length);
        }
        else if (analysed is null && latest is not null && scanner.Take("POPULATION ANALYSIS"u8))
        {
            (analysed, populations, charges) = (latest, new double[geometry.Length], new double[geometry.Length]);
            for (int a = 0; a < geometry.Length; a++)
            {
                scanner.NextFilledLine();
                scanner.Word();
                (populations[a], charges[a]) = (scanner.Real("a population"), scanner.Real("a charge"));
                if (Math.Abs(Math.IEEERemainder(populations[a] + charges[a], 1)) > Agreement)
                    throw scanner.Error("a population and its charge do not add up to a nuclear charge");
            }
        }
    }

    /// <summary>The determinants with the right number of electrons, the lowest spin first.</summary>
    private IEnumerable<State> States()
    {
        int electrons = (int)Math.Round(populations.Sum());
        string heading = analysed!.Group.Heading;
        bool isUnrestricted = heading.Contains("E(U", StringComparison.Ordinal);
        int most = isUnrestricted || heading.Contains("E(RO", StringComparison.Ordinal) ? MostUnpaired : 0;
        for (int unpaired = electrons % 2; unpaired <= Math.Min(most, electrons) && electrons > 0; unpaired += 2)
            yield return new(isUnrestricted, (electrons + unpaired) / 2, (electrons - unpaired) / 2);
    }

    private Wavefunction? Build(Step step, State state)
    {
        if (step.Group.BySpin(state.IsUnrestricted ? 2 : 1) is not { } spins || spins[0].Count < state.Alpha)
            return null;
        Atom[] atoms = [.. step.Geometry.Select(WithCore)];
        var functions = new Functions(atoms, data.Shells, areNormalised: true);
        return new()
        {
            Atoms = atoms,
            Basis = functions.Basis,
            Kind = state.IsUnrestricted ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = functions.Determinant(spins, energies: null, state.Alpha, state.Beta),
            Energy = step.Group.Energy == 0 ? null : step.Group.Energy,
            StatedCharge = (int)Math.Round(charges.Sum()),
            StatedMultiplicity = state.Alpha - state.Beta + 1,
            MayHideCores = true,
            Notes = ["a punch file without its log: no orbital energies; charge, spin and cores follow from its populations"],
            Notices = step.Group.Energy == 0 ? [new(Codes.ScfNotConverged, "its SCF did not converge")] : [],
        };
    }

    private Atom WithCore(Atom atom, int a) =>
        atom.IsGhost ? atom : atom with { CoreElectrons = (int)Math.Round(atom.Element - populations[a] - charges[a]) };

    private bool GivesPopulations(Wavefunction trial) =>
        OrbitalOverlaps.MullikenPopulations(trial).Zip(populations).All(pair => Math.Abs(pair.First - pair.Second) < Agreement);

    private sealed record Step(Atom[] Geometry, VecGroup Group);

    private sealed record State(bool IsUnrestricted, int Alpha, int Beta);
}
