using Rose.Algebra;
using Rose.Analysis.Intrinsic;
using Rose.Analysis.References;
using Rose.Host.Results;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Analysis.Chemistry;

/// <summary>What the density matrix in the basis of the intrinsic orbitals says about the fragments.</summary>
internal sealed record Populations(IReadOnlyList<Fragment> Fragments, IReadOnlyList<BondOrder> BondOrders, double OxidationClarity)
{
    private const double WeakestBond = 0.01;

    /// <summary>The electrons outside the intrinsic orbitals, which the charges include.</summary>
    public double ElectronsOutside { get; private init; }

    public static Populations Of<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        var (molecule, references) = (intrinsic.Molecule, intrinsic.References);
        var spins = Array.ConvertAll(intrinsic.Spins, basis => SpinPopulations.Of(basis, references, intrinsic.FullOccupation));
        var mulliken = OrbitalOverlaps.MullikenPopulations(molecule);
        var shells = ShellPopulations(intrinsic.Spins[0].Character.Shells, spins);
        double[]? unpaired = UnpairedElectrons.Of(intrinsic);
        double unpolarized = molecule.HasKnownSpin ? 0 : double.NaN;

        Fragment Describe(FragmentDefinition fragment, int k)
        {
            int nuclear = fragment.Atoms.Sum(atom => molecule.Atoms[atom].NuclearCharge);
            var only = fragment.Parts.Count == 1 ? fragment.Parts[0] : null;
            return new()
            {
                Name = fragment.Name,
                Atoms = fragment.Atoms,
                Charge = nuclear - spins.Sum(spin => spin.Electrons[k]),
                Spin = spins is [var alpha, var beta] ? alpha.Electrons[k] - beta.Electrons[k] : unpolarized,
                Unpaired = unpaired?[k],
                MullikenCharge = fragment.Atoms.Sum(atom => molecule.Atoms[atom].NuclearCharge - mulliken[atom]),
                OxidationState = Math.Round(nuclear - spins.Sum(spin => spin.FormalElectrons[k]), 6) + 0.0,
                Shells = [.. fragment.Parts.Where(part => part.Atoms.Length == 1).SelectMany(atom => ShellsOf(atom, shells))],
                ReferenceFile = only?.Origin,
                Fit = only?.Rmsd * Point.AngstromPerBohr,
            };
        }

        return new([.. references.Fragments.Select(Describe)], Bonds(spins), spins.Min(spin => spin.OxidationClarity))
        {
            ElectronsOutside = spins.Sum(spin => spin.Outside),
        };
    }

    private static List<BondOrder> Bonds(SpinPopulations[] spins)
    {
        var bonds = spins is [var alpha, var beta] ? alpha.Bonds + beta.Bonds : spins[0].Bonds;
        var orders = new List<BondOrder>();
        for (int k = 0; k < bonds.Rows; k++)
        {
            for (int l = k + 1; l < bonds.Rows; l++)
            {
                if (bonds[l, k].Re >= WeakestBond)
                    orders.Add(new(k, l, bonds[l, k].Re));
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
