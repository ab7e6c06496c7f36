using Rose.Algebra;
using Rose.Integrals;

namespace Rose.Viewer.Tests;

/// <summary>Interactions, overlays, open shells and natural orbitals, as a user meets them.</summary>
[Collection(nameof(Chromium))]
public class ChemistryViewTests(Chromium chromium)
{
    private const string Names = "#list td:nth-child(2)";

    [BrowserFact]
    public async Task An_interaction_shows_donor_and_acceptor_in_phase_and_any_two_orbitals_can_be_overlaid()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("formamide/formamide.fchk")) { Lewis = true });

        await view.Click("#donors tbody tr");
        Assert.Equal("lone pair N3 → π* C1–O2", await view.Text("#name"));
        Assert.True(await view.Stage() is { Blue: > 0.01, Orange: > 0.01, Yellow: > 0.01 });
        Assert.True(await SharedDensity(view) > 0.1);
        await view.Press("ArrowDown");
        Assert.Equal("lone pair O2 → σ* C1–N3", await view.Text("#name"));
        Assert.True(await SharedDensity(view) > 0.1);

        await view.Enter("#filter", "pi occupied");
        await view.Click("#list tbody tr");
        Assert.True(await view.Stage() is { Orange: > 0.01, Yellow: < 0.001 });
        await view.Click("#keep");
        await view.Enter("#filter", "pi*");
        await view.Click("#sets [value=lewis]");
        await view.Click("#list tbody tr");
        Assert.Equal("π C1–O2 + π* C1–O2", await view.Text("#name"));
        await view.Click("#keep");
        Assert.Equal("π* C1–O2", await view.Text("#name"));
    }

    [BrowserFact]
    public async Task Partners_share_a_row_and_the_spin_density_is_the_librarys()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("amino-radical/uhf.fchk")), withWebGL: false);

        await view.Enter("#filter", "occupied");
        Assert.Equal(["2", "2", "2", "2", "1"], await view.Texts("#list td:nth-child(3)"));
        Assert.StartsWith("unpaired N", await view.Text("#list .unpaired td:nth-child(2)"), StringComparison.Ordinal);
        await view.Click("#list tbody tr td:nth-child(2)");
        await view.Press("ArrowRight");
        Assert.StartsWith("Occupied β orbital 1", await view.Text("#facts"), StringComparison.Ordinal);

        await view.Click("#spin-density");
        double[] roots = await view.Get<double[]>(
            "[...app.basis.sumEvaluator(app.top.subject.terms)({ origin: [-2.3, -2.2, -2.1], step: 0.5, counts: [10, 10, 10] })]");
        var (molecule, box) = (view.Result.Input.Wavefunction, new Box(new(-2.3, -2.2, -2.1), 0.5, 10, 10, 10));
        double[] Density(int spin)
        {
            float[][] values = OrbitalValues.On(box, molecule.Basis, molecule.Sets[spin].Coefficients);
            return [.. roots.Select((_, at) => molecule.Sets[spin].Occupations.Select((n, j) => n * values[j][at] * values[j][at]).Sum())];
        }
        double[] expected = [.. Density(0).Zip(Density(1), (alpha, beta) => alpha - beta)];
        Matrices.AssertClose(expected, Array.ConvertAll(roots, root => root * Math.Abs(root)), 0.01 * expected.Max());
    }

    [BrowserFact]
    public async Task A_restricted_open_shell_lists_one_set_and_draws_its_spin_density()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("dialects/nwchem-rohf.molden")));

        Assert.Equal(["2", "2", "2", "2", "1", "0", "0"], await view.Texts("#list td:nth-child(3)"));
        await view.Click("#spin-density");
        Assert.True(await view.Stage() is { Green: > 0.02, Orange: < 0.001 });
    }

    [BrowserFact]
    public async Task Natural_orbitals_stand_by_their_occupations()
    {
        await using var view = await OpenPage.Of(chromium, new(Paths.Fixture("correlated/water-ccsd.molden.gz")), withWebGL: false);

        Assert.Contains($"{view.Result.Input.Wavefunction.Density.Name} density", await view.Text("#summary"), StringComparison.Ordinal);
        Assert.Contains(await view.Texts("#list td:nth-child(3)"), text => text.StartsWith("1.9", StringComparison.Ordinal));
        Assert.Equal((await view.Texts(Names)).Length, (await view.Texts("#levels .level")).Length);
        Assert.DoesNotContain("hartree", await view.Get<string>("document.body.innerText"), StringComparison.Ordinal);
    }

    /// <summary>The density matrix's element between the two Lewis orbitals, with the signs shown. A bonding one is positive.</summary>
    private static async Task<double> SharedDensity(OpenPage view)
    {
        int[] signedNumbers = await view.Get<int[]>("app.layers.map(({ subject, flipped }) => flipped ? -subject.number : subject.number)");
        var molecule = view.Result.Input.Wavefunction;
        Matrix<Real> Amplitudes(int number)
        {
            var shown = Math.Sign(number) * (Matrix<Real>)view.Result.Lewis!.Orbitals[Math.Abs(number) - 1].Coefficients();
            return ((Matrix<Real>)molecule.Sets[0].Coefficients).Adjoint * shown.Transformed(Overlap.Of(molecule.Basis));
        }

        var (donor, acceptor) = (Amplitudes(signedNumbers[0]), Amplitudes(signedNumbers[1]));
        return molecule.Sets[0].Occupations.Select((electrons, p) => electrons * donor[p, 0].Re * acceptor[p, 0].Re).Sum();
    }
}
