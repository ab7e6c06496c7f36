using Rose.Algebra.Kernels;

namespace Rose.Tests.Core.Algebra;

public class OpenBlasSearchTests
{
    [Theory]
    [InlineData("OpenBLAS 0.3.21 NO_LAPACKE DYNAMIC_ARCH NO_AFFINITY Haswell MAX_THREADS=64", false)]
    [InlineData("OpenBLAS 0.3.21  USE64BITINT NO_LAPACKE DYNAMIC_ARCH NO_AFFINITY Haswell MAX_THREADS=64", true)]
    public void The_configuration_tells_the_width_of_the_integers(string configuration, bool wide) =>
        Assert.Equal(wide, OpenBlasSearch.HasWideIntegers(configuration));

    [Fact]
    public void Another_library_is_passed_over_with_the_reason()
    {
        string other = Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*System.IO.Compression.Native.*")[0];

        Assert.Equal((0, $"{other} lacks openblas_get_config"), OpenBlasSearch.Among(["no-such-library", other]));
        Assert.Equal((0, "OpenBLAS is not installed"), OpenBlasSearch.Among(["no-such-library"]));
    }
}
