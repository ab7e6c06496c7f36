using System.Text.Json;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>
/// The atoms and basis of a checkpoint, from the integral library's tables in its JSON: a row of <c>_atm</c> per atom and of <c>_bas</c>
/// per shell, both pointing into the numbers of <c>_env</c>. The keys <c>atom</c> and <c>basis</c> are Python code, and are not used.
/// </summary>
internal sealed class Mole
{
    public const string Path = "/mol";

    private const int FractionalNucleus = 3;

    private readonly double[] environment;
    private readonly List<Atom> atoms = [];
    private readonly List<double> norms = [];

    private Mole(JsonElement json)
    {
        Periodic = CellSettings.Of(json);
        IsCartesian = json.TryGetProperty("cart", out var cart) && cart.ToString() is "True" or "1";
        if (!IsSet(json, "_nelectron"))
            Charge = !IsSet(json, "charge") ? 0 : json.GetProperty("charge").TryGetInt32(out int charge) ? charge : null;

        if (!IsSet(json, "_nelectron"))
            Multiplicity = !IsSet(json, "spin") ? 1 : json.GetProperty("spin").TryGetInt16(out short spin) ? Math.Abs((int)spin) + 1 : null;

        var numbers = Required(json, "_env");
        environment = new double[numbers.GetArrayLength()];
        int next = 0;
        foreach (var number in numbers.EnumerateArray())
            environment[next++] = number.GetDouble();

        ReadAtoms(Required(json, "_atm"), Required(json, "_atom"));
        Basis = new(ReadShells(Required(json, "_bas"))) { Cell = Periodic?.Cell };
    }

    public IReadOnlyList<Atom> Atoms => atoms;

    public Basis Basis { get; }

    /// <summary>Null for a molecule.</summary>
    public CellSettings? Periodic { get; }

    public bool IsCartesian { get; }

    /// <summary>The stated charge, unless the user overrode the electron count.</summary>
    public int? Charge { get; }

    /// <summary>Likewise.</summary>
    public int? Multiplicity { get; }

    /// <summary>The atoms' labels, such as C or C2.</summary>
    public List<string> Labels { get; } = [];

    /// <summary>PySCF's order is the model's, and only its norms differ.</summary>
    private Convention Convention => new() { CartesianFactor = CartesianFactor, ShellFactor = shell => norms[shell] };

    /// <summary>Whether the norms agree too, which is the usual case.</summary>
    private bool MatchesModel => !IsCartesian && norms.TrueForAll(norm => Math.Abs(norm - 1) < 1e-13);

    /// <summary>Cartesian functions from d on have no angular normalisation.</summary>
    public static double CartesianFactor(Powers powers) => powers.L < 2 ? 1 : 1 / powers.AngularNorm;

    public static Mole Read(Hdf5Reader file)
    {
        string text = file[Path].OfLength(1).Strings()[0];
        try
        {
            using var document = JsonDocument.Parse(text);
            return new(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            throw new InputException($"the molecule is not in the JSON form that PySCF writes ({error.Message.TrimEnd('.')})", Path, error);
        }
    }

    public Matrix ToModel(Matrix coefficients) => MatchesModel ? coefficients : Convention.ToModel(Basis, coefficients);

    public Matrix FromModel(Matrix coefficients) => MatchesModel ? coefficients : Convention.FromModel(Basis, coefficients);

    private static InputException Fault(string cause) => new(cause, Path);

    private static bool IsSet(JsonElement json, string key) =>
        json.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null;

    private static JsonElement Required(JsonElement json, string key) => IsSet(json, key) && json.GetProperty(key).GetArrayLength() > 0
        ? json.GetProperty(key)
        : throw Fault($"the molecule has no {key} table; call mol.build() before saving it");

    /// <summary>The element in a label such as C, C1, C@2, GHOST-O or X-O; 0 if there is none.</summary>
    private static int ElementOf(string label) => AtomLabels.Element(label) ?? AtomLabels.Element(label.TrimStart('X', 'x')) ?? 0;

    private void ReadAtoms(JsonElement table, JsonElement labelled)
    {
        if (Limits.Check(table.GetArrayLength(), Limits.Atoms, "atoms", Path) != labelled.GetArrayLength())
            throw Fault($"_atm lists {table.GetArrayLength()} atoms, but _atom lists {labelled.GetArrayLength()}");
        var labels = labelled.EnumerateArray();
        foreach (var row in table.EnumerateArray())
        {
            labels.MoveNext();
            string label = labels.Current[0].ToString();
            Labels.Add(label);
            var (element, charge) = (ElementOf(label), row[0].GetInt32());
            if (row[2].GetInt32() == FractionalNucleus)
                throw Fault($"atom {atoms.Count + 1} has a fractional nuclear charge, which Rose does not support");
            if (charge < 0 || charge > element)
                throw Fault($"atom {atoms.Count + 1} has the nuclear charge {charge}, which does not fit its label '{label}'");
            var xyz = Numbers(row[1].GetInt32(), 3);
            var position = new Point(xyz[0], xyz[1], xyz[2]);
            atoms.Add(new(element, position) { IsGhost = charge == 0, CoreElectrons = charge == 0 ? 0 : element - charge });
        }
    }

    /// <summary>A row with several contractions becomes as many shells, which is also the order of its functions.</summary>
    private List<Shell> ReadShells(JsonElement table)
    {
        var shells = new List<Shell>();
        foreach (var row in table.EnumerateArray())
        {
            int atom = row[0].GetInt32(), l = row[1].GetInt32(), contractions = row[3].GetInt32();
            if (atom < 0 || atom >= atoms.Count)
                throw Fault($"a shell belongs to atom {atom + 1}, but there are {atoms.Count}");
            Limits.Check(l, Limits.AngularMomentum, "units of angular momentum", Path);
            Limits.Check((long)shells.Count + contractions, Limits.BasisFunctions, "shells", Path);
            var exponents = Numbers(row[5].GetInt32(), Limits.Check(row[2].GetInt32(), Limits.Primitives, "primitives in a shell", Path));
            for (int k = 0; k < contractions; k++)
            {
                double[] weights = Numbers(row[6].GetInt32() + (long)k * exponents.Length, exponents.Length).ToArray();
                for (int i = 0; i < weights.Length; i++)
                    weights[i] /= Shell.PrimitiveNorm(l, exponents[i]);
                shells.Add(Shell.Gaussian(atom, atoms[atom].Position, l, !IsCartesian, exponents, weights));
                norms.Add(Shell.ContractionNorm(l, exponents, weights));
            }
        }
        return shells;
    }

    private ReadOnlySpan<double> Numbers(long start, int count) => start >= 0 && start + count <= environment.Length
        ? environment.AsSpan((int)start, count)
        : throw Fault($"a table points to entry {start} of _env, which has {environment.Length}");
}
