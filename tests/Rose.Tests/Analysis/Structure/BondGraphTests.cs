using System.Text.Json;
using Rose.Host.Results;
using Rose.Reports.Text;
using Rose.Reports.Viewer;

namespace Rose.Tests.Analysis.Structure;

/// <summary>Everything that is printed or drawn goes by one set of bonds.</summary>
public class BondGraphTests
{
    private static readonly string[] OrbitalEndings = [".chk", ".fchk", ".molden", ".h5", ".rkf", ".gbw", ".wfn", ".wfx", ".mwfn", ".xml"];

    [Theory]
    [InlineData("correlated/stretched-hf.chk.gz", "1-2", "HF")]
    [InlineData("sn2/frame4.molden.gz", "1-3 1-4 1-5 1-6", "CH3Cl F")]
    [InlineData("sn2/frame5.molden.gz", "1-2 1-3 1-4 1-5 1-6", "CH3ClF")]
    [InlineData("sn2/frame6.molden.gz", "1-2 1-3 1-4 1-5 1-6", "CH3ClF")] // C-Cl has 0.2506, just above the threshold
    [InlineData("chemistry/o3.chk.gz", "1-2 1-3", "O3")]
    [InlineData("elements/csf-tzvp.molden.gz", "1-2", "Cs F")]
    [InlineData("water-dimer/cc-pvdz/molecule.molden.gz", "1-2 1-3 4-5 4-6", "H2O H2O")]
    public void Stretched_and_ionic_bonds_count_but_resonance_and_hydrogen_bonds_do_not(string fixture, string bonds, string parts)
    {
        var result = Runs.Localize(fixture, job => job with { Lewis = true });
        Assert.Equal(bonds, string.Join(' ', result.Bonds.Select(bond => $"{bond.First + 1}-{bond.Second + 1}")));
        Assert.Equal(parts, string.Join(' ', result.Parts.Select(part => part.Formula)));
        AssertAgreement(result);
    }

    [Fact]
    public void Parts_the_bond_table_Lewis_bonds_and_sticks_agree_for_every_fixture() => AssertAgreement(Paths.Fixture(""), least: 150);

    [CorpusFact]
    public void Parts_the_bond_table_Lewis_bonds_and_sticks_agree_for_the_corpus() => AssertAgreement(Paths.Corpus(""), least: 400);

    [Fact]
    public void The_bonds_are_the_same_with_fragment_files_groups_and_a_frozen_core()
    {
        const string Folder = "water-dimer/cc-pvdz";
        var plain = Runs.Localize($"{Folder}/molecule.molden.gz");
        Assert.Equal(plain.Bonds, Runs.Localize(Folder).Bonds);
        Assert.Equal(plain.Bonds, Runs.Localize($"{Folder}/molecule.molden.gz", job => job with { AutoGroups = true }).Bonds);
        Assert.Equal(plain.Bonds, Runs.Localize($"{Folder}/molecule.molden.gz", job => job with { FreezeCore = true }).Bonds);
    }

    [Fact]
    public void Showing_pi_lists_no_other_orbital_in_any_table()
    {
        var result = Runs.Localize("formamide/formamide.fchk", job => job with { Lewis = true, Show = ["pi"] });
        using var table = new StringWriter();
        ResultTable.Write(result, table);
        string[] rows = [.. table.ToString().Split('\n').Where(line => line.Contains("C1-O2", StringComparison.Ordinal))];
        Assert.Equal(3, rows.Count(row => row.Contains(" pi C1-O2 ", StringComparison.Ordinal)));
        Assert.DoesNotMatch("sigma|lone pair", table.ToString());
    }

    [Fact]
    public void A_number_in_show_means_a_localized_orbital_and_no_Lewis_orbital()
    {
        string table = CommandLine.Run("localize", Paths.Fixture("formamide/formamide.fchk"), "--lewis", "--show", "10").Output;
        Assert.Contains("pi C1-O2", table, StringComparison.Ordinal);
        Assert.DoesNotContain("sigma", table, StringComparison.Ordinal);
    }

    [Fact]
    public void A_carbon_with_two_partial_bonds_keeps_its_pi_function()
    {
        var result = Runs.Localize("sn2/frame5.molden.gz", job => job with { Active = ["C:pi"] });
        Assert.Equal((2, 2), (result.Spins[0].Active!.Electrons, result.Spins[0].Active!.Orbitals));
    }

    [Fact]
    public void Jobs_that_ask_for_the_same_analyses_are_equal()
    {
        var job = new Rose.Host.Jobs.Job("water.fchk");
        Assert.Equal(job with { Lewis = true }, job with { Lewis = true });
        Assert.Equal(job, job with { Lewis = false });
        Assert.NotEqual(job, job with { Lewis = true });
    }

    private static void AssertAgreement(string folder, int least)
    {
        static bool HasOrbitals(string file) =>
            OrbitalEndings.Contains(Path.GetExtension(file.Replace(".gz", "", StringComparison.Ordinal)));
        var results = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Where(HasOrbitals).Select(UnlessRefused);
        int count = 0;
        foreach (var result in results.OfType<Result>())
        {
            AssertAgreement(result);
            count++;
        }
        Assert.InRange(count, least, int.MaxValue);
    }

    private static Result? UnlessRefused(string path)
    {
        try
        {
            return Runs.Localize(path, job => job with { Lewis = true });
        }
        catch (InputException fault) when (fault.Notice.Code == Codes.MoleculesOnly)
        {
            return null;
        }
        catch (InputException)
        {
            // The fault must be the file's, and not one of the Lewis analysis.
            Assert.Throws<InputException>(() => Runs.Localize(path));
            return null;
        }
    }

    private static void AssertAgreement(Result result)
    {
        void Holds(bool condition, string what) => Assert.True(condition, $"{result.Input.Path}: {what}");
        var bonds = result.Bonds.Select(bond => (bond.First, bond.Second)).ToHashSet();
        int Atom(int fragment) => Assert.Single(result.Fragments[fragment].Atoms);
        var listed = result.BondOrders.Where(order => order.IsBond).Select(order => (Atom(order.First), Atom(order.Second)));
        Holds(bonds.SetEquals(listed), "the table lists other bonds");
        Holds(bonds.SetEquals(Sticks(result)), "the viewer draws other bonds");

        foreach (var atoms in result.Lewis!.Bonds.Select(bond => bond.Atoms))
            Holds(Reached(atoms[0], atoms.Contains).Count == atoms.Count, "the Lewis structure has another bond");

        var ligandAtoms = result.Parts.Where(part => !part.IsMetal).SelectMany(part => part.Atoms).ToHashSet();
        foreach (var part in result.Parts.Where(part => !part.IsMetal))
            Holds(Reached(part.Atoms[0], ligandAtoms.Contains).SetEquals(part.Atoms), $"{part.Name} is not what its bonds hold together");

        HashSet<int> Reached(int start, Func<int, bool> isAllowed)
        {
            HashSet<int> reached = [start];
            for (int before = 0; before < reached.Count;)
            {
                before = reached.Count;
                var next = bonds.Where(bond => reached.Contains(bond.First) || reached.Contains(bond.Second)).ToList();
                reached.UnionWith(next.SelectMany(bond => new[] { bond.First, bond.Second }).Where(isAllowed));
            }
            return reached;
        }
    }

    private static IEnumerable<(int, int)> Sticks(Result result)
    {
        using var data = new MemoryStream();
        PageData.Write(result, data);
        var sticks = JsonElement.Parse(data.ToArray()).GetProperty("sticks").EnumerateArray().Select(stick => stick.GetProperty("atoms"));
        return sticks.Select(atoms => (atoms[0].GetInt32(), atoms[1].GetInt32()));
    }
}
