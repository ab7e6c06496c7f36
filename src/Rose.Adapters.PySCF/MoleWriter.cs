using System.Text.Json.Nodes;
using Rose.Model;

namespace Rose.Adapters.PySCF;

/// <summary>The JSON of a built molecule, for orbitals that came from another program. See <see cref="Mole"/> for its tables.</summary>
internal static class MoleWriter
{
    /// <summary>The integral library keeps the start of _env for settings of its own.</summary>
    private const int ReservedEntries = 20;

    private const int PointNucleus = 1, PseudoNucleus = 4;

    /// <param name="wavefunction">The calculation.</param>
    /// <param name="basis">Its shells, sorted by atom and angular momentum, and all pure or all Cartesian.</param>
    /// <param name="cartesian">Which of the two.</param>
    public static string Json(Wavefunction wavefunction, Basis basis, bool cartesian)
    {
        List<double> environment = [.. new double[ReservedEntries]];
        int Store(IEnumerable<double> numbers)
        {
            int start = environment.Count;
            environment.AddRange(numbers);
            return start;
        }

        JsonArray atomTable = [], shellTable = [], atoms = [];
        JsonObject bases = [];
        var shellsOf = basis.Shells.ToLookup(shell => shell.Atom);
        for (int a = 0; a < wavefunction.Atoms.Count; a++)
        {
            // A label of its own lets each atom have its own basis.
            var atom = wavefunction.Atoms[a];
            string label = $"{(atom.IsGhost && atom.Element > 0 ? "GHOST-" : "")}{atom.Symbol}{a + 1}";
            double[] xyz = [atom.Position.X, atom.Position.Y, atom.Position.Z];
            int start = Store([.. xyz, 0]);
            atoms.Add((JsonNode)new JsonArray(label, Row(xyz)));
            int nucleus = atom.CoreElectrons > 0 ? PseudoNucleus : PointNucleus;
            atomTable.Add((JsonNode)Row([atom.NuclearCharge, start, nucleus, start + 3, 0, 0]));
            if (shellsOf.Contains(a))
                bases[label] = new JsonArray([.. shellsOf[a].Select(Describe)]);
        }
        foreach (var shell in basis.Shells)
        {
            var bare = shell.Coefficients.Select((weight, i) => weight * Shell.PrimitiveNorm(shell.L, shell.Exponents[i]));
            shellTable.Add((JsonNode)Row([shell.Atom, shell.L, shell.Exponents.Count, 1, 0, Store(shell.Exponents), Store(bare), 0]));
        }

        // PySCF evaluates the first four as Python, in which JSON lists and objects are valid.
        return new JsonObject
        {
            ["atom"] = atoms.ToJsonString(),
            ["basis"] = bases.ToJsonString(),
            ["ecp"] = "{}",
            ["pseudo"] = "None",
            ["unit"] = "Bohr",
            ["cart"] = cartesian,
            ["symmetry"] = false,
            ["charge"] = wavefunction.StatedCharge ?? Whole(wavefunction.Charge),
            ["spin"] = Spin(wavefunction),
            ["_atm"] = atomTable,
            ["_bas"] = shellTable,
            ["_env"] = Row(environment),
            ["_ecpbas"] = new JsonArray(),
            ["_atom"] = atoms,
            ["_basis"] = bases,
            ["_ecp"] = new JsonObject(),
            ["_pseudo"] = new JsonObject(),
            ["_built"] = true,
        }.ToJsonString();
    }

    /// <summary>Whether the molecule's spin would make another state of the orbitals' single electrons.</summary>
    public static bool CouplesOtherwise(Mole mole, Wavefunction wavefunction)
    {
        int? change = Spin(wavefunction) + 1 - mole.Multiplicity;
        bool isStated = wavefunction.Kind == OrbitalKind.RestrictedOpen || SpinCoupling.IsLowSpin(wavefunction);
        return isStated && change != 0 && change % 2 == 0;
    }

    /// <summary>A molecule's JSON with the spin of these orbitals.</summary>
    public static string WithSpinOf(Wavefunction wavefunction, string json)
    {
        var molecule = JsonNode.Parse(json)!;
        molecule["spin"] = Spin(wavefunction);
        return molecule.ToJsonString();
    }

    /// <summary>A shell as PySCF's input has it: l, then each exponent with its coefficient.</summary>
    private static JsonNode Describe(Shell shell) =>
        new JsonArray([shell.L, .. shell.Exponents.Select((exponent, i) => Row([exponent, shell.Coefficients[i]]))]);

    private static JsonArray Row(IEnumerable<double> numbers) => new([.. numbers.Select(number => (JsonNode)number)]);

    private static int Whole(double number) => (int)Math.Round(number);

    /// <summary>Alpha less beta electrons.</summary>
    private static int Spin(Wavefunction wavefunction) => wavefunction.Kind switch
    {
        OrbitalKind.Unrestricted => Whole(wavefunction.Sets[0].Electrons - wavefunction.Sets[1].Electrons),
        OrbitalKind.RestrictedOpen => wavefunction.Sets[0].Occupations.Count(electrons => Whole(electrons) == 1),
        _ when SpinCoupling.IsLowSpin(wavefunction) => wavefunction.StatedMultiplicity!.Value - 1,
        _ => Whole(wavefunction.Electrons) % 2,
    };
}
