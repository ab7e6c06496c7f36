using Rose.Algebra;
using Rose.Analysis.Bonding;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.Oxidation;
using Rose.Analysis.References;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Analysis.Chemistry;

/// <summary>What the density matrix in the basis of the intrinsic orbitals says about the fragments.</summary>
internal sealed record Populations(IReadOnlyList<Fragment> Fragments, IReadOnlyList<BondOrder> BondOrders, double OxidationClarity)
{
    private const double WeakestBond = 0.01;

    /// <summary>The electrons outside the intrinsic orbitals, which the charges include.</summary>
    public double ElectronsOutside { get; private init; }

    /// <summary>The ligands, metal atoms and molecules.</summary>
    public IReadOnlyList<Part> Parts { get; private init; } = [];

    public static Populations Of<T>(
        IntrinsicMolecule<T> intrinsic, Connectivity bonds, OxidationStates states, IReadOnlyList<double> mulliken)
        where T : unmanaged, IScalar<T>
    {
        var (molecule, references) = (intrinsic.Molecule, intrinsic.References);
        var spins = Array.ConvertAll(intrinsic.Spins, basis => SpinPopulations.Of(basis, references, intrinsic.FullOccupation));
        var shells = ShellPopulations(intrinsic.Spins[0].Character.Shells, spins);
        double[]? unpaired = UnpairedElectrons.Of(intrinsic);
        double unpolarized = molecule.HasKnownSpin ? 0 : double.NaN;

        Fragment Describe(FragmentDefinition fragment, int k)
        {
            int nuclear = fragment.Atoms.Sum(atom => molecule.Atoms[atom].NuclearCharge);
            var only = fragment.Parts.Count == 1 ? fragment.Parts[0] : null;
            double effective = Math.Round(nuclear - spins.Sum(spin => spin.FormalElectrons[k]), 6) + 0.0;
            var verdict = states.Of(fragment.Atoms);
            return new()
            {
                Name = fragment.Name,
                Atoms = fragment.Atoms,
                Charge = nuclear - spins.Sum(spin => spin.Electrons[k]),
                Spin = spins is [var alpha, var beta] ? alpha.Electrons[k] - beta.Electrons[k] : unpolarized,
                Unpaired = unpaired?[k],
                MullikenCharge = fragment.Atoms.Sum(atom => molecule.Atoms[atom].NuclearCharge - mulliken[atom]),
                OxidationState = verdict.State,
                OxidationConfidence = verdict.Confidence,
                OxidationDoubt = verdict.Doubt,
                EffectiveOxidationState = effective,
                Shells = [.. fragment.Parts.Where(part => part.Atoms.Length == 1).SelectMany(atom => ShellsOf(atom, shells))],
                ReferenceFile = only?.Origin,
                Fit = only?.Rmsd * Point.AngstromPerBohr,
            };
        }

        Fragment[] fragments = [.. references.Fragments.Select(Describe)];
        return new(fragments, Orders(spins, references, bonds), spins.Min(spin => spin.OxidationClarity))
        {
            ElectronsOutside = spins.Sum(spin => spin.Outside),
            Parts = PartFinder.Of(intrinsic, fragments, states, bonds),
        };
    }

    private static List<BondOrder> Orders(SpinPopulations[] spins, ReferenceSet references, Connectivity bonds)
    {
        var indices = spins is [var alpha, var beta] ? alpha.Bonds + beta.Bonds : spins[0].Bonds;
        var orders = new List<BondOrder>();
        for (int k = 0; k < indices.Rows; k++)
        {
            for (int l = k + 1; l < indices.Rows; l++)
            {
                double order = indices[l, k].Re;
                if (order < WeakestBond)
                    continue;
                bool isBond = DrawnBonds.Includes(references.Fragments[k].Atoms, references.Fragments[l].Atoms, order, bonds);
                orders.Add(new(k, l, order) { IsBond = isBond });
            }
        }
        return orders;
    }

    private static ILookup<int, ShellPopulation> ShellPopulations(IReadOnlyList<AtomicShell> shells, SpinPopulations[] spins) => shells
        .Select((shell, s) => new ShellPopulation(shell.Atom, shell.Name, spins.Sum(spin => spin.Shells[s]), shell.Subshell.IsCore))
        .ToLookup(shell => shell.Atom);

    /// <summary>A frozen shell of a reference calculation is still among the atomic functions, but holds nothing.</summary>
    private static IEnumerable<ShellPopulation> ShellsOf(Reference atom, ILookup<int, ShellPopulation> shells)
    {
        bool hasFrozenCore = atom.Spins[0].Core.Columns > 0;
        return shells[atom.Atoms[0]].Where(shell => !(hasFrozenCore && shell.IsCore && shell.Electrons < 0.1));
    }
}
