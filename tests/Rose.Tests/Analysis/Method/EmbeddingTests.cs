using System.Runtime.InteropServices;
using System.Text;
using Rose.Algebra;
using Rose.Host.Results;
using Rose.Model;

namespace Rose.Tests.Analysis.Method;

public class EmbeddingTests
{
    private const string Formamide = "formamide/formamide.fchk";

    [Fact]
    public void A_window_or_a_list_limits_the_orbitals_but_not_the_charges()
    {
        var windowed = Runs.Localize(Formamide, job => job with { Window = new(-5, 0.4) });
        var listed = Runs.Localize(Formamide, job => job with { Orbitals = Indices.Range(3, 9) });

        Assert.Equal(9, windowed.Spaces[0].Orbitals.Count);
        Assert.DoesNotContain(windowed.Spaces[0].Orbitals, orbital => orbital.Type == OrbitalType.Core);
        Assert.All(windowed.Spaces[1].Orbitals, orbital => Assert.True(orbital.Energy < 0.4));
        Assert.Equal(windowed.Spaces[0].Functional, listed.Spaces[0].Functional, 1e-12);
        Matrices.AssertClose(Runs.Localize(Formamide).Charges(), windowed.Charges(), 1e-12);
    }

    [Fact]
    public void A_bias_decides_who_owns_a_shared_bond()
    {
        int Owned(string favoured) =>
            Runs.Localize("small/nitrogen.molden.gz", job => job with { Bias = new Dictionary<string, double> { [favoured] = 0.1 } })
                .Spaces[0].Orbitals.Count(orbital => orbital.Fragment == 0);
        Assert.Equal((5, 2), (Owned("N1"), Owned("N2")));
    }

    [Fact]
    public void Recanonicalising_a_single_fragment_restores_the_canonical_energies()
    {
        var result = Runs.Localize(Formamide, job => job with { Groups = [new("all", "1-6")], Recanonicalize = true, HardVirtuals = true });
        var (occupied, virtuals) = result.Spins[0].Recanonicalized[0];
        Matrices.AssertClose(result.Input.Wavefunction.Sets[0].Energies!, [.. occupied, .. virtuals], 1e-8);
    }

    [Fact]
    public void Hard_virtuals_from_built_in_atoms_fill_each_atoms_basis()
    {
        var hard = Runs.Localize("water/psi4.fchk", job => job with { HardVirtuals = true }).Spins[0].HardVirtuals!;
        Assert.Equal([14 - 5, 5 - 1, 5 - 1], hard.PerFragment);
    }

    [Fact]
    public void The_carbon_pz_orbitals_of_benzene_give_its_six_pi_orbitals_as_the_active_space()
    {
        var active = Runs.Localize("small/benzene.molden.gz", job => job with { Active = ["C:2pz"] }).Spins[0].Active!;
        Assert.Equal(18, active.Inactive);
        Matrices.AssertClose([1, 1, 1], active.Occupied, 1e-8);
        Matrices.AssertClose([1, 1, 1], active.Virtual, 1e-8);
    }

    [Fact]
    public void The_npy_files_hold_the_rotation_from_the_files_orbitals_and_the_Fock_matrix()
    {
        const string FullPrecision = "small/benzene.molden.gz";
        using var scratch = new Scratch();
        Assert.Equal(0, CommandLine.Run("localize", Paths.Fixture(FullPrecision), "--write", "npy,pyscf", "--out", scratch.Root).ExitCode);
        OrbitalSet input = Runs.Read(FullPrecision).Sets[0], output = Runs.Host.Read(scratch["localized.chk"]).Wavefunction.Sets[0];
        var rotation = ReadNpy(scratch["rotation.npy"], input.Count);

        Matrices.AssertClose(output.Coefficients, (Matrix<Real>)input.Coefficients * rotation, 1e-12);
        Matrices.AssertClose(rotation.Adjoint * rotation.WithRowsScaled([.. input.Energies!]),
            ReadNpy(scratch["fock.npy"], input.Count), 1e-12);
    }

    private static Matrix<Real> ReadNpy(string path, int size)
    {
        byte[] bytes = File.ReadAllBytes(path);
        int start = 10 + BitConverter.ToUInt16(bytes, 8);
        Assert.Equal(0, start % 64);
        string header = Encoding.ASCII.GetString(bytes, 10, start - 10);
        Assert.Contains($"'descr': '<f8', 'fortran_order': False, 'shape': ({size}, {size})", header, StringComparison.Ordinal);
        double[] values = MemoryMarshal.Cast<byte, double>(bytes.AsSpan(start)).ToArray();
        return Matrix<Real>.From(size, size, (i, j) => values[i * size + j]);
    }
}
