using Rose.Analysis.Method.Intrinsic;
using Rose.Method;

namespace Rose.Analysis.Method.Embedding;

/// <summary>Diagonalises the Fock matrix within the orbitals of each domain, separately for each occupation.</summary>
internal static class Recanonicalization
{
    /// <summary>The new blocks are owned by domains, not by fragments.</summary>
    public static (List<OrbitalBlock<T>> Blocks, FragmentEnergies[] Energies) Of<T>(
        List<OrbitalBlock<T>> localized, Fock fock, Domains domains)
        where T : unmanaged, IScalar<T>
    {
        var names = domains.Names;
        var inDomains = localized.Select(block => block with { Owners = Indices.Pick(domains.OfFragment, block.Owners) });
        var blocks = new List<OrbitalBlock<T>>();
        foreach (var equallyOccupied in inDomains.GroupBy(block => block.Occupation))
        {
            for (int k = 0; k < names.Count; k++)
            {
                var canonical = fock.Canonicalize(Matrix<T>.Join([.. equallyOccupied.Select(block => block.OwnedBy(k))]));
                string label = $"{(equallyOccupied.Key > 0 ? "occupied" : "virtual")} {names[k]}";
                blocks.Add(new(canonical, equallyOccupied.Key, label) { Owners = [.. Enumerable.Repeat(k, canonical.Columns)] });
            }
        }

        var byOwner = blocks.Where(block => block.Owners.Length > 0).ToLookup(block => block.Owners[0]);
        double[] Energies(int k, bool occupied) =>
            [.. byOwner[k].Where(block => block.Occupation > 0 == occupied).SelectMany(block => fock.Diagonal(block.Vectors)).Order()];
        FragmentEnergies Of(string name, int k) => new(Energies(k, occupied: true), Energies(k, occupied: false)) { Name = name };
        return (blocks, [.. names.Select(Of)]);
    }
}
