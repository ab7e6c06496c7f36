using Rose.Algebra;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;
using Rose.Reports.Crystals;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Cube;

/// <summary>Where an orbital lies, in a molecule or in a crystal.</summary>
/// <param name="Centres">The places of the atoms that it mainly lies on.</param>
/// <param name="Shape">Makes a function of coefficients.</param>
/// <param name="AtomsFor">The atoms that go into the file with a box.</param>
internal sealed record CubeSubject(Point[] Centres, Func<Matrix, IOrbitalShape> Shape, Func<Box, IReadOnlyList<Atom>> AtomsFor)
{
    public static CubeSubject Of(Result result, ListedOrbital orbital)
    {
        var input = result.Input.Wavefunction;
        if (input.Cell is null)
        {
            Point[] centres = [.. orbital.Atoms.Select(atom => input.Atoms[atom].Position)];
            return new(centres, coefficients => new MolecularShape(input.Basis, coefficients), _ => input.Atoms);
        }

        var (network, sites) = (new BondNetwork(result), Unfolding.SitesOf(orbital));
        Atom Placed(Site site) => input.Atoms[site.Atom] with { Position = network.Position(site) };
        return new(
            Array.ConvertAll(sites, network.Position),
            coefficients => new CrystalShape(new(input), coefficients, network.Mean(sites)),
            box => [.. Inside(box, network).SelectMany(network.Whole).Distinct().OrderBy(site => site.Atom).Select(Placed)]);
    }

    private static IEnumerable<Site> Inside(Box box, BondNetwork network)
    {
        var half = 0.5 * (box.At(box.CountX - 1, box.CountY - 1, box.CountZ - 1) - box.Origin);
        var middle = box.Origin + half;
        bool IsInside(Point offset) => Math.Abs(offset.X) <= half.X && Math.Abs(offset.Y) <= half.Y && Math.Abs(offset.Z) <= half.Z;
        return network.Within(middle, half.Length).Where(site => IsInside(network.Position(site) - middle));
    }
}
