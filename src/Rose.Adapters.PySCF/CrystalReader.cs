using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>The SCF of a periodic calculation: real orbitals at Gamma, or bands at one point or on a mesh.</summary>
internal static class CrystalReader
{
    private const string OnePoint = "/scf/kpt", AllPoints = "/scf/kpts";

    /// <summary>Less than this is zero: a k-point in 1/bohr, or the imaginary part of a coefficient.</summary>
    private const double Noise = 1e-10;

    public static Wavefunction Read(Hdf5Reader file, Mole mole, CellSettings settings)
    {
        var points = Points(file);
        var stored = OrbitalArrays.Scf.Read(file, points.Length);
        OrbitalSet[][] bySpin = [.. stored.Select(bands => InModel(bands, mole)).Chunk(points.Length)];
        var crystal = new Wavefunction
        {
            Atoms = mole.Atoms,
            Basis = mole.Basis,
            Kind = bySpin.Length == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = [],
            StatedNames = mole.Labels,
            Energy = file.Find(OrbitalArrays.Scf.Energy)?.Real(),
            HasAllOrbitals = true,
        };
        if (points is [{ Length: < Noise }] && bySpin.All(spin => IsReal(spin[0].Coefficients)))
            return AtGamma(crystal, [.. bySpin.Select(spin => spin[0])], mole);

        var unfolding = file.Has(AllPoints) ? Unfolding.Of(mole, settings, points) : Unfolding.None(mole.Basis, points);
        return WithOpenShells(mole, crystal with
        {
            Mesh = unfolding.Mesh,
            Sets = [.. bySpin.Select(spin => SideBySide(unfolding.Apply(spin)))],
            Notes = unfolding.Note is { } note ? [note] : [],
        });
    }

    public static InputException Spinors() => new Notice(Codes.Periodic,
        "this is a periodic calculation with spinors (GHF or GKS), and Rose analyses only restricted and unrestricted crystals").Refusal();

    /// <summary>Orbitals that a script has saved have no point. If they are not at Gamma, the gate refuses them.</summary>
    private static Point[] Points(Hdf5Reader file)
    {
        if ((StoredArray.AllIn(file, AllPoints, rank: 1) ?? StoredArray.AllIn(file, OnePoint, rank: 1)) is not { } rows)
            return [default];
        if (!rows.All(row => row is { Values.Count: 3, IsComplex: false } && row.Values.All(double.IsFinite)))
            throw new InputException("the k-points are not three numbers each", file.Has(OnePoint) ? OnePoint : AllPoints);
        return Array.ConvertAll(rows, row => new Point(row.Values[0], row.Values[1], row.Values[2]));
    }

    /// <summary>Where PySCF has dropped nearly dependent functions, it leaves columns of zeros.</summary>
    private static OrbitalSet InModel(OrbitalSet bands, Mole mole)
    {
        int rows = bands.Coefficients.Rows, functions = mole.Basis.Size;
        if (rows == 2 * functions)
            throw Spinors();
        if (rows != functions)
        {
            throw new InputException(
                $"the orbitals have {rows} coefficients each, but the basis has {functions} functions", OrbitalArrays.Scf.Coefficients);
        }
        bool IsBand(int j) => bands.Coefficients.ColumnComponents(j).ContainsAnyExcept(0.0) || Math.Abs(bands.Occupations[j]) > Noise;
        var kept = bands.Pick(Indices.Where(bands.Count, IsBand));
        return kept with { Coefficients = mole.ToModel(kept.Coefficients) };
    }

    private static Wavefunction AtGamma(Wavefunction crystal, OrbitalSet[] sets, Mole mole) => crystal with
    {
        Sets = [.. sets.Select(set => set with { Coefficients = RealPart(set.Coefficients) })],
        HasAllOrbitals = sets.All(set => set.Count > set.Occupied().Count),
        StatedCharge = mole.Charge,
        StatedMultiplicity = HeedsSpin(sets, mole) ? mole.Multiplicity : null,
    };

    /// <summary>Smearing lets two spins find their own counts, and shares an odd electron evenly in one set.</summary>
    private static bool HeedsSpin(OrbitalSet[] sets, Mole mole) => sets.All(set => set.Occupations.All(double.IsInteger))
        || (sets is [var both] && (Math.Round(both.Electrons) + mole.Multiplicity) % 2 == 1);

    /// <summary>
    /// On a mesh PySCF's spin is that of the whole supercell, so it only tells whether one set of bands is polarized. A spin that was set
    /// through the electron counts is not stored; smearing, though, leaves no exact 1 at each of several points.
    /// </summary>
    private static Wavefunction WithOpenShells(Mole mole, Wavefunction crystal)
    {
        if (crystal.Sets is not [var both])
            return crystal;
        bool hasSpin = mole.Multiplicity > 1;
        if (!both.Occupations.All(double.IsInteger))
            return hasSpin ? crystal with { StatedMultiplicity = mole.Multiplicity } : crystal;
        int openPoints = both.Points!.Where((_, band) => both.Occupations[band] == 1).Distinct().Count();
        bool isOpen = hasSpin ? openPoints > 0 : openPoints > 1 && openPoints == crystal.Mesh!.Count;
        return isOpen ? crystal with { Kind = OrbitalKind.RestrictedOpen } : crystal;
    }

    private static OrbitalSet SideBySide(OrbitalSet[] byPoint) => new(
        Matrix<Complex>.Join([.. byPoint.Select(bands => CheckpointReader.AsComplex(bands.Coefficients))]),
        byPoint.All(bands => bands.Energies is not null) ? [.. byPoint.SelectMany(bands => bands.Energies!)] : null,
        [.. byPoint.SelectMany(bands => bands.Occupations)])
    {
        Points = [.. byPoint.SelectMany((bands, k) => Enumerable.Repeat(k, bands.Count))],
    };

    private static bool IsReal(Matrix matrix) =>
        matrix is not Matrix<Complex> complex || complex.Elements.ToArray().All(element => Math.Abs(element.Im) < Noise);

    private static Matrix RealPart(Matrix matrix) =>
        matrix is Matrix<Complex> complex ? Matrix<Real>.From(complex.Rows, complex.Columns, (i, j) => complex[i, j].Re) : matrix;
}
