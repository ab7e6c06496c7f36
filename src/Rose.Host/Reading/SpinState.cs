using Rose.Adapters;
using Rose.Model;

namespace Rose.Host.Reading;

/// <summary>Settles the spin, from the occupations and the multiplicity that the user or else the file gives.</summary>
internal static class SpinState
{
    /// <summary>The user's multiplicity replaces the file's.</summary>
    public static Wavefunction WithGiven(Wavefunction stated, ReadOptions options)
    {
        if (options.Multiplicity is not { } given)
            return stated.StatedMultiplicity < 1 ? stated with { StatedMultiplicity = null } : stated;
        if (given < 1)
            throw new InputException($"the multiplicity must be 1 or more, not {given}");
        if (stated.Kind is OrbitalKind.Spinor or OrbitalKind.Kramers)
        {
            const string Text = "--multiplicity has no effect: spinors have the spin that their coefficients give them";
            return stated.With(new(Codes.OptionWithoutEffect, Text, ("option", "multiplicity")));
        }
        var replaced = stated with { StatedMultiplicity = given };
        return stated.StatedMultiplicity is { } own && own != given
            ? replaced.With(new(Codes.MultiplicityOverridden, $"the file states the multiplicity {own}, but {given} was given"))
            : replaced;
    }

    /// <param name="settled">Orbitals with their final occupations.</param>
    /// <param name="stated">The same as the adapter reported them.</param>
    /// <param name="options">What the user says about them.</param>
    /// <exception cref="InputException">The user's multiplicity is not one that the orbitals can have.</exception>
    public static Wavefunction Settle(Wavefunction settled, Wavefunction stated, ReadOptions options) => settled switch
    {
        { Kind: OrbitalKind.Spinor or OrbitalKind.Kramers } => settled,
        { Kind: OrbitalKind.Unrestricted } => OfTwoSets(settled, wereOne: stated.Sets.Count == 1, options),
        { Density.IsFractional: true } => OfNaturalOrbitals(settled, options),
        _ => OfOneSet(settled, options),
    };

    private static Wavefunction OfTwoSets(Wavefunction settled, bool wereOne, ReadOptions options)
    {
        int excess = (int)Math.Round(Math.Abs(settled.Sets[0].Electrons - settled.Sets[1].Electrons));
        if (options.Multiplicity is { } given && given != excess + 1)
            throw Mismatch(given, $"it has {excess} more electrons of one spin than of the other");
        return wereOne && settled.StatedMultiplicity != excess + 1 ? Assumed(settled, excess, options) : settled;
    }

    /// <summary>A singlet has no spin density. That of another state cannot be had from orbitals that are summed over spin.</summary>
    private static Wavefunction OfNaturalOrbitals(Wavefunction settled, ReadOptions options)
    {
        int electrons = (int)Math.Round(settled.Electrons + settled.Density.MissingElectrons);
        if (options.Multiplicity is { } given && !CanCouple(electrons, given))
            throw Mismatch(given, $"it has {electrons} electrons");
        bool isSinglet = settled.StatedMultiplicity == 1 && electrons % 2 == 0;
        bool isUnpolarized = isSinglet || (settled.Density.IsUnpolarized && options.Multiplicity is null);
        return settled with { Kind = OrbitalKind.Restricted, Density = settled.Density with { IsUnpolarized = isUnpolarized } };
    }

    private static Wavefunction OfOneSet(Wavefunction settled, ReadOptions options)
    {
        var set = settled.Sets[0];
        var shared = settled with { Kind = OrbitalKind.Restricted };
        if (!set.Occupations.All(double.IsInteger))
            return options.Multiplicity > 1 ? throw Mismatch(options.Multiplicity.Value, "both spins share its open shells") : shared;

        int singles = set.Occupations.Count(occupation => occupation == 1);
        if (options.Multiplicity is { } given && !CanCouple(singles, given))
            throw Mismatch(given, $"it has {singles} singly occupied orbitals");
        if (singles == 0 || (set.Counting == Counting.SpinAveraged && options.Multiplicity is null))
            return shared;

        var highSpin = settled with { Kind = OrbitalKind.RestrictedOpen };
        if (settled.StatedMultiplicity is not { } multiplicity || !CanCouple(singles, multiplicity))
            return settled.Kind == OrbitalKind.RestrictedOpen ? highSpin : Assumed(highSpin, singles, options);
        if (multiplicity == singles + 1)
            return highSpin with { Sets = [set with { Counting = Counting.Electrons }] };

        // Below the highest spin the state is no determinant, and only a singlet's spin density is known.
        return shared with { Sets = [set with { Counting = Counting.SpinAveraged }] };
    }

    private static bool CanCouple(int electrons, int multiplicity) => multiplicity <= electrons + 1 && (electrons + multiplicity) % 2 == 1;

    private static Wavefunction Assumed(Wavefunction highSpin, int singles, ReadOptions options)
    {
        if (singles < 2 || options.IsReference)
            return highSpin;
        string text = $"the file does not say how its {singles} single electrons are coupled; " +
            $"high spin is assumed (multiplicity {singles + 1})";
        return highSpin.With(new(Codes.HighSpinAssumed, text, ("multiplicity", singles + 1))
        {
            Advice = "confirm or correct it with --multiplicity",
        });
    }

    private static InputException Mismatch(int given, string finding) =>
        new Notice(Codes.MultiplicityMismatch, $"{finding}, so it cannot have the multiplicity {given}", ("multiplicity", given))
        {
            Advice = "correct --multiplicity, or leave it out",
        }.Refusal();
}
