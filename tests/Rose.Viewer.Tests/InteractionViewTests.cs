using System.Xml.Linq;
using Rose.Host;

namespace Rose.Viewer.Tests;

[Collection(nameof(Chromium))]
public class InteractionViewTests(Chromium chromium)
{
    [BrowserFact]
    public async Task Pairs_NOCVs_and_the_diagrams_levels_show_their_orbitals_and_the_diagram_is_saved()
    {
        var job = new RoseHost().LoadJob(Paths.Fixture("ammonia-borane")) with { Nocv = true, Between = ["1,3-5"] };
        await using var view = await OpenPage.Of(chromium, job, withWebGL: false);

        await view.Click("#pairs tbody tr");
        Assert.Equal("σ donation, NH₃ → BH₃", await view.Text("#name"));
        await view.Click("#pairs table:last-of-type tbody td");
        Assert.Equal("Deformation density 1", await view.Text("#name"));

        await view.Click("#panels [value=diagram]");
        await view.Click("#diagram .target");
        Assert.Matches("^(NH₃ |BH₃ )?HOMO", await view.Text("#name"));
        var saved = XDocument.Load(await view.Download("#diagram button", "*.svg"));
        Assert.Contains(saved.Descendants(), element => element.Name.LocalName == "text" && element.Value == "NH3");
    }
}
