using Rose.Algebra;
using Rose.Method.Localization;
using Rose.Model;

namespace Rose.Tests.Core.Method;

/// <summary>The routes that only hundreds of orbitals take, against the plain ones.</summary>
public class LargeMoleculeTests
{
    private readonly Random random = new(7);

    [Fact]
    public void A_real_chain_ends_where_plain_sweeps_do() => ChainEndsWherePlainSweepsDo<Real>(bonds: 270);

    [Fact]
    public void A_complex_chain_ends_where_plain_sweeps_do() => ChainEndsWherePlainSweepsDo<Complex>(bonds: 200);

    [Fact]
    public void A_quaternion_chain_ends_where_plain_sweeps_do() => ChainEndsWherePlainSweepsDo<Quaternion>(bonds: 200);

    [Fact]
    public void Many_distant_waters_with_their_orbitals_mixed_give_the_results_of_one()
    {
        const int Copies = 52;
        var water = Runs.Read("water/psi4.fchk");
        var (one, all) = (Runs.Localize(water), Runs.Localize(Row(water, Copies)));

        Assert.True(all.Converged);
        Matrices.AssertClose([.. Enumerable.Repeat(one.Charges(), Copies).SelectMany(charges => charges)], all.Charges(), 1e-7);
        Matrices.AssertClose(one.Functionals(), [.. all.Functionals().Select(functional => functional / Copies)], 1e-7);
    }

    /// <summary>Within whole ligands the functional is nearly flat. Exact products with the Hessian take 112 iterations.</summary>
    [CorpusFact]
    public void Screening_does_not_slow_the_flattest_case()
    {
        var job = Runs.Host.LoadJob(Paths.Corpus("pyscf/irppy3-ecp")) with { MixCore = true, MaxIterations = 150 };

        Assert.True(Runs.Host.Localize(job).Converged);
    }

    private void ChainEndsWherePlainSweepsDo<T>(int bonds)
        where T : unmanaged, IScalar<T>
    {
        // Each bond has two sites and tails on its neighbours', and each site a phase.
        var phases = Matrices.Random<T>(random, 2 * bonds, 1);
        double Amplitude(int site, int bond) => Math.Exp(-1.6 * Math.Abs(site - 2 * bond - 0.5)) * (1 + 0.3 * random.NextDouble());
        var plain = Lowdin.Orthonormalize(Matrix<T>.From(2 * bonds, bonds, (i, j) => Scalars.Phase(phases[i, 0]) * Amplitude(i, j)));
        var space = plain * Matrices.Unitary<T>(random, bonds);
        var functional = new Functional(new(Enumerable.Repeat(1, 2 * bonds)), 4);

        var (orbitals, convergence) = new Localizer<T>(functional, 100).Run(space, some => some.Adjoint * some);
        var pairByPair = new JacobiSweep(functional, 1e-9) { FirstMoved = 0 };
        for (int sweep = 0; sweep < 30 && pairByPair.Run(plain) > 1e-6;)
            sweep++;

        Assert.True(convergence.Converged);
        Assert.InRange(convergence.Gradient, 0, 3e-11);
        Assert.Equal(functional.Value(plain), convergence.Functional, 1e-10);
        Matrices.AssertClose(Matrix<T>.Identity(bonds), orbitals.Adjoint * orbitals, 1e-13);
        Matrices.AssertClose(space * space.Adjoint, orbitals * orbitals.Adjoint, 1e-13);
    }

    /// <summary>Copies too far apart to overlap. Each of their degenerate levels is spread over them all.</summary>
    private Wavefunction Row(Wavefunction molecule, int copies)
    {
        int[] all = Indices.Range(0, copies);
        var (set, size) = (molecule.Sets[0], molecule.Basis.Size);
        var (own, mixing) = ((Matrix<Real>)set.Coefficients, Matrices.Unitary<Real>(random, copies));
        var coefficients = Matrix<Real>.From(copies * size, copies * set.Count, (i, j) =>
            own[i % size, j / copies] * mixing[i / size, j % copies]);
        double[] ForEach(IEnumerable<double> values) => [.. values.SelectMany(value => Enumerable.Repeat(value, copies))];
        Point Moved(Point position, int copy) => position + new Point(60 * copy, 0, 0);
        Shell Copy(Shell shell, int copy) =>
            shell with { Atom = shell.Atom + copy * molecule.Atoms.Count, Centre = Moved(shell.Centre, copy) };
        return molecule with
        {
            Atoms = [.. all.SelectMany(copy => molecule.Atoms.Select(atom => atom with { Position = Moved(atom.Position, copy) }))],
            Basis = new(all.SelectMany(copy => molecule.Basis.Shells.Select(shell => Copy(shell, copy)))),
            Sets = [new(coefficients, ForEach(set.Energies!), ForEach(set.Occupations))],
        };
    }
}
