namespace Rose;

public static partial class Codes
{
    // The gate

    /// <summary>The orbitals are not orthonormal in the basis.</summary>
    /// <remarks>
    /// The file is damaged or in an unknown convention. Give the program's own file; <c>rose adapters check</c> finds the cause.
    /// </remarks>
    public const string NotOrthonormal = "not_orthonormal";

    /// <summary>The file has too few digits for its basis.</summary>
    /// <remarks>Write the orbitals with more digits, or give the program's binary file.</remarks>
    public const string TooFewDigits = "too_few_digits";

    /// <summary>The file has more orbitals than functions.</summary>
    /// <remarks>Give a file with the whole basis, such as PySCF's checkpoint in place of its Molden file.</remarks>
    public const string ShellsMissing = "shells_missing";

    /// <summary>The system is periodic, in a format, of a kind or for a use in which Rose takes only molecules.</summary>
    /// <remarks>Give a crystal as a PySCF checkpoint or a CP2K run, and a molecule as a reference.</remarks>
    public const string Periodic = "periodic";

    // What the file leaves open

    /// <summary>The file does not say which orbitals are occupied.</summary>
    /// <remarks>Give --charge, and Rose fills the lowest orbitals.</remarks>
    public const string OccupationsMissing = "occupations_missing";

    /// <summary>The occupations leave the charge open.</summary>
    /// <remarks>Give --charge.</remarks>
    public const string ChargeInDoubt = "charge_in_doubt";

    /// <summary>The orbitals cannot have the multiplicity that was given.</summary>
    /// <remarks>Correct --multiplicity, or leave it out.</remarks>
    public const string MultiplicityMismatch = "multiplicity_mismatch";

    /// <summary>Atoms lack their core electrons, and no usual pseudopotential explains it.</summary>
    /// <remarks>Give --charge or --core-electrons.</remarks>
    public const string CoresInDoubt = "cores_in_doubt";

    /// <summary>Atoms have no electrons, and are no likely ghosts.</summary>
    /// <remarks>Check that the file has all the occupied orbitals, and give --charge.</remarks>
    public const string GhostsInDoubt = "ghosts_in_doubt";

    /// <summary>Atoms have functions for a core, but no electrons in it.</summary>
    /// <remarks>Give a file with all the occupied orbitals, or --core-electrons if a pseudopotential was used.</remarks>
    public const string CoreIsEmpty = "core_is_empty";

    /// <summary>The calculation has only ghost atoms.</summary>
    /// <remarks>Give a calculation with real atoms.</remarks>
    public const string OnlyGhosts = "only_ghosts";

    // The density

    /// <summary>The file lacks the density that is needed.</summary>
    /// <remarks>Leave out --density, or have the program save that density or its natural orbitals.</remarks>
    public const string DensityMissing = "density_missing";

    /// <summary>The file's orbitals do not give its own density.</summary>
    /// <remarks>Give files from one run, and check its charge and multiplicity.</remarks>
    public const string DensityMismatch = "density_mismatch";

    /// <summary>The occupations are populations, which do not make up a density.</summary>
    /// <remarks>Give the calculation's own orbitals, or Rose's localized ones.</remarks>
    public const string PopulationsOnly = "populations_only";

    /// <summary>The orbitals are those of a transition, and describe no state.</summary>
    /// <remarks>Give the natural orbitals of the state.</remarks>
    public const string TransitionOrbitals = "transition_orbitals";

    /// <summary>The job needs one determinant, and the density has fractional occupations.</summary>
    public const string NeedsDeterminant = "needs_determinant";

    // The span

    /// <summary>There are fewer references than occupied orbitals.</summary>
    public const string TooFewReferences = "too_few_references";

    /// <summary>The basis cannot hold a minimal basis.</summary>
    public const string BasisBelowMinimal = "basis_below_minimal";

    /// <summary>The references are linearly dependent.</summary>
    /// <remarks>Look for fragments that overlap, and take fewer virtuals from them with --virtuals.</remarks>
    public const string DependentReferences = "dependent_references";

    /// <summary>The intrinsic orbitals are linearly dependent.</summary>
    /// <remarks>Take fewer virtuals from the fragments, try --preproject, or use a larger basis for the molecule.</remarks>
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
    /// <remarks>Name only the added atoms in --caps.</remarks>
    public const string OnlyCaps = "only_caps";

    /// <summary>A reference has a larger pseudopotential core than the molecule.</summary>
    public const string ReferenceCoreTooLarge = "reference_core_too_large";

    /// <summary>A reference has fewer orbitals than were asked for.</summary>
    public const string ReferenceLacksOrbitals = "reference_lacks_orbitals";

    /// <summary>More orbitals are to be frozen than a reference has.</summary>
    /// <remarks>Lower --core-orbitals.</remarks>
    public const string TooManyFrozen = "too_many_frozen";

    /// <summary>Orbitals were chosen for a built-in atom.</summary>
    public const string BuiltinIsFixed = "builtin_is_fixed";

    // Names in the settings

    /// <summary>A name is no atom's.</summary>
    /// <remarks>Use a number from 1, an element, or a name from the table, such as C2.</remarks>
    public const string UnknownAtom = "unknown_atom";

    /// <summary>A name is no fragment's.</summary>
    /// <remarks>Use a name from the table, or the fragment's number.</remarks>
    public const string UnknownFragment = "unknown_fragment";

    /// <summary>A shell cannot be added to an element.</summary>
    /// <remarks>Choose one of the shells that the message offers.</remarks>
    public const string UnknownValenceShell = "unknown_valence_shell";

    /// <summary>A target of the active space is not understood.</summary>
    /// <remarks>Write it as Fe:3d, C:pi, frag1:4-6 or "sigma C1-C2".</remarks>
    public const string UnknownActiveTarget = "unknown_active_target";

    /// <summary>A group of atoms is not well defined.</summary>
    /// <remarks>Give each group a name of its own, and put no atom into two.</remarks>
    public const string BadGroup = "bad_group";

    /// <summary>Two sets of atoms overlap, or one is empty.</summary>
    /// <remarks>Give --between two sets without a common atom, or one set that is not the whole molecule.</remarks>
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
    /// <remarks>See the command's --help.</remarks>
    public const string WrongUsage = "wrong_usage";

    /// <summary>A plugin needs the .NET build of Rose.</summary>
    /// <remarks>Install the .NET tool, or name its place in ROSE_DOTNET.</remarks>
    public const string PluginNeedsDotnet = "plugin_needs_dotnet";

    /// <summary>The native program needs a newer processor.</summary>
    /// <remarks>Use the .NET tool.</remarks>
    public const string OldProcessor = "old_processor";

    /// <summary>The calculations to compare are of different molecules.</summary>
    /// <remarks>Compare calculations with the same atoms.</remarks>
    public const string OtherFormula = "other_formula";

    /// <summary>The system could not read or write a file.</summary>
    /// <remarks>Check the path, its permissions and the free space.</remarks>
    public const string FileError = "file_error";

    /// <summary>The job needs more memory than is available.</summary>
    /// <remarks>Ask for more memory, or give a batch fewer --jobs.</remarks>
    public const string OutOfMemory = "out_of_memory";

    /// <summary>Rose itself failed.</summary>
    /// <remarks>Run again with ROSE_DEBUG=1, and report the trace with the input.</remarks>
    public const string InternalError = "internal_error";

    /// <summary>A refusal whose source gave it no code.</summary>
    /// <remarks>Read the message, which names the file, the place and the cause.</remarks>
    public const string UnusableInput = Notice.OtherRefusal;
}
