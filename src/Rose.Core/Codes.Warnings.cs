namespace Rose;

/// <summary>The code of every <see cref="Notice"/>. A code never changes its meaning.</summary>
public static partial class Codes
{
    // The run

    /// <summary>The program says that its SCF did not converge.</summary>
    public const string ScfNotConverged = "scf_not_converged";

    /// <summary>The program had not finished when it wrote the file.</summary>
    public const string RunUnfinished = "run_unfinished";

    /// <summary>The file seems to lack its end.</summary>
    public const string MaybeTruncated = "maybe_truncated";

    /// <summary>The file comes from a release of the program that Rose does not know.</summary>
    public const string UnknownRelease = "unknown_release";

    /// <summary>The orbitals are the guess from which an SCF starts.</summary>
    public const string OrbitalsAreGuess = "orbitals_are_guess";

    /// <summary>The orbitals do not give the charges or the dipole that the program printed for them.</summary>
    public const string DiffersFromProgram = "differs_from_program";

    // Which orbitals were taken

    /// <summary>The file holds several calculations, and the last was read.</summary>
    public const string SeveralCalculations = "several_calculations";

    /// <summary>The orbitals belong to another geometry than the file's last.</summary>
    public const string EarlierGeometry = "earlier_geometry";

    /// <summary>The run visits many geometries, and one was read.</summary>
    public const string OneGeometry = "one_geometry";

    /// <summary>A file of the run could not be used.</summary>
    public const string FilePassedOver = "file_passed_over";

    /// <summary>The directory holds other orbitals than those that were read.</summary>
    public const string OtherOrbitalsBeside = "other_orbitals_beside";

    /// <summary>GAMESS's punch file does not fit its log.</summary>
    public const string PunchNotUsed = "punch_not_used";

    // Which density

    /// <summary>The file also has a correlated density.</summary>
    public const string ScfDensityUsed = "scf_density_used";

    /// <summary>The file's density is a correlated one, which was not asked for.</summary>
    public const string CorrelatedDensityUsed = "correlated_density_used";

    /// <summary>The file's natural orbitals do not make up a density.</summary>
    public const string NaturalOrbitalsUnused = "natural_orbitals_unused";

    /// <summary>The file leaves out some natural orbitals, and their electrons.</summary>
    public const string ElectronsMissing = "electrons_missing";

    // Occupations

    /// <summary>Slightly fractional occupations were made whole.</summary>
    public const string OccupationsRounded = "occupations_rounded";

    /// <summary>The file has no occupations, so the lowest orbitals were filled.</summary>
    public const string OccupationsGuessed = "occupations_guessed";

    /// <summary>Meaningless occupations of virtual orbitals were set to 0.</summary>
    public const string OccupationsJunk = "occupations_junk";

    /// <summary>The occupations stood in the place of the energies.</summary>
    public const string OccupationsInEnergies = "occupations_in_energies";

    /// <summary>The occupations were edited after the last SCF.</summary>
    public const string OccupationsChanged = "occupations_changed";

    /// <summary>The occupied orbitals are not the first ones.</summary>
    public const string NonAufbau = "non_aufbau";

    /// <summary>One set with occupations of up to 1 was doubled.</summary>
    public const string ReadAsClosedShell = "read_as_closed_shell";

    /// <summary>The open shells are averaged over configurations.</summary>
    public const string AveragedOpenShells = "averaged_open_shells";

    /// <summary>The charge that was given replaces the one that the file states.</summary>
    public const string ChargeOverridden = "charge_overridden";

    /// <summary>The file does not say how its single electrons are coupled.</summary>
    public const string HighSpinAssumed = "high_spin_assumed";

    /// <summary>The multiplicity that was given replaces the one that the file states.</summary>
    public const string MultiplicityOverridden = "multiplicity_overridden";

    // Repairs and inferences

    /// <summary>Orbitals with few digits were made orthonormal.</summary>
    public const string LowPrecision = "low_precision";

    /// <summary>Missing or faulty virtual orbitals were rebuilt from the basis.</summary>
    public const string VirtualsRebuilt = "virtuals_rebuilt";

    /// <summary>The orbital energies are unknown.</summary>
    public const string NoEnergies = "no_energies";

    /// <summary>Pseudopotentials that the file does not declare were inferred.</summary>
    public const string CoresInferred = "cores_inferred";

    /// <summary>The file's list of pseudopotentials could not be read.</summary>
    public const string CoresUnconfirmed = "cores_unconfirmed";

    /// <summary>Atoms without electrons were taken for ghosts.</summary>
    public const string GhostsInferred = "ghosts_inferred";

    /// <summary>Charged centres were taken for the molecule's surroundings.</summary>
    public const string PointCharges = "point_charges";

    /// <summary>The point group was inferred from the orbitals.</summary>
    public const string PointGroupInferred = "point_group_inferred";

    // References

    /// <summary>The references span an occupied orbital poorly. It is a refusal if they hardly span it.</summary>
    public const string PoorSpan = "poor_span";

    /// <summary>The built-in atoms got further shells, to span the occupied orbitals.</summary>
    public const string ReferencesEnlarged = "references_enlarged";

    /// <summary>The basis has no functions for a shell of the references.</summary>
    public const string ShellLeftOut = "shell_left_out";

    /// <summary>Atoms of a fragment were taken for caps on cut bonds.</summary>
    public const string CapsFound = "caps_found";

    /// <summary>A reference's virtual orbitals are not valence orbitals.</summary>
    public const string DiffuseReferenceVirtuals = "diffuse_reference_virtuals";

    /// <summary>An unrestricted reference's majority spin serves for both spins.</summary>
    public const string ReferenceMajoritySpin = "reference_majority_spin";

    /// <summary>A reference's spinors were averaged over spin.</summary>
    public const string ReferenceSpinAveraged = "reference_spin_averaged";

    // Settings without effect

    /// <summary>An option changes nothing in this job.</summary>
    public const string OptionWithoutEffect = "option_without_effect";

    /// <summary>Valence shells were given for elements that do not use them.</summary>
    public const string ValenceShellsUnused = "valence_shells_unused";

    /// <summary>Fragment files were given, but other references were asked for.</summary>
    public const string FragmentsUnused = "fragments_unused";

    /// <summary>An option uses a name that the file gives to another atom.</summary>
    public const string AmbiguousAtomName = "ambiguous_atom_name";

    // Results

    /// <summary>The localization did not converge.</summary>
    public const string NotConverged = "not_converged";

    /// <summary>An oxidation state depends on a close call.</summary>
    public const string DoubtfulOxidationState = "doubtful_oxidation_state";

    /// <summary>An atom has an oxidation state or a charge that no compound has.</summary>
    public const string ImpossibleOxidationState = "impossible_oxidation_state";

    /// <summary>The oxidation states of metals come from xtb or a like method.</summary>
    public const string TightBindingMetals = "tight_binding_metals";

    /// <summary>Allen's electronegativities give a bond another sign than the one that is usually taught.</summary>
    public const string AllenScale = "allen_scale";

    /// <summary>The Lewis structure would mislead: it leaves out bonds, or has pairs that are hardly there.</summary>
    public const string NoSingleLewisStructure = "no_single_lewis_structure";

    /// <summary>Donor-acceptor interactions have no energies.</summary>
    public const string LewisWithoutEnergies = "lewis_without_energies";

    /// <summary>The two spins' active spaces differ in size.</summary>
    public const string ActiveSpacesDiffer = "active_spaces_differ";

    /// <summary>A written file has a limit that its user should know of.</summary>
    public const string WrittenFile = "written_file";

    /// <summary>Figures that do not add up to what they must were left out.</summary>
    public const string FigureWithheld = "figure_withheld";

    // Comparisons

    /// <summary>The calculations have different references.</summary>
    public const string ReferencesDiffer = "references_differ";

    /// <summary>The calculations use different sets of built-in atoms.</summary>
    public const string AtomSetsDiffer = "atom_sets_differ";

    /// <summary>The calculations have different pseudopotentials or frozen cores.</summary>
    public const string CoresDiffer = "cores_differ";

    /// <summary>An atom has different valence shells in the calculations.</summary>
    public const string ShellsDiffer = "shells_differ";

    /// <summary>The calculations have different total charges.</summary>
    public const string ChargesDiffer = "charges_differ";

    /// <summary>The calculations have different geometries.</summary>
    public const string GeometriesDiffer = "geometries_differ";

    /// <summary>The calculations are not bonded alike.</summary>
    public const string OtherBonds = "other_bonds";

    /// <summary>Two frames of a path are too far apart to follow the orbitals.</summary>
    public const string LargeStep = "large_step";

    /// <summary>A file lacks the density that was asked for, and its only one was used.</summary>
    public const string OnlyDensity = "only_density";

    // Frontier orbitals and interactions

    /// <summary>The file lacks the energies by which frontier orbitals are ordered and named.</summary>
    public const string FrontierWithoutEnergies = "frontier_without_energies";

    /// <summary>The file has fewer virtual orbitals than the frontier orbitals asked for.</summary>
    public const string FrontierWithoutVirtuals = "frontier_without_virtuals";

    /// <summary>The molecule has no ligands or molecules to take in turn.</summary>
    public const string NothingToCut = "nothing_to_cut";

    /// <summary>The fragments and the molecule are not determinants that can be compared, so there are no NOCVs.</summary>
    public const string NoNocv = "no_nocv";

    /// <summary>The fragments have another basis than the molecule, which shows in the NOCVs.</summary>
    public const string NocvBasisDiffers = "nocv_basis_differs";

    // Batches and plugins

    /// <summary>A batch's earlier rows were computed again.</summary>
    public const string JournalRecomputed = "journal_recomputed";

    /// <summary>Rows of a batch's journal were dropped.</summary>
    public const string RowsDropped = "rows_dropped";

    /// <summary>A plugin could not be loaded.</summary>
    public const string PluginNotLoaded = "plugin_not_loaded";

    /// <summary>A warning whose source gave it no code.</summary>
    public const string Other = Notice.OtherWarning;
}
