using System.IO.Compression;
using Rose.Adapters;
using Rose.Adapters.Dirac;
using Rose.Adapters.PySCF;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Tests.Hdf5;

/// <summary>Reading, writing and editing the HDF5 formats through their adapters alone.</summary>
internal static class Hdf5Files
{
    public static IAdapter[] Adapters { get; } = [new PySCFAdapter(), new DiracAdapter(), new GenericAdapter()];

    public static InputFile Fixture(string name)
    {
        using var packed = new GZipStream(File.OpenRead(Paths.Fixture($"{name}.gz")), CompressionMode.Decompress);
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return new(name, content.ToArray());
    }

    public static InputFile OnDisk(string path) => new(path, () => File.OpenRead(path));

    public static IAdapter AdapterOf(this InputFile file) => Adapters.Single(adapter => adapter.Recognises(file));

    public static Wavefunction Read(this InputFile file, ReadOptions? options = null) => file.AdapterOf().Read(file, options ?? new());

    /// <summary>With the occupations as the host settles them.</summary>
    public static Wavefunction Settled(this InputFile file, ReadOptions? options = null) =>
        Rose.Host.Reading.Occupations.Settle(file.Read(options), options ?? new());

    public static IOrbitalWriter Writer(string format) => (IOrbitalWriter)Adapters.Single(adapter => adapter.Format == format);

    public static InputFile Written(Wavefunction wavefunction, string format, InputFile? original = null)
    {
        Assert.Null(Writer(format).Obstacle(wavefunction));
        using var output = new MemoryStream();
        Writer(format).Write(wavefunction, output, original);
        return new("written", output.ToArray());
    }

    /// <summary>A copy without some paths, and with whatever the edit sets.</summary>
    public static InputFile Edited(this InputFile file, Action<Hdf5Writer>? edit, params string[] removed)
    {
        var target = new Hdf5Writer();
        using (var source = new Hdf5Reader(file))
            Assert.Empty(Hdf5Copy.Into(target, source, path => !removed.Contains(path)));
        edit?.Invoke(target);
        using var output = new MemoryStream();
        target.Write(output);
        return new("edited", output.ToArray());
    }

    public static double[] Reals(this InputFile file, string path)
    {
        using var reader = new Hdf5Reader(file);
        return reader[path].Reals();
    }

    public static string[] Strings(this InputFile file, string path)
    {
        using var reader = new Hdf5Reader(file);
        return reader[path].Strings();
    }

    public static string Refusal(this InputFile file) => Assert.Throws<InputException>(() => file.Read()).Message;

    public static double OrthonormalityError(this Wavefunction read) =>
        read.Sets.Max(set => OrbitalOverlaps.OrthonormalityError(read.Basis, set.Coefficients));

    /// <summary>
    /// Two calculations of one kind have the same density if their occupied orbitals overlap fully, whatever their bases.
    /// </summary>
    public static void AssertSameDensity(Wavefunction expected, Wavefunction actual, double tolerance = 1e-9)
    {
        Assert.Equal(expected.Sets.Count, actual.Sets.Count);
        Assert.Equal(expected.Electrons, actual.Electrons, 1e-10);
        for (int spin = 0; spin < expected.Sets.Count; spin++)
        {
            double Trace(Wavefunction a, Wavefunction b) =>
                Norm(Weighted(a, spin).Adjoint * Weighted(b, spin).Transformed(Overlap.Between(a.Basis, b.Basis)));
            Assert.Equal(0, Trace(expected, expected) + Trace(actual, actual) - 2 * Trace(expected, actual), tolerance);
        }

        static double Norm(Matrix matrix) => matrix.Components.ToArray().Sum(component => component * component);
    }

    /// <summary>The orbitals as spinors, each scaled by the root of its occupation.</summary>
    private static Matrix<Complex> Weighted(Wavefunction wavefunction, int spin)
    {
        var set = wavefunction.Sets[spin];
        var spinors = set.Coefficients switch
        {
            Matrix<Real> real => Spinors.Expand(Spinors.AsPairs(real)),
            Matrix<Quaternion> pairs => Spinors.Expand(pairs),
            var complex => (Matrix<Complex>)complex,
        };
        int copies = spinors.Columns / set.Count;
        return Matrix<Complex>.From(
            spinors.Rows, spinors.Columns, (i, j) => spinors[i, j] * Math.Sqrt(set.Occupations[j / copies] / copies));
    }
}
