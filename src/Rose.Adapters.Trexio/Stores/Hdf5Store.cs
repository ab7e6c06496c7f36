using Rose.Hdf5;

namespace Rose.Adapters.Trexio.Stores;

/// <summary>The HDF5 back end. Arrays are datasets of their group, and single values are its attributes.</summary>
internal sealed class Hdf5Store(Hdf5Reader file) : Store
{
    public static string PathOf(string name) => $"/{GroupOf(name)}/{name}";

    public override long? Number(string name) => file.WholeAttribute($"/{GroupOf(name)}", name);

    public override string? Text(string name) => file.TextAttribute($"/{GroupOf(name)}", name);

    public override string[]? Texts(string name) => file.Find(PathOf(name))?.Strings();

    public override double[]? Reals(string name) => file.Find(PathOf(name))?.Reals();

    public override long[]? Determinants() => file.Find(PathOf("determinant_list"))?.Words();
}
