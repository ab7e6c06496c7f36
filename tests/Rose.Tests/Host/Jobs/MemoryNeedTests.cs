using Rose.Host;
using Rose.Host.Jobs;

namespace Rose.Tests.Host.Jobs;

public class MemoryNeedTests
{
    [Fact]
    public void Only_outputs_that_complete_the_virtual_space_need_more_than_the_table()
    {
        var job = new Job(Paths.Fixture("water/psi4.fchk"));
        var water = new RoseHost().Read(job.Molecule).Wavefunction;
        double table = MemoryNeed.Bytes(job, water), square = sizeof(double) * Math.Pow(water.Basis.Size, 2);

        Assert.InRange(table, 2 * square, 3 * square);
        Assert.Equal(table, MemoryNeed.Bytes(job with { Write = ["html", "json", "cube"] }, water));
        Assert.True(MemoryNeed.Bytes(job with { Write = ["molden"] }, water) > table + 2 * square);
        Assert.True(MemoryNeed.Bytes(job with { HardVirtuals = true }, water) > table + 2 * square);
    }

    [Fact]
    public void Undeclared_core_potentials_and_ghost_atoms_add_no_intrinsic_orbitals_to_the_need()
    {
        var job = new Job(Paths.Fixture("water/psi4.fchk"));
        var water = new RoseHost().Read(job.Molecule).Wavefunction;
        var telluride = water with { Atoms = [.. water.Atoms.Select(atom => atom.Element == 8 ? atom with { Element = 52 } : atom)] };
        var ghosts = water with { Atoms = [.. water.Atoms, .. water.Atoms.Select(atom => atom with { IsGhost = true })] };

        Assert.Equal(MemoryNeed.Bytes(job, water), MemoryNeed.Bytes(job, telluride));
        Assert.Equal(MemoryNeed.Bytes(job, water), MemoryNeed.Bytes(job, ghosts));
    }
}
