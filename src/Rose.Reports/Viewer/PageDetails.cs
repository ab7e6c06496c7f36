using Rose.Analysis.Naming;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Method;
using Rose.Reports.Text;
using static System.FormattableString;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Viewer;

/// <summary>The input, reference and settings in words: what the methods section of a paper needs.</summary>
internal static class PageDetails
{
    public static IEnumerable<(string Name, string? Value)> Of(Result result) =>
        Calculation(result).Concat(Settings(result.Job)).Concat(Outcome(result)).Where(detail => !string.IsNullOrEmpty(detail.Value));

    private static (string Name, string? Value)[] Calculation(Result result)
    {
        var molecule = result.Input.Wavefunction;
        var atoms = molecule.Atoms.Select((atom, index) => (Name: Names.Of(molecule.Atoms, index), atom.CoreElectrons, atom.IsGhost));
        var cores = atoms.Where(atom => atom.CoreElectrons > 0).Select(atom => $"{atom.Name}: {atom.CoreElectrons}");
        return
        [
            ("File", $"{result.Input.Path} ({result.Input.Format})"),
            ("Cell", molecule.Cell is { } cell ? CellLine.Words(cell, molecule.Mesh) : null),
            ("Orbitals", Names.Of(molecule.Kind) + (molecule.Hamiltonian is { } hamiltonian ? $", {Names.Of(hamiltonian)}" : "")),
            ("Density", molecule.Density.Name + (molecule.HasKnownSpin ? "" : "; the file has no spin density")),
            ("Basis", $"{molecule.Basis.Size} {(molecule.Basis.HasSlaterShells ? "Slater" : "Gaussian")} functions"),
            ("Energy", molecule.Energy is { } energy ? $"{Fixed(energy, 8)} hartree" : null),
            ("Electrons in pseudopotentials or frozen cores", string.Join(", ", cores)),
            ("Ghost atoms", string.Join(", ", atoms.Where(atom => atom.IsGhost).Select(atom => atom.Name))),
            ("Reference", result.Reference),
            ("Span", $"{Percent(result.Span.Mean)} % of the occupied orbitals; least, {Percent(result.Span.Worst)} %"),
            .. result.Notices.Where(notice => notice.IsNote).Select(note => ("Note", (string?)note.Message)),
        ];
    }

    private static (string Name, string? Value)[] Settings(Job job) =>
    [
        ("Settings from", job.Source),
        ("Construction", job.Construction == Construction.Revised ? "revised" : "standard"),
        ("Exponent", Count(job.Exponent)),
        ("Inner shells", job.FreezeCore ? "frozen, and not listed" : "localized"),
        ("Groups", string.Join("; ", job.Groups.Select(group => $"{group.Name} = {group.Atoms}"))),
        ("Energy window", job.Window == EnergyWindow.All ? null : Invariant($"{job.Window.Lowest} to {job.Window.Highest} hartree")),
        ("Orbitals chosen", job.Orbitals is null ? null : NumberList.Format(job.Orbitals)),
        ("Recanonicalised", job.Recanonicalize ? "in the orbital files; this page shows the localized orbitals" : null),
    ];

    private static (string Name, string? Value)[] Outcome(Result result) =>
    [
        .. result.Spaces.Where(space => space.Orbitals.Count > 0).Select(space => (
            $"{(space.IsActive ? "Active" : space.IsOccupied ? "Occupied" : "Valence virtual")} {Names.Prefix(space.Spin)}orbitals",
            (string?)$"functional {Fixed(space.Functional, 6)}, " +
                $"{(space.Converged ? "converged" : "NOT CONVERGED")} after {space.Iterations} iterations")),
        ("Dipole", result.Input.Wavefunction.Cell is null ? Dipole(result.Moments) : null),
        ("Program", $"Rose {typeof(PageDetails).Assembly.GetName().Version?.ToString(3)}"),
    ];

    private static string Dipole(MolecularMoments moments) =>
        $"{Fixed(moments.Dipole.Length * MolecularMoments.DebyePerUnit, 3)} debye, about the centre of nuclear charge";
}
