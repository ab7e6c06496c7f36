using Rose.Adapters;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Cli.Diagnosis;

/// <summary>Puts what an adapter reads through the gate, and where it fails, finds the change that would let it pass.</summary>
internal static class AdapterCheck
{
    private const string WrongCell = "the orbitals are periodic, so a wrong cell can also be the cause";

    public static CheckReport Run(InputFile file, IAdapter adapter, ReadOptions options)
    {
        var report = new CheckReport(file.Path, adapter.Format, []);
        var stage = Fault.Reading;
        try
        {
            var wavefunction = Reader.ReadUnchecked(file, adapter, options);
            stage = Fault.Shape;
            Gate.CheckShape(wavefunction);

            var basis = wavefunction.Basis;
            report = report with { Shells = [.. ShellFamily.Of(basis).Select(family => family.Name)] };
            if (wavefunction.Mesh is not null)
            {
                // The search for a wrong convention works on real overlaps, which bands have only at Gamma.
                report = report with { OrthonormalityError = Gate.OrthonormalityError(wavefunction) };
                stage = report.OrthonormalityError <= Gate.OrthonormalityTolerance ? Fault.Electrons : Fault.Orthonormality;
                Admission.Of(wavefunction, options);
                return report;
            }
            var (orbitals, error) = wavefunction.Sets
                .Select(set => (set.Coefficients, Error: ErrorOf(basis, set.Coefficients))).MaxBy(set => set.Error);
            report = report with { OrthonormalityError = error };
            if (!double.IsFinite(error))
                throw new InputException("some coefficients are not finite");
            if (error > Gate.OrthonormalityTolerance && !Gate.IsOnlyRounded(wavefunction))
                return report with { Findings = Diagnose(basis, orbitals), Notes = basis.Cell is null ? [] : [WrongCell] };

            stage = Fault.Electrons;
            Admission.Of(wavefunction, options);
            return report with { Notes = [.. BlindSpots(wavefunction.Atoms)] };
        }
        catch (InputException fault)
        {
            return report with { Findings = [new(stage, fault.Message, Origin(fault))] };
        }
    }

    private static double ErrorOf(Basis basis, Matrix orbitals) =>
        OrbitalOverlaps.OrthonormalityError(basis, orbitals) is var error && !double.IsNaN(error) ? error : double.PositiveInfinity;

    private static IReadOnlyList<Finding> Diagnose(Basis basis, Matrix orbitals)
    {
        var rereadings = Rereading.Of(basis, orbitals).ToList();
        if (rereadings.Find(other => ErrorOf(other.Basis, other.Orbitals) <= Gate.OrthonormalityTolerance) is { } enough)
            return [enough.Mistake];

        var asRead = Explain(basis, orbitals);
        if (asRead.IsComplete)
        {
            return asRead.Findings.Count > 0 ? asRead.Findings : [new(Fault.Orthonormality,
                "the conventions seem right, but the orbitals are not orthonormal",
                "look for lost digits in the coefficients, exponents, positions and unit of length, or a few damaged orbitals")];
        }
        foreach (var other in rereadings)
        {
            // The adapter's own reordering acted on the wrong index of a transposed matrix, so what else seems wrong may not be.
            if (Explain(other.Basis, other.Orbitals) is { IsComplete: true } rest)
                return other.Mistake.Fault == Fault.Transposed ? [other.Mistake] : [other.Mistake, .. rest.Findings];
        }
        return asRead.Findings;
    }

    private static Explanation Explain(Basis basis, Matrix orbitals) =>
        ImpliedOverlap.Of(basis, orbitals)?.Explain() ?? new OrbitalSample(basis, orbitals).Explain();

    /// <summary>Mirrored orbitals are still orthonormal if the mirror leaves every atom in place.</summary>
    private static IEnumerable<string> BlindSpots(IReadOnlyList<Atom> atoms)
    {
        (char Name, Point Direction)[] axes = [('x', new(1, 0, 0)), ('y', new(0, 1, 0)), ('z', new(0, 0, 1))];
        return from axis in axes
               where atoms.All(atom => Math.Abs((atom.Position - atoms[0].Position).Dot(axis.Direction)) < 1e-3)
               select $"every atom has the same {axis.Name}, so wrong signs of functions odd in {axis.Name} can go unseen";
    }

    /// <summary>Where the adapter crashed, for its author.</summary>
    private static string? Origin(InputException fault) => fault.InnerException?.StackTrace is { } trace
        ? "it was thrown " + string.Join(", ", trace.Split('\n', StringSplitOptions.TrimEntries).Take(4)) : null;
}
