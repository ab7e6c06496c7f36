using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Host.Results;
using Rose.Method;

namespace Rose.Analysis.Embedding;

/// <summary>Diagonalises the Fock matrix within the orbitals of each fragment, separately for each occupation.</summary>
internal static class Recanonicalization
{
    public static (List<OrbitalBlock<T>> Blocks, FragmentEnergies[] Energies) Of<T>(
        List<OrbitalBlock<T>> localized, Fock fock, ReferenceSet references)
        where T : unmanaged, IScalar<T>
    {
        var fragments = references.Fragments;
        var blocks = new List<OrbitalBlock<T>>();
        foreach (var equallyOccupied in localized.GroupBy(block => block.Occupation))
        {
            for (int k = 0; k < fragments.Count; k++)
            {
                var canonical = fock.Canonicalize(Matrix<T>.Join([.. equallyOccupied.Select(block => block.OwnedBy(k))]));
                string label = $"{(equallyOccupied.Key > 0 ? "occupied" : "virtual")} {fragments[k].Name}";
                blocks.Add(new(canonical, equallyOccupied.Key, label) { Owners = [.. Enumerable.Repeat(k, canonical.Columns)] });
            }
        }

        var byOwner = blocks.Where(block => block.Owners.Length > 0).ToLookup(block => block.Owners[0]);
        double[] Energies(int k, bool occupied) =>
            [.. byOwner[k].Where(block => block.Occupation > 0 == occupied).SelectMany(block => fock.Diagonal(block.Vectors)).Order()];
        return (blocks, [.. fragments.Select((_, k) => new FragmentEnergies(Energies(k, occupied: true), Energies(k, occupied: false)))]);
    }
}
