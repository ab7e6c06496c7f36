using Rose.Adapters.Dirac.Layout;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>
/// The orbitals of an MP2 step, which are stored without symmetry. They give a density only with their occupations. DIRAC's frozen
/// natural orbitals have none: they are the SCF's occupied orbitals and a recanonicalised part of its virtual space.
/// </summary>
internal sealed class NaturalOrbitals
{
    private const string Group = "/result/wavefunctions/mbpt", Path = $"{Group}/mobasis";

    private readonly Hdf5Reader file;

    private NaturalOrbitals(Hdf5Reader file) => this.file = file;

    public Density Density => new(DensityKind.Correlated, Method) { IsUnpolarized = true };

    public double? Energy => file.Find($"{Group}/energy")?.Real();

    private string Method => file.Find($"{Group}/method")?.Strings() is [{ Length: > 0 } method] ? method : "MP2";

    private bool HaveDensity =>
        file.Find($"{Path}/occupations") is { } occupations && Array.Exists(occupations.Reals(), n => Math.Abs(n - Math.Round(n)) > 1e-10);

    /// <summary>The file's natural orbitals if they are to be read, and otherwise null, with a notice if there are some.</summary>
    /// <exception cref="InputException">They are asked for, and give no density.</exception>
    public static NaturalOrbitals? Chosen(Hdf5Reader file, ReadOptions options, List<Notice> notices)
    {
        if (!file.Has($"{Path}/orbitals") || options.Density == DensityChoice.Scf || options.IsReference)
            return null;
        var natural = new NaturalOrbitals(file);
        string lack = $"its {natural.Method} natural orbitals are stored without their occupations, so it holds only the SCF's density";
        if (options.Density == DensityChoice.Correlated)
        {
            return natural.HaveDensity
                ? natural
                : throw new Notice(Codes.DensityMissing, lack, ("wanted", "correlated"), ("found", Density.Scf.Name)).Refusal();
        }
        notices.Add(natural.HaveDensity ? Density.PassedOver(natural.Method) : new(Codes.NaturalOrbitalsUnused, lack));
        return null;
    }

    /// <summary>The positive-energy ones, as Kramers pairs in the model's functions.</summary>
    public OrbitalSet Read(StoredBasis basis)
    {
        int Size(string name) => file.Find($"{Path}/{name}")?.Integers() is [var first, ..] ? first : 0;
        int rows = Size("n_basis"), count = Size("n_mo"), negative = Size("n_po"), planes = Size("nz");
        if (rows != basis.Model.Size || Size("n_fsym") > 1 || planes is not (1 or 4) || negative < 0 || negative >= count || count > rows)
            throw new InputException($"the natural orbitals are not stored over all {basis.Model.Size} functions without symmetry", Path);

        double[] stored = file[$"{Path}/orbitals"].OfLength((long)rows * count * planes).Reals();
        var pairs = Planes.AsPairs(basis.ToModel(Planes.ToMatrix(stored, rows, count, planes)));
        return new(pairs.Block(.., negative..), null, OrbitalData.Occupations(file, Path, count)![negative..]);
    }
}
