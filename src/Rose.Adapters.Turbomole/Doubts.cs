using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Turbomole;

/// <summary>What a user should know about a run whose orbitals were read.</summary>
internal static class Doubts
{
    public static IEnumerable<Notice> About(Wavefunction run, Control control, StoredOrbitals[] stored, int pointCharges)
    {
        if (!stored.All(orbitals => orbitals.IsConverged))
            yield return new(Codes.ScfNotConverged, "the orbitals were saved during an iteration (scfdump), so the SCF has not converged");
        else if (control.Arguments("$actual step") is [("dscf" or "ridft") and var program, ..])
            yield return new(Codes.RunUnfinished,
                $"{program} is still running or has failed, so the orbitals may be those of an earlier run");

        if (pointCharges > 0)
        {
            yield return new(Codes.PointCharges,
                $"{pointCharges} charged centres are no atoms, and are taken for the molecule's surroundings",
                ("count", pointCharges));
        }
        else if (!run.MayHideCores && LastCharge(control) is { } charge && Math.Abs(charge - run.Charge) > 0.01)
        {
            yield return new(Codes.OccupationsChanged,
                Invariant($"the occupations give the charge {run.Charge:0.##}, but the last SCF had {charge:0.##}; run it again"),
                ("charge", charge));
        }
    }

    private static double? LastCharge(Control control) => Words.Real(control.FirstLine("$charge from").FirstOrDefault());
}
