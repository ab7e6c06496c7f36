using Rose.Adapters.Text;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>Makes a wave function of a molecule element.</summary>
internal static class MolproReader
{
    public static Wavefunction Read(Molecule molecule, ReadOptions options)
    {
        var states = SetChoice.States(molecule.Sets);
        var state = SetChoice.Choose(states, options.Density);
        var atoms = Atoms(molecule);
        var basis = MolproBasis.Of(molecule, atoms, state[0].IsPure);
        bool isCorrelated = SetChoice.IsCorrelated(state);
        var wavefunction = new Wavefunction
        {
            Atoms = atoms,
            Basis = basis,
            Kind = state.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = Placeholders.RemoveEnergies(Array.ConvertAll(state, set => Orbitals(set, basis))),
            Density = isCorrelated ? DensityOf(state[0]) : Density.Scf,
            Hamiltonian = molecule.Variable("_DKHO") > 0 || molecule.Variable("_DKROLL") > 0 ? Hamiltonian.ScalarRelativistic : null,
            Energy = molecule.Energy == 0 ? null : molecule.Energy,
            StatedCharge = molecule.Variable("_CHARGE") is { } charge ? (int)Math.Round(charge) : null,
            StatedMultiplicity = Multiplicity(state[0]),
            Nature = state[0].Is("LOCAL") ? OrbitalNature.Localized : OrbitalNature.Unstated,
            ProgramFigures = [.. molecule.Figures, .. LastDipole(molecule)],
            MayHideCores = true,
            Notes = [$"orbitals: {string.Join(" and ", state.Select(set => $"{set.Method} {set.Type}"))}"],
            Notices = !isCorrelated && options.Density == DensityChoice.Auto && states.Find(SetChoice.IsCorrelated) is [var other]
                ? [Density.PassedOver(other.Method)]
                : [],
        };
        return molecule.Variable("_ENUC") is { } repulsion ? WithCores(wavefunction, repulsion, options) : wavefunction;
    }

    /// <summary>Molpro's ångström has changed over the years, by enough to show in the overlap of core orbitals.</summary>
    private static Atom[] Atoms(Molecule molecule)
    {
        double bohr = molecule.Variable("_TOANG") is { } own && Math.Abs(own - Point.AngstromPerBohr) < 1e-6 ? own : Point.AngstromPerBohr;
        return [.. molecule.Atoms.Select(atom => new Atom(atom.Element, 1 / bohr * atom.Position) { IsGhost = atom.Element == 0 })];
    }

    private static OrbitalSet Orbitals(ListedSet set, Basis basis)
    {
        if (set.Columns.FindIndex(column => column.Length != basis.Size) is >= 0 and var odd)
        {
            throw new InputException(
                $"orbital {odd + 1} has {set.Columns[odd].Length} coefficients, but the basis has {basis.Size} functions", set.Place);
        }
        var stored = Matrix<Real>.From(basis.Size, set.Columns.Count, (i, j) => set.Columns[j][i]);
        // The energies of localized and natural orbitals are no eigenvalues of a Fock matrix.
        bool isCanonical = !set.Is("LOCAL") && !set.Is("NATURAL");
        return new(MolproBasis.Convention.ToModel(basis, stored), isCanonical ? set.Energies : null, set.Occupations);
    }

    private static Density DensityOf(ListedSet set) =>
        new(DensityKind.Correlated, set.Method switch { "" => null, "MULTI" => "MCSCF", var name => name });

    /// <summary>The natural orbitals of an unrestricted SCF sum two spins that differ even where their counts do not.</summary>
    private static int? Multiplicity(ListedSet set) =>
        set.SpinExcess is { } excess && !(excess == 0 && set.Is("NATURAL") && SetChoice.IsScf(set.Method))
            ? int.CreateSaturating(Math.Abs(excess) + 1)
            : null;

    /// <summary>The variables are of whichever step set them last, and are often left at 0.</summary>
    private static ProgramFigures[] LastDipole(Molecule molecule)
    {
        var dipole = new Point(molecule.Variable("_DMX") ?? 0, molecule.Variable("_DMY") ?? 0, molecule.Variable("_DMZ") ?? 0);
        return dipole.Length == 0 ? [] : [LogFigures.Dipole(dipole, method: "", energy: null)];
    }

    /// <summary>Where the repulsion leaves the cores open, as for one atom or with dummy atoms, the host infers them.</summary>
    private static Wavefunction WithCores(Wavefunction wavefunction, double repulsion, ReadOptions options)
    {
        var fitting = NuclearRepulsion.Explanations([.. wavefunction.Atoms], repulsion).Take(100)
            .Select(atoms => wavefunction with { Atoms = atoms }).ToList();
        if (fitting.Count > 1 && (options.Charge ?? wavefunction.StatedCharge) is { } charge)
            fitting.RemoveAll(candidate => Math.Round(candidate.Charge) != charge);
        if (fitting is not [var only])
            return wavefunction;

        var settled = only with { StatedCharge = (int)Math.Round(only.Charge) };
        var reduced = only.Atoms.Where(atom => atom.CoreElectrons > 0);
        string[] cores = [.. reduced.Select(atom => $"{atom.Symbol}={atom.CoreElectrons}").Distinct()];
        if (cores.Length == 0)
            return settled;
        string text = "the file does not declare its pseudopotentials; " +
            $"core electrons were inferred as {string.Join(", ", cores)}, which gives the nuclear repulsion that it states";
        return settled with { Notices = [.. settled.Notices, new(Codes.CoresInferred, text)] };
    }
}
