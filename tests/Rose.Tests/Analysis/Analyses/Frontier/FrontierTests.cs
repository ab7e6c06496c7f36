using Rose.Analysis.Analyses.Frontier;
using static Rose.Tests.Support.InteractionCorpus;

namespace Rose.Tests.Analysis.Analyses.Frontier;

public class FrontierTests
{
    [CorpusFact]
    public void The_weights_on_atoms_are_those_of_the_corpus()
    {
        foreach (var file in Expected.GetProperty("frontier").EnumerateObject())
        {
            var found = Localize(Paths.Corpus(file.Name), "--frontier", "3").Items("canonical");
            foreach (var (expected, orbital) in file.Value.EnumerateArray().Zip(found))
            {
                double OnAtom(int atom) => orbital.Items("composition").Where(s => s.Value("atom") == atom + 1).Sum(s => s.Value("weight"));
                Assert.Equal(expected.Value("number"), orbital.Value("number"));
                Assert.Equal(expected.Values("level"), orbital.Values("level"));
                Assert.Equal(expected.Value("outside"), orbital.Value("outside"), 0.03);
                Matrices.AssertClose(expected.Values("atoms"), [.. expected.Values("atoms").Select((_, atom) => OnAtom(atom))], 0.03);
            }
        }
    }

    [Theory]
    [InlineData("water/psi4.fchk", 1)]
    [InlineData("amino-radical/uhf.fchk", 2)]
    [InlineData("dialects/nwchem-rohf.molden", 1)]
    [InlineData("pyscf/water-dhf.chk.gz", 1)]
    public void The_atoms_and_the_localized_orbitals_each_hold_all_that_is_not_outside(string fixture, int spins)
    {
        var orbitals = Runs.Localize(fixture, job => job with { Frontier = 2 }).Find<FrontierFindings>()!.Orbitals;

        Assert.Equal(4 * spins, orbitals.Count);
        Assert.Equal(["HOMO-1", "HOMO", "LUMO", "LUMO+1"], orbitals.Take(4).Select(canonical => canonical.Orbital.Label));
        Assert.Equal(0, orbitals[1].Outside, 1e-6);
        Assert.All(orbitals, own => Assert.Equal(1 - own.Outside, own.Composition.Sum(share => share.Weight), 1e-3));
        Assert.All(orbitals, own => Assert.Equal(1 - own.Outside, own.Localized.Sum(share => share.Weight), 1e-3));
    }

    [Fact]
    public void No_localized_orbital_is_called_the_HOMO()
    {
        var result = Runs.Localize("assumptions/formamide_localized.molden", job => job with { Frontier = 1 });

        Assert.Equal(["orbital 12", "orbital 13"], result.Find<FrontierFindings>()!.Orbitals.Select(canonical => canonical.Orbital.Label));
        Assert.Contains(result.Notices, notice => notice.Code == Codes.FrontierWithoutEnergies);
    }

    [Fact]
    public void A_file_without_energies_keeps_its_weights_and_loses_its_names()
    {
        var water = Runs.Read("water/psi4.fchk");
        var result = Runs.Localize(water with { Sets = [water.Sets[0] with { Energies = null }] }, new("memory") { Frontier = 1 });

        var highest = result.Find<FrontierFindings>()!.Orbitals[0];
        Assert.Equal(("orbital 5", null, "2p"), (highest.Orbital.Label, highest.Orbital.Energy, highest.Composition[0].Shell));
        Assert.Contains(result.Notices, notice => notice.Code == Codes.FrontierWithoutEnergies);
    }
}
