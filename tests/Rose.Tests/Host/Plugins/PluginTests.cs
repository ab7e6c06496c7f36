using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Rose.Adapters;
using Rose.Host;
using Rose.Model;
using Rose.Tests.Cli.Diagnosis;

namespace Rose.Tests.Host.Plugins;

public sealed class PluginTests : IDisposable
{
    private const string SampleNote = "read with PureHDF";

    private static readonly string Water = Paths.Fixture("openmolcas/water.scf.h5");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_plugin_takes_over_the_reading_of_its_format()
    {
        Assert.DoesNotContain(SampleNote, CommandLine.Run("inspect", Water).Output, StringComparison.Ordinal);
        SamplePlugin.CopyTo(scratch["openmolcas"]);
        Assert.Contains(SampleNote, CommandLine.Run("inspect", Water, "--plugins", scratch.Root).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_that_only_reads_leaves_the_shipped_writer_and_its_templates()
    {
        string guess = Paths.Fixture("openmolcas/water-cartesian.guessorb.h5");
        Assert.Equal(0, CommandLine.Run("convert", Water, scratch["a.Orb"], "--onto", guess, "--plugins", SamplePlugin.Folder).ExitCode);
        Assert.Equal(0, CommandLine.Run("convert", Water, scratch["b.Orb"], "--plugins", SamplePlugin.Folder).ExitCode);
        Assert.Equal(0, CommandLine.Run("convert", Water, scratch["c.Orb"]).ExitCode);
        Assert.Equal(File.ReadAllLines(scratch["c.Orb"])[..7], File.ReadAllLines(scratch["b.Orb"])[..7]);
    }

    [Fact]
    public void A_third_party_writer_gets_projected_orbitals_and_the_template()
    {
        Announcement.Write(scratch["Counting.dll"], typeof(CountsFunctions));
        File.WriteAllText(scratch["template.counted"], "counted");
        string[] flags = ["--onto", scratch["template.counted"], "--plugins", scratch.Root];
        Assert.Equal(0, CommandLine.Run(["convert", Water, scratch["out.counted"], .. flags]).ExitCode);
        Assert.Equal($"{WrongAdapter.Cartesian.Basis.Size} {scratch["template.counted"]}", File.ReadAllText(scratch["out.counted"]));
    }

    [Fact]
    public void The_environment_names_plugin_folders()
    {
        var run = RunProcess($"{scratch.Root}{Path.PathSeparator}{SamplePlugin.Folder}", "inspect", Water, "--json");
        Assert.Contains(SampleNote, run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_is_loaded_from_the_analysed_or_the_current_directory()
    {
        SamplePlugin.CopyTo(scratch.Root);
        SamplePlugin.CopyTo(scratch["plugins"]);
        File.Copy(scratch[SamplePlugin.FileName], scratch["Rose.Adapters.OpenMolcas.dll"]);
        File.Copy(Water, scratch["molecule.h5"]);

        // An empty entry means the current directory in PATH, but must not here.
        var run = RunProcess($"{Path.PathSeparator}", "inspect", ".");
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        Assert.DoesNotContain(SampleNote, run.Output, StringComparison.Ordinal);
        var asked = CommandLine.Run("inspect", scratch.Root, "--plugins", scratch["plugins"]);
        Assert.Contains(SampleNote, asked.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_has_its_own_version_of_a_library()
    {
        string hosts = typeof(PureHDF.H5File).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        Assert.DoesNotContain("2.1.2", hosts, StringComparison.Ordinal);
        Assert.Contains("read with PureHDF 2.1.2", new RoseHost(SamplePlugin.Folder).Read(Water).Wavefunction.Notes);
    }

    [Fact]
    public void A_copy_of_the_contract_beside_a_plugin_is_not_used()
    {
        SamplePlugin.CopyTo(scratch.Root);
        File.Delete(scratch["OpenMolcasAdapter.deps.json"]);
        File.Copy(typeof(IAdapter).Assembly.Location, scratch["Rose.Core.dll"], overwrite: true);
        Assert.Contains($"{SampleNote} 2.1.2", new RoseHost(scratch.Root).Read(Water).Wavefunction.Notes);
    }

    [Fact]
    public void Broken_plugins_are_reported_while_the_rest_work()
    {
        File.WriteAllText(scratch["Garbage.dll"], "This is no assembly.");
        Announcement.Write(scratch["NoAdapter.dll"], typeof(SampleAdapterTests));
        Announcement.Write(scratch["Throws.dll"], typeof(FailsToStart));
        Announcement.Write(scratch["Nameless.dll"], typeof(Nameless));
        SamplePlugin.CopyTo(scratch["sound"]);

        var run = CommandLine.Run("inspect", Water, "--json", "--plugins", scratch.Root, "--plugins", scratch["missing"]);
        Assert.Contains(SampleNote, run.Output, StringComparison.Ordinal);
        string[] causes =
        [
            "Garbage.dll was not loaded: it is not a .NET assembly", "does not implement IAdapter", "Throws.dll was not loaded: no licence",
            "missing was not loaded: there is no such folder", "has no format name",
        ];
        Assert.All(causes, cause => Assert.Contains(cause, run.Errors, StringComparison.Ordinal));
    }

    [Fact]
    public void An_adapter_that_fails_to_look_at_a_file_does_not_hide_the_others()
    {
        Announcement.Write(scratch["Blind.dll"], typeof(FailsToLook));
        var host = new RoseHost(scratch.Root);
        Assert.Equal("fchk", host.Read(Paths.Fixture("water/psi4.fchk")).Format);
        var refusal = Assert.Throws<InputException>(() => host.Read(Paths.Fixture("openmolcas/water.input")));
        Assert.Contains("the blind adapter failed", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_later_contract_is_refused_by_its_number()
    {
        Announcement.Write(scratch["Later.dll"], typeof(FailsToStart), contract: 99);
        string cause = Assert.Single(new RoseHost(scratch.Root).PluginFailures).Cause;
        Assert.Contains("needs version 99 of the adapter contract, but this Rose has version", cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plugin_built_against_a_later_Rose_is_refused_by_its_version()
    {
        SamplePlugin.CopyTo(scratch.Root);
        byte[] image = File.ReadAllBytes(scratch[SamplePlugin.FileName]);
        image[MajorVersionOfCoreIn(image)] = 99;
        File.WriteAllBytes(scratch[SamplePlugin.FileName], image);
        Assert.Matches(
            @"Rose 99\.\d+\.\d+, but this is Rose .*; update Rose", Assert.Single(new RoseHost(scratch.Root).PluginFailures).Cause);
    }

    private static int MajorVersionOfCoreIn(byte[] image)
    {
        using var reader = new PEReader(new MemoryStream(image));
        var metadata = reader.GetMetadataReader();
        var core = metadata.AssemblyReferences
            .Single(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name) == "Rose.Core");
        return reader.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef)
            + (MetadataTokens.GetRowNumber(core) - 1) * metadata.GetTableRowSize(TableIndex.AssemblyRef);
    }

    /// <summary>The environment and the current directory belong to a process, so these runs have their own.</summary>
    private CliRun RunProcess(string pluginVariable, params string[] arguments)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(new ProcessStartInfo(dotnet, [Path.Combine(AppContext.BaseDirectory, "rose.dll"), .. arguments])
        {
            WorkingDirectory = scratch.Root,
            Environment = { ["ROSE_PLUGINS"] = pluginVariable },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var (output, errors) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
        process.WaitForExit();
        return new(process.ExitCode, output, errors);
    }

    private sealed class FailsToStart : WrongAdapter
    {
        public FailsToStart()
            : base(() => Pure) => throw new InvalidOperationException("no licence");
    }

    /// <summary>A writer of the first contract, which knows nothing of templates.</summary>
    private sealed class CountsFunctions : IAdapter, IOrbitalWriter
    {
        public string Format => "counted";

        public string Description => "";

        public string Extension => "counted";

        public bool Recognises(InputFile file) => file.Head.StartsWith("counted"u8);

        public Wavefunction Read(InputFile file, ReadOptions options) => WrongAdapter.Cartesian;

        public string? Obstacle(Wavefunction wavefunction) => null;

        public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
        {
            output.Write(System.Text.Encoding.UTF8.GetBytes($"{wavefunction.Sets[0].Coefficients.Rows} {original?.Path}"));
            return [];
        }
    }

    private sealed class Nameless : FailsToLook
    {
        public override string Format => null!;
    }

    private class FailsToLook : IAdapter
    {
        public virtual string Format => "blind";

        public string Description => "";

        public bool Recognises(InputFile file) => throw new InvalidOperationException();

        public Wavefunction Read(InputFile file, ReadOptions options) => throw new InvalidOperationException();
    }
}
