using Rose.AtomGenerator;
using Rose.Atoms;
using Rose.Model;

namespace Rose.Tests.Atoms;

public class HartreeFockTests
{
    /// <summary>Hydrogen's is exact. The others are the limits that numerical Hartree-Fock programs give, to six decimals.</summary>
    [Theory]
    [InlineData(1, -0.5)]
    [InlineData(3, -7.432727)]
    [InlineData(9, -99.409349)]
    [InlineData(10, -128.547098)]
    [InlineData(18, -526.817513)]
    [InlineData(36, -2752.054977)]
    [InlineData(54, -7232.138364)]
    public void Total_energies_reach_the_Hartree_Fock_limit(int element, double limit) =>
        Assert.Equal(1, HartreeFock.NonRelativistic(element).Energy / limit, 1e-6);

    [Fact]
    public void Hydrogen_is_lowered_as_Diracs_formula_says()
    {
        const double C2 = RadialBasis.SpeedOfLight * RadialBasis.SpeedOfLight;
        double lowering = C2 * (Math.Sqrt(1 - 1 / C2) - 1) + 0.5, nonRelativistic = HartreeFock.NonRelativistic(1).Energy;
        Assert.Equal(lowering, HartreeFock.Relativistic(1).FourComponent.Energy - nonRelativistic, 1e-8);
        Assert.Equal(lowering, HartreeFock.ScalarRelativistic(1).Energy - nonRelativistic, 1e-8);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(57)]
    public void The_table_holds_what_the_solver_finds(int element)
    {
        foreach (var (index, atom) in TableWriter.Solve(element).Index())
        {
            var stored = AtomTable.Read(element, (Hamiltonian)index);
            Assert.Equal(atom.Orbitals.Sum(orbital => orbital.Components.Length), stored.Count);
            foreach (var function in stored)
            {
                var orbital = atom.Orbitals.Single(orbital => orbital.Subshell.N == function.N && orbital.Symmetry == function.Symmetry);
                double[] solved = orbital.Components[function.IsSmall ? 1 : 0];
                Assert.InRange(solved.Zip(atom.Grid.Values(function), (a, b) => (a - b) * (a - b)).Sum(), 0, 2e-5);
                Assert.Equal(1, function.Energy / orbital.Energy, 1e-4);
            }
        }
    }

    /// <summary>An f orbital in its outer well, or an unbound virtual one, would be several times larger.</summary>
    [Theory]
    [InlineData(37, 54)]
    [InlineData(55, 86)]
    [InlineData(87, 118)]
    public void No_orbital_is_larger_than_the_alkali_atom_of_its_period(int alkali, int nobleGas)
    {
        var grid = new RadialGrid();
        foreach (var hamiltonian in Enum.GetValues<Hamiltonian>())
        {
            double limit = AtomTable.Read(alkali, hamiltonian).Max(MeanRadius);
            for (int element = alkali + 1; element <= nobleGas; element++)
                Assert.InRange(AtomTable.Read(element, hamiltonian).Max(MeanRadius), 1, limit);
        }

        double MeanRadius(RadialFunction function) => grid.Values(function).Select((value, i) => grid.Radii[i] * value * value).Sum();
    }
}
