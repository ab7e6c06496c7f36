using Rose.Tests.Hdf5;

namespace Rose.Tests.Adapters.PySCF;

public class PySCFCorpusTests
{
    [CorpusFact]
    public void Every_checkpoint_is_orthonormal_and_has_its_stated_charge()
    {
        string[] paths = Directory.GetFiles(Paths.Corpus("pyscf"), "*.chk", SearchOption.AllDirectories);
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var read = Hdf5Files.OnDisk(path).Read();
            Assert.InRange(read.OrthonormalityError(), 0, 1e-8);
            Assert.Equal(read.StatedCharge!.Value, read.Charge, 1e-9);
        });
    }

    [CorpusFact]
    public void Unrestricted_orbitals_are_written_as_they_were_stored()
    {
        var original = Hdf5Files.OnDisk(Paths.Corpus("pyscf/allyl-uhf/molecule.chk"));
        var written = Hdf5Files.Written(original.Read(), "pyscf");
        foreach (string path in new[] { "/scf/mo_coeff", "/scf/mo_occ", "/scf/mo_energy", "/scf/e_tot" })
            Matrices.AssertClose(original.Reals(path), written.Reals(path), 1e-12);
        Assert.Contains("\"spin\":1", written.Strings("/mol")[0]);
    }
}
