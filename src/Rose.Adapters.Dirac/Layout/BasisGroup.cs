using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Layout;

/// <summary>
/// An HDF5 group that lists shells. Under symmetry it has those of the unique atoms only, but counts the functions of all.
/// </summary>
internal sealed record BasisGroup(IReadOnlyList<StoredShell> Shells, int Functions)
{
    private const int Cartesian = 1, Gaussian = 1, Slater = 2;

    public static BasisGroup Empty { get; } = new([], 0);

    public static BasisGroup Read(Hdf5Reader file, string path)
    {
        int count = Limits.Check(file[$"{path}/n_shells"].WholeNumber(), Limits.BasisFunctions, "shells", path);
        if (count == 0)
            return Empty;
        if (file.Find($"{path}/angular")?.WholeNumber() is not (null or Cartesian))
            throw new InputException("the functions are not Cartesian, and the format defines no order for others", $"{path}/angular");
        int type = file.Find($"{path}/basis_type")?.WholeNumber() ?? Gaussian;
        if (type is not (Gaussian or Slater))
            throw new InputException($"the basis type {type} is neither Gaussian (1) nor Slater (2)", $"{path}/basis_type");

        int[] momenta = file[$"{path}/orbmom"].OfLength(count).Integers(), lengths = file[$"{path}/n_prim"].OfLength(count).Integers();
        int primitives = 0;
        foreach (int length in lengths)
            primitives += Limits.Check(length, Limits.Primitives, "primitives in a shell", $"{path}/n_prim");
        if (type == Slater && Array.Exists(lengths, length => length != 1))
            throw new InputException("contracted Slater functions are not supported", $"{path}/n_prim");
        double[] centres = file[$"{path}/center"].OfLength(3 * count).Reals();
        double[] exponents = file[$"{path}/exponents"].OfLength(primitives).Reals();
        double[] contractions = file[$"{path}/contractions"].OfLength(primitives).Reals();
        int[]? principal = type == Slater ? file[$"{path}/n"].OfLength(count).Integers() : null;

        var shells = new StoredShell[count];
        for (int s = 0, start = 0; s < count; start += lengths[s++])
        {
            // The file stores l + 1.
            int l = Limits.Check(momenta[s] - 1L, Limits.AngularMomentum, "units of angular momentum", $"{path}/orbmom");
            var range = start..(start + lengths[s]);
            var centre = new Point(centres[3 * s], centres[3 * s + 1], centres[3 * s + 2]);
            shells[s] = new(centre, l, exponents[range], contractions[range], principal?[s]);
        }
        return new(shells, Limits.Check(file[$"{path}/n_ao"].WholeNumber(), Limits.BasisFunctions, "basis functions", $"{path}/n_ao"));
    }

    /// <summary>A group that lists the shells of every atom.</summary>
    public static BasisGroup Of(IReadOnlyList<StoredShell> shells) => new(shells, shells.Sum(shell => shell.Size));

    public void Write(Hdf5Writer file, string path)
    {
        file.Set($"{path}/angular", Cartesian);
        file.Set($"{path}/n_ao", Functions);
        file.Set($"{path}/n_shells", Shells.Count);
        file.Set($"{path}/orbmom", Shells.Select(shell => shell.L + 1));
        file.Set($"{path}/n_prim", Shells.Select(shell => shell.Exponents.Length));
        file.Set($"{path}/n_cont", Shells.Select(_ => 1));
        file.Set($"{path}/center", Shells.SelectMany(shell => Molecule.Coordinates(shell.Centre)).ToArray());
        file.Set($"{path}/exponents", Shells.SelectMany(shell => shell.Exponents).ToArray());
        file.Set($"{path}/contractions", Shells.SelectMany(shell => shell.Contractions).ToArray());
        if (Shells is [{ SlaterN: not null }, ..])
        {
            file.Set($"{path}/basis_type", Slater);
            file.Set($"{path}/n", Shells.Select(shell => shell.SlaterN!.Value));
        }
    }
}
