using Rose.Adapters;
using Rose.Analysis.Evidence;
using Rose.Atoms;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>
/// Settles how many electrons of each atom are in no orbital: from the file, from the user, and from the orbitals themselves where the
/// format can leave a pseudopotential unstated. A missed core would put an atom's charge off by all of its electrons.
/// </summary>
internal static class Cores
{
    /// <summary>A guess that leaves a small molecule more charged than this has only made a useless file balance.</summary>
    private const double LikelyCharge = 4.5;

    /// <param name="wavefunction">Orbitals that are known to be orthonormal.</param>
    /// <param name="options">What the user says about them.</param>
    /// <exception cref="InputException">The file and the options contradict each other, or leave the cores in doubt.</exception>
    public static Wavefunction Settle(Wavefunction wavefunction, ReadOptions options)
    {
        Atom[] atoms = [.. wavefunction.Atoms];
        bool[] given = ApplyGiven(atoms, options);
        wavefunction = wavefunction with { Atoms = atoms };
        if (options.Charge is { } asked && wavefunction.StatedCharge is { } stated && asked != stated)
        {
            wavefunction = Warn(wavefunction with { StatedCharge = asked }, Codes.ChargeOverridden,
                $"the file states the charge {stated}, but {asked} was given");
        }

        int? charge = options.Charge ?? wavefunction.StatedCharge;
        if (wavefunction.MayHideCores)
            wavefunction = wavefunction.Electrons > 0 ? Infer(wavefunction, given, charge) : WithBareCores(wavefunction, given, charge);
        bool mustAgree = wavefunction.MayHideCores || options.Charge is not null;
        if (mustAgree && charge is not null && Math.Abs(Charge(wavefunction) - charge.Value) > 0.01)
        {
            throw new InputException(
                Invariant($"its {wavefunction.Electrons:0.##} electrons give it the charge {Charge(wavefunction):0.##}, ") +
                $"but the charge {charge} {(options.Charge is null ? "is stated in the file" : "was asked for")}; " +
                "check --charge and --core-electrons");
        }
        return charge is null && !options.IsReference && MayHaveLostOrbitals(wavefunction)
            ? Warn(wavefunction, Codes.MaybeTruncated,
                Invariant($"the charge is {Charge(wavefunction):+0}, and the file holds only some of the orbitals; ") +
                "unless this is a cation (confirm it with --charge), the file is truncated")
            : wavefunction;
    }

    /// <summary>The molecule's charge, counting the electrons of natural orbitals that the file leaves out.</summary>
    public static double Charge(Wavefunction wavefunction) => wavefunction.Charge - wavefunction.Density.MissingElectrons;

    /// <summary>The sum of the nuclear charges, less the cores that the file or the user declares.</summary>
    public static int NuclearCharge(Wavefunction wavefunction, ReadOptions options)
    {
        Atom[] atoms = [.. wavefunction.Atoms];
        ApplyGiven(atoms, options);
        return atoms.Sum(atom => atom.NuclearCharge);
    }

    /// <summary>Applies the user's counts, an atom's own before its element's, and returns which atoms have one.</summary>
    private static bool[] ApplyGiven(Atom[] atoms, ReadOptions options)
    {
        bool[] given = new bool[atoms.Length];
        if (options.CoreElectrons.Count == 0)
            return given;
        foreach (var (name, core) in options.CoreElectrons.OrderBy(entry => entry.Key.Length))
        {
            bool IsNamed(string text) => name.Equals(text, StringComparison.OrdinalIgnoreCase);
            bool found = false;
            for (int a = 0; a < atoms.Length; a++)
            {
                var atom = atoms[a];
                if (!IsNamed(atom.Symbol) && !IsNamed($"{atom.Symbol}{a + 1}"))
                    continue;
                if (core < 0 || core >= atom.Element)
                    throw new InputException($"{atom.Symbol} cannot have {core} core electrons; correct --core-electrons");
                (found, given[a], atoms[a]) = (true, true, atom with { CoreElectrons = atom.IsGhost ? 0 : core });
            }
            // One list serves all the reference files, each of which has only some of the elements.
            if (!found && !options.IsReference)
                throw new InputException($"--core-electrons names {name}, but there is no such element or atom in the file");
        }
        return given;
    }

    private static Wavefunction Infer(Wavefunction wavefunction, bool[] given, int? charge)
    {
        var evidence = new CoreEvidence(wavefunction);
        Atom[] atoms = [.. wavefunction.Atoms];
        List<int> ghosts = [], coreless = [];
        for (int a = 0; a < atoms.Length; a++)
        {
            if (atoms[a].CoreElectrons > 0 && evidence.HasCore(a))
            {
                throw new InputException(
                    $"{atoms[a].Symbol}{a + 1} is said to have {atoms[a].CoreElectrons} electrons in a pseudopotential, " +
                    "but its 1s shell is in the orbitals; " +
                    (given[a] ? "correct --core-electrons" : "its name or number in the file is wrong"));
            }
            if (given[a] || atoms[a].IsGhost || atoms[a].CoreElectrons > 0)
                continue;
            // A file that states its charge marks its ghosts too.
            if (wavefunction.StatedCharge is null && evidence.IsGhost(a))
                ghosts.Add(a);
            else if (evidence.LacksCore(a))
                coreless.Add(a);
        }

        // Where the given charge is met without ghosts, the bare nuclei are real ones.
        if (ghosts.Count > 0 && Math.Round(Charge(wavefunction)) != charge)
        {
            double asStated = Charge(wavefunction);
            ghosts.ForEach(a => atoms[a] = atoms[a] with { IsGhost = true });
            wavefunction = Warn(wavefunction with { Atoms = [.. atoms] }, Codes.GhostsInferred,
                $"the file marks no ghosts, but these atoms have no electrons and were taken for ghosts: {Names(atoms, ghosts)}");
            if (charge is null && coreless.Count == 0 && !IsLikely(asStated, Charge(wavefunction), atoms.Length))
                throw Doubt(Codes.GhostsInDoubt, Names(atoms, ghosts), "have no electrons, yet as ghosts they leave no likely charge",
                    "the file seems to lack orbitals, or its occupations are placeholders");
        }
        if (coreless.Count == 0)
            return wavefunction;
        if (charge is null && coreless.FindAll(evidence.HasCoreFunction) is { Count: > 0 } emptied)
            throw Doubt(Codes.CoreIsEmpty, Names(atoms, emptied), "have functions for a 1s shell, but no electrons in it",
                "these are not all the occupied orbitals of a calculation; give a file that has them, " +
                "or --core-electrons if a pseudopotential was used with such a basis");

        double withoutCores = Charge(wavefunction);
        var choices = CoreSearch.Choose(wavefunction, coreless, evidence.Populations, charge);
        foreach (var (group, core) in choices)
            group.Atoms.ForEach(a => atoms[a] = atoms[a] with { CoreElectrons = core });
        wavefunction = wavefunction with { Atoms = atoms };
        if (charge is null && !IsLikely(withoutCores, Charge(wavefunction), atoms.Length))
            throw Doubt(Codes.CoresInDoubt, Names(atoms, coreless), "have no 1s electrons, and no usual cores leave a likely charge",
                "if a pseudopotential was used, give --core-electrons");
        var inferred = new Notice(Codes.CoresInferred,
            $"the file does not declare its pseudopotentials; core electrons were inferred as {CoreSearch.Describe(choices)}, " +
            Invariant($"for a charge of {Math.Round(Charge(wavefunction)) + 0.0:0} (--core-electrons overrides this)"));

        // A known charge confirms the cores, and xtb always has the same.
        return wavefunction.With(inferred with { IsNote = charge is not null || TightBinding.Made(wavefunction) });
    }

    /// <summary>An ion that has lost all of its valence electrons consists of its core.</summary>
    private static Wavefunction WithBareCores(Wavefunction ion, bool[] given, int? charge)
    {
        if (given[0] || BareCore(ion) is not { } core || Math.Round(ion.Charge) == charge)
            return ion;
        var atom = ion.Atoms[0] with { CoreElectrons = core };
        return core == ion.Atoms[0].CoreElectrons ? ion : Warn(ion with { Atoms = [atom] }, Codes.CoresInferred,
            $"the file has no electrons, nor functions for a core; core electrons were inferred as {atom.Symbol}={core}, " +
            $"for a charge of {atom.NuclearCharge} (--core-electrons overrides this)");
    }

    /// <summary>The core of a lone atom that may well have no electrons outside it, or null for anything else.</summary>
    public static int? BareCore(Wavefunction wavefunction)
    {
        if (wavefunction.Atoms is not [{ IsGhost: false, Element: > 0 } atom])
            return null;
        bool isHidden = atom.CoreElectrons == 0 && wavefunction.MayHideCores && !new CoreEvidence(wavefunction).HasCoreFunction(0);
        int core = isHidden ? CoreSizes.Usual(atom.Element).Last(size => size < atom.Element) : atom.CoreElectrons;
        return atom.Element - core <= 3 ? core : null;
    }

    /// <summary>Whether a guess leaves the molecule no further from neutral than it was, and with a charge that molecules have.</summary>
    private static bool IsLikely(double chargeBefore, double chargeAfter, int atoms) =>
        Math.Abs(chargeAfter) < Math.Abs(chargeBefore) + 0.5 && Math.Abs(chargeAfter) <= LikelyCharge + atoms / 4;

    private static InputException Doubt(string code, string atoms, string finding, string advice) =>
        new Notice(code, $"these atoms {finding}: {atoms}", ("atoms", atoms)) { Advice = advice }.Refusal();

    /// <summary>In a format without counts, occupied orbitals that were cut off show only in the positive charge that is left.</summary>
    private static bool MayHaveLostOrbitals(Wavefunction wavefunction) =>
        wavefunction.Sets[0].MayCountOtherwise() && Charge(wavefunction) > 0.5 &&
            wavefunction.Sets[^1].Count < wavefunction.Basis.Shells.Sum(shell => 2 * shell.L + 1);

    private static string Names(Atom[] atoms, List<int> chosen) => string.Join(", ", chosen.Select(a => $"{atoms[a].Symbol}{a + 1}"));

    private static Wavefunction Warn(Wavefunction wavefunction, string code, string text) =>
        wavefunction with { Notices = [.. wavefunction.Notices, new(code, text)] };
}
