using Rose.Model;
using Rose.Tests.Adapters.Exports;
using Rose.Tests.Adapters.Text;

namespace Rose.Tests.Adapters.Molpro;

public class MolproTests
{
    private static readonly string Ammonia = Exported.Text("ammonia.xml");

    [Theory]
    [InlineData("<!ENTITY n \"N\">", 0)]
    [InlineData("<!ENTITY n SYSTEM \"element.txt\">", 0)]
    [InlineData("<!ENTITY n \"N\">", 20_000)]
    public void No_entity_is_read(string declaration, int padding)
    {
        using var scratch = new Scratch();
        string text = Ammonia.Edit("elementType=\"N\"", "elementType=\"&n;\"")
            .Edit("^<molpro ", $"<!-- <molpro schema/molpro {new string(' ', padding)} -->\n<!DOCTYPE molpro [{declaration}]>\n$&");
        File.WriteAllText(scratch["element.txt"], "N");
        File.WriteAllText(scratch["run.xml"], text);
        Samples.AssertRefused(() => Samples.Open(scratch["run.xml"]), "XML");
    }

    [Fact]
    public void Cartesian_h_functions_are_in_alphabetical_order() =>
        Assert.Equal(Powers.Parse("xxxxx xxxxy xxxxz xxxyy"), Rose.Adapters.Molpro.MolproBasis.Convention.CartesianOrder(5).Take(4));

    [Fact]
    public void Of_a_whole_job_the_last_molecule_with_orbitals_is_read()
    {
        string cation = Exported.Text("cation.xml").Edit(@"(?s)\A.*?(?=<molecule)|</molpro>", "", 2);
        const string Step = "<jobstep><cml:molecule><cml:atom id='a1' elementType='U' x3='0' y3='0' z3='0'/></cml:molecule></jobstep>";
        string job = Ammonia.Edit("^<molecule", $"<job>{Step}$&").Edit("</molpro>", $"{cation}{Step}<molecule/></job>$&");
        Samples.AssertSameCharges(Exported.Twin("cation"), Samples.Read(job), 1e-8);
    }

    [Fact]
    public void Localized_orbitals_have_no_energies()
    {
        Assert.NotNull(Samples.Read(Ammonia).Wavefunction.Sets[0].Energies);
        Assert.Null(Samples.Read(Ammonia.Edit("CANONICAL", "LOCAL(IBO)")).Wavefunction.Sets[0].Energies);
    }

    [Theory]
    [InlineData(2, OrbitalKind.RestrictedOpen)]
    [InlineData(0, OrbitalKind.Restricted)]
    public void Two_natural_orbitals_with_one_electron_each_are_a_triplet_only_if_the_state_is(int spin, OrbitalKind kind)
    {
        string text = Exported.Text("tellane.xml").Edit("\"RHF\" type=\"CANONICAL", "\"MULTI\" type=\"NATURAL");
        Assert.Equal(kind, Samples.Read(text.Edit("ms2=\"2", $"ms2=\"{spin}")).Wavefunction.Kind);
    }

    [Fact]
    public void Without_the_nuclear_repulsion_the_cores_follow_from_the_orbitals()
    {
        var read = Samples.Read(Exported.Text("tellane.xml").Edit("_ENUC", "_OTHER"));
        Assert.Equal([46, 0, 0], read.Wavefunction.Atoms.Select(atom => atom.CoreElectrons));
    }

    [Theory]
    [InlineData("ammonia.xml", "(?s)<orbitals.*</orbitals>", "", "{put,xml")]
    [InlineData("ammonia.xml", "(<orbital [^>]*)>\n.*", "$1 sidecar_offset=\"0\">", "sidecar")]
    [InlineData("ammonia.xml", "</molpro>", "", "truncated")]
    [InlineData("ammonia.xml", "minL=\"3\" maxL=\"3\"", "minL=\"99\" maxL=\"99\"", "angular momentum 99")]
    [InlineData("cation.xml", "(?s)<orbitals[^>]*BETA.*</orbitals>", "", "both spins")]
    public void What_cannot_be_read_is_named(string name, string pattern, string replacement, string words) =>
        Samples.AssertRefused(() => Samples.Read(Exported.Text(name).Edit(pattern, replacement)), words);
}
