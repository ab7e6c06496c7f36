using Rose.Adapters;
using Rose.Analysis.Analyses.Between;
using Rose.Analysis.Analyses.Fragments;
using Rose.Analysis.Analyses.Lewis;
using Rose.Analysis.Method.Embedding;
using Rose.Analysis.Naming;
using Rose.Method;
using Rose.Model;
using static Rose.Host.Jobs.JobOption;
using static Rose.Host.Jobs.OptionValues;

namespace Rose.Host.Jobs;

/// <summary>Every setting, once: the flags, their help and reference, and the job file are all made from this table.</summary>
internal static class JobOptions
{
    /// <summary>Those that bear on how a file is read.</summary>
    public static IReadOnlyList<JobOption> Reading { get; } =
    [
        Single("charge", "N", "The molecule's charge, where its file leaves that open.", "0",
            (job, text) => job with { Reading = job.Reading with { Charge = Integer(text, -1000, 1000) } }),
        Single("multiplicity", "N", "The molecule's 2S + 1, where its file leaves that open.", "1",
            (job, text) => job with { Reading = job.Reading with { Multiplicity = Integer(text, 1, 1000) } }),
        List("core-electrons", "ATOM=N", "Electrons that a pseudopotential replaces, by element or atom: Ir=60 or Ir3=60.", "{Ir: 60}",
            (job, values) => job with
            {
                Reading = job.Reading with
                {
                    CoreElectrons = Keyed(job.Reading.CoreElectrons, values, text => Integer(text, 0, Elements.Count)),
                },
            }),
        Single("density", "auto|scf|correlated", "Which density to take from a file that has several. auto: the SCF's, if any.", "auto",
            (job, text) => job with
            {
                Reading = job.Reading with { Density = (DensityChoice)Choice(text, "auto", "scf", "correlated") },
            }),
        List("cell", "CELL", "The cell in ångström, where the file lacks it: 5,5,12 or 5,5,12,90,90,120, or vectors as 2.5,0,0/0,4.3,0.",
            "[5, 5, 12]", (job, values) => job with { Reading = job.Reading with { Cell = CellValue.Parse(values) } }),
        Single("basis-dir", "DIR", "A folder of basis-set files, for a format that only names its basis, as ChronusQ's does.", "basis",
            (job, text) => job with { Reading = job.Reading with { BasisFolder = text } }),
        Single("root", "N", "Which state to take from a file that has several, counted from 1. By default their average.", "1",
            (job, text) => job with { Reading = job.Reading with { Root = Integer(text, least: 1) } }),
    ];

    /// <summary>Those that bear on the charges.</summary>
    public static IReadOnlyList<JobOption> References { get; } =
    [
        Single("reference", "auto|files|builtin|stored",
            "Where references come from. auto: a directory's fragment files, else built-in atoms. stored: those in an ADF file.", "auto",
            (job, text) => job with { Reference = (ReferenceSource)Choice(text, "auto", "files", "builtin", "stored") }),
        Switch("fill-builtin", "Use built-in atoms for the atoms that no reference file covers.",
            (job, on) => job with { FillWithBuiltIn = on }),
        Single("hamiltonian", "auto|nonrelativistic|scalar|spin-orbit|four-component", "Which set of built-in atoms to use.", "auto",
            (job, text) => job with
            {
                Hamiltonian = Choice(text, "nonrelativistic", "scalar", "spin-orbit", "four-component", "auto") is var set and < 4
                    ? (Hamiltonian)set
                    : null,
            }),
        List("valence-shells", "ELEMENT=SHELL", "Add an empty shell to an element's built-in atoms: Be=2p,Ba=5d.", "{Be: 2p}",
            (job, values) => job with { ValenceShells = Keyed(job.ValenceShells, values, text => text.ToLowerInvariant()) }),
        List("groups", "NAME=ATOMS", "Count atoms as one fragment: ring=1-6,9 metal=Fe. Repeatable. auto: the ligands and molecules.",
            "{ring: 1-6, metal: Fe}",
            (job, values) => values is [var only] && only.Trim().Equals("auto", StringComparison.OrdinalIgnoreCase)
                ? job with { Groups = [], AutoGroups = true }
                : job with { Groups = Groups(values), AutoGroups = false }),
        List("virtuals", "[FRAGMENT=]WHICH",
            "A fragment file's virtuals: canonical (the default), valence, a count (2), or a cut-off in hartree (0.5).", "canonical",
            (job, values) => job with { Virtuals = Keyed(job.Virtuals, values, OptionValues.Virtuals, allowBare: true) }),
        Single("fit-tolerance", "ANGSTROM", "The largest RMSD with which a fragment file may be moved into place.", "0.15",
            (job, text) => job with { FitTolerance = Number(text, 0, 0.5) }),
        List("caps", "FRAGMENT=ATOMS", "The atoms of a fragment file that cap its cut bonds, if it is not in the molecule's frame.",
            "{frag1: 5}", (job, values) => job with { Caps = Groups(values) }),
        Switch("preproject", "Project the references on the molecule's orbitals first.",
            (job, on) => job with { Preproject = on }),
        Switch("freeze-core", "Leave the inner shells out of the references and pass them through unchanged. This moves charges.",
            (job, on) => job with { FreezeCore = on }),
        List("core-orbitals", "FRAGMENT=N", "How many of a fragment file's orbitals to freeze.", "{frag1: 9}",
            (job, values) => job with { CoreOrbitals = Keyed(job.CoreOrbitals, values, text => Integer(text, least: 0)) }),
        List("valence-orbitals", "FRAGMENT=N", "How many of a fragment file's orbitals to take after the frozen ones.", "{frag1: 6}",
            (job, values) => job with { ValenceOrbitals = Keyed(job.ValenceOrbitals, values, text => Integer(text, least: 1)) }),
        Single("numbering", "atoms|elements", "The order of atomic fragments; the original ROSE groups them by element.", "atoms",
            (job, text) => job with { NumberByElement = Choice(text, "atoms", "elements") == 1 }),
        Single("construction", "standard|revised|simple", "The formula for the intrinsic orbitals.", "standard",
            (job, text) => job with { Construction = (Construction)Choice(text, "standard", "revised", "simple") }),
        Single("solver", "default|paper", "The linear algebra; paper is Gauss-Seidel and Jacobi, and much slower.", "default",
            (job, text) => job with { Solver = (Solver)Choice(text, "default", "paper") }),
    ];

    /// <summary>Those that bear on the localized orbitals.</summary>
    public static IReadOnlyList<JobOption> Localization { get; } =
    [
        Single("exponent", "2|4", "The power of the fragment weights that localization maximises.", "4",
            (job, text) => job with { Exponent = 2 + 2 * Choice(text, "2", "4") }),
        Switch("mix-core", "Localize inner shells and valence orbitals as one space, as the paper does.",
            (job, on) => job with { MixCore = on }),
        Single("max-iterations", "N", "The most sweeps and Newton steps for each space.", "500",
            (job, text) => job with { MaxIterations = Integer(text, least: 0) }),
        Single("window", "LOW:HIGH", "Localize only orbitals with energies in this range, in hartree: -2:1 or -2:.", "\"-2:1\"",
            (job, text) => job with { Window = Window(text) }),
        List("orbitals", "LIST", "Localize only these occupied orbitals, numbered by energy: 7-21.", "7-21",
            (job, values) => job with { Orbitals = NumberList.Parse(string.Join(',', values)) }),
    ];

    /// <summary>Those for what is said of the molecule.</summary>
    public static IReadOnlyList<JobOption> Chemistry { get; } =
    [
        Analysis<LewisAnalysis>("lewis", "Give the Lewis structure and its donor-acceptor interactions."),
        Single("frontier", "N", "Say what the N canonical orbitals on either side of the gap are made of.", "3",
            (job, text) => job with { Frontier = Integer(text, least: 0) }),
        List("between", "ATOMS[:ATOMS]", "The pairs of orbitals that bond atoms to others, or the rest. auto: each ligand. Repeatable.",
            "[auto]", (job, values) => job with { Between = [.. values.Select(Cut.Check)] }),
        Analysis<NocvAnalysis>("nocv", "Give the natural orbitals for chemical valence, from the fragments' files."),
        List("show", "WHAT", "What the table lists: atoms (Fe1, C), kinds of orbital (core, pi), or all.", "[Fe1, pi]",
            (job, values) => job with { Show = Items(values) }),
    ];

    /// <summary>Those that sort the written orbitals by fragment.</summary>
    public static IReadOnlyList<JobOption> Embedding { get; } =
    [
        List("bias", "FRAGMENT=X", "Added to a fragment's weight when orbitals are assigned to fragments.", "{frag1: 0.1}",
            (job, values) => job with { Bias = Keyed(job.Bias, values, text => Number(text, -1, 1)) }),
        Switch("recanonicalize", "Diagonalise the Fock matrix within each fragment's orbitals.",
            (job, on) => job with { Recanonicalize = on }),
        List("recanonicalize-groups", "NAME=ATOMS", "Recanonicalise these atoms' orbitals together: site=1-3,7. Repeatable.", "{site: 1-3}",
            (job, values) => job with { RecanonicalizeGroups = Groups(values) }),
        Single("fragment-xyz", "FILE", "An xyz file whose fifth column names such groups.", "groups.xyz",
            (job, text) => job with { FragmentXyz = text }),
        Single("occupied-mode", "localized|original", "In which form the occupied orbitals are written.", "localized",
            (job, text) => job with { OccupiedMode = (OrbitalMode)Choice(text, "localized", "original") }),
        Single("virtual-mode", "localized|original|canonical", "The same for the virtuals. canonical: among all those made.", "localized",
            (job, text) => job with { VirtualMode = (OrbitalMode)Choice(text, "localized", "original", "canonical") }),
    ];

    /// <summary>Those for virtual orbitals beyond the valence space.</summary>
    public static IReadOnlyList<JobOption> FurtherVirtuals { get; } =
    [
        Switch("hard-virtuals", "Also localize the virtual orbitals outside the valence space.",
            (job, on) => job with { HardVirtuals = on }),
        Single("virtual-source", "valence|valhard|correlating|valcorr",
            "The virtuals to make: valence ones, those and hard ones, correlating ones, or valence and correlating ones.", "valence",
            WithVirtualSource),
        Single("correlating-basis", "FILE", "The correlating functions: a basis in NWChem's format, or the original's.", "cc-pvdz.nw",
            (job, text) => job with { CorrelatingBasis = text }),
        List("correlating-levels", "LIST", "Which to take: 0 (the default) correlates the valence shell, -1 the one below.", "[0]",
            (job, values) => job with { CorrelatingLevels = Levels(string.Join(',', values)) }),
        List("atom-levels", "ATOM=LIST", "Other levels for an element or an atom: Se=0,-1. Repeatable.", "{Se: [0, -1]}", WithAtomLevels),
        Single("rank-tolerance", "X", "A hard or correlating virtual's reference must add more than this to the others.", "1e-6",
            (job, text) => job with { RankTolerance = Number(text, 1e-13, 1) }),
        Single("tie-tolerance", "X", "References that add equally much, to this share, are kept together.", "1e-4",
            (job, text) => job with { TieTolerance = Number(text, 0, 1) }),
        Single("hard-virtual-cutoff", "HARTREE", "The localized hard virtuals span the molecule's up to this energy exactly.", "2.0",
            (job, text) => job with { HardVirtualCutoff = Number(text) }),
        Single("hard-reference-cutoff", "HARTREE", "Fragment orbitals up to this energy are the hard virtuals' references.", "10.0",
            (job, text) => job with { HardReferenceCutoff = Number(text) }),
    ];

    /// <summary>Those for active spaces.</summary>
    public static IReadOnlyList<JobOption> ActiveSpace { get; } =
    [
        List("avas", "TARGET", "Build an AVAS active space: Fe:3d, Fe:4d, C:2pz, C:pi, frag1:4-6, 'sigma C1-C2'. Repeatable.",
            "[\"Fe:3d\"]", (job, values) => job with { Active = ActiveTargets.Parse(Items(values)) }),
        Single("avas-threshold", "X", "The share in the targets above which an orbital is active.", "0.1",
            (job, text) => job with { ActiveThreshold = Number(text, 1e-14, 1) }),
        Single("avas-sets", "auto|one|two",
            "Active spaces for unrestricted orbitals: one from natural orbitals, or one a spin. auto: one for restart files.", "auto",
            (job, text) => job with { SharesActiveSpace = Choice(text, "auto", "one", "two") is var sets and > 0 ? sets == 1 : null }),
    ];

    /// <summary>Those that bring orbitals onto another program's basis.</summary>
    public static IReadOnlyList<JobOption> Template { get; } =
    [
        Single("onto", "TEMPLATE", "A file of the target program, on whose frame and basis the written orbitals are projected.", "run.h5",
            (job, text) => job with { Onto = text.Length > 0 ? text : throw new FormatException("expected a file or a directory") }),
        Single("basis-name", "NAME", "What the target program calls the template's basis; Psi4's Molden files do not say.", "def2-svp",
            (job, text) => job with { BasisName = text.Length > 0 ? text : throw new FormatException("expected a name") }),
    ];

    /// <summary>Those for the files to write.</summary>
    public static IReadOnlyList<JobOption> Output { get; } =
    [
        List("write", "FORMATS",
            "Files to write: molden, fchk, pyscf, dirac, generic, trexio, openmolcas, nwchem, psi4, orca, turbomole, " +
            "gamess, html, cube, csv, json, npy, original.", "[molden, html]",
            (job, values) => job with { Write = [.. Items(values).Select(format => format.ToLowerInvariant()).Distinct()] }),
        Single("out", "DIR", "The directory for the written files.", ".",
            (job, text) => job with { Out = text.Length > 0 ? text : throw new FormatException("expected a directory") }),
        List("cube-orbitals", "WHICH", "The orbitals for cube files: numbers (7-9), words of their labels (pi, Fe1), or all.", "[pi, 7-9]",
            (job, values) => job with { CubeOrbitals = Items(values) }),
        Single("cube-spacing", "BOHR", "The distance between a cube's grid points; by default it suits the orbital.", "0.2",
            (job, text) => job with { CubeSpacing = Number(text, 0.005, 2) }),
        Switch("check", "Report the result's orthonormality and how well it keeps the density.",
            (job, on) => job with { Check = on }),
    ];

    /// <summary>The lists, under the titles that help gives them.</summary>
    public static IReadOnlyList<Section> Sections { get; } =
    [
        new("Reading the file", Reading),
        new("References and fragments", References),
        new("Localization", Localization),
        new("Analyses", Chemistry),
        new("Embedding", Embedding),
        new("Hard and correlating virtuals", FurtherVirtuals),
        new("Active spaces", ActiveSpace),
        new("Written files", Output),
        new("Orbitals for another program", Template),
    ];

    public static IReadOnlyList<JobOption> All { get; } = [.. Sections.SelectMany(section => section.Options)];

    public static string TopicOf(string name) => Sections.First(section => section.Options.Any(option => option.Name == name)).Title;

    /// <summary>Sets an option as its flag would.</summary>
    /// <exception cref="FormatException">A value is bad.</exception>
    public static Job With(this Job job, string name, params IReadOnlyList<string> values) =>
        All.First(option => option.Name == name).Apply(job, values);

    private static Job WithVirtualSource(Job job, string text)
    {
        int source = Choice(text, "valence", "valhard", "correlating", "valcorr");
        return job with { HardVirtuals = source == 1, CorrelatingVirtuals = source >= 2, ValenceVirtuals = source != 2 };
    }

    private static Job WithAtomLevels(Job job, IReadOnlyList<string> values)
    {
        var levels = new Dictionary<string, IReadOnlyList<int>>(job.AtomLevels, StringComparer.OrdinalIgnoreCase);
        foreach (string value in values)
        {
            string[] words = value.Split(['=', ':', ' ', '\t', ','], 2);
            levels[NumberList.CheckAtoms(words[0])] = Levels(words.ElementAtOrDefault(1) ?? "");
        }
        return job with { AtomLevels = levels };
    }

    public sealed record Section(string Title, IReadOnlyList<JobOption> Options);
}
