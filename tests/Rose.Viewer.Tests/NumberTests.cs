using System.Text;
using System.Text.Json;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Viewer.Tests;

/// <summary>What the page computes for itself, against the library and against closed forms.</summary>
[Collection(nameof(Chromium))]
public class NumberTests(Chromium chromium)
{
    private static readonly Point A = new(0.1, -0.3, 0.2), B = new(0.9, 1.4, -0.5);
    private static readonly Box Grid = new(new(-4.1, -3.3, -3.9), 0.47, 19, 17, 16);

    [BrowserFact]
    public async Task Values_equal_those_of_the_library_for_every_kind_of_shell_and_algebra()
    {
        var gaussian = new Basis(Enumerable.Range(0, 16)
            .Select(s => Shell.Gaussian(s % 2, s % 2 == 0 ? A : B, s / 2, s % 2 == 0, [4, 0.6], [0.4, 0.7])));
        var slater = new Basis(Enumerable.Range(0, 8)
            .Select(s => Shell.Slater(s % 2, s % 2 == 0 ? A : B, s / 2, s % 2 == 0, s + 1, 1.2 + s / 3.0)));
        var fourComponent = new Basis(gaussian.Shells.Take(8).Select((shell, s) => shell with { IsSmallComponent = s % 3 == 0 }));
        var random = new Random(1);
        await using var view = await Open();

        foreach (var (basis, orbital) in new (Basis, Matrix)[]
        {
            (gaussian, Matrices.Random<Real>(random, gaussian.Size, 1)),
            (slater, Matrices.Random<Real>(random, slater.Size, 1)),
            (fourComponent, Matrices.Random<Complex>(random, 2 * fourComponent.Size, 1)),
            (fourComponent, Matrices.Random<Quaternion>(random, fourComponent.Size, 1)),
        })
        {
            double[] values = await view.Get<double[]>(
                $"[...{Evaluator(basis, orbital)}({{ origin: [-4.1, -3.3, -3.9], step: 0.47, counts: [19, 17, 16] }})]");

            var expected = OrbitalValues.On(Grid, basis, orbital)[0].Select(value => orbital.Dimension == 1 ? value : Math.Sqrt(value));
            Matrices.AssertClose([.. expected], values, 3e-4);
        }
    }

    [BrowserFact]
    public async Task The_surface_of_a_1s_orbital_is_the_sphere_that_holds_the_share_asked_for()
    {
        // Within r = x / 2ζ lies 1 - exp(-x) (1 + x + x²/2) of the electron, which is 80 % at this x.
        const double X = 4.27903;
        await using var view = await Open();

        foreach (double zeta in new[] { 0.4, 1, 8, 90 })
        {
            var basis = new Basis([Shell.Slater(0, A, 0, false, 1, zeta)]);
            double[] radii = await view.Get<double[]>($$"""
                (() => {
                  const centre = [0.1, -0.3, 0.2], field = new Field({{Evaluator(basis, Matrix<Real>.Identity(1))}}, [centre]);
                  const level = field.levelFor(0.8);
                  return isosurface(field.around(level), level).vertices.map(vertex => Math.hypot(...minus(vertex, centre)));
                })()
                """);

            Assert.True(radii.Length > 1000, $"ζ = {zeta} gives {radii.Length} vertices.");
            Assert.All(new[] { radii.Min(), radii.Max() }, radius => Assert.Equal(1, radius * 2 * zeta / X, 0.02));
        }
    }

    private Task<OpenPage> Open() =>
        OpenPage.Of(chromium, new(Paths.Fixture("water/psi4.fchk")), withWebGL: false);

    /// <summary>A script for the page's function from a grid to the orbital's values.</summary>
    private static string Evaluator(Basis basis, Matrix orbital)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.Objects("atoms", [A, B], point => json.Numbers("position", [point.X, point.Y, point.Z]));
            PageBasis.Write(json, basis, orbital);
            json.WriteEndObject();
        }
        string coefficients = Convert.ToBase64String(PageBasis.Pack(orbital));
        return $"new Basis({Encoding.UTF8.GetString(bytes.ToArray())}).evaluator({{ coefficients: '{coefficients}' }})";
    }
}
