using System.IO.Compression;
using System.Text.Json;

namespace Rose.Release.Tests;

/// <summary>rose.html, in Chromium.</summary>
public sealed class PageTests(DropPage rose) : IClassFixture<DropPage>, IDisposable
{
    private static readonly string Water = Paths.Fixture("water/psi4.fchk");

    private readonly Scratch scratch = new();

    [ReleaseTheory]
    [MemberData(nameof(Samples.FormatsAndC60), MemberType = typeof(Samples))]
    public async Task Charges_and_labels_are_the_native_programs(string name)
    {
        // The program finds these beside the main file, among other runs.
        string[] parts = name switch { "chronusq" => ["chronusq/x2c.inp", "chronusq/small.gbs"], "gamess" => ["exports/mp2.dat"], _ => [] };
        await rose.Drop([Samples.PathOf(name), .. parts.Select(Paths.Fixture)]);
        Assert.Equal("", await rose.Text("error"));
        Samples.AssertAsNative(name, JsonElement.Parse(await File.ReadAllBytesAsync(await rose.Download("json"))));
    }

    [ReleaseFact]
    public async Task The_example_with_options_gives_the_programs_table()
    {
        await rose.Finished(() => rose.Page.ClickAsync("#example"));
        await rose.Finished(() => rose.Page.ClickAsync("[name=lewis]"));
        await rose.Finished(() => rose.Page.TypeAsync("[name=frontier]", "2\n"));
        await rose.Finished(() => rose.Page.TypeAsync("[name=groups]", "CO=1,2 NH2=3,5,6\n"));
        await rose.Finished(() => rose.Page.SelectAsync("[name=density]", "scf"));
        string table = await rose.Text("table");
        await rose.Page.EvaluateExpressionAsync("document.getElementById('options').reset()");

        string[] flags = ["--lewis", "--frontier", "2", "--groups", "CO=1,2", "--groups", "NH2=3,5,6"];
        var native = Build.Native.RunIn(Paths.Fixture("formamide"), ["localize", "formamide.fchk", .. flags]);
        Assert.Contains("NH2", table, StringComparison.Ordinal);
        Assert.Equal(native.Output, table);
    }

    [ReleaseFact]
    public async Task The_viewer_lists_the_orbitals_and_a_files_name_stays_text()
    {
        const string Name = "<img src=x onerror=document.body.remove()>.fchk";
        File.Copy(Water, scratch[Name]);
        await rose.Drop(scratch[Name]);
        await rose.Finished(() => rose.Page.ClickAsync("#show-viewer"));
        var viewer = await (await rose.Page.WaitForSelectorAsync("#viewer iframe")).ContentFrameAsync();
        await viewer.WaitForSelectorAsync("#list tbody tr");
        Assert.Contains(Name, await viewer.EvaluateExpressionAsync<string>("document.body.innerText"), StringComparison.Ordinal);
        await rose.Page.EvaluateExpressionAsync("document.getElementById('show-table').click()");
        Assert.Contains(Name, await rose.Text("table"), StringComparison.Ordinal);
        Assert.Empty(await rose.Page.QuerySelectorAllAsync("img"));
    }

    [ReleaseTheory]
    [InlineData("molden", "localized.molden")]
    [InlineData("pyscf", "localized.chk")]
    public async Task Downloaded_orbitals_are_read_by_the_program(string format, string file)
    {
        await rose.Drop(Water);
        await ZipFile.ExtractToDirectoryAsync(await rose.Download(format), scratch.Root);
        Assert.Contains("sigma O1-H2", Build.Native.Localize(scratch[file]).ToString(), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public async Task The_programs_warnings_are_shown()
    {
        string path = Samples.PathOf("mwfn");
        await rose.Drop(path);
        string warning = Build.Native.Localize(path).GetProperty("warnings")[0].GetString()!;
        Assert.Contains(warning, await rose.Text("warnings"), StringComparison.Ordinal);
    }

    [ReleaseTheory]
    [InlineData(0, "the file is empty")]
    [InlineData(100, "no format that Rose reads")]
    [InlineData(5L << 30, "too large for the browser: it takes 200 MB. Use the Rose program")]
    public async Task A_refusal_leaves_the_page_ready_for_the_next_file(long length, string cause)
    {
        using (var file = File.Create(scratch["<b>bad.fchk"]))
            file.SetLength(length);
        await rose.Drop(scratch["<b>bad.fchk"]);
        Assert.Matches($"^<b>bad.fchk.*{cause}", await rose.Text("error"));
        Assert.Equal("", await rose.Text("table"));

        await rose.Drop(Water);
        Assert.Equal("", await rose.Text("error"));
        Assert.Contains("sigma O1-H2", await rose.Text("table"), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public async Task One_of_a_folders_runs_can_be_chosen()
    {
        await rose.Drop(Paths.Fixture("sn2"));
        Assert.Contains("several files could be the molecule", await rose.Text("error"), StringComparison.Ordinal);
        await rose.Finished(() => rose.Page.SelectAsync("#path", "sn2/frame2.molden.gz"));
        Assert.Contains("sn2/frame2.molden.gz", await rose.Text("table"), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public async Task Cancelling_leaves_the_page_ready_for_the_next_file()
    {
        await rose.Drop(Water);
        await rose.Finished(() => rose.Page.EvaluateExpressionAsync("byId('path').onchange(); byId('cancel').click()"));
        Assert.Equal("", await rose.Text("table"));
        await rose.Drop(Water);
        Assert.Contains("sigma O1-H2", await rose.Text("table"), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public async Task The_policy_allows_no_address()
    {
        string policy = await rose.Page.EvaluateExpressionAsync<string>("document.querySelector('meta[http-equiv]').content");
        Assert.StartsWith("default-src 'none';", policy, StringComparison.Ordinal);
        var sources = policy.Split(';', StringSplitOptions.TrimEntries).SelectMany(directive => directive.Split(' ').Skip(1));
        Assert.Empty(sources.Except(["'none'", "'unsafe-inline'", "'wasm-unsafe-eval'", "blob:", "data:"]));
    }

    public void Dispose()
    {
        scratch.Dispose();
        Assert.Empty(rose.TakeFaults());
    }
}
