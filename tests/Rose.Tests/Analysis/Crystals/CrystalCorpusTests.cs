using System.Text.Json;

namespace Rose.Tests.Analysis.Crystals;

/// <summary>The periodic corpus, whose values come from NumPy and PySCF, at the tolerances of its SOURCES.md.</summary>
public class CrystalCorpusTests
{
    private const double ElectronVolts = 27.211386245988;

    [CorpusTheory]
    [InlineData("diamond-k311")]
    [InlineData("diamond-super311")]
    [InlineData("silicon-k444-symmetry")]
    [InlineData("silicon-k222-shifted")]
    [InlineData("nacl-k222")]
    [InlineData("hbn-k331")]
    [InlineData("polyacetylene-k5")]
    [InlineData("hydrogen-afm-k333")]
    [InlineData("aluminium-k444-smeared")]
    [InlineData("beryllium-k332-smeared")]
    [InlineData("copper-k444-symmetry")]
    [InlineData("water-in-box")]
    public void A_PySCF_run_gives_its_expected_values(string folder) => AssertExpected(folder, Run(folder, "--mix-core"), 1e-6);

    [CorpusTheory]
    [InlineData("cp2k-water-8")]
    [InlineData("cp2k-water-on-hbn")]
    [InlineData("cp2k-h-on-graphene-uks")]
    [InlineData("cp2k-cell-opt")]
    public void A_CP2K_run_gives_its_expected_values(string folder) => AssertExpected(folder, Run(folder, "--mix-core"), 5e-6);

    [CorpusFact]
    public void CP2Ks_default_digits_give_the_charges_of_the_full_ones() => AssertClose(
        Expected("cp2k-water-8").Values("charges"), Figures(Run("cp2k-water-8-default-digits"), "charge"), 2e-3);

    [CorpusTheory]
    [InlineData("hbn-k331")]
    [InlineData("nacl-k222")]
    public void Atoms_in_a_large_basis_give_their_values_and_the_built_in_ones_come_near(string folder)
    {
        string atoms = $"{folder}/large-atoms", crystal = $"{folder}/crystal.chk";
        var files = Directory.GetFiles(Paths.Corpus($"periodic/{atoms}"), "*.chk").SelectMany(file => (string[])["--fragment", file]);
        AssertExpected(atoms, Run(crystal, ["--mix-core", .. files]), 1e-6);
        AssertClose(Expected(atoms).Values("charges"), Figures(Run(crystal), "charge"), 0.02);

        double order = Expected(atoms).Items("bonds")[0].Value("order");
        Assert.Equal(order, Run(crystal).Items("bond_orders").Max(bond => bond.Value("order")), 0.02);
    }

    [CorpusTheory]
    [InlineData("hbn-k331")]
    [InlineData("cp2k-water-8")]
    public void The_revised_construction_gives_its_charges(string folder) =>
        AssertClose(Expected(folder).Values("charges_revised"), Figures(Run(folder, "--construction", "revised"), "charge"), 5e-6);

    [CorpusTheory]
    [InlineData("copper-k444-symmetry", "Cu=6", "span only 0 %")]
    [InlineData("beryllium-k332-smeared", "Be=2", "cannot span")]
    public void A_metal_without_its_p_shell_is_refused(string folder, string orbitals, string cause) => CommandLine
        .Run("localize", Paths.Corpus($"periodic/{folder}"), "--valence-orbitals", orbitals).AssertRefused(1, cause, "k-point");

    [CorpusTheory]
    [InlineData("copper-k444-symmetry", "Cu 4p")]
    [InlineData("beryllium-k332-smeared", "Be 2p")]
    public void Built_in_metals_get_their_p_shell_and_nearly_the_stored_atoms_bond_order(string folder, string shell)
    {
        var result = Run($"{folder}/crystal.chk");
        Assert.Contains(shell, result.Word("reference"), StringComparison.Ordinal);
        Assert.Contains(result.Items("notices"), notice => notice.Word("code") == Codes.Metal);
        double order = Expected(folder).Items("bonds")[0].Value("order");
        Assert.Equal(order, result.Items("bond_orders").Max(bond => bond.Value("order")), 0.02);
    }

    [CorpusTheory]
    [InlineData("silicon-k222-shifted", "Si2 3", "0 0", "sigma sigma sigma sigma")]
    [InlineData("hbn-k331", "BN 2", "3 -3", "sigma sigma sigma pi")]
    [InlineData("polyacetylene-k5", "C2H2 1", "-1 -1 1 1", "core core sigma sigma sigma sigma pi")]
    [InlineData("nacl-k222", "Na 0, Cl 0", "1 -1", "core core core core lone_pair lone_pair lone_pair lone_pair")]
    public void Parts_states_and_orbitals_are_the_textbooks(string folder, string parts, string states, string types)
    {
        var result = Run($"{folder}/crystal.chk");
        Assert.Equal(parts, string.Join(", ", result.Items("parts").Select(part => $"{part.Word("formula")} {part.Value("dimensions")}")));
        Assert.Equal(states, string.Join(' ', Figures(result, "oxidation_state")));
        Assert.Equal(types, string.Join(' ', result.Items("spaces")[0].Items("orbitals").Select(orbital => orbital.Word("type"))));
        Assert.Empty(result.Items("warnings"));
    }

    [CorpusFact]
    public void Molecules_that_the_faces_cut_are_whole_parts() =>
        Assert.Equal(Enumerable.Repeat("H2O", 8), Run("cp2k-water-8").Items("parts").Select(part => part.Word("formula")));

    private static JsonElement Run(string path, params string[] options) =>
        CommandLine.Run(["localize", Paths.Corpus($"periodic/{path}"), "--json", .. options]).Json;

    private static JsonElement Expected(string folder) =>
        JsonElement.Parse(File.ReadAllText(Paths.Corpus($"periodic/{folder}/expected.json")));

    private static double[] Figures(JsonElement result, string key) => [.. result.Items("fragments").Select(atom => atom.Value(key))];

    private static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

    private static void AssertExpected(string folder, JsonElement result, double tolerance)
    {
        var expected = Expected(folder);
        AssertClose(expected.Values("charges"), Figures(result, "charge"), tolerance);
        AssertClose(expected.Values("mulliken_charges"), Figures(result, "mulliken_charge"), tolerance);
        if (expected.TryGetProperty("spin_populations", out _))
            AssertClose(expected.Values("spin_populations"), Figures(result, "spin"), tolerance);
        Assert.Equal(expected.Value("least_span"), result.GetProperty("span").Value("worst"), 1e-5);

        Assert.Equal(expected.Items("bonds").Length, result.Items("bond_orders").Length);
        Assert.All(expected.Items("bonds"), bond => AssertBond(bond, result.Items("bond_orders"), expected.Values("mesh")));

        var spaces = expected.GetProperty("spaces").EnumerateObject().Select(space => space.Value).ToList();
        Assert.Equal(spaces.Select(space => (int)space.Value("count")), result.Items("spaces").Select(own => own.Items("orbitals").Length));
        foreach (var (best, own) in spaces.Zip(result.Items("spaces")))
        {
            Assert.True(own.GetProperty("converged").GetBoolean());
            Assert.InRange(own.Value("functional"), best.Value("functional") - 1e-5, best.Value("count"));
        }
    }

    /// <summary>Of merged images any may be named, and a bond between copies of one atom may point either way.</summary>
    private static void AssertBond(JsonElement expected, JsonElement[] bonds, double[] mesh)
    {
        double[] atoms = expected.Values("atoms"), cell = expected.Values("cell");
        bool Leads(double[] own, int sign) => own.Select((step, axis) => sign * step - cell[axis])
            .Select((miss, axis) => expected.Value("images") > 1 ? miss % mesh[axis] : miss).All(miss => miss == 0);
        var bond = Assert.Single(bonds, bond => bond.Values("fragments").SequenceEqual(atoms)
            && (Leads(bond.Values("cell"), 1) || (atoms[0] == atoms[1] && Leads(bond.Values("cell"), -1))));

        Assert.Equal(expected.Value("order"), bond.Value("order"), 1e-5);
        Assert.Equal(expected.Value("images"), bond.Value("images"));
        if (expected.TryGetProperty("energy_ev", out var energy))
            Assert.Equal(energy.GetDouble(), ElectronVolts * bond.Value("energy"), 1e-3);
        else
            Assert.Equal(JsonValueKind.Null, bond.GetProperty("energy").ValueKind);
    }
}
