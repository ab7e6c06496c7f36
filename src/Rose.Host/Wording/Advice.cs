namespace Rose.Host.Wording;

/// <summary>The way out of each of the analysis's warnings and refusals, in the words of the job's options.</summary>
internal static class Advice
{
    public static Notice AddedTo(Notice notice) => notice.Advice is null ? notice with { Advice = For(notice.Code) } : notice;

    /// <summary>Runs work whose refusals come without a way out.</summary>
    public static TResult OnRefusal<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault) when (fault.Notice.Advice is null && For(fault.Notice.Code) is not null)
        {
            var worded = AddedTo(fault.Notice).Refusal(fault.Place, fault.InnerException);
            worded.File = fault.File;
            throw worded;
        }
    }

    private static string? For(string code) => code switch
    {
        "poor_span" or "too_few_references" =>
            "if it uses a metal's empty shell, add that with --valence-shells (Be=2p, Ba=5d); " +
            "if it is a Rydberg or other non-valence orbital, give that atom a reference file that includes one " +
            "(--fragment, --virtuals); if a pseudopotential's core count is wrong, correct it with --core-electrons",
        "basis_below_minimal" =>
            "If a pseudopotential replaces inner shells, state it with --core-electrons; otherwise use a basis with these shells",
        "core_not_separable" => "run without --freeze-core",
        "name_used_twice" => "rename one",
        "builtin_is_fixed" => "give it a reference file",
        "reference_core_too_large" => "compute it with the molecule's core",
        "reference_lacks_orbitals" => "save its virtual orbitals too, or use --virtuals valence, which needs only the occupied ones",
        "diffuse_reference_virtuals" => "try --virtuals valence",
        "fragment_not_found" =>
            "compute it at its geometry in the molecule; if it has caps on cut bonds, keep the molecule's frame or name them with --caps",
        "caps_found" => "state them with --caps if that is wrong",
        "labelled_atom_not_found" => "give --fragment-xyz the molecule's own coordinates, in ångström",
        "active_spaces_differ" => "change --avas-threshold, or start from a restricted open shell, which gives one set",
        "no_second_shell" => "use a basis with at least two shells of that kind",
        "no_correlating_functions" => "check --correlating-basis and --correlating-levels",
        "fragment_misfit" => "compute it at its geometry in the molecule, or raise --fit-tolerance",
        "no_reference_atom" => "add its file, or use --fill-builtin or --reference builtin",
        "atoms_uncovered" => "add their files, or use --fill-builtin",
        "needs_determinant" => "give the orbitals of the SCF calculation, or --density scf if the file has those too",
        "scf_density_used" or "correlated_density_used" => "choose with --density scf or --density correlated",
        "references_enlarged" => "Charges compare only between results with the same shells, which --valence-shells chooses",
        "not_converged" => "Raise --max-iterations",
        "hard_virtuals_unspanned" => "lower --hard-virtual-cutoff or raise --hard-reference-cutoff",
        _ => null,
    };
}
