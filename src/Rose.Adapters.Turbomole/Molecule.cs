using Rose.Model;

namespace Rose.Adapters.Turbomole;

/// <summary>The atoms and the basis of a run, joined from the four groups that describe them.</summary>
internal sealed class Molecule
{
    private const string None = "none";

    private readonly Centres centres;
    private readonly Dictionary<string, Shell[]> bases;
    private readonly Dictionary<string, int> cores;

    public Molecule(Control control)
    {
        centres = Centres.Read(control);
        bases = control.Read(Groups.Basis, Library.Bases);
        cores = control.Has(Groups.Pseudopotentials) ? control.Read(Groups.Pseudopotentials, Library.Cores) : [];

        Shell[][] shells = [.. centres.All.Select(ShellsOf)];
        Limits.Check(shells.Sum(own => (long)own.Sum(shell => shell.Size)), Limits.BasisFunctions, "basis functions");
        Basis = new(shells.SelectMany((own, a) => own.Select(shell => shell with { Atom = a, Centre = centres.All[a].Position })));
        Atoms = [.. centres.All.Select((centre, a) => AtomOf(centre, a, hasFunctions: shells[a].Length > 0))];
        PointCharges = Indices.Where(Atoms.Length, a => Atoms[a].IsGhost && ChargeOf(centres.All[a], a) is not (0 or null)).Length;
    }

    public Atom[] Atoms { get; }

    public Basis Basis { get; }

    /// <summary>The number of charged centres that are no atoms.</summary>
    public int PointCharges { get; }

    /// <summary>The short form of <c>$atoms</c> leaves the element out of a name.</summary>
    private static string? Find<T>(Dictionary<string, T> entries, Centre centre, string name) =>
        Array.Find([$"{centre.Symbol} {name}", name], entries.ContainsKey);

    private static InputException Missing(string group, string name, int atom) =>
        new($"{group} has no entry {Words.Quoted(name)}, which $atoms gives to atom {atom + 1}; the files do not belong together");

    private static double? ChargeOf(Centre centre, int atom) => centre.Settings.TryGetValue("charge", out string? text)
        ? Words.Real(text) ?? throw new InputException($"the charge of atom {atom + 1} in $atoms is no number")
        : null;

    private Shell[] ShellsOf(Centre centre, int atom)
    {
        string? name = centre.Settings.GetValueOrDefault("basis")
            ?? (centre.Symbol == Centre.Dummy ? None : centres.Defaults.GetValueOrDefault("basis"));
        return name switch
        {
            null => throw new InputException($"$atoms gives atom {atom + 1} no basis; $atoms and $coord do not belong together"),
            None => [],
            _ => bases[Find(bases, centre, name) ?? throw Missing(Groups.Basis, name, atom)],
        };
    }

    /// <summary>Where the basis is given once for all atoms, a pseudopotential goes to those elements for which there is one.</summary>
    private int CoreOf(Centre centre, int atom)
    {
        if (centre.Settings.TryGetValue("ecp", out string? own))
            return own == None ? 0 : cores[Find(cores, centre, own) ?? throw Missing(Groups.Pseudopotentials, own, atom)];
        if (centres.Defaults.TryGetValue("ecp", out string? common))
            return Find(cores, centre, common) is { } name ? cores[name] : 0;
        int[] implied = [.. cores.Where(entry => Words.Of(entry.Key).FirstOrDefault() == centre.Symbol).Select(entry => entry.Value)];
        return !centre.Settings.ContainsKey("basis") && implied is [var only] ? only : 0;
    }

    private Atom AtomOf(Centre centre, int atom, bool hasFunctions)
    {
        double? charge = ChargeOf(centre, atom);
        if (centre.Element == 0 || charge == 0 || !hasFunctions)
            return new(centre.Element, centre.Position) { IsGhost = true };
        int core = CoreOf(centre, atom);
        if (charge is not null && charge != centre.Element && charge != centre.Element - core)
        {
            throw new InputException(FormattableString.Invariant(
                $"$atoms gives atom {atom + 1} the nuclear charge {charge}; Rose reads only the nuclei of real elements"));
        }
        return new(centre.Element, centre.Position) { CoreElectrons = core };
    }
}
