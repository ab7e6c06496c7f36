using Rose.Adapters;
using Rose.Analysis.Evidence;
using Rose.Model;
using static System.FormattableString;
using static Rose.Analysis.Evidence.OccupationNumbers;

namespace Rose.Host.Reading;

/// <summary>Tells what fractional occupations stand for: a blurred determinant, evenly filled shells, smearing or correlation.</summary>
internal static class Fractions
{
    /// <summary>So much may be rounded away in one orbital, and in all together.</summary>
    private const double Slight = 1e-3, SlightInAll = 1e-2;

    /// <summary>The most by which printed occupations miss their sum. A set that may be truncated is given less.</summary>
    private const double Misprinted = 0.05, MisprintedIfPartial = 2e-3;

    /// <summary>A reference needs only to know which orbitals are occupied, so smearing up to this is rounded in it.</summary>
    private const double SlightInReference = 0.1;

    public static Wavefunction Settle(Wavefunction stated, ReadOptions options)
    {
        int full = stated.FullOccupation;
        if (Array.TrueForAll(stated.AllOccupations(), double.IsInteger))
            return stated.Map(Math.Abs);

        var even = stated with { Sets = [.. stated.Sets.Select(set => EvenlyFilled(set, full))] };
        double[] changes = [.. stated.AllOccupations().Zip(even.AllOccupations(), (before, after) => Math.Abs(after - before))];
        double largest = changes.Max();
        bool mayBeEven = stated.Density is not { Kind: DensityKind.Correlated, Method: not null } && !MayBeSinglet(stated);
        if (mayBeEven && largest <= Slight && changes.Sum() <= SlightInAll)
            return Rounded(even, largest);

        var kind = stated.Density.IsFractional ? stated.Density.Kind
            : stated.Cell is not null || stated.Sets.All(Smearing.Explains) ? DensityKind.Smeared
            : DensityKind.Correlated;
        if (options.IsReference)
        {
            return kind == DensityKind.Smeared && largest < SlightInReference
                ? Rounded(even, largest)
                : stated.Map(occupation => occupation < Noise ? 0 : Math.Min(occupation, full));
        }
        var fractional = Completed(stated with { Density = stated.Density with { Kind = kind } }, options);
        return kind == DensityKind.Smeared
            ? Smearing.WithSpins(fractional)
            : fractional with { Sets = [.. fractional.Sets.Select(set => set with { Energies = null })] };
    }

    private static Wavefunction Rounded(Wavefunction even, double change)
    {
        even = even with { Density = even.Density with { Kind = DensityKind.Scf } };
        return change <= Noise ? even : even.With(new(Codes.OccupationsRounded,
            Invariant($"slightly fractional occupations were rounded, by at most {change:0.0e+0}"), ("change", change)));
    }

    /// <summary>The nearest occupations that are whole, or that spread a whole number of electrons evenly over a shell.</summary>
    private static OrbitalSet EvenlyFilled(OrbitalSet set, int full)
    {
        double[] open = [.. set.Occupations.Where(occupation => Departure(occupation) > Slight)];
        return set.Map(occupation =>
        {
            double[] shell = Departure(occupation) > Slight
                ? Array.FindAll(open, other => Math.Abs(other - occupation) <= 2 * Slight)
                : [occupation];
            return Math.Abs(Math.Clamp(Math.Round(shell.Sum()) / shell.Length, 0, full));
        });
    }

    /// <summary>Makes the occupations add up where only their printing is at fault, or else says what a truncated set lacks.</summary>
    private static Wavefunction Completed(Wavefunction wavefunction, ReadOptions options)
    {
        double[] occupations = wavefunction.AllOccupations();
        double sum = wavefunction.Electrons + wavefunction.Density.MissingElectrons, lack = Math.Round(sum) - sum;
        int functions = wavefunction.Basis.Shells.Sum(shell => 2 * shell.L + 1) * (wavefunction.Kind == OrbitalKind.Spinor ? 2 : 1);
        bool mayBeTruncated = wavefunction.Density.Kind == DensityKind.Correlated && wavefunction.Sets.Any(set => set.Count < functions)
            && occupations.Count(occupation => Departure(occupation) > Noise) > 1;
        bool isMisprinted = lack > -Misprinted && lack < (mayBeTruncated ? MisprintedIfPartial : Misprinted);
        double fractions = occupations.Sum(Departure);
        if (isMisprinted && Math.Abs(lack) < 0.5 * fractions)
            wavefunction = wavefunction.Map(occupation => occupation + lack * Departure(occupation) / fractions);
        else if (mayBeTruncated)
            wavefunction = wavefunction with { Density = wavefunction.Density with { MissingElectrons = Missing(wavefunction, options) } };

        double missing = wavefunction.Density.MissingElectrons;
        return missing == 0 || wavefunction.Notices.Any(notice => notice.Code == Codes.ElectronsMissing)
            ? wavefunction
            : wavefunction.With(new(Codes.ElectronsMissing,
                Invariant($"the file holds only some of the natural orbitals, and lacks {missing:0.###} electrons; ") +
                "the charges are too positive by that much in all", ("electrons", missing)));
    }

    /// <summary>The orbitals that are left out can hold only what the strongly occupied ones have lost.</summary>
    private static double Missing(Wavefunction wavefunction, ReadOptions options)
    {
        double sum = wavefunction.Electrons, nearest = wavefunction.AllOccupations().Sum(occupation => Math.Round(occupation));
        double lost = wavefunction.AllOccupations().Sum(occupation => Math.Max(Math.Round(occupation) - occupation, 0));
        double expected = Occupations.ExpectedElectrons(wavefunction, options);
        bool Fits(double electrons) => electrons > sum && electrons - sum < lost + Misprinted;
        return Fits(expected) ? expected - sum : Fits(nearest) ? nearest - sum : Fits(Math.Ceiling(sum)) ? Math.Ceiling(sum) - sum : 0;
    }
}
