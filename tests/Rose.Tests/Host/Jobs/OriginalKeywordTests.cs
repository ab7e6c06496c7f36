using Rose.Algebra;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Method;
using Rose.Model;
using Rose.Tests.Hdf5;

namespace Rose.Tests.Host.Jobs;

/// <summary>The original's later keywords, on HCN in an uncontracted basis of 33 s and p functions.</summary>
public sealed class OriginalKeywordTests : IDisposable
{
    private const string Levels = """
        Element number 1
         Level 0 maxl 0
          l 0 1
          0.6
        Element number 6
         Level 0 maxl 1
          l 0 0
          l 1 1
          0.7
         Level -1 maxl 0
          l 0 1
          13.0
        Element number 7
         Level 0 maxl 1
          l 0 1
          0.9
          l 1 1
          0.9
        """;

    private readonly Scratch scratch = new();

    public OriginalKeywordTests() => scratch.CopyFixtures("dirac/hcn_nr");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_keyword_sets_its_option()
    {
        var job = Load(".RANKTOL\n1.0D-4\n.TIETOL\n0.01\n.PREPROJ\n.CORRLEVELS\n0 -1\n.ATOMLEVELS\nSe 0, -2\n.VERSION\nSimple_2013\n" +
            ".EXPONENT\n3\n.INCLUDE_CORE\n.AVAS_THRESHOLD\n1.e-14\n.FRAG_AVAS\n1\n2\n  2\n  3");
        Assert.Equal((1e-4, 0.01, true, Construction.Simple), (job.RankTolerance, job.TieTolerance, job.Preproject, job.Construction));
        Assert.Equal((2, true, false, "1:2-3"), (job.Exponent, job.MixCore, job.FreezeCore, Assert.Single(job.Active)));
        Assert.Equal([[0, -1], [0, -2]], [job.CorrelatingLevels, job.AtomLevels["se"]]);
    }

    [Fact]
    public void Original_modes_write_the_inputs_orbitals()
    {
        var result = Run(".OCCMODE\noriginal\n.VIRMODE\noriginal");
        Matrices.AssertClose(result.Input.Wavefunction.Sets[0].Coefficients, result.LocalizedOrbitals().Sets[0].Coefficients, 1e-9);
    }

    [Fact]
    public void Canonical_virtuals_diagonalise_the_Fock_matrix_among_all_that_were_made()
    {
        var result = Run(".VIRMODE\ncanonical");
        var fock = ((Matrix<Real>)result.FockMatrix(0)).Block(7..29, 7..29);
        Matrices.AssertClose(Matrix<Real>.From(22, 22, (i, j) => i == j ? fock[i, i] : 0), fock, 1e-10);

        // The space is that of the localized ones, so the trace is too.
        double trace = Run("").Spins[0].Recanonicalized.Sum(fragment => fragment.Virtual.Sum());
        Assert.Equal(trace, Indices.Range(0, 22).Sum(i => fock[i, i].Re), 1e-9);
    }

    [Fact]
    public void Labelled_atoms_are_recanonicalised_together_and_keep_their_own_charges()
    {
        var plain = Run("");
        var lines = plain.Input.Wavefunction.Atoms.Reverse().Select(atom => (atom.Symbol, Place: Point.AngstromPerBohr * atom.Position))
            .Select(atom => FormattableString.Invariant($"{atom.Symbol} {atom.Place.X:F2} {atom.Place.Y:F2} {atom.Place.Z:F2} whole"));
        File.WriteAllLines(scratch["groups.xyz"], ["3", "", .. lines]);
        var grouped = Run(".FRAGMENT_XYZ\ngroups.xyz");

        var whole = Assert.Single(grouped.Spins[0].Recanonicalized);
        Assert.Equal("whole", whole.Name);
        Matrices.AssertClose([.. plain.Input.Wavefunction.Sets[0].Energies!.Skip(2).Take(5)], whole.Occupied, 1e-10);
        Matrices.AssertClose(plain.Charges(), grouped.Charges(), 1e-12);
    }

    [Theory]
    [InlineData("valcorr", "", 22, new[] { 4, 3, 1 })]
    [InlineData("correlating", "", 26, new[] { 4, 3, 1 })]
    [InlineData("valcorr", ".ATOMLEVELS\nC 0 -1", 22, new[] { 4, 4, 1 })]
    [InlineData("valcorr", ".CORRLEVELS\n-1", 22, new[] { 0, 1, 0 })]
    public void Correlating_virtuals_follow_their_functions(string source, string more, int available, int[] perAtom)
    {
        File.WriteAllText(scratch["basis"], Levels);
        var result = Run($".VIRSRC\n{source}\n.CORRBASIS\nbasis\n{more}");
        var (spin, written) = (result.Spins[0], result.LocalizedOrbitals());

        Assert.Equal(available, spin.HardVirtuals!.Available);
        Assert.Equal(perAtom, spin.HardVirtuals.PerFragment);
        Assert.Equal(perAtom.Sum() + 26 - available, spin.Recanonicalized.Sum(fragment => fragment.Virtual.Count));
        Assert.Equal(33, written.Sets[0].Count);
        Hdf5Files.AssertSameDensity(result.Input.Wavefunction, written);
    }

    [Fact]
    public void The_uncontracted_functions_of_the_molecules_own_basis_give_all_its_hard_virtuals()
    {
        // cc-pVDZ, with the contracted functions cut short since they do not count.
        File.WriteAllText(scratch["basis.nw"], """
            BASIS "ao basis" PRINT
            H S
              13.01 0.019685 0.0
              0.122 0.501240 1.0
            H P
              0.727 1.0
            O S
              11720.0 0.00071
              1759.0 0.00547
            O SP
              0.3023 1.0 0.0
              0.2753 0.0 1.0
            O D
              1.185D+00 1.0
            END
            """);
        var result = Runs.Localize("water/psi4.fchk", job =>
            job with { CorrelatingVirtuals = true, CorrelatingBasis = scratch["basis.nw"], VirtualMode = OrbitalMode.Canonical });
        Assert.Equal([9, 4, 4], result.Spins[0].HardVirtuals!.PerFragment);
        Matrices.AssertClose(result.Input.Wavefunction.Sets[0].Energies!.Skip(5).ToArray(),
            result.LocalizedOrbitals().Sets[0].Energies!.Skip(5).ToArray(), 1e-7);
    }

    [Theory]
    [InlineData("--correlating-basis", "Element number 1\n Level 0 maxl 1\n l 0 1\n 0.5\n l 2 0", "line 5")]
    [InlineData("--correlating-basis", "H S\n 0.5 1.0", "no functions for O")]
    [InlineData("--correlating-basis", "nothing", "no correlating functions")]
    [InlineData("--fragment-xyz", "1\n\nO 0 0 0", "line 3")]
    [InlineData("--fragment-xyz", "1\n\nO 9 9 9 site", "has no O where")]
    public void A_bad_file_is_refused(string option, string text, string cause)
    {
        File.WriteAllText(scratch["file"], text);
        string[] source = option == "--fragment-xyz" ? [] : ["--virtual-source", "valcorr"];
        CommandLine.Run(["localize", Paths.Fixture("water/psi4.fchk"), option, scratch["file"], .. source]).AssertRefused(1, cause);
    }

    [Fact]
    public void Projecting_first_makes_the_constructions_agree()
    {
        double[] Charges(Construction formula, bool preproject) =>
            Runs.Localize("water/psi4.fchk", job => job with { Construction = formula, Preproject = preproject }).Charges();
        Assert.NotEqual(Charges(Construction.Standard, false)[0], Charges(Construction.Revised, false)[0], 1e-7);
        Matrices.AssertClose(Charges(Construction.Standard, true), Charges(Construction.Revised, true), 1e-10);
        Matrices.AssertClose(Charges(Construction.Standard, true), Charges(Construction.Simple, true), 1e-10);
    }

    private Result Run(string keywords) => Runs.Host.Localize(Load(keywords));

    private Job Load(string keywords)
    {
        File.WriteAllText(scratch["INPUT_GENIBO"], $"**ROSE\n{keywords}\n*END OF INPUT\n");
        return Runs.Host.LoadJob(scratch.Root);
    }
}
