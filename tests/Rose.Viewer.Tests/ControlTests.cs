using System.Globalization;
using Rose.Host.Jobs;

namespace Rose.Viewer.Tests;

/// <summary>The page as a user meets it: clicks and keys in, text and pixels out.</summary>
[Collection(nameof(Chromium))]
public class ControlTests(Chromium chromium)
{
    private const string Names = "#list td:nth-child(2)";

    private static readonly Job Formamide = new(Paths.Fixture("formamide/formamide.fchk")), Water = new(Paths.Fixture("water/psi4.fchk"));

    [BrowserFact]
    public async Task Both_phases_are_drawn_and_follow_the_controls()
    {
        await using var view = await OpenPage.Of(chromium, Water);
        var start = await view.Stage();
        Assert.True(start is { Blue: > 0.01, Orange: > 0.01, Teal: < 0.001 }, $"{start}");

        await view.Enter("#isovalue", "0.2");
        var smaller = await view.Stage();
        Assert.InRange(smaller.Blue + smaller.Orange, 0.005, 0.7 * (start.Blue + start.Orange));
        Assert.InRange(await view.Get<int>("byId('share').valueAsNumber"), 30, 70);

        await view.Enter("#isovalue", "50");
        Assert.True(await view.Stage() is { Blue: 0, Orange: 0, Red: > 0.001 });
        Assert.Contains("does not reach", await view.Text("#message"), StringComparison.Ordinal);

        await view.Page.FocusAsync("#share");
        await view.Press("End");
        var larger = await view.Stage();
        Assert.Equal("97 %", await view.Text("#enclosed"));
        Assert.True(larger.Blue + larger.Orange > 1.3 * (start.Blue + start.Orange), $"{larger}");

        await view.Enter("#filter", "sigma");
        await view.Click("#list tbody tr");
        var bond = await view.Stage();
        await view.Click("#phase");
        var flipped = await view.Stage();
        Assert.True((bond.Blue - bond.Orange) * (flipped.Blue - flipped.Orange) < -1e-4, $"{bond} {flipped}");

        await view.Page.FocusAsync("#opacity");
        await view.Press("Home");
        await view.Select("#colouring", "charge");
        Assert.True(await view.Stage() is { Orange: 0, Red: > 0.001 });
    }

    [BrowserFact]
    public async Task The_list_filters_sorts_and_steps_and_the_diagram_follows_it()
    {
        await using var view = await OpenPage.Of(chromium, Formamide);
        Assert.Equal("CH3NO", await view.Text("h1"));

        // Three atoms with five minimal-basis functions and three with one; a double bond, and four single ones.
        Assert.Equal(18, (await view.Texts(Names)).Length);
        Assert.Equal(18, (await view.Texts("#levels .level")).Length);
        Assert.Equal(10, await view.Get<int>("app.scene.model.selectedAtoms({}).flatMap(atom => atom.bonds).length"));

        await view.Enter("#filter", "core");
        await view.Click("#list button[value=energy]");
        string[] rising = await view.Texts(Names);
        Assert.Equal(["core O", "core N", "core C"], rising.Select(name => name[..6]));
        await view.Click("#list button[value=energy]");
        Assert.Equal(rising.Reverse(), await view.Texts(Names));

        await view.Click("#list tbody tr");
        Assert.Equal(rising[2], await view.Text("#name"));
        await view.Press("ArrowDown");
        Assert.Equal(rising[1], await view.Text("#name"));
        await view.Click("#levels .level");
        Assert.Equal(rising[0], await view.Text("#list [aria-current] td:nth-child(2)"));

        await view.Enter("#filter", "N 2p");
        await view.Click("#sets [value=intrinsic]");
        Assert.Equal(3, (await view.Texts(Names)).Length);
        await view.Click("#list tbody tr");
        await view.Click("#face");
        Assert.True(await view.Stage() is { Blue: > 0.01, Orange: > 0.01 });

        await view.Click("#panels [value=charges]");
        string[] charges = await view.Texts("#charges table:first-child td:nth-child(2)");
        Matrices.AssertClose(
            [.. view.Result.Fragments.Select(fragment => fragment.Charge)],
            [.. charges.Select(text => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture))], 5.01e-4);
    }

    [BrowserFact]
    public async Task An_open_shell_shows_its_spin_and_is_saved_as_a_large_picture()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("amino-radical/uhf.fchk")));
        await view.Enter("#filter", "beta occupied");
        Assert.Equal(4, (await view.Texts(Names)).Length);
        await view.Select("#colouring", "spin");
        await view.Select("#labels", "name");
        var shown = await view.Stage();

        string path = await view.Download("#export");

        var saved = await view.Count(await File.ReadAllBytesAsync(path));
        Assert.StartsWith("localized_alpha_5_unpaired_N", Path.GetFileName(path), StringComparison.Ordinal);
        Assert.Equal(3000, Math.Max(saved.Width, saved.Height));
        Assert.InRange(saved.Orange, Math.Max(0.01, 0.9 * shown.Orange), 1.1 * shown.Orange);
        Assert.InRange(saved.Red, Math.Max(0.001, 0.7 * shown.Red), 1.3 * shown.Red);
        Assert.Equal(shown.Orange, (await view.Stage()).Orange, 1e-4);
    }

    [BrowserFact]
    public async Task A_spinor_is_drawn_as_a_density()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("pyscf/water-x2c.chk.gz")));

        Assert.True(await view.Stage() is { Teal: > 0.03, Orange: < 0.002 });
        Assert.Equal("Density", await view.Text("#quantity"));
    }

    [BrowserFact]
    public async Task Orbitals_without_energies_are_listed_but_left_out_of_the_diagram()
    {
        using var scratch = new Scratch();
        var lines = File.ReadLines(Paths.Fixture("water/psi4.molden"));
        await File.WriteAllLinesAsync(scratch["water.molden"], lines.Select(line => line.Contains("Ene=") ? " Ene= 0.0" : line));

        await using var view = await OpenPage.Of(chromium, new(scratch["water.molden"]), withWebGL: false);

        Assert.Equal(Enumerable.Repeat("–", 7), await view.Texts("#list td:last-child"));
        Assert.Empty(await view.Texts("#levels .level"));
        await view.Click("button[value=details]");
        Assert.Contains("no orbital energies", await view.Get<string>("document.body.innerText"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Markup_in_names_stays_text_and_the_tables_need_no_WebGL()
    {
        const string Group = "</script><!--<img src=x onerror=alert(1)>{{data}}";
        string name = OperatingSystem.IsWindows() ? "&lt;water.fchk" : "<i>&lt;\"water'.fchk";
        using var scratch = new Scratch();
        File.Copy(Water.Molecule, scratch[name]);

        await using var view = await OpenPage.Of(chromium, new(scratch[name]) { Groups = [new(Group, "1-2")] }, withWebGL: false);

        Assert.Contains(Group, await view.Texts("#charges td"));
        Assert.StartsWith(Group, (await view.Texts("#weights span"))[0], StringComparison.Ordinal);
        Assert.StartsWith(name, await view.Text("#summary"), StringComparison.Ordinal);
        Assert.Contains(name, await view.Page.GetTitleAsync(), StringComparison.Ordinal);
        Assert.Empty(await view.Texts("img, header i, aside i"));
        Assert.Contains("WebGL", await view.Text("#message"), StringComparison.Ordinal);
    }
}
