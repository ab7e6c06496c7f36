using System.Text.Json;
using Rose.Algebra;
using Rose.Host.Results;
using Rose.Model;
using Rose.Reports.Crystals;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Viewer;

/// <summary>What the page is told of a crystal beyond what it is of a molecule.</summary>
internal sealed class PageCrystal(Result result)
{
    private readonly CellPicture picture = new(result);
    private readonly Unfolding unfolding = new(result.Input.Wavefunction);

    /// <summary>Has the rows of one cell and the algebra in which the orbitals are drawn.</summary>
    public Matrix Layout => unfolding.Drawn(new Matrix<Complex>(unfolding.Crystal.Basis.Size, 0));

    public void Write(Utf8JsonWriter json) => json.Nested("crystal", () =>
    {
        json.Objects("sites", picture.Sites, site =>
        {
            json.WriteNumber("atom", site.Atom);
            json.Numbers("position", Numbers(picture.Network.Position(site)));
        });
        json.Objects("sticks", picture.Sticks, ends => json.Integers("atoms", ends));
        json.Objects("edges", picture.Edges, ends => WritePoints(json, "ends", ends));
        json.Nested("lattice", () => WriteLattice(json));
        WriteBonds(json);
    });

    /// <summary>Adds to an orbital's object which copy is shown, that with its first atom in the cell. Returns its coefficients.</summary>
    public Matrix Place(Utf8JsonWriter json, ListedOrbital orbital)
    {
        var sites = Unfolding.SitesOf(orbital);
        WritePoints(json, "centres", picture.AtHome(sites).Select(picture.Network.Position));
        json.Numbers("shift", Numbers(unfolding.Mesh.Cell.Displacement(picture.StepHome(sites[0]))));
        return unfolding.Drawn(orbital.Coefficients());
    }

    private static double[] Numbers(Point point) => [point.X, point.Y, point.Z];

    private static void WritePoints(Utf8JsonWriter json, string name, IEnumerable<Point> points)
    {
        json.WriteStartArray(name);
        foreach (var point in points)
        {
            json.WriteStartArray();
            Array.ForEach(Numbers(point), json.WriteNumberValue);
            json.WriteEndArray();
        }
        json.WriteEndArray();
    }

    private static byte[] Pack(double[] numbers) => PageBasis.Pack(Matrix<Real>.From(numbers.Length, 1, (i, _) => numbers[i]));

    private void WriteLattice(Utf8JsonWriter json)
    {
        var (mesh, lattice) = (unfolding.Mesh, unfolding.Mesh.Supercell);
        WritePoints(json, "cells", mesh.Cells.Select(mesh.Cell.Displacement));
        WritePoints(json, "vectors", new Translation[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) }.Select(lattice.Displacement));
        WritePoints(json, "inverse", new Point[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) }.Select(lattice.Fractions));
        WritePoints(json, "faces", unfolding.Faces);
        json.Numbers("wave", Numbers(mesh.Points[0]));
    }

    private void WriteBonds(Utf8JsonWriter json)
    {
        var curve = picture.Bonds is [var (first, _), ..] && first.Energies?.ByBand(first) is { } bands ? new CohpCurve(bands) : null;
        json.Number("highest", curve?.Highest);
        json.Numbers("energies", curve?.Energies ?? []);
        json.Objects("bonds", picture.Bonds, entry =>
        {
            var (bond, ends) = entry;
            json.Integers("fragments", [bond.First, bond.Second]);
            json.WriteString("cell", bond.Cell == default ? "" : bond.Cell.ToString());
            json.Integers("ends", ends.Select(picture.NumberOf));
            json.WriteNumber("images", bond.Images);
            json.Number("length", bond.Length);
            json.Number("order", bond.Order);
            json.Number("energy", bond.Energy);
            if (curve?.Of(bond.Energies!.ByBand(bond)!) is not var (all, occupied))
                return;
            json.WriteBase64String("all", Pack(all));
            json.WriteBase64String("occupied", Pack(occupied));
        });
    }
}
