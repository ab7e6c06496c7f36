using System.Diagnostics.CodeAnalysis;
using Rose.Adapters;
using Rose.Analysis;
using Rose.Analysis.Results;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;
using Rose.Host.Plugins;
using Rose.Host.Reading;
using Rose.Host.Results;
using Rose.Host.Wording;
using Rose.Host.Writing;
using Rose.Model;

namespace Rose.Host;

/// <summary>
/// The library's front door. One instance serves any number of files and threads. Every method throws <see cref="InputException"/>
/// if its input cannot be used.
/// </summary>
/// <example>
/// <code>
/// var result = new RoseHost().Localize("water.fchk");
/// foreach (var fragment in result.Fragments)
///     Console.WriteLine($"{fragment.Name} {fragment.Charge:F3}");
/// </code>
/// </example>
public sealed class RoseHost
{
    /// <summary>The format, and by default the name, of a calculation that came from no file.</summary>
    private const string InMemory = "memory";

    /// <summary>Finds the adapters beside the program, in the folders of <c>ROSE_PLUGINS</c> and in the given ones.</summary>
    public RoseHost(params IEnumerable<string> pluginFolders)
    {
        Catalog = new(pluginFolders);
        Reader = new(Catalog);
    }

    /// <summary>The adapters that were found.</summary>
    public IReadOnlyList<InstalledAdapter> Adapters => Catalog.Adapters;

    /// <summary>The plugins that could not be loaded.</summary>
    public IReadOnlyList<PluginFailure> PluginFailures => Catalog.Failures;

    /// <summary>The words that <see cref="Job.Write"/> takes.</summary>
    public IReadOnlyList<string> WritableFormats => OutputFormats.All(Catalog);

    internal AdapterCatalog Catalog { get; }

    internal Reader Reader { get; }

    /// <summary>Reads and checks an orbital file, or the molecule's file in a directory.</summary>
    public Calculation Read(string path, ReadOptions? options = null) => Reader.Read(path, options ?? new());

    /// <summary>The job that a path stands for: an orbital file, a directory, a job file or an INPUT_GENIBO.</summary>
    public Job LoadJob(string path) => new JobLoader(Catalog, Reader).Load(path);

    /// <summary>Analyses an orbital file, a directory or a job file, as <c>rose localize PATH</c> does. No file is written.</summary>
    public Result Localize(string path) => Localize(LoadJob(path));

    /// <summary>Runs a job. No file is written.</summary>
    /// <param name="job">The molecule and the settings.</param>
    /// <param name="progress">Is told of each step as it begins.</param>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The other overloads differ in their first parameter.")]
    public Result Localize(Job job, IProgress<string>? progress = null)
    {
        progress?.Report($"Reading {job.Molecule}");
        return Localize(job, Reader.Read(job.Molecule, job.Reading, molecule => MemoryNeed.Check(job, molecule)), progress);
    }

    /// <summary>Analyses orbitals that are in memory, with the built-in atoms. They must pass the same checks as a file's.</summary>
    public Result Localize(Wavefunction molecule) => Localize(molecule, new Job(InMemory));

    /// <summary>Analyses orbitals that are in memory. They must pass the same checks as a file's.</summary>
    /// <param name="molecule">The orbitals.</param>
    /// <param name="job">The settings. Its <see cref="Job.Molecule"/> is only what results and messages call the molecule.</param>
    public Result Localize(Wavefunction molecule, Job job)
    {
        var input = InputFiles.About(job.Molecule, () => Reader.Admit(new(job.Molecule, []), InMemory, molecule, job.Reading));
        bool wantsNoFiles = job is { Reference: ReferenceSource.Auto, Fragments: [] };
        return Localize(wantsNoFiles ? job with { Reference = ReferenceSource.BuiltIn } : job, input);
    }

    /// <summary>Writes a calculation's own orbitals or <see cref="Result.LocalizedOrbitals"/>, whole or not at all.</summary>
    /// <param name="orbitals">The orbitals.</param>
    /// <param name="source">The calculation, whose other contents are kept if the format is the same.</param>
    /// <param name="path">The file to write.</param>
    /// <param name="format">Its format, or null to go by its extension.</param>
    /// <returns>What the user should know about the new file.</returns>
    public IReadOnlyList<string> Write(Wavefunction orbitals, Calculation source, string path, string? format = null)
    {
        var writer = OrbitalWriter.For(Catalog, path, format) ?? throw new InputException(OrbitalWriter.Unknown(Catalog, format ?? path));
        using var files = new OutputFiles([source.Path, .. source.Parts]);
        var notes = writer.Add(files, path, orbitals, source);
        files.Commit();
        return notes;
    }

    /// <summary>The writer of an orbital format, by its name or its extension; null if there is none.</summary>
    public OrbitalWriter? WriterOf(string format) => OrbitalWriter.Named(Catalog, format);

    /// <summary>Runs a job on a molecule that was already read.</summary>
    internal Result Localize(Job job, Calculation input, IProgress<string>? progress = null) =>
        InputFiles.About(input.Path, () => Run(WithActiveSets(job), input, ReferenceFiles.Read(Reader, job, input), progress));

    /// <summary>The bonds that the job's result would have, without the cost of its orbitals.</summary>
    internal IReadOnlyList<Bond> BondsOf(Job job, Calculation input)
    {
        var ungrouped = job with { Groups = [], AutoGroups = false };
        var settings = JobSettings.Of(ungrouped, ReferenceFiles.Read(Reader, job, input).Sources);
        return Advice.OnRefusal(() => Outline.Bonds(input.Wavefunction, settings));
    }

    internal static Result Run(Job job, Calculation input, ReferenceFiles references, IProgress<string>? progress)
    {
        CrystalOptions.Check(job, input.Wavefunction, references.Sources);
        var settings = JobSettings.Of(job, references.Sources);
        Outcome RunWith(AnalysisSettings chosen) => Outline.Run(input.Wavefunction, input.MullikenCharges, chosen, job.Analyses, progress);
        Outcome Analyse() => NaturalOutline.Around(input.Wavefunction, settings, RunWith);
        var outcome = Advice.OnRefusal(() => Causes.Explain(input.Wavefunction.Atoms, references.Sources, Analyse));
        return Result.Of(job, input, references, outcome);
    }

    /// <summary>A CASSCF starts from one set of orbitals, so that is what a restart file gets unless the job says otherwise.</summary>
    private Job WithActiveSets(Job job)
    {
        bool restarts = job.Write.Except(OutputFormats.Reports).Any(format => WriterOf(format) is { IsRestart: true });
        return job is { SharesActiveSpace: null, Active.Count: > 0 } && restarts ? job with { SharesActiveSpace = true } : job;
    }
}
