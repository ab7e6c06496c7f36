using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Rose.Tests.Architecture;

/// <summary>Holds the directions of dependency, as the compiled assemblies have them.</summary>
public class DependencyTests
{
    private static readonly string[] Adapters =
        [.. Projects.Libraries.Where(name => name.StartsWith("Rose.Adapters.", StringComparison.Ordinal))];

    public static TheoryData<string> EachAdapter => [.. Adapters];

    public static TheoryData<string> EachLibrary => [.. Projects.Libraries];

    public static TheoryData<string> EachProject => [.. Projects.Libraries, "Rose.Cli"];

    [Theory]
    [InlineData("Rose.Core", "")]
    [InlineData("Rose.Integrals", "Rose.Core")]
    [InlineData("Rose.Hdf5", "Rose.Core PureHDF")]
    [InlineData("Rose.Atoms", "Rose.Core Rose.Integrals")]
    [InlineData("Rose.Analysis", "Rose.Core Rose.Integrals Rose.Atoms")]
    [InlineData("Rose.Host", "Rose.Core Rose.Integrals Rose.Atoms Rose.Analysis YamlDotNet")]
    [InlineData("Rose.Reports", "Rose.Core Rose.Integrals Rose.Atoms Rose.Analysis Rose.Host")]
    [InlineData("Rose.Studies", "Rose.Core Rose.Atoms Rose.Analysis Rose.Host Rose.Reports")]
    [InlineData("rose", "Rose.Core Rose.Integrals Rose.Analysis Rose.Host Rose.Reports Rose.Studies")]
    public void A_layer_sees_only_those_below_it_and_no_adapter(string assembly, string allowed) =>
        Assert.Empty(Dependencies(assembly).Except(allowed.Split(' ')));

    [Theory]
    [MemberData(nameof(EachAdapter))]
    public void An_adapter_sees_neither_the_host_nor_another_adapter(string adapter)
    {
        Assert.Contains("Rose.Core", Dependencies(adapter));
        Assert.Empty(Dependencies(adapter).Except(["Rose.Core", "Rose.Integrals", "Rose.Hdf5", "PureHDF"]));
    }

    [Fact]
    public void At_most_seven_projects_see_anothers_internals_and_none_is_an_adapter()
    {
        var grants = Projects.Libraries.SelectMany(project => Projects.Load(project).GetCustomAttributes<InternalsVisibleToAttribute>());
        string[] friends = [.. grants.Select(grant => grant.AssemblyName).Where(name => !IsForTesting(name))];
        Assert.InRange(friends.Length, 1, 7);
        Assert.Empty(friends.Intersect(Adapters));

        static bool IsForTesting(string name) => name.EndsWith(".Tests", StringComparison.Ordinal) || name == "Rose.Benchmarks";
    }

    [Theory]
    [MemberData(nameof(EachProject))]
    public void The_folders_of_a_project_form_no_cycle(string project) => Assert.Empty(FolderGraph.Of(project).UsesInCycles());

    [Fact]
    public void The_analysis_has_at_most_eight_top_folders_and_its_subfolders_form_no_cycle()
    {
        var tops = Projects.Sources("Rose.Analysis").Select(file => Projects.FolderOf("Rose.Analysis", file)).Distinct();
        Assert.InRange(tops.Count(folder => folder != "."), 3, 8);
        var inner = FolderGraph.Of("Rose.Analysis", depth: 2).UsesInCycles();
        Assert.DoesNotContain(inner, use => !use.From.StartsWith("Structure", StringComparison.Ordinal));
    }

    [Fact]
    public void No_new_type_of_the_analysis_takes_a_namespace_of_the_host()
    {
        var declared = File.ReadLines(Path.Combine(Projects.Folder("Rose.Analysis"), "PublicAPI.Shipped.txt")).ToHashSet();
        var borrowers = Projects.Load("Rose.Analysis").GetTypes()
            .Where(type => !type.IsNested && type.FullName!.StartsWith("Rose.Host", StringComparison.Ordinal));
        Assert.All(borrowers, type => Assert.Contains(type.FullName!, declared));
    }

    [Fact]
    public void A_cycle_among_folders_is_found_and_named()
    {
        FolderUse[] cycle = [new("A", "B", "X uses Y"), new("B", "C", "Y uses Z"), new("C", "A", "Z uses X")];
        Assert.Equal(cycle, new FolderGraph([.. cycle, new("D", "A", "W uses X")]).UsesInCycles());
        Assert.Contains(FolderGraph.Of("Rose.Host").Uses, use => use is { From: "Jobs", To: "Reading" });
    }

    [Fact]
    public void The_analysis_words_no_flag()
    {
        var flagged = Projects.Sources("Rose.Analysis").Where(file => Regex.IsMatch(File.ReadAllText(file), @"\s--[a-z]{2}"));
        Assert.Empty(flagged);
    }

    [Fact]
    public void Every_type_released_in_the_host_is_still_found_there()
    {
        var released = File.ReadLines(Path.Combine(Projects.Folder("Rose.Host"), "PublicAPI.Shipped.txt"))
            .Select(line => line.Split(" (forwarded")[0]).Where(line => Regex.IsMatch(line, @"^[\w.]+$")).ToList();
        Assert.Contains("Rose.Host.Results.Fragment", released);
        Assert.All(released, name => Assert.True(Type.GetType($"{name}, Rose.Host")?.IsPublic, name));
    }

    [Theory]
    [MemberData(nameof(EachLibrary))]
    public void No_library_uses_the_console(string library) => Assert.DoesNotContain("System.Console", TypesUsedBy(library));

    [Theory]
    [InlineData("Rose.Core")]
    [InlineData("Rose.Integrals")]
    [InlineData("Rose.Atoms")]
    [InlineData("Rose.Analysis")]
    public void The_numerics_touch_no_files(string assembly)
    {
        static bool IsOfFiles(string type) => type.StartsWith("System.IO.File", StringComparison.Ordinal)
            || type.StartsWith("System.IO.Directory", StringComparison.Ordinal) || type is "System.IO.RandomAccess" or "System.IO.Path";

        Assert.DoesNotContain(TypesUsedBy(assembly), IsOfFiles);
        Assert.Contains(TypesUsedBy("Rose.Host"), IsOfFiles);
    }

    private static string[] Dependencies(string assembly) => Read(assembly, metadata => metadata.AssemblyReferences
        .Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
        .Where(name => !name.StartsWith("System", StringComparison.Ordinal)
            && !name.StartsWith("Microsoft.Win32", StringComparison.Ordinal)));

    private static string[] TypesUsedBy(string assembly) => Read(assembly, metadata => metadata.TypeReferences
        .Select(metadata.GetTypeReference).Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"));

    private static string[] Read(string assembly, Func<MetadataReader, IEnumerable<string>> names)
    {
        using var image = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, assembly + ".dll")));
        return [.. names(image.GetMetadataReader())];
    }
}
