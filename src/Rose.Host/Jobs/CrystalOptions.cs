using Rose.Analysis.Settings;
using Rose.Host.Wording;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>Refuses what Rose can do only for a molecule, so that a crystal never gets a molecule's answer.</summary>
internal static class CrystalOptions
{
    /// <exception cref="InputException">The calculation is periodic, and the job asks for such a thing.</exception>
    public static void Check(Job job, Wavefunction calculation, IReadOnlyList<FragmentSource> sources)
    {
        if (calculation.Cell is null)
            return;
        bool onMesh = calculation.Mesh is not null;
        string? format = job.Write.Except(MoleculesOnly.OtherFormats).FirstOrDefault();
        (string What, bool IsAsked)[] cases =
        [
            ("--lewis", job.Lewis),
            ("--frontier", job.Frontier != 0),
            ("--between", job.Between.Count > 0),
            ("--nocv", job.Nocv),
            ("a further analysis", job.Analyses.Count > 0),
            ("--avas", job.Active.Count > 0),
            ("--recanonicalize", job.Recanonicalize || job.RecanonicalizeGroups.Count > 0 || job.FragmentXyz is not null),
            ("--hard-virtuals", job.HardVirtuals),
            ("--virtual-source", job.CorrelatingVirtuals),
            ("--occupied-mode", job.OccupiedMode != OrbitalMode.Localized),
            ("--virtual-mode", job.VirtualMode != OrbitalMode.Localized),
            ("--check", job.Check),
            ("--onto", job.Onto is not null),
            ($"--write {format}", format is not null),
            ("--window, on a mesh,", onMesh && job.Window != EnergyWindow.All),
            ("--orbitals, on a mesh,", onMesh && job.Orbitals is not null),
            ("--multiplicity, on a mesh,", onMesh && job.Reading.Multiplicity is not null),
            ("a molecular fragment's file", sources.Any(source => source.RealAtoms.Length > 1)),
        ];
        foreach (var (what, _) in cases.Where(entry => entry.IsAsked))
            throw MoleculesOnly.Refusal(what);
    }
}
