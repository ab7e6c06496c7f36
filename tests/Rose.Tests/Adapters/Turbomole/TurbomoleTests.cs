using System.Text;
using Rose.Adapters;
using Rose.Adapters.Turbomole;
using Rose.Algebra;
using Rose.Host.Reading;
using Rose.Model;
using Rose.Tests.Adapters.Text;
using static Rose.Tests.Host.Reading.Calculations;

namespace Rose.Tests.Adapters.Turbomole;

public class TurbomoleTests
{
    private static readonly Dictionary<string, Func<string, byte[]>> Habits = new()
    {
        ["UTF-16"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))],
        ["tabs"] = text => Encoding.UTF8.GetBytes(text.Edit(" +", "\t", -1)),
        ["indentation and blank lines"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", "  \n\n ", StringComparison.Ordinal)),
        ["comments first"] = text => Encoding.Latin1.GetBytes("# Ångström\n" + text.TrimEnd()),
    };

    public static TheoryData<string> Groups => ["cs", "c2", "ci", "c2v", "c2h", "d2", "d2h"];

    public static TheoryData<string> Untidy => [.. Habits.Keys];

    private static Dictionary<string, string> WaterTexts => new TurbomoleFiles(Runs.Read(Water)).Texts();

    [Theory]
    [InlineData(Water)]
    [InlineData(Cation)]
    [InlineData(Rohf)]
    [InlineData(GhostAndCore)]
    public void A_run_gives_the_calculation_back(string fixture)
    {
        var molecule = SortedByL(Runs.Read(fixture));
        var read = Read(new TurbomoleFiles(molecule).Texts()).Wavefunction;
        AssertSame(molecule, read);
        Matrices.AssertClose(molecule.Sets[^1].Energies!, read.Sets[^1].Energies!, 1e-9);
        Assert.Equal(-76.25, read.Energy);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public void High_shells_have_their_signs(int l, bool otherSigns) =>
        AssertSame(UpTo(l), Read(new TurbomoleFiles(UpTo(l)) { HasOtherSigns = otherSigns }.Texts()).Wavefunction);

    [Fact]
    public void Water_in_c2v_has_the_charges_that_it_has_without_symmetry()
    {
        var read = Read(new TurbomoleFiles(Runs.Read(Water), "c2v").Texts());
        Matrices.AssertClose(Runs.Localize(Water).Charges(), Runs.Localize(read.Wavefunction).Charges(), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Groups))]
    public void Each_subgroup_of_d2h_is_unfolded(string group)
    {
        var ethene = Ethene(group);
        AssertSame(ethene, Read(new TurbomoleFiles(ethene, group).Texts()).Wavefunction);
        AssertSame(ethene, Read(new TurbomoleFiles(ethene, group) { HasOtherSigns = true }.Texts()).Wavefunction);
    }

    [Fact]
    public void A_wrong_unfolding_is_refused_though_only_a_virtual_orbital_shows_it()
    {
        var texts = new TurbomoleFiles(Ethene("d2h"), "d2h").Texts();
        texts["mos"] = texts["mos"].Edit(@"^.{20}(?=.*\n\$end)", "0.50000000000000D+01");
        Assert.Contains("tm2molden", Refusal(texts), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("control", @"\$symmetry c1", "$$symmetry c3v", "tm2molden")]
    [InlineData("control", @"\$symmetry c1", "$$symmetry cs", "no image")]
    [InlineData("control", @"\$title", "$$periodic 3", "periodic")]
    [InlineData("control", @"\$title", "$$soghf", "two-component")]
    [InlineData("control", @"\$title", "$$pople CAO", "Cartesian")]
    [InlineData("control", @"\$end", "", "truncated")]
    [InlineData("control", @"\$closed shells\n.*\n", "", "occupations are unknown")]
    [InlineData("control", "file=mos", "file=gone", "'gone', which holds $scfmo, is missing")]
    [InlineData("control", "own set 2", "def2-SVP", "no entry 'h def2-svp'")]
    [InlineData("control", "own set 1", "$&\\\n charge =7.5", "nuclear charge 7.5")]
    [InlineData("control", "1,2,3,4,5", "1-2000000000", "24 stored orbitals")]
    [InlineData("mos", "scfconv=7", "expanded", "start orbitals")]
    [InlineData("mos", "nsaos=24", "nsaos=2000000000", "mos: line 4: the orbitals of a have 2000000000 coefficients")]
    [InlineData("mos", @"\$end", "", "truncated")]
    [InlineData("basis", @"\d+  p", "99999999  p", "0 to 200 are allowed")]
    [InlineData("coord", @"0\.0000", "0.3000", "geometry or the basis has changed")]
    public void A_refusal_names_its_cause(string file, string pattern, string replacement, string cause)
    {
        var texts = WaterTexts;
        texts[file] = texts[file].Edit(pattern, replacement);
        Assert.Contains(cause, Refusal(texts), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mos", "scfconv=7", "scfdump=12", "scf_not_converged")]
    [InlineData("control", @"\$title", "$$actual step ridft", "run_unfinished")]
    [InlineData("control", "1,2,3,4,5", "1-4", "occupations_changed")]
    public void A_doubt_is_announced(string file, string pattern, string replacement, string code)
    {
        var texts = WaterTexts;
        texts[file] = texts[file].Edit(pattern, replacement);
        Assert.Equal(code, Assert.Single(Read(texts).Wavefunction.Notices).Code);
    }

    [Fact]
    public void Groups_may_stand_in_control_and_atoms_may_be_short()
    {
        var molecule = Runs.Read("compare/hi_ecp.molden.gz");
        var texts = new TurbomoleFiles(molecule).Texts();
        string control = texts["control"].Edit(@"^\$\w+ +file=.*\n", "", -1).Edit(@"\$atoms[^$]*", "$$atoms\n   basis =own set\n");
        string rest = string.Concat(new[] { "coord", "basis", "mos" }.Select(name => texts[name][..^"$end\n".Length]));
        AssertSame(molecule, Read(new() { ["control"] = rest.Edit(@"own set \d", "own set", -1) + control }).Wavefunction);
    }

    [Fact]
    public void Occupations_may_be_fractions()
    {
        var texts = WaterTexts;
        texts["control"] = texts["control"].Edit(@"1,2,3,4,5.*", "1-3 ( 2 )\n$$open shells type=1\n a 4-6 ( 4/3 )");
        Matrices.AssertClose([2, 2, 2, 4 / 3.0, 4 / 3.0, 4 / 3.0, 0], [.. Read(texts).Wavefunction.Sets[0].Occupations.Take(7)], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Untidy))]
    public void Untidy_text_changes_nothing(string habit) => AssertSame(Runs.Read(Water), Read(WaterTexts, Habits[habit]).Wavefunction);

    [Theory]
    [InlineData("control")]
    [InlineData("coord")]
    [InlineData("basis")]
    [InlineData("mos")]
    public void A_damaged_file_is_never_misread(string name)
    {
        var (texts, random) = (new TurbomoleFiles(Runs.Read(Water), "c2v").Texts(), new Random(16));
        var mutants = Enumerable.Range(0, 200).Select(_ => Mutate(texts[name], random));
        AssertNoneMisread(Read(texts),
            mutants.Select(mutant => (mutant.Change, new Func<Calculation>(() => Read(new(texts) { [name] = mutant.Text })))));
    }

    private static Wavefunction SortedByL(Wavefunction molecule)
    {
        var shells = molecule.Basis.Shells.Index().OrderBy(shell => (shell.Item.Atom, shell.Item.L)).ToList();
        int[] rows = [.. shells.SelectMany(shell => Indices.Range(molecule.Basis.Offset(shell.Index), shell.Item.Size))];
        return molecule with
        {
            Basis = new(shells.Select(shell => shell.Item)),
            Sets = [.. molecule.Sets.Select(set => set with { Coefficients = set.Coefficients.SelectRows(rows) })],
        };
    }

    /// <summary>Random orbitals of each irrep in turn, on ethene with its atoms out of order.</summary>
    private static Wavefunction Ethene(string group)
    {
        Atom[] atoms =
        [
            new(1, new(0, 1.7, 2.3)), new(6, new(0, 0, 1.26)), new(1, new(0, -1.7, -2.3)),
            new(1, new(0, -1.7, 2.3)), new(6, new(0, 0, -1.26)), new(1, new(0, 1.7, -2.3)),
        ];
        var basis = new Basis(atoms.SelectMany((atom, a) => Enumerable.Range(0, atom.Element == 6 ? 4 : 2)
            .Select(l => Shell.Gaussian(a, atom.Position, l, pure: true, [0.7], [1]))));
        var (files, random) = (new TurbomoleFiles(Filled(atoms, basis, Matrix<Real>.Identity(basis.Size)), group), new Random(16));
        var mixed = files.Irreps().Select(irrep => irrep.Functions * Matrices.Unitary<Real>(random, irrep.Functions.Columns));
        var vectors = Matrix<Real>.Join([.. mixed]);
        return Filled(atoms, basis, vectors.SelectColumns([.. Indices.Range(0, basis.Size).OrderBy(j => j % 7)]));
    }

    private static Calculation Read(Dictionary<string, string> texts, Func<string, byte[]>? encode = null)
    {
        var files = texts.ToDictionary(text => text.Key, text => new InputFile(text.Key, (encode ?? Encoding.UTF8.GetBytes)(text.Value)));
        var (control, adapter) = (files["control"], new TurbomoleAdapter());
        if (!adapter.Recognises(control))
            throw new InputException("it is not recognised");
        var parts = adapter.Parts(control).Where(files.ContainsKey).ToDictionary(name => name, name => files[name]);
        return Reader.Admit(control, adapter.Format, adapter.Read(control, parts, new()), new());
    }

    private static string Refusal(Dictionary<string, string> texts) => Assert.Throws<InputException>(() => Read(texts)).Message;
}
