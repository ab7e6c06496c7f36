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

    public static string? For(string code) => code switch
    {
        Codes.PoorSpan or Codes.TooFewReferences =>
            "if it uses a metal's empty shell, add that with --valence-shells (Be=2p, Ba=5d); " +
            "if it is a Rydberg or other non-valence orbital, give that atom a reference file that includes one " +
            "(--fragment, --virtuals); if a pseudopotential's core count is wrong, correct it with --core-electrons",
        Codes.BasisBelowMinimal =>
            "If a pseudopotential replaces inner shells, state it with --core-electrons; otherwise use a basis with these shells",
        Codes.CoreNotSeparable => "run without --freeze-core",
        Codes.AtomsCollide => "check the geometry",
        Codes.NameUsedTwice => "rename one",
        Codes.BuiltinIsFixed => "give it a reference file",
        Codes.ReferenceCoreTooLarge => "compute it with the molecule's core",
        Codes.ReferenceLacksOrbitals => "save its virtual orbitals too, or use --virtuals valence, which needs only the occupied ones",
        Codes.DiffuseReferenceVirtuals => "try --virtuals valence",
        Codes.FragmentNotFound =>
            "compute it at its geometry in the molecule; if it has caps on cut bonds, keep the molecule's frame or name them with --caps",
        Codes.CapsFound => "state them with --caps if that is wrong",
        Codes.LabelledAtomNotFound => "give --fragment-xyz the molecule's own coordinates, in ångström",
        Codes.ActiveSpacesDiffer => "change --avas-threshold, or get one set for both spins with --avas-sets one",
        Codes.NoSecondShell => "use a basis with at least two shells of that kind",
        Codes.NoCorrelatingFunctions => "check --correlating-basis and --correlating-levels",
        Codes.FragmentMisfit => "compute it at its geometry in the molecule, or raise --fit-tolerance",
        Codes.NoReferenceAtom => "add its file, or use --fill-builtin or --reference builtin",
        Codes.AtomsUncovered => "add their files, or use --fill-builtin",
        Codes.NeedsDeterminant => "give the orbitals of the SCF calculation, or --density scf if the file has those too",
        Codes.ScfDensityUsed or Codes.CorrelatedDensityUsed => "choose with --density scf or --density correlated",
        Codes.ReferencesEnlarged => "Charges compare only between results with the same shells, which --valence-shells chooses",
        Codes.ImpossibleOxidationState => "check that the SCF converged, and to the state that was meant",
        Codes.TightBindingMetals => "confirm them with DFT",
        Codes.NotConverged => "Raise --max-iterations",
        Codes.HardVirtualsUnspanned => "lower --hard-virtual-cutoff or raise --hard-reference-cutoff",
        Codes.TemplateOtherMolecule => "make the template at the orbitals' geometry, or at one nearby",
        Codes.TemplateOtherCores => "use pseudopotentials with the same cores in both programs, or none in either",
        Codes.SymmetryBroken => "make the template without symmetry, in C1",
        Codes.ProjectionLosesMuch => "make the template in a basis that is more like the orbitals' own, or choose a smaller active space",
        Codes.ActiveSpaceTooSmall => "add targets, or lower --avas-threshold",
        Codes.RoughProjection => "the orbitals are only a rough start",
        _ => null,
    };
}
