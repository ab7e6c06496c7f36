using Rose.Analysis.Naming;
using Rose.Analysis.Settings;
using Rose.Host.Jobs;

namespace Rose.Analysis.Bonding;

/// <summary>Takes the ligands, metal atoms and molecules as the fragments.</summary>
internal static class AutoGroups
{
    /// <summary>The settings, with a group for each piece if they ask for that.</summary>
    public static ReferenceSettings Resolve(ReferenceSettings settings, Connectivity bonds) => settings.AutoGroups
        ? settings with { Groups = [.. bonds.Pieces.Select(piece => new AtomGroup(piece.Name, NumberList.Format(piece.Atoms)))] }
        : settings;
}
