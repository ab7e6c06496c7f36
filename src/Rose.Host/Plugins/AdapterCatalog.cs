using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Rose.Adapters;

namespace Rose.Host.Plugins;

/// <summary>
/// Finds adapters by their assembly attribute: in the given plugin folders, in <c>ROSE_PLUGINS</c>, in <c>plugins</c> beside the program,
/// and in the <c>Rose.Adapters.*.dll</c> beside it. The first to claim a format has it, so a plugin can replace a shipped adapter.
/// One that only reads leaves the writing of its format to the adapter that it replaces.
/// A program that is one file has the shipped ones within it, and if it was compiled ahead of time it can load no other.
/// </summary>
internal sealed class AdapterCatalog
{
    private readonly List<InstalledAdapter> adapters = [];
    private readonly List<InstalledAdapter> writers = [];
    private readonly List<PluginFailure> failures = [];
    private readonly List<string> needingRuntime = [];

    public AdapterCatalog(IEnumerable<string> pluginFolders)
    {
        string[] fromEnvironment = (Environment.GetEnvironmentVariable("ROSE_PLUGINS") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        foreach (string folder in pluginFolders.Concat(fromEnvironment))
            AddFolder(folder);
        if (Path.Combine(AppContext.BaseDirectory, "plugins") is var own && Directory.Exists(own))
            AddFolder(own);
        string[] beside = Assemblies(AppContext.BaseDirectory, ShippedAdapters.Prefix);
        foreach (string file in beside)
            AddFile(file, isolated: false);
        AddBundled(RuntimeFeature.IsDynamicCodeCompiled ? beside : []);
    }

    private AdapterCatalog(List<InstalledAdapter> adapters) => this.adapters = adapters;

    public IReadOnlyList<InstalledAdapter> Adapters => adapters;

    /// <summary>For each format that can be written, the first adapter that does.</summary>
    public IReadOnlyList<InstalledAdapter> Writers => writers;

    public IReadOnlyList<PluginFailure> Failures => failures;

    /// <summary>The files of plugins that failed only because this program was compiled ahead of time.</summary>
    public IReadOnlyList<string> NeedingRuntime => needingRuntime;

    /// <summary>The adapter that recognises the file, or null.</summary>
    public IAdapter? ReaderOf(InputFile file)
    {
        Exception? firstFault = null;
        foreach (var (adapter, _) in adapters)
        {
            try
            {
                if (adapter.Recognises(file))
                    return adapter;
            }
            catch (Exception fault)
            {
                // One faulty plugin must not hide the formats of the others.
                firstFault ??= fault is InputException or IOException or UnauthorizedAccessException
                    ? fault
                    : new InputException(
                        $"no adapter recognises it, and the {adapter.Format} adapter failed on it: {fault.Message}", inner: fault);
            }
        }
        return firstFault is null ? null : throw firstFault;
    }

    public InstalledAdapter? Named(string format) => Named(adapters, format);

    /// <summary>The same readers, but with this adapter for its format.</summary>
    public AdapterCatalog Preferring(InstalledAdapter preferred) =>
        new(adapters.ConvertAll(entry => entry == Named(preferred.Adapter.Format) ? preferred : entry));

    private static InstalledAdapter? Named(List<InstalledAdapter> entries, string format) =>
        entries.Find(entry => entry.Adapter.Format.Equals(format, StringComparison.OrdinalIgnoreCase));

    private static string[] Assemblies(string folder, string prefix)
    {
        bool IsWanted(string file) => file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
            && Path.GetFileName(file).StartsWith(prefix, StringComparison.Ordinal);

        string[] files = Array.FindAll(Directory.GetFiles(folder), IsWanted);
        Array.Sort(files, StringComparer.Ordinal);
        return files;
    }

    private static Assembly? Load(string file, bool isolated) =>
        !isolated ? AssemblyLoadContext.Default.LoadFromAssemblyPath(file)
        : PluginMetadata.MayHoldAdapters(file) ? new PluginContext(file).LoadFromAssemblyPath(file)
        : null;

    /// <summary>The shipped adapters that are not among the loaded files.</summary>
    private void AddBundled(string[] loaded)
    {
        string program = Environment.ProcessPath ?? Path.Combine(AppContext.BaseDirectory, "rose");
        string[] names = ShippedAdapters.Names();
        Array.Sort(names, StringComparer.Ordinal);
        foreach (string name in names)
        {
            if (!Array.Exists(loaded, file => Path.GetFileNameWithoutExtension(file) == name))
                Add(program, () => ShippedAdapters.Load(name));
        }
    }

    /// <summary>A plugin folder holds assemblies, or one folder for each plugin.</summary>
    private void AddFolder(string folder)
    {
        try
        {
            string root = Path.GetFullPath(folder);
            foreach (string directory in Directory.GetDirectories(root).Order(StringComparer.Ordinal).Prepend(root))
            {
                foreach (string file in Assemblies(directory, prefix: ""))
                    AddFile(file, isolated: true);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            failures.Add(new(folder, fault is DirectoryNotFoundException ? "there is no such folder" : fault.Message));
        }
    }

    private void AddFile(string file, bool isolated)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled)
        {
            Add(file, () => Load(file, isolated));
            return;
        }
        needingRuntime.Add(file);
        failures.Add(new(file, "a program that was compiled ahead of time cannot load plugins"));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = "The shipped adapters are kept whole, and CI runs each natively.")]
    private void Add(string file, Func<Assembly?> load)
    {
        try
        {
            foreach (var announced in load()?.GetCustomAttributes<AdapterAttribute>() ?? [])
            {
                PluginMetadata.CheckContract(announced.Contract);
                var adapter = Activator.CreateInstance(announced.Type, nonPublic: true) as IAdapter
                    ?? throw new InvalidOperationException($"{announced.Type} does not implement {nameof(IAdapter)}");
                if (string.IsNullOrWhiteSpace(adapter.Format) || adapter.Description is null)
                    throw new InvalidOperationException($"{announced.Type} has no format name or no description");
                var entry = new InstalledAdapter(adapter, file);
                if (Named(adapter.Format) is null)
                    adapters.Add(entry);
                if (entry.Extension is not null && Named(writers, adapter.Format) is null)
                    writers.Add(entry);
            }
        }
        catch (Exception fault)
        {
            bool foreign = fault is BadImageFormatException;
            failures.Add(new(file, foreign ? "it is not a .NET assembly for this machine" : fault.GetBaseException().Message));
        }
    }
}
