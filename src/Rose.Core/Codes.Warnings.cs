namespace Rose;

/// <summary>The code of every <see cref="Notice"/>. A code never changes its meaning.</summary>
/// <remarks>The manual's page of messages is made from these files: a summary is the meaning, and remarks are the remedy.</remarks>
public static partial class Codes
{
    // The run

    /// <summary>The program says that its SCF did not converge.</summary>
    /// <remarks>Converge the SCF before you trust the result.</remarks>
    public const string ScfNotConverged = "scf_not_converged";

    /// <summary>The program had not finished when it wrote the file.</summary>
    /// <remarks>Look at the end of its log, and wait for it or run it again.</remarks>
    public const string RunUnfinished = "run_unfinished";

    /// <summary>The file seems to lack its end.</summary>
    /// <remarks>Copy it again. If the molecule is a cation, confirm that with --charge.</remarks>
    public const string MaybeTruncated = "maybe_truncated";

    /// <summary>The file comes from a release of the program that Rose does not know.</summary>
    /// <remarks>Compare the Mulliken charges of <c>rose inspect</c> with the program's.</remarks>
    public const string UnknownRelease = "unknown_release";

    /// <summary>The orbitals are the guess from which an SCF starts.</summary>
    /// <remarks>Give the converged orbitals.</remarks>
    public const string OrbitalsAreGuess = "orbitals_are_guess";

    /// <summary>The orbitals do not give the charges or the dipole that the program printed for them.</summary>
    /// <remarks>Do not trust the result until you know why. After a CASSCF, save natural orbitals.</remarks>
    public const string DiffersFromProgram = "differs_from_program";

    // Which orbitals were taken

    /// <summary>The file holds several calculations, and the last was read.</summary>
    /// <remarks>If you mean another, put it into a file of its own.</remarks>
    public const string SeveralCalculations = "several_calculations";

    /// <summary>The orbitals belong to another geometry than the file's last.</summary>
    /// <remarks>Run a single point at the geometry that you mean.</remarks>
    public const string EarlierGeometry = "earlier_geometry";

    /// <summary>The run visits many geometries, and one was read.</summary>
    /// <remarks>Run a single point at each geometry that you need.</remarks>
    public const string OneGeometry = "one_geometry";

    /// <summary>A file of the run could not be used.</summary>
    /// <remarks>None, if the file that was taken in its place is the one that you mean.</remarks>
    public const string FilePassedOver = "file_passed_over";

    /// <summary>The directory holds other orbitals than those that were read.</summary>
    /// <remarks>Name the file instead of the directory, if you mean another.</remarks>
    public const string OtherOrbitalsBeside = "other_orbitals_beside";

    /// <summary>GAMESS's punch file does not fit its log.</summary>
    /// <remarks>Put the same run's punch file beside the log, or accept the log's fewer digits.</remarks>
    public const string PunchNotUsed = "punch_not_used";

    // Which density

    /// <summary>The file also has a correlated density.</summary>
    public const string ScfDensityUsed = "scf_density_used";

    /// <summary>The file's density is a correlated one, which was not asked for.</summary>
    public const string CorrelatedDensityUsed = "correlated_density_used";

    /// <summary>The file's natural orbitals do not make up a density.</summary>
    /// <remarks>For the correlated density, have the program save natural orbitals with their occupations.</remarks>
    public const string NaturalOrbitalsUnused = "natural_orbitals_unused";

    /// <summary>The file leaves out some natural orbitals, and their electrons.</summary>
    /// <remarks>Save all natural orbitals. The charges are too positive by the missing electrons.</remarks>
    public const string ElectronsMissing = "electrons_missing";

    // Occupations

    /// <summary>Slightly fractional occupations were made whole.</summary>
    /// <remarks>None.</remarks>
    public const string OccupationsRounded = "occupations_rounded";

    /// <summary>The file has no occupations, so the lowest orbitals were filled.</summary>
    /// <remarks>Check the charge, and give --charge for an ion.</remarks>
    public const string OccupationsGuessed = "occupations_guessed";

    /// <summary>Meaningless occupations of virtual orbitals were set to 0.</summary>
    /// <remarks>Check the number of electrons in the first line of the table.</remarks>
    public const string OccupationsJunk = "occupations_junk";

    /// <summary>The occupations stood in the place of the energies.</summary>
    /// <remarks>None.</remarks>
    public const string OccupationsInEnergies = "occupations_in_energies";

    /// <summary>The occupations were edited after the last SCF.</summary>
    /// <remarks>Run the SCF again.</remarks>
    public const string OccupationsChanged = "occupations_changed";

    /// <summary>The occupied orbitals are not the first ones.</summary>
    /// <remarks>Check that this is the state that you meant.</remarks>
    public const string NonAufbau = "non_aufbau";

    /// <summary>One set with occupations of up to 1 was doubled.</summary>
    /// <remarks>If the file has only the alpha electrons of an open shell, give --charge.</remarks>
    public const string ReadAsClosedShell = "read_as_closed_shell";

    /// <summary>The open shells are averaged over configurations.</summary>
    /// <remarks>None, if you mean the average. For spins, give a calculation on one state.</remarks>
    public const string AveragedOpenShells = "averaged_open_shells";

    /// <summary>The charge that was given replaces the one that the file states.</summary>
    /// <remarks>Leave out --charge, unless the file is wrong.</remarks>
    public const string ChargeOverridden = "charge_overridden";

    /// <summary>The file does not say how its single electrons are coupled.</summary>
    /// <remarks>Give --multiplicity.</remarks>
    public const string HighSpinAssumed = "high_spin_assumed";

    /// <summary>The multiplicity that was given replaces the one that the file states.</summary>
    /// <remarks>Leave out --multiplicity, unless the file is wrong.</remarks>
    public const string MultiplicityOverridden = "multiplicity_overridden";

    // Repairs and inferences

    /// <summary>Orbitals with few digits were made orthonormal.</summary>
    /// <remarks>For more exact figures, write the orbitals with more digits.</remarks>
    public const string LowPrecision = "low_precision";

    /// <summary>Missing or faulty virtual orbitals were rebuilt from the basis.</summary>
    /// <remarks>None. If you need their energies, save all the orbitals.</remarks>
    public const string VirtualsRebuilt = "virtuals_rebuilt";

    /// <summary>The orbital energies are unknown.</summary>
    /// <remarks>None. If you need them, give the canonical orbitals.</remarks>
    public const string NoEnergies = "no_energies";

    /// <summary>Undeclared pseudopotentials were inferred. It is only a note for xtb, or where a known charge confirms them.</summary>
    /// <remarks>Check the sizes in the message, and state them with --core-electrons or confirm them with --charge.</remarks>
    public const string CoresInferred = "cores_inferred";

    /// <summary>The file's list of pseudopotentials could not be read.</summary>
    /// <remarks>Check the cores that <c>rose inspect</c> lists.</remarks>
    public const string CoresUnconfirmed = "cores_unconfirmed";

    /// <summary>Atoms without electrons were taken for ghosts.</summary>
    /// <remarks>Check that these atoms are ghosts, and confirm it with --charge.</remarks>
    public const string GhostsInferred = "ghosts_inferred";

    /// <summary>Charged centres were taken for the molecule's surroundings.</summary>
    /// <remarks>None, if they are point charges. They get no row in the table.</remarks>
    public const string PointCharges = "point_charges";

    /// <summary>The point group was inferred from the orbitals.</summary>
    /// <remarks>None.</remarks>
    public const string PointGroupInferred = "point_group_inferred";

    // References

    /// <summary>The references span an occupied orbital poorly. It is a refusal if they hardly span it.</summary>
    public const string PoorSpan = "poor_span";

    /// <summary>The built-in atoms got further shells, to span the occupied orbitals.</summary>
    public const string ReferencesEnlarged = "references_enlarged";

    /// <summary>The basis has no functions for a shell of the references.</summary>
    /// <remarks>None, if the shell is empty in this molecule. Otherwise use a basis that has it.</remarks>
    public const string ShellLeftOut = "shell_left_out";

    /// <summary>Atoms of a fragment were taken for caps on cut bonds.</summary>
    public const string CapsFound = "caps_found";

    /// <summary>A reference's virtual orbitals are not valence orbitals.</summary>
    public const string DiffuseReferenceVirtuals = "diffuse_reference_virtuals";

    /// <summary>An unrestricted reference's majority spin serves for both spins.</summary>
    /// <remarks>None, or compute the reference with restricted orbitals.</remarks>
    public const string ReferenceMajoritySpin = "reference_majority_spin";

    /// <summary>A reference's spinors were averaged over spin.</summary>
    /// <remarks>None, or compute the reference without spin-orbit coupling.</remarks>
    public const string ReferenceSpinAveraged = "reference_spin_averaged";

    // Settings without effect

    /// <summary>An option changes nothing in this job.</summary>
    /// <remarks>Leave it out, or add what it acts on.</remarks>
    public const string OptionWithoutEffect = "option_without_effect";

    /// <summary>Valence shells were given for elements that do not use them.</summary>
    /// <remarks>Check the elements in --valence-shells. It acts only on built-in atoms.</remarks>
    public const string ValenceShellsUnused = "valence_shells_unused";

    /// <summary>Fragment files were given, but other references were asked for.</summary>
    /// <remarks>Leave out --reference to use them.</remarks>
    public const string FragmentsUnused = "fragments_unused";

    /// <summary>An option uses a name that the file gives to another atom.</summary>
    /// <remarks>Use plain numbers, or the names of Rose's table.</remarks>
    public const string AmbiguousAtomName = "ambiguous_atom_name";

    // Results

    /// <summary>The localization did not converge.</summary>
    public const string NotConverged = "not_converged";

    /// <summary>An oxidation state depends on a close call.</summary>
    /// <remarks>Report both readings, and look at the orbital that decides between them.</remarks>
    public const string DoubtfulOxidationState = "doubtful_oxidation_state";

    /// <summary>An atom has an oxidation state or a charge that no compound has.</summary>
    public const string ImpossibleOxidationState = "impossible_oxidation_state";

    /// <summary>The oxidation states of metals come from xtb or a like method.</summary>
    public const string TightBindingMetals = "tight_binding_metals";

    /// <summary>Allen's electronegativities give a bond another sign than the one that is usually taught.</summary>
    /// <remarks>None. IUPAC's definition uses that scale.</remarks>
    public const string AllenScale = "allen_scale";

    /// <summary>The Lewis structure would mislead: it leaves out bonds, or has pairs that are hardly there.</summary>
    /// <remarks>Rely on the localized orbitals and the bond orders instead.</remarks>
    public const string NoSingleLewisStructure = "no_single_lewis_structure";

    /// <summary>Donor-acceptor interactions have no energies.</summary>
    /// <remarks>None. For energies, give a restricted closed-shell or an unrestricted SCF with all its orbitals.</remarks>
    public const string LewisWithoutEnergies = "lewis_without_energies";

    /// <summary>The two spins' active spaces differ in size.</summary>
    public const string ActiveSpacesDiffer = "active_spaces_differ";

    /// <summary>A written file has a limit that its user should know of.</summary>
    /// <remarks>Read the message before you give the file to another program.</remarks>
    public const string WrittenFile = "written_file";

    /// <summary>Figures that do not add up to what they must were left out.</summary>
    /// <remarks>Check the file's charge and multiplicity. If they are right, report it with the input.</remarks>
    public const string FigureWithheld = "figure_withheld";

    // Comparisons

    /// <summary>The calculations have different references.</summary>
    /// <remarks>Use --reference builtin, or the same --fragment files for all.</remarks>
    public const string ReferencesDiffer = "references_differ";

    /// <summary>The calculations use different sets of built-in atoms.</summary>
    /// <remarks>Choose one set with --hamiltonian.</remarks>
    public const string AtomSetsDiffer = "atom_sets_differ";

    /// <summary>The calculations have different pseudopotentials or frozen cores.</summary>
    /// <remarks>Expect small differences on those atoms, or use the same cores in all.</remarks>
    public const string CoresDiffer = "cores_differ";

    /// <summary>An atom has different valence shells in the calculations.</summary>
    /// <remarks>Give all the same shells with --valence-shells.</remarks>
    public const string ShellsDiffer = "shells_differ";

    /// <summary>The calculations have different total charges.</summary>
    /// <remarks>None, if you mean to compare an ion with its molecule.</remarks>
    public const string ChargesDiffer = "charges_differ";

    /// <summary>The calculations have different geometries.</summary>
    /// <remarks>None, if you mean them to. The spread then includes the effect of the geometry.</remarks>
    public const string GeometriesDiffer = "geometries_differ";

    /// <summary>The calculations are not bonded alike.</summary>
    /// <remarks>If they are steps of a reaction, use --path.</remarks>
    public const string OtherBonds = "other_bonds";

    /// <summary>Two frames of a path are too far apart to follow the orbitals.</summary>
    /// <remarks>Add frames between them, and check their order.</remarks>
    public const string LargeStep = "large_step";

    /// <summary>A file lacks the density that was asked for, and its only one was used.</summary>
    /// <remarks>None, if you mean to set an SCF beside a correlated density.</remarks>
    public const string OnlyDensity = "only_density";

    // Frontier orbitals and interactions

    /// <summary>The file lacks the energies by which frontier orbitals are ordered and named.</summary>
    /// <remarks>Give the canonical orbitals with their energies.</remarks>
    public const string FrontierWithoutEnergies = "frontier_without_energies";

    /// <summary>The file has fewer virtual orbitals than the frontier orbitals asked for.</summary>
    /// <remarks>Save all the orbitals, or lower --frontier.</remarks>
    public const string FrontierWithoutVirtuals = "frontier_without_virtuals";

    /// <summary>The molecule has no ligands or molecules to take in turn.</summary>
    /// <remarks>Name the atoms, as in --between 1-3.</remarks>
    public const string NothingToCut = "nothing_to_cut";

    /// <summary>The fragments and the molecule are not determinants that can be compared, so there are no NOCVs.</summary>
    /// <remarks>Give an SCF file for every fragment, with the molecule's electrons in all.</remarks>
    public const string NoNocv = "no_nocv";

    /// <summary>The fragments have another basis than the molecule, which shows in the NOCVs.</summary>
    /// <remarks>Compute the fragments in the molecule's basis.</remarks>
    public const string NocvBasisDiffers = "nocv_basis_differs";

    // Batches and plugins

    /// <summary>A batch's earlier rows were computed again.</summary>
    /// <remarks>None. One table never mixes versions of Rose.</remarks>
    public const string JournalRecomputed = "journal_recomputed";

    /// <summary>Rows of a batch's journal were dropped.</summary>
    /// <remarks>None, if you removed or moved those files.</remarks>
    public const string RowsDropped = "rows_dropped";

    /// <summary>A plugin could not be loaded.</summary>
    /// <remarks>Build it again for this version of Rose, or take it out of the folder.</remarks>
    public const string PluginNotLoaded = "plugin_not_loaded";

    /// <summary>A warning whose source gave it no code.</summary>
    /// <remarks>Read the message, which usually comes from a plugin.</remarks>
    public const string Other = Notice.OtherWarning;
}
