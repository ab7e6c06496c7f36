using Rose.Analysis.Naming;
using Rose.Analysis.Settings;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Host.Wording;

/// <summary>Finds the cause behind a refusal of the references: the geometry, or files that were taken for references.</summary>
internal static class Causes
{
    /// <summary>In ångström: half of the shortest bond.</summary>
    private const double Colliding = 0.37;

    public static TResult Explain<TResult>(IReadOnlyList<Atom> atoms, IReadOnlyList<FragmentSource> sources, Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (InputException fault) when (BlamesReferences(fault.Notice) && Collision(atoms) is { } collision)
        {
            throw collision.Refusal(inner: fault);
        }
        catch (InputException fault) when (fault.Notice.Code is Codes.NoReferenceAtom or Codes.AtomsUncovered && sources.Count > 0)
        {
            string[] files = [.. sources.Select(source => source.Title).Distinct()];
            throw (fault.Notice with { Text = $"{fault.Notice.Text}, with {Names.Some(files)} taken as references" }).Refusal(inner: fault);
        }
    }

    private static bool BlamesReferences(Notice notice) => notice.Code is Codes.DependentReferences or Codes.DependentIntrinsicOrbitals
        or Codes.PoorSpan or Codes.TooFewReferences or Codes.BasisBelowMinimal;

    private static Notice? Collision(IReadOnlyList<Atom> atoms)
    {
        int[] real = Indices.Where(atoms.Count, a => !atoms[a].IsGhost);
        foreach (int a in real)
        {
            double Distance(int b) => (atoms[a].Position - atoms[b].Position).Length * Point.AngstromPerBohr;
            if (Array.FindAll(real, b => b > a && Distance(b) < Colliding) is not [var other, ..])
                continue;
            string[] names = [Names.Of(atoms, a), Names.Of(atoms, other)];
            string text = Invariant($"{names[0]} and {names[1]} are only {Distance(other):0.00} Å apart, too close to be told apart");
            return new(Codes.AtomsCollide, text, ("atoms", names), ("distance_angstrom", Distance(other)));
        }
        return null;
    }
}
