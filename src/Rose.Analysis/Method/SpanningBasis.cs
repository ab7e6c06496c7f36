using Rose.Analysis.Bonding;
using Rose.Analysis.Method.Fragments;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Settings;
using Rose.Atoms;

namespace Rose.Analysis.Method;

/// <summary>
/// References, and intrinsic orbitals from them. An s-block atom has a single valence orbital, which is too few for a molecule such as
/// triplet Be2. So where the references cannot span the occupied orbitals, those atoms get the fewest empty shells that serve.
/// </summary>
internal static class SpanningBasis
{
    /// <exception cref="InputException">The references do not suit the molecule, however they are enlarged.</exception>
    public static IntrinsicMolecule<T> Of<T>(Wavefunction molecule, ReferenceSettings references, ConstructionSettings construction)
        where T : unmanaged, IScalar<T>
    {
        IntrinsicMolecule<T> Build(ReferenceSettings settings)
        {
            var choice = ReferenceBuilder.For(molecule, settings);
            var intrinsic = IntrinsicMolecule<T>.Of(molecule, choice.Candidates, construction);
            return intrinsic with { Notices = [.. choice.Notices, .. intrinsic.Notices] };
        }

        try
        {
            return Build(references);
        }
        catch (InputException fault)
            when (fault.Notice.Code is Codes.PoorSpan or Codes.TooFewReferences && references.ValenceShells.Count == 0)
        {
            if (Enlarged(molecule, shells => Build(references with { ValenceShells = shells }), fault.Notice) is { } enlarged)
                return enlarged;
            throw;
        }
    }

    /// <summary>The first trial that leaves no doubt, or else the one that spans best; null if all are refused.</summary>
    private static IntrinsicMolecule<T>? Enlarged<T>(
        Wavefunction molecule, Func<Dictionary<string, string>, IntrinsicMolecule<T>> build, Notice cause)
        where T : unmanaged, IScalar<T>
    {
        IntrinsicMolecule<T>? best = null;
        foreach (var shells in Trials(molecule))
        {
            IntrinsicMolecule<T> trial;
            try
            {
                trial = build(shells);
            }
            catch (InputException)
            {
                continue;
            }

            string added = new ValenceShells(shells).Description;
            var notice = new Notice(Codes.ReferencesEnlarged,
                $"the built-in atoms were enlarged by {added}, since without that {cause.Text}",
                ("shells", added));
            if (best is null || trial.Span.Worst > best.Span.Worst)
                best = trial with { Notices = [notice, .. trial.Notices] };
            if (!trial.Notices.Any(doubt => doubt.Code == Codes.PoorSpan))
                break;
        }
        return best;
    }

    /// <summary>One shell of one element, then all of one element, then all of all.</summary>
    private static IEnumerable<Dictionary<string, string>> Trials(Wavefunction molecule)
    {
        var empty = molecule.Atoms
            .Where(atom => !atom.IsGhost && PeriodicTable.IsMetal(atom.Element) && PeriodicTable.Block(atom.Element) == 0)
            .DistinctBy(atom => atom.Element)
            .OrderByDescending(atom => atom.Element)
            .ToDictionary(atom => atom.Symbol, atom => BuiltInAtoms.EmptyShells(atom.Element));
        foreach (var (symbol, shells) in empty)
        {
            foreach (string shell in shells)
                yield return new() { [symbol] = shell };
        }
        foreach (var (symbol, shells) in empty.Where(entry => entry.Value.Count > 1))
            yield return new() { [symbol] = string.Join('+', shells) };
        if (empty.Count > 1)
            yield return empty.ToDictionary(entry => entry.Key, entry => string.Join('+', entry.Value));
    }
}
