using Rose.Analysis.Analyses.Oxidation;
using Rose.Analysis.Method.References;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>The fragments and the parts with their electrons. The public <c>Result</c> documents each member.</summary>
internal sealed record PopulationFindings(
    IReadOnlyList<Fragment> Fragments, IReadOnlyList<Part> Parts, IReadOnlyList<BondOrder> BondOrders, double OxidationClarity,
    double ElectronsOutside);

/// <summary>What the density matrix in the basis of the intrinsic orbitals says about the fragments, beside Mulliken's charges.</summary>
internal readonly struct PopulationAnalysis(IReadOnlyList<double> mulliken) : IAnalysis
{
    public Finding Run<T>(MolecularStructure<T> structure, Findings earlier)
        where T : unmanaged, IScalar<T>
    {
        var (intrinsic, states) = (structure.Intrinsic, earlier.Find<OxidationStates>()!);
        var (molecule, references, charges) = (intrinsic.Molecule, intrinsic.References, mulliken);
        var spins = Array.ConvertAll(intrinsic.Cells, basis => SpinPopulations.Of(intrinsic, basis));
        var shells = ShellPopulations(intrinsic.Spins[0].Character.Shells, spins);
        double[]? unpaired = UnpairedElectrons.Of(intrinsic);
        double unpolarized = molecule.HasKnownSpin ? 0 : double.NaN;

        Fragment Describe(FragmentDefinition fragment, int k)
        {
            int nuclear = fragment.Atoms.Sum(atom => molecule.Atoms[atom].NuclearCharge);
            var only = fragment.Parts.Count == 1 ? fragment.Parts[0] : null;
            double effective = Math.Round(nuclear - spins.Sum(spin => spin.FormalElectrons[k]), 6) + 0.0;
            var state = states.Of(fragment.Atoms);
            return new()
            {
                Name = fragment.Name,
                Atoms = fragment.Atoms,
                Charge = nuclear - spins.Sum(spin => spin.Electrons[k]),
                Spin = spins is [var alpha, var beta] ? alpha.Electrons[k] - beta.Electrons[k] : unpolarized,
                Unpaired = unpaired?[k],
                MullikenCharge = fragment.Atoms.Sum(atom => charges[atom]),
                OxidationState = state.State,
                OxidationConfidence = state.Confidence,
                OxidationDoubt = state.Doubt,
                OxidationAlternatives = state.Alternatives,
                EffectiveOxidationState = effective,
                Shells = [.. fragment.Parts.Where(part => part.Atoms.Length == 1).SelectMany(atom => ShellsOf(atom, shells))],
                ReferenceFile = only?.Origin,
                Fit = only?.Rmsd * Point.AngstromPerBohr,
            };
        }

        Fragment[] fragments = [.. references.Fragments.Select(Describe)];
        var parts = PartPopulations.Of(intrinsic, fragments, states, structure.Bonds);
        double clarity = spins.Min(spin => spin.OxidationClarity), outside = spins.Sum(spin => spin.Outside);
        var found = new PopulationFindings(fragments, parts, BondOrders.Of(structure), clarity, outside);
        return Invariants.Hold(SpinShares.AddedTo(found, intrinsic), molecule);
    }

    private static ILookup<int, ShellPopulation> ShellPopulations(IReadOnlyList<AtomicShell> shells, SpinPopulations[] spins) => shells
        .Select((shell, s) => new ShellPopulation(shell.Atom, shell.Name, spins.Sum(spin => spin.Shells[s]), shell.Subshell.IsCore)
        {
            LowerLevel = spins[0].LowerLevels?[s],
        })
        .ToLookup(shell => shell.Atom);

    /// <summary>A frozen shell of a reference calculation is still among the atomic functions, but holds nothing.</summary>
    private static IEnumerable<ShellPopulation> ShellsOf(Reference atom, ILookup<int, ShellPopulation> shells)
    {
        bool hasFrozenCore = atom.Spins[0].Core.Columns > 0;
        return shells[atom.Atoms[0]].Where(shell => !(hasFrozenCore && shell.IsCore && shell.Electrons < 0.1));
    }
}
