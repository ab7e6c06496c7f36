using Rose.Adapters;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>
/// Settles how many electrons of each atom are in no orbital: from the file, from the user, and from the orbitals themselves where the
/// format can leave a pseudopotential unstated. A missed core would put an atom's charge off by all of its electrons.
/// </summary>
internal static class Cores
{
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
            wavefunction = Warn(wavefunction with { StatedCharge = asked }, "charge_overridden",
                $"the file states the charge {stated}, but {asked} was given");
        }

        int? charge = options.Charge ?? wavefunction.StatedCharge;
        if (wavefunction.MayHideCores && wavefunction.Electrons > 0)
            wavefunction = Infer(wavefunction, given, charge);
        bool mustAgree = wavefunction.MayHideCores || options.Charge is not null;
        if (mustAgree && charge is not null && Math.Abs(wavefunction.Charge - charge.Value) > 0.01)
        {
            throw new InputException(
                Invariant($"its {wavefunction.Electrons:0.##} electrons give it the charge {wavefunction.Charge:0.##}, ") +
                $"but the charge {charge} {(options.Charge is null ? "is stated in the file" : "was asked for")}; " +
                "check --charge and --core-electrons");
        }
        return charge is null && !options.IsReference && MayHaveLostOrbitals(wavefunction)
            ? Warn(wavefunction, "maybe_truncated",
                Invariant($"the charge is {wavefunction.Charge:+0}, and the file holds only some of the orbitals; ") +
                "unless this is a cation (confirm it with --charge), the file is truncated")
            : wavefunction;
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

        if (ghosts.Count > 0)
        {
            ghosts.ForEach(a => atoms[a] = atoms[a] with { IsGhost = true });
            wavefunction = Warn(wavefunction with { Atoms = [.. atoms] }, "ghosts_inferred",
                $"the file marks no ghosts, but these atoms have no electrons and were taken for ghosts: {Names(atoms, ghosts)}");
        }
        if (coreless.Count == 0)
            return wavefunction;

        var choices = CoreSearch.Choose(wavefunction, coreless, evidence.Populations, charge);
        foreach (var (group, core) in choices)
            group.Atoms.ForEach(a => atoms[a] = atoms[a] with { CoreElectrons = core });
        wavefunction = wavefunction with { Atoms = atoms };
        return Warn(wavefunction, "cores_inferred",
            $"the file does not declare its pseudopotentials; core electrons were inferred as {CoreSearch.Describe(choices)}, " +
            Invariant($"for a charge of {Math.Round(wavefunction.Charge) + 0.0:0} (--core-electrons overrides this)"));
    }

    /// <summary>In a format without counts, occupied orbitals that were cut off show only in the positive charge that is left.</summary>
    private static bool MayHaveLostOrbitals(Wavefunction wavefunction) =>
        wavefunction is { MayHideCores: true, Charge: > 0.5 } &&
            wavefunction.Sets[^1].Count < wavefunction.Basis.Shells.Sum(shell => 2 * shell.L + 1);

    private static string Names(Atom[] atoms, List<int> chosen) => string.Join(", ", chosen.Select(a => $"{atoms[a].Symbol}{a + 1}"));

    private static Wavefunction Warn(Wavefunction wavefunction, string code, string text) =>
        wavefunction with { Notices = [.. wavefunction.Notices, new(code, text)] };
}
