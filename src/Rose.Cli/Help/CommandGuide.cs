namespace Rose.Cli.Help;

/// <summary>What a command's help puts first.</summary>
/// <param name="CommonFlags">The few flags that most users need.</param>
/// <param name="Examples">Command lines, each with what it is for.</param>
internal sealed record CommandGuide(string[] CommonFlags, params (string Line, string Purpose)[] Examples)
{
    /// <param name="call">The words that call the command, such as <c>rose adapters check</c>.</param>
    public static CommandGuide For(string call) => call switch
    {
        "rose" => new([],
            ("rose localize my-run/", "charges, bonds and lone pairs of a run"),
            ("rose localize --help", "a command's options and examples")),
        "rose localize" => new(["--write", "--out", "--show", "--lewis", "--groups", "--charge", "--json"],
            ("rose localize my-run/", "the table, from a run's directory"),
            ("rose localize job.fchk --write html,molden", "a page to look at, and an orbital file"),
            ("rose localize job.fchk --lewis", "which lone pair gives to which antibond"),
            ("rose localize job.fchk --groups carbonyl=1-2", "the charge of a group of atoms"),
            ("rose localize job.fchk --avas pi --write pyscf", "an active space for a CASSCF")),
        "rose inspect" => new(["--json"],
            ("rose inspect my-run/", "which file is taken, and what it holds")),
        "rose convert" => new(["--to", "--onto"],
            ("rose convert job.fchk job.molden", "the same orbitals in another format"),
            ("rose convert scf.chk start.Orb --onto guess.h5", "PySCF's orbitals as a start for OpenMolcas")),
        "rose compare" => new(["--path", "--write", "--out", "--json"],
            ("rose compare psi4.fchk nwchem.molden", "one molecule from two programs"),
            ("rose compare --path scan/ --write html", "the orbitals that move in a reaction")),
        "rose batch" => new(["--out", "--by-fragment", "--json", "--jobs"],
            ("rose batch runs/ --out charges.csv", "one row for each run; repeat it to resume"),
            ("rose batch runs/ --shard 1/8 --out part1.csv", "an eighth of the work, for a cluster")),
        "rose init" => new([],
            ("rose init my-run/", "writes my-run/rose.yaml")),
        "rose adapters" => new(["--json"],
            ("rose adapters", "the formats that are read and written")),
        "rose adapters check" => new(["--json"],
            ("rose adapters check job.fchk", "whether the file is read rightly")),
        _ => new([]),
    };
}
