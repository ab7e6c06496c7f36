using Rose.Adapters;
using Rose.Algebra;
using Rose.Analysis.Evidence;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Reading;

/// <summary>
/// Admits the bands of a mesh. Formats that hold them have all digits and state their occupations and cores, so nothing is repaired or
/// inferred. Orbitals at Gamma alone take a molecule's way.
/// </summary>
internal static class BandAdmission
{
    /// <summary>A nearly dependent basis magnifies the error of a program's own lattice sums, in empty bands only.</summary>
    private const double ToleranceIfEmpty = 0.05;

    /// <summary>Methfessel and Paxton's smearing leaves occupations outside their range, by less than this part of a full band.</summary>
    private const double Overshoot = 0.1;

    /// <summary>An insulator that was smeared has occupations this close to whole ones.</summary>
    private const double Slight = 1e-4;

    /// <summary>What a program drops as nearly dependent takes less than this from the norm of any function.</summary>
    private const double MostDropped = 0.01;

    /// <exception cref="InputException">The bands cannot be used.</exception>
    public static (Wavefunction Wavefunction, double OrthonormalityError) Of(Wavefunction stated, Mesh mesh, ReadOptions options)
    {
        double ErrorOf(OrbitalSet set) => Bands.OrthonormalityError(stated.Basis, mesh, set);
        double error = stated.Sets.Select(set => ErrorOf(set.Occupied())).Aggregate(Math.Max);
        if (!(error <= Gate.OrthonormalityTolerance))
            throw Gate.NotOrthonormal(error, stated.Cell);
        double withEmpty = stated.Sets.Select(ErrorOf).Aggregate(Math.Max);
        if (!(withEmpty <= ToleranceIfEmpty))
            throw Gate.NotOrthonormal(withEmpty, stated.Cell);
        CheckComplete(stated, mesh);

        var settled = Cores.Settle(WithSpins(Classified(stated)), options);
        Gate.CheckElectrons(settled, options);
        return (WithChargeTold(settled, mesh), error);
    }

    /// <summary>Without the highest bands the atoms' orbitals would lie in a smaller space, and give other charges.</summary>
    private static void CheckComplete(Wavefunction stated, Mesh mesh)
    {
        int functions = stated.Basis.Size;
        foreach (var set in stated.Sets.Where(set => set.Count < functions * mesh.Count))
        {
            foreach (var (bands, overlap) in set.ByPoint(mesh).Zip(Overlap.Of(stated.Basis, mesh)))
            {
                var projections = overlap * (Matrix<Complex>)bands.Coefficients;
                var leftOut = overlap - projections * projections.Adjoint;
                if (leftOut.LargestModulus() > MostDropped)
                    throw new InputException($"a k-point has {bands.Count} bands for {functions} functions, and Rose needs all empty bands");
            }
        }
    }

    /// <summary>A charge can be that of the supercell, as when PySCF rounds an odd number of smeared electrons up.</summary>
    private static Wavefunction WithChargeTold(Wavefunction bands, Mesh mesh)
    {
        double charge = bands.Charge, electrons = bands.Electrons * mesh.Count;
        if (Math.Abs(charge - Math.Round(charge)) * mesh.Count < 0.5)
            return bands;
        string text = Invariant($"its {mesh.Count} cells hold {electrons:0} electrons, so each has the charge {charge:0.###}");
        const string Advice = "unless that is meant, use an even number of k-points";
        return bands.With(new(Codes.CellCharged, text, ("charge", charge)) { Advice = Advice });
    }

    private static Wavefunction Classified(Wavefunction stated)
    {
        double[] occupations = stated.AllOccupations();
        int full = stated.FullOccupation;
        foreach (double occupation in occupations.Where(occupation => !(Math.Abs(occupation / full - 0.5) <= 0.5 + Overshoot)))
            throw new InputException(Invariant($"a band has the occupation {occupation}, but can hold 0 to {full} electrons"));

        // Smearing leaves one electron in each of two bands that touch, as in graphene. That is no open shell.
        int step = stated.Kind == OrbitalKind.RestrictedOpen ? 1 : full;
        if (occupations.All(occupation => Math.Abs(Math.IEEERemainder(occupation, step)) < Slight))
            return stated.Map(occupation => Math.Abs(Math.Round(occupation))) with { Density = Density.Scf };
        bool isUnpolarized = stated.Kind == OrbitalKind.Restricted && stated.StatedMultiplicity is null or 1;
        return stated with { Density = new(DensityKind.Smeared) { IsUnpolarized = isUnpolarized }, StatedMultiplicity = null };
    }

    /// <summary>The energies of a restricted open shell belong to neither spin.</summary>
    private static Wavefunction WithSpins(Wavefunction bands)
    {
        if (bands.Kind != OrbitalKind.RestrictedOpen)
            return bands;
        var both = bands.Sets[0] with { Energies = null };
        var alpha = both.Map(occupation => Math.Min(occupation, 1));
        var beta = both.Map(occupation => Math.Max(occupation - 1, 0));
        return bands with { Kind = OrbitalKind.Unrestricted, Sets = [alpha, beta] };
    }
}
