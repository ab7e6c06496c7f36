using System.Xml.Linq;
using Rose.Host;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Cube;
using Rose.Reports.Orbitals;
using static System.FormattableString;

namespace Rose.Viewer.Tests;

[Collection(nameof(Chromium))]
public class CrystalViewTests(Chromium chromium)
{
    [BrowserFact]
    public async Task An_orbital_has_the_values_of_its_cube_whichever_copy_is_shown()
    {
        foreach (string crystal in new[] { "lih", "diamond", "cp2k-hf" })
        {
            await using var view = await Open(crystal, withWebGL: false);
            foreach (var (index, orbital) in ListedOrbital.Localized(view.Result).Index().TakeLast(2))
            {
                var subject = CubeSubject.Of(view.Result, orbital);
                var box = new Box(subject.Centres[0] - new Point(7.1, 6.9, 7.2), 1.3, 12, 12, 12);

                double[] values = await view.Get<double[]>(Invariant($$"""
                    (orbital => [...app.basis.evaluator(orbital)(
                      { origin: minus(orbital.centres[0], [7.1, 6.9, 7.2]), step: 1.3, counts: [12, 12, 12] })]
                    )(app.data.localized[{{index}}])
                    """));

                Matrices.AssertClose([.. subject.Shape(orbital.Coefficients()).On(box)], values, 1e-3);
            }
        }
    }

    [BrowserFact]
    public async Task A_metal_opens_on_a_bond_whose_occupied_curve_adds_up_to_its_energy()
    {
        await using var view = await Open("aluminium", withWebGL: true);
        Assert.StartsWith("Al1–Al1", await view.Text("#name"), StringComparison.Ordinal);
        Assert.Equal(0, (await view.Stage()).Blue);

        double integral = await view.Get<double>(
            "0.01 * total(app.panels.bonds.curve.values('occupied', Array.from({ length: 400 }, (_, i) => 0.01 * i - 2), 0.05))");
        Assert.Equal(view.Result.BondOrders.First(bond => bond.IsBond).Energy!.Value, integral, 1e-4);
        var saved = XDocument.Load(await view.Download("#cohp button", "*.svg"));
        Assert.Contains(saved.Descendants(), element => element.Value == "−COHP");

        await view.Click("#list tbody tr:last-child");
        Assert.InRange((await view.Stage()).Blue, 0.002, 1);
        await view.Click("#bond-list tbody tr:nth-child(2)");
        Assert.Contains(await view.Text("#name"), await view.Texts("#cohp text"));
    }

    private Task<OpenPage> Open(string crystal, bool withWebGL) =>
        OpenPage.Of(chromium, new RoseHost().LoadJob(Paths.Fixture($"periodic/{crystal}")), withWebGL);
}
