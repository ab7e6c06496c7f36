namespace Rose;

public static partial class Codes
{
    // The gate

    /// <summary>The orbitals are not orthonormal in the basis.</summary>
    public const string NotOrthonormal = "not_orthonormal";

    /// <summary>The file has too few digits for its basis.</summary>
    public const string TooFewDigits = "too_few_digits";

    /// <summary>The file has more orbitals than functions.</summary>
    public const string ShellsMissing = "shells_missing";

    /// <summary>The system is periodic.</summary>
    public const string Periodic = "periodic";

    // What the file leaves open

    /// <summary>The file does not say which orbitals are occupied.</summary>
    public const string OccupationsMissing = "occupations_missing";

    /// <summary>The occupations leave the charge open.</summary>
    public const string ChargeInDoubt = "charge_in_doubt";

    /// <summary>The orbitals cannot have the multiplicity that was given.</summary>
    public const string MultiplicityMismatch = "multiplicity_mismatch";

    /// <summary>Atoms lack their core electrons, and no usual pseudopotential explains it.</summary>
    public const string CoresInDoubt = "cores_in_doubt";

    /// <summary>Atoms have no electrons, and are no likely ghosts.</summary>
    public const string GhostsInDoubt = "ghosts_in_doubt";

    /// <summary>Atoms have functions for a core, but no electrons in it.</summary>
    public const string CoreIsEmpty = "core_is_empty";

    /// <summary>The calculation has only ghost atoms.</summary>
    public const string OnlyGhosts = "only_ghosts";

    // The density

    /// <summary>The file lacks the density that is needed.</summary>
    public const string DensityMissing = "density_missing";

    /// <summary>The file's orbitals do not give its own density.</summary>
    public const string DensityMismatch = "density_mismatch";

    /// <summary>The occupations are populations, which do not make up a density.</summary>
    public const string PopulationsOnly = "populations_only";

    /// <summary>The orbitals are those of a transition, and describe no state.</summary>
    public const string TransitionOrbitals = "transition_orbitals";

    /// <summary>The job needs one determinant, and the density has fractional occupations.</summary>
    public const string NeedsDeterminant = "needs_determinant";

    // The span

    /// <summary>There are fewer references than occupied orbitals.</summary>
    public const string TooFewReferences = "too_few_references";

    /// <summary>The basis cannot hold a minimal basis.</summary>
    public const string BasisBelowMinimal = "basis_below_minimal";

    /// <summary>The references are linearly dependent.</summary>
    public const string DependentReferences = "dependent_references";

    /// <summary>The intrinsic orbitals are linearly dependent.</summary>
    public const string DependentIntrinsicOrbitals = "dependent_intrinsic_orbitals";

    /// <summary>The core cannot be set apart from the valence orbitals.</summary>
    public const string CoreNotSeparable = "core_not_separable";

    /// <summary>Two atoms nearly coincide.</summary>
    public const string AtomsCollide = "atoms_collide";

    // Reference files

    /// <summary>A fragment matches no part of the molecule.</summary>
    public const string FragmentNotFound = "fragment_not_found";

    /// <summary>A fragment's geometry differs too much from the molecule's.</summary>
    public const string FragmentMisfit = "fragment_misfit";

    /// <summary>Some atoms belong to no fragment.</summary>
    public const string AtomsUncovered = "atoms_uncovered";

    /// <summary>An element has no reference atom.</summary>
    public const string NoReferenceAtom = "no_reference_atom";

    /// <summary>All of a fragment's atoms are named as caps.</summary>
    public const string OnlyCaps = "only_caps";

    /// <summary>A reference has a larger pseudopotential core than the molecule.</summary>
    public const string ReferenceCoreTooLarge = "reference_core_too_large";

    /// <summary>A reference has fewer orbitals than were asked for.</summary>
    public const string ReferenceLacksOrbitals = "reference_lacks_orbitals";

    /// <summary>More orbitals are to be frozen than a reference has.</summary>
    public const string TooManyFrozen = "too_many_frozen";

    /// <summary>Orbitals were chosen for a built-in atom.</summary>
    public const string BuiltinIsFixed = "builtin_is_fixed";

    // Names in the settings

    /// <summary>A name is no atom's.</summary>
    public const string UnknownAtom = "unknown_atom";

    /// <summary>A name is no fragment's.</summary>
    public const string UnknownFragment = "unknown_fragment";

    /// <summary>A shell cannot be added to an element.</summary>
    public const string UnknownValenceShell = "unknown_valence_shell";

    /// <summary>A target of the active space is not understood.</summary>
    public const string UnknownActiveTarget = "unknown_active_target";

    /// <summary>A group of atoms is not well defined.</summary>
    public const string BadGroup = "bad_group";

    /// <summary>Two sets of atoms overlap, or one is empty.</summary>
    public const string BadCut = "bad_cut";

    /// <summary>Two fragments have one name.</summary>
    public const string NameUsedTwice = "name_used_twice";

    /// <summary>An atom of a labelled geometry is not in the molecule.</summary>
    public const string LabelledAtomNotFound = "labelled_atom_not_found";

    // Virtual orbitals

    /// <summary>The references do not span the hard virtual orbitals.</summary>
    public const string HardVirtualsUnspanned = "hard_virtuals_unspanned";

    /// <summary>The correlating basis has none of the functions asked for.</summary>
    public const string NoCorrelatingFunctions = "no_correlating_functions";

    /// <summary>The basis has no room for a second shell.</summary>
    public const string NoSecondShell = "no_second_shell";

    // The program

    /// <summary>The command line is wrong.</summary>
    public const string WrongUsage = "wrong_usage";

    /// <summary>A plugin needs the .NET build of Rose.</summary>
    public const string PluginNeedsDotnet = "plugin_needs_dotnet";

    /// <summary>The native program needs a newer processor.</summary>
    public const string OldProcessor = "old_processor";

    /// <summary>The calculations to compare are of different molecules.</summary>
    public const string OtherFormula = "other_formula";

    /// <summary>The system could not read or write a file.</summary>
    public const string FileError = "file_error";

    /// <summary>The job needs more memory than is available.</summary>
    public const string OutOfMemory = "out_of_memory";

    /// <summary>Rose itself failed.</summary>
    public const string InternalError = "internal_error";

    /// <summary>A refusal whose source gave it no code.</summary>
    public const string UnusableInput = Notice.OtherRefusal;
}
