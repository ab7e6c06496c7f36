namespace Rose.Adapters.Trexio.Stores;

/// <summary>The items of a TREXIO file by their full names, such as <c>mo_coefficient</c>. An absent one is null.</summary>
internal abstract class Store
{
    /// <summary>The group of an item. That is its name's first word, for all that Rose reads.</summary>
    public static string GroupOf(string name) => name[..name.IndexOf('_')];

    public static InputException Missing(string name) =>
        new("this item is missing: the file was written only in part, or by a version of TREXIO before 2.0", name);

    public abstract long? Number(string name);

    public abstract string? Text(string name);

    public abstract string[]? Texts(string name);

    /// <summary>An array, with its last index fastest.</summary>
    public abstract double[]? Reals(string name);

    /// <summary>The bit fields of <c>determinant_list</c>.</summary>
    public abstract long[]? Determinants();

    public int Count(string name, int limit, string what) => Limits.Check(Number(name) ?? throw Missing(name), limit, what, name);

    public double[]? Find(string name, long length)
    {
        double[]? values = Reals(name);
        return values is null || values.Length == length
            ? values
            : throw new InputException($"there are {values.Length} values where {length} are expected; the file is damaged", name);
    }

    public double[] Required(string name, long length) => Find(name, length) ?? throw Missing(name);

    /// <summary>Whole numbers from 0 to below a bound.</summary>
    public int[] Indices(string name, long length, int bound) => Array.ConvertAll(Required(name, length), value =>
        double.IsInteger(value) && value >= 0 && value < bound
            ? (int)value
            : throw new InputException(FormattableString.Invariant($"{value} is not from 0 to {bound - 1}; the file is damaged"), name));
}
