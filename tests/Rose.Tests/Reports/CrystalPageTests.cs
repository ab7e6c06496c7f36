using System.Text.Json;
using Rose.Model;
using Rose.Reports.Viewer;

namespace Rose.Tests.Reports;

public class CrystalPageTests
{
    [CorpusTheory]
    [InlineData("hbn-k331")]
    [InlineData("polyacetylene-k5")]
    [InlineData("silicon-k222-shifted")]
    [InlineData("copper-k444-symmetry")]
    [InlineData("hydrogen-afm-k333")]
    public void The_COHP_curve_is_that_of_the_reference_implementation(string crystal)
    {
        const double Width = 0.05;
        string folder = Paths.Corpus($"periodic/{crystal}");
        var expected = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")));
        var (first, points) = (expected.Items("bonds")[0], expected.GetProperty("first_bond_curve"));
        var bond = Runs.Host.Localize(Runs.Host.LoadJob(folder)).BondOrders
            .Where(own => first.Values("atoms").SequenceEqual([own.First + 1, own.Second + 1]))
            .MinBy(own => Math.Abs(own.Order - first.Value("order")))!;
        var bands = bond.Energies!.ByBand(bond)!;

        var curve = new CohpCurve(bands);

        static double Bell(double offset) => Math.Exp(-0.5 * Math.Pow(offset / Width, 2)) / (Width * Math.Sqrt(Math.Tau));
        var (all, occupied) = curve.Of(bands);
        double At(double energy) => curve.Energies.Zip(all, (own, weight) => weight * Bell(energy - own)).Sum();
        Matrices.AssertClose(points.Values("cohp"), [.. points.Values("hartree").Select(At)], 5e-4);
        Assert.Equal(first.Value("energy_ev"), 27.211386 * occupied.Sum(), 1e-3);
    }

    [Fact]
    public void A_molecule_that_the_faces_cut_is_drawn_whole_and_alone()
    {
        var water = Runs.Read("water/psi4.fchk");

        var picture = new CellPicture(Runs.Localize(water.CutByFaces(0, new(2, 0, -1))));

        Point[] places = [.. picture.Sites.Select(picture.Network.Position)];
        Assert.Equal((3, 2, 12), (places.Length, picture.Sticks.Count(), picture.Edges.Count()));
        Assert.Equal((water.Atoms[0].Position - water.Atoms[2].Position).Length, (places[0] - places[2]).Length, 1e-9);
        var middle = Boxes.Large.Fractions(picture.Network.Mean(picture.Sites));
        Assert.All([middle.X, middle.Y, middle.Z], fraction => Assert.InRange(fraction, -0.01, 1));
    }

    [Theory]
    [InlineData("diamond", 4, 1.5446)]
    [InlineData("bn-k311", 4, 1.5653)]
    [InlineData("aluminium", 12, 2.8638)]
    public void Each_atom_of_the_cell_has_all_its_bonds_even_where_images_merge(string crystal, int neighbours, double angstrom)
    {
        var picture = new CellPicture(Runs.Localize($"periodic/{crystal}"));

        Point Place(int site) => picture.Network.Position(picture.Sites[site]);
        Assert.All(picture.Sticks, ends => Assert.Equal(angstrom, (Place(ends[0]) - Place(ends[1])).Length * Point.AngstromPerBohr, 1e-3));
        Assert.All(picture.Network.Home, site => Assert.Equal(neighbours, picture.Sticks.Count(ends => ends.Contains(site.Atom))));
    }
}
