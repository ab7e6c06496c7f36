using Rose.Analysis.Geometry;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;

namespace Rose.Analysis.Method.Fragments;

/// <summary>Turns placed reference calculations into references. A calculation that serves many copies is prepared once.</summary>
internal sealed class FileReferences(Wavefunction molecule, ReferenceSettings settings)
{
    /// <summary>A shift of the atoms below this, in bohr, is only the rounding of two files' coordinates.</summary>
    private const double Rounding = 1e-5;

    private readonly Dictionary<(FragmentSource, Selection, string), Reference> prepared = [];

    /// <exception cref="InputException">The calculation cannot serve the atoms that it was placed on.</exception>
    public Reference For(FragmentSource source, Match match, string name, Selection selection)
    {
        try
        {
            bool moved = match.Motion != RigidMotion.None && match.Atoms.Length > 1;
            return Move(Prepared(source, match, selection), source, match) with
            {
                Name = name,
                Atoms = [.. match.Atoms.Order()],
                Origin = source.IsStored ? null : source.Origin,
                Rmsd = moved ? match.Rmsd : null,
            };
        }
        catch (InputException fault) when (fault.File is null)
        {
            fault.File = source.Origin;
            throw;
        }
    }

    private Reference Prepared(FragmentSource source, Match match, Selection selection)
    {
        var inMolecule = WithMoleculesCores(source, match);
        var key = (source, selection, string.Join(',', inMolecule.Select(atom => atom.CoreElectrons)));
        if (!prepared.ContainsKey(key))
            prepared[key] = Prepare(source, inMolecule, selection);
        return prepared[key];
    }

    private Atom[] WithMoleculesCores(FragmentSource source, Match match)
    {
        Atom[] atoms = [.. source.Calculation.Atoms];
        for (int i = 0; i < match.Atoms.Length; i++)
        {
            var (own, inMolecule) = (atoms[source.OwnAtoms[i]], molecule.Atoms[match.Atoms[i]]);
            if (own.CoreElectrons > inMolecule.CoreElectrons)
            {
                string name = Names.Of(molecule.Atoms, match.Atoms[i]);
                string text = $"its {own.Symbol} has a core of {own.CoreElectrons} electrons, " +
                    $"but the molecule's {name} one of {inMolecule.CoreElectrons}";
                throw new Notice(Codes.ReferenceCoreTooLarge, text, ("atom", name)).Refusal();
            }
            atoms[source.OwnAtoms[i]] = own with { CoreElectrons = inMolecule.CoreElectrons };
        }
        return atoms;
    }

    private Reference Prepare(FragmentSource source, Atom[] inMolecule, Selection selection)
    {
        bool bySpin = molecule.Kind is OrbitalKind.Unrestricted or OrbitalKind.RestrictedOpen;
        var selected = new OrbitalSelector(source, inMolecule, settings).Select(selection, bySpin);
        var notices = Compromises(source, bySpin).Concat(selected.Notices);
        var suited = ReferenceConversion.Suit(ReferenceConversion.Prune(selected), molecule);
        return suited with { Notices = [.. notices.Select(notice => notice.About(source.Title))] };
    }

    private IEnumerable<Notice> Compromises(FragmentSource source, bool bySpin)
    {
        var fragment = source.Calculation;
        if (source.CapsAreGuessed)
        {
            string[] caps = Array.ConvertAll(source.Caps, cap => Names.Of(fragment.Atoms, cap));
            yield return new(Codes.CapsFound, $"it is taken to be capped, with its {Names.Some(caps, 16)} on cut bonds", ("caps", caps));
        }
        if (fragment.Kind == OrbitalKind.Unrestricted && !bySpin)
        {
            yield return new(Codes.ReferenceMajoritySpin,
                "it is unrestricted and the molecule is not, so the orbitals of its majority spin serve for both");
        }
        if (fragment.Sets[0].Coefficients.Dimension > 1 && molecule.Sets[0].Coefficients.Dimension == 1)
            yield return new(Codes.ReferenceSpinAveraged, "its spinors were averaged over spin to suit the molecule's real orbitals");
    }

    /// <summary>Turns the reference and puts each atom's functions exactly on the molecule's atom.</summary>
    private Reference Move(Reference reference, FragmentSource source, Match match)
    {
        if (match.Motion.Turn != 1 || match.Motion.Inverts)
            reference = ReferenceConversion.Map(reference, new OrbitalRotation(match.Motion, new(reference.Shells)).Apply);
        Point Target(Shell shell) => Array.IndexOf(source.OwnAtoms, shell.Atom) is var i and >= 0
            ? molecule.Atoms[match.Atoms[i]].Position
            : match.Motion.Apply(shell.Centre);
        reference = reference with { Shells = [.. reference.Shells.Select(shell => shell with { Centre = Target(shell) })] };
        return match.Rmsd > Rounding ? ReferenceConversion.Reorthonormalize(reference) : reference;
    }
}
