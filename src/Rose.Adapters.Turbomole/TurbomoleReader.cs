using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Turbomole;

/// <summary>Reads the SCF orbitals of a run, and confirms that they belong to its geometry and were unfolded rightly.</summary>
internal sealed class TurbomoleReader
{
    private const string Export = "export them with `tm2molden`, or repeat the SCF in c1";

    private const int Krypton = 36;

    private readonly Control control;
    private readonly Molecule molecule;
    private readonly SymmetryBasis symmetry;
    private bool foundSigns;

    private TurbomoleReader(Control control, PointGroup group)
    {
        (this.control, molecule) = (control, new(control));
        symmetry = new(group, molecule);
    }

    /// <summary>Whether the functions are known for certain, so that no orbitals need to confirm them.</summary>
    private bool IsPlain => symmetry.Group.Operations.Length == 1 && !symmetry.HasGuessedSigns;

    public static Wavefunction Read(Control control, ReadOptions options)
    {
        RefuseOtherMethods(control);
        string name = control.Arguments("$symmetry").FirstOrDefault("c1");
        var group = PointGroup.Named(name) ?? throw new InputException(
            $"its orbitals are stored in the symmetry {Words.Quoted(name)}, and Rose unfolds only D2h and its subgroups; {Export}");
        var reader = new TurbomoleReader(control, group);
        return options.IsTemplate && reader.IsPlain ? reader.WithoutOrbitals() : reader.Read(options);
    }

    private static void RefuseOtherMethods(Control control)
    {
        if (control.Has("$periodic") && control.Arguments("$periodic") is not ["0", ..])
            throw PeriodicFiles.Refusal("it is a periodic calculation ($periodic)");
        if (control.Has("$soghf"))
            throw new InputException("its two-component spinors ($soghf) cannot be read; repeat the SCF without spin-orbit coupling");
        if (control.Arguments("$pople") is ["cao", ..])
            throw new InputException("its orbitals are over Cartesian functions ($pople CAO); export them with `tm2molden`");
    }

    /// <summary>A template may come straight from define, or have orbitals of an earlier geometry.</summary>
    private Wavefunction WithoutOrbitals()
    {
        var none = new OrbitalSet(new Matrix<Real>(molecule.Basis.Size, 0), null, []);
        return new()
        {
            Atoms = molecule.Atoms,
            Basis = molecule.Basis,
            Kind = control.Has("$uhf") ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = control.Has("$uhf") ? [none, none] : [none],
        };
    }

    private Wavefunction Read(ReadOptions options)
    {
        (string Orbitals, string[] Shells)[] spins = control.Has("$uhf")
            ? [(Groups.AlphaOrbitals, [Groups.Alpha]), (Groups.BetaOrbitals, [Groups.Beta])]
            : [(Groups.Orbitals, [Groups.Closed, Groups.Open])];
        Limits.CheckMemory((2.0 * spins.Length + 2) * sizeof(double) * molecule.Basis.Size * molecule.Basis.Size, "the orbitals");
        var stored = Array.ConvertAll(spins, spin => control.Read(spin.Orbitals, group => StoredOrbitals.Read(group, symmetry)));
        if (!spins.Any(spin => spin.Shells.Any(control.Has)) && options is { Charge: null, IsReference: false })
            throw new InputException($"it has no {spins[0].Shells[0]} group, so the occupations are unknown; set them in define");

        OrbitalSet[] sets = [.. stored.Zip(spins, (orbitals, spin) => Confirmed(orbitals, Fill(orbitals, spin.Shells)))];
        var run = new Wavefunction
        {
            Atoms = molecule.Atoms,
            Basis = molecule.Basis,
            Kind = sets.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = sets,
            Energy = stored[0].Energy,
            StatedMultiplicity = sets is [var only] ? Coupling.Multiplicity(control, only) : null,

            // Turbomole can take a pseudopotential from its library without a word in the control file.
            MayHideCores = molecule.Atoms.Any(atom => atom is { Element: > Krypton, CoreElectrons: 0, IsGhost: false }),
            Notes = [.. Notes()],
        };
        Notice[] doubts = [.. Doubts.About(run, control, stored, molecule.PointCharges)];
        return run with { Notices = doubts, ProgramFigures = Dipole(isCurrent: doubts.Length == 0) };
    }

    /// <summary>Correlated programs put their own dipoles in the same place.</summary>
    private ProgramFigures[] Dipole(bool isCurrent)
    {
        string[] row = control.FirstLine("$dipole from");
        if ((Words.Real(row.After("x")), Words.Real(row.After("y")), Words.Real(row.After("z"))) is not ({ } x, { } y, { } z))
            return [];
        bool isOfScf = control.Arguments("$dipole from") is ["dscf" or "ridft" or "force", ..];
        return [new("Turbomole") { Dipole = new(x, y, z), DipoleOrigin = default(Point), AreOfTheOrbitals = isOfScf && isCurrent }];
    }

    private Filling Fill(StoredOrbitals orbitals, string[] groups) =>
        groups.Where(control.Has).Aggregate(new Filling(orbitals), (filling, group) => control.Read(group, filling.Add));

    /// <summary>Where the rule for the functions is at stake, the virtual orbitals must confirm it too.</summary>
    private OrbitalSet Confirmed(StoredOrbitals stored, Filling filling)
    {
        double Error(OrbitalSet set) => OrbitalOverlaps.OrthonormalityError(molecule.Basis,
            IsPlain ? set.Occupied().Coefficients : set.Coefficients);

        IEnumerable<(OrbitalSet Set, bool IsMended)> Candidates()
        {
            yield return (Unfold(stored.Irreps, filling), false);
            if (symmetry.HasGuessedSigns)
                yield return (Unfold([.. stored.Irreps.Select(WithFoundSigns)], filling), true);
        }

        var (best, error) = Readings.Best(Candidates(), candidate => Error(candidate.Set), Readings.Tolerance);
        foundSigns |= best.IsMended;
        if (error <= Readings.Tolerance)
            return best.Set;
        throw new InputException(Invariant($"the orbitals are not orthonormal (off by {error:0.0e+0}): ") + WhyNotOrthonormal());
    }

    private IrrepOrbitals WithFoundSigns(IrrepOrbitals orbitals)
    {
        var overlap = symmetry.Overlap(orbitals.Irrep, Overlap.Of(molecule.Basis));
        return orbitals with { Coefficients = SignSearch.Mend(orbitals.Coefficients, overlap) };
    }

    private string WhyNotOrthonormal() =>
        control.Arguments("$last step") is [("statpt" or "relax" or "frog") and var mover, ..]
            ? $"they belong to an earlier geometry, as {mover} has moved the atoms since the SCF; run dscf or ridft again"
            : "the geometry or the basis has changed since the SCF; run dscf or ridft again" +
                (IsPlain ? "" : $". If the run is sound, Rose cannot rebuild its functions in {symmetry.Group.Name}: {Export}");

    /// <summary>The orbitals of all irreps over the model's basis, sorted by energy.</summary>
    private OrbitalSet Unfold(IReadOnlyList<IrrepOrbitals> irreps, Filling filling)
    {
        var orbitals = irreps.SelectMany(irrep => irrep.Energies.Select((energy, j) => (Irrep: irrep, Column: j, Energy: energy)))
            .OrderBy(orbital => orbital.Energy).ToList();
        var coefficients = new Matrix<Real>(molecule.Basis.Size, orbitals.Count);
        for (int j = 0; j < orbitals.Count; j++)
        {
            var (irrep, column, _) = orbitals[j];
            symmetry.Expand(irrep.Irrep, irrep.Coefficients.ColumnComponents(column), coefficients.ColumnComponents(j));
        }
        var occupations = orbitals.ConvertAll(orbital => filling.Of(orbital.Irrep.Irrep)[orbital.Column]);
        return new(coefficients, orbitals.ConvertAll(orbital => orbital.Energy), occupations);
    }

    private IEnumerable<string> Notes()
    {
        if (symmetry.Group.Operations.Length > 1)
            yield return $"unfolded from the symmetry {symmetry.Group.Name}";
        if (foundSigns)
            yield return "the signs of Turbomole's functions were found from the orbitals' orthonormality";
    }
}
