using System.Text.RegularExpressions;
using Rose.Host.Results;

namespace Rose.Tests.Analysis.Structure;

/// <summary>The names of the orbitals between metals and ligands.</summary>
public partial class ComplexNameTests
{
    [Fact]
    public void A_carbenes_pi_orbital_is_a_bond_like_its_antibond()
    {
        string[] labels = Runs.Localize("complexes/grubbs_model.chk.gz").Labels();
        Assert.Equal(["pi Ru1-C12", "pi* Ru1-C12"], labels.Where(label => label.StartsWith("pi", StringComparison.Ordinal)));
    }

    [CorpusFact]
    public void Electrons_on_different_metals_are_no_pair()
    {
        var orbitals = Corpus("fe2s2cl4_2anion.chk.gz").Spaces.SelectMany(space => space.Orbitals);
        var unpaired = orbitals.Where(orbital => orbital.IsUnpaired).CountBy(orbital => orbital.Label).ToDictionary();
        Assert.Equal(new Dictionary<string, int> { ["unpaired Fe1 3d"] = 5, ["unpaired Fe2 3d"] = 5 }, unpaired);
    }

    [Fact]
    public void A_strongly_polarised_radical_still_has_one_unpaired_electron() =>
        Assert.Single(Runs.Localize("lewis/allyl.chk.gz").Spaces.SelectMany(space => space.Orbitals), orbital => orbital.IsUnpaired);

    [CorpusFact]
    public void A_bridged_dimer_has_the_same_names_from_another_calculation_in_another_frame() =>
        Assert.Equal(Kinds(Corpus("w2cl9_3anion.molden.gz")), Kinds(Corpus("w2cl9_3anion_turned.molden.gz")));

    [CorpusFact]
    public void Turning_and_renumbering_a_DFT_complex_changes_no_name_and_no_state()
    {
        var random = new Random(25);
        Assert.All(Directory.GetFiles(Paths.Corpus("complexes"), "*.chk.gz").Order(StringComparer.Ordinal), file =>
        {
            var molecule = Runs.Host.Read(file).Wavefunction;
            int[] order = Disguises.Shuffled(random, molecule.Atoms.Count);
            var (plain, turned) = (Runs.Localize(molecule), Runs.Localize(Disguises.Motion(random).Apply(molecule).WithAtomsIn(order)));

            Assert.Empty(Kinds(plain).CountBy(kind => kind).Except(Kinds(turned).CountBy(kind => kind)));
            Assert.Equal(order.Select(atom => State(plain.Fragments[atom])), turned.Fragments.Select(State));
        });
    }

    private static (double, bool) State(Fragment atom) => (atom.OxidationState, atom.OxidationDoubt is null);

    private static Result Corpus(string file) => Runs.Host.Localize(Paths.Corpus($"complexes/{file}"));

    /// <summary>The labels with elements for atoms, in an order that no numbering changes.</summary>
    private static string[] Kinds(Result result)
    {
        string Kind(LocalizedOrbital orbital)
        {
            var elements = orbital.Atoms.Select(atom => result.Input.Wavefunction.Atoms[atom].Symbol).Order(StringComparer.Ordinal);
            return $"{AtomName().Replace(orbital.Label, "")} {string.Concat(elements)} {orbital.Donation}";
        }

        return [.. result.Spaces.SelectMany(space => space.Orbitals).Select(Kind).Order(StringComparer.Ordinal)];
    }

    [GeneratedRegex(@"[A-Z][a-z]?\d+[-/]?")]
    private static partial Regex AtomName();
}
