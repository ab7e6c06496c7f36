using System.Text.Json.Nodes;
using Rose.Adapters;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.PySCF;

public class PySCFReaderTests
{
    /// <summary>A real, restricted atom with 50 functions, from which the other layouts are made.</summary>
    private static readonly InputFile Tellurium = Hdf5Files.Fixture("pyscf/tellurium-ecp.chk");

    private static readonly double[] Coefficients = Tellurium.Reals("/scf/mo_coeff");

    [Theory]
    [InlineData("tellurium-ecp", OrbitalKind.Restricted, "Te", 24, 0)]
    [InlineData("iron-cartesian", OrbitalKind.Restricted, "Fe", 24, 2)]
    [InlineData("water-x2c", OrbitalKind.Spinor, "O", 10, 0)]
    [InlineData("carbon-x2c", OrbitalKind.Spinor, "C", 6, 0)]
    [InlineData("model-j-adapted", OrbitalKind.Spinor, "He", 4, 0)]
    [InlineData("model-four-component", OrbitalKind.Spinor, "He", 4, 0)]
    public void Checkpoints_are_orthonormal(string name, OrbitalKind kind, string firstAtom, int electrons, int charge)
    {
        var read = Hdf5Files.Fixture($"pyscf/{name}.chk").Read();
        Assert.Equal((kind, firstAtom, charge), (read.Kind, read.Atoms[0].Symbol, read.StatedCharge));
        Matrices.AssertClose([electrons, charge], [read.Electrons, read.Charge], 1e-10);
        Assert.InRange(read.OrthonormalityError(), 0, 1e-8);
    }

    [Fact]
    public void Water_has_the_same_charges_from_GHF_from_j_adapted_spinors_and_from_four_components()
    {
        double[] twoComponent = Runs.Localize("pyscf/water-x2c.chk.gz").Charges();
        Matrices.AssertClose(twoComponent, Runs.Localize("pyscf/water-j-adapted.chk.gz").Charges(), 1e-5);
        Matrices.AssertClose(twoComponent, Runs.Localize("pyscf/water-dhf.chk.gz").Charges(), 2e-4);
    }

    [Fact]
    public void J_adapted_spinors_have_the_spin_that_libcint_gives_them()
    {
        var file = Hdf5Files.Fixture("pyscf/model-j-adapted.chk");
        var read = file.Read();
        var (spinors, overlap, n) = ((Matrix<Complex>)read.Sets[0].Coefficients, Overlap.Of(read.Basis), read.Basis.Size);
        Matrix<Complex> up = spinors.Block(..n, ..), down = spinors.Block(n.., ..);
        Matrix<Complex> flip = up.Adjoint * down.Transformed(overlap), keep = up.Adjoint * up.Transformed(overlap);
        var spin = Enumerable.Range(0, 2 * n).SelectMany(j => new[] { 2 * flip[j, j].Re, 2 * flip[j, j].Im, 2 * keep[j, j].Re - 1 });
        Matrices.AssertClose(file.Reals("/expected/spin"), [.. spin], 1e-10);
    }

    [Fact]
    public void Small_components_have_the_phase_that_libcint_gives_them()
    {
        var file = Hdf5Files.Fixture("pyscf/model-four-component.chk");
        var read = file.Read();

        // Treating all functions as large makes the overlap between the two components visible.
        var merged = new Basis(read.Basis.Shells.Select(shell => shell with { IsSmallComponent = false }));
        int size = merged.Size, large = read.Basis.Shells.Where(shell => !shell.IsSmallComponent).Sum(shell => shell.Size);
        var spinors = (Matrix<Complex>)read.Sets[0].Coefficients;
        var upper = Matrix<Complex>.From(2 * size, spinors.Columns, (i, j) => i % size < large ? spinors[i, j] : 0);
        var cross = upper.Adjoint * (spinors - upper).Transformed(Overlap.Of(merged));
        double[] diagonal = [.. Enumerable.Range(0, cross.Rows).SelectMany(j => new[] { cross[j, j].Re, cross[j, j].Im })];
        Matrices.AssertClose(file.Reals("/expected/large_with_small"), diagonal, 1e-10);
    }

    [Fact]
    public void Natural_orbitals_with_zeros_for_energies_are_neither_smeared_nor_a_singlets()
    {
        var read = Tellurium.Edited(file =>
        {
            file.Set("/scf/mo_occ", [.. Enumerable.Repeat(2.0, 11), 1.3, 0.7, .. new double[37]], 50);
            file.Set("/scf/mo_energy", new double[50], 50);
        }).Settled();
        Assert.Equal((DensityKind.Correlated, false), (read.Density.Kind, read.HasKnownSpin));
    }

    [Fact]
    public void Whole_single_occupations_mean_an_open_shell_only_with_its_spin()
    {
        var edited = Tellurium.Edited(file => file.Set("/scf/mo_occ", Filled(11, 2, 2)));
        Assert.Equal(OrbitalKind.Restricted, edited.Settled().Kind);
        Assert.Equal(OrbitalKind.RestrictedOpen, edited.Settled(new() { Multiplicity = 3 }).Kind);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Two_spins_are_read_stacked_or_as_a_list(bool list)
    {
        var read = Tellurium.Edited(
            file =>
            {
                if (list)
                {
                    file.Set("/scf/mo_coeff__from_list__/000000", Coefficients, 50, 50);
                    file.Set("/scf/mo_coeff__from_list__/000001", Coefficients, 50, 50);
                }
                else
                    file.Set("/scf/mo_coeff", [.. Coefficients, .. Coefficients], 2, 50, 50);
                file.Set("/scf/mo_occ", [.. Filled(13, 1), .. Filled(11, 1)], 2, 50);
            },
            "/scf/mo_coeff", "/scf/mo_energy").Read();
        Assert.Equal((OrbitalKind.Unrestricted, 13, 11), (read.Kind, read.Sets[0].Electrons, read.Sets[1].Electrons));
        Matrices.AssertClose(Tellurium.Read().Sets[0].Coefficients, read.Sets[1].Coefficients, 0);

        var uneven = read with { Sets = [read.Sets[0], read.Sets[1].Pick(Indices.Range(0, 11))] };
        Assert.Equal([50, 11], Hdf5Files.Written(uneven, "pyscf").Read().Sets.Select(set => set.Count));
    }

    [Fact]
    public void Complex_restricted_orbitals_become_spinors()
    {
        double[] turned = [.. Coefficients.SelectMany((value, i) => new[] { value * Math.Cos(i % 50), value * Math.Sin(i % 50) })];
        var read = Tellurium.Edited(file => file.SetComplex("/scf/mo_coeff", turned, 50, 50)).Read();
        Assert.Equal(OrbitalKind.Spinor, read.Kind);
        Hdf5Files.AssertSameDensity(Tellurium.Read(), read);
    }

    [Theory]
    [InlineData("GHOST-O", 0, 8, 0)]
    [InlineData("X-Xe2", 0, 54, 0)]
    [InlineData("X", 0, 0, 0)]
    [InlineData("Xe@1", 26, 54, 28)]
    public void Labels_give_the_element_of_ghosts_and_pseudo_atoms(string label, int charge, int element, int core)
    {
        var atom = WithMole(mole => (mole["_atom"]![0]![0], mole["_atm"]![0]![0]) = (label, charge)).Read().Atoms[0];
        Assert.Equal((element, charge, core), (atom.Element, atom.NuclearCharge, atom.CoreElectrons));
    }

    [Fact]
    public void What_cannot_be_used_is_refused_by_name()
    {
        Assert.Contains("periodic", WithMole(mole => mole["a"] = new JsonArray(1, 0, 0)).Refusal());
        Assert.Contains("entry 9999 of _env", WithMole(mole => mole["_bas"]![0]![5] = 9999).Refusal());
        Assert.Contains("JSON", WithMole(mole => mole["_bas"]![0] = new JsonArray(0, 0)).Refusal());
        Assert.Contains("JSON", Tellurium.Edited(file => file.SetText("/mol", "{'atom': 'Te'}")).Refusal());
        Assert.Contains("MCSCF", Tellurium.Edited(file => file.Set("/mcscf/mo_coeff", Coefficients, 50, 50), "/scf").Refusal());
        Assert.Contains("no SCF orbitals", Tellurium.Edited(null, "/scf").Refusal());
    }

    private static double[] Filled(int orbitals, double electrons, int singles = 0) =>
        [.. Enumerable.Range(0, 50).Select(j => j < orbitals ? electrons : j < orbitals + singles ? 1 : 0)];

    private static InputFile WithMole(Action<JsonNode> edit)
    {
        var mole = JsonNode.Parse(Tellurium.Strings("/mol")[0])!;
        edit(mole);
        return Tellurium.Edited(file => file.SetText("/mol", mole.ToJsonString()));
    }
}
