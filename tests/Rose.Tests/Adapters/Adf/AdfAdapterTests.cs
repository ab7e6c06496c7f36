using Rose.Adapters.Adf;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;
using static Rose.Tests.Adapters.Adf.SampleRun;

namespace Rose.Tests.Adapters.Adf;

public class AdfAdapterTests
{
    [Theory]
    [InlineData(4, false)]
    [InlineData(8, true)]
    public void Atoms_and_orbitals_come_back_in_the_order_and_frame_of_the_input(int integerBytes, bool bigEndian)
    {
        var read = Read(new KfBuilder(integerBytes, bigEndian) { Variables = Variables() }.Build());

        Assert.Equal([(1, 0), (8, 2), (1, 0)], read.Atoms.Select(atom => (atom.Element, atom.CoreElectrons)));
        Matrices.AssertClose(
            Flat([.. Ints(2, 0, 1).Select(a => ToUserFrame(Positions[a]))]),
            Flat([.. read.Atoms.Select(atom => atom.Position)]), 1e-14);
        Assert.Equal((OrbitalKind.Restricted, Hamiltonian.ScalarRelativistic), (read.Kind, read.Hamiltonian));
        Assert.Equal((0, true), (read.StatedCharge, read.HasAllOrbitals));
        Assert.Equal(Enumerable.Range(0, 12).Select(j => j - 3.5), read.Sets[0].Energies);
        Assert.Equal([2, 2, 2, 2, .. new double[8]], read.Sets[0].Occupations);
        foreach (var point in new Point[] { new(0.3, -0.5, 0.4), new(-1, 0.2, -0.3) })
        {
            double[] expected = ValuesAt(point, SampleRun.Basis, Orbitals);
            Matrices.AssertClose(expected, ValuesAt(ToUserFrame(point), read.Basis, read.Sets[0].Coefficients), 1e-6);
        }
    }

    [Fact]
    public void Each_copy_of_a_stored_fragment_has_its_own_atoms_and_shells()
    {
        var variables = Variables();
        foreach (var (name, value) in new[] { ("FO_B   1", -1.0), ("FO_B   2", -1), ("eps_B", 0.1), ("froc_A", 1), ("froc_B", 0) })
            variables[$"Ftyp 2S%{name}"] = value;
        var molecule = Read(variables);

        var fragments = molecule.StoredFragments!();

        Assert.Equal(["O", "H", "H"], fragments.Select(fragment => fragment.Name));
        Assert.Equal(Ints(1, 2, 0).Select(a => molecule.Atoms[a]), fragments.Select(fragment => fragment.Calculation.Atoms.Single()));
        Wavefunction oxygen = fragments[0].Calculation, hydrogen = fragments[2].Calculation;
        Assert.Equal((OrbitalKind.Restricted, 10, 4), (oxygen.Kind, oxygen.Basis.Size, oxygen.Sets[0].Count));
        Assert.Equal(0, oxygen.Charge, 1e-12);
        Assert.Equal((0, molecule.Atoms[0].Position), (hydrogen.Basis.Shells[0].Atom, hydrogen.Basis.Shells[0].Centre));
        Assert.Equal(
            [(1, -0.2, 1), (-1, 0.1, 0)],
            hydrogen.Sets.Select(set => (set.Coefficients.Components[0], set.Energies![0], set.Occupations[0])));
    }

    [Fact]
    public void Two_spins_give_two_sets()
    {
        var v = Variables();
        foreach (string name in v.Keys.Where(name => name.EndsWith("_A", StringComparison.Ordinal)).ToList())
            v[name[..^1] + "B"] = v[name];
        v["General%nspin"] = 2;
        v["AA%froc_A"] = v["AA%froc_B"] = v["AAA%froc_B"] = Reals(1, 1, 0, 0, 0, 0);
        (v["AAA%froc_A"], v["General%electrons"], v["Molecule%Charge"]) = (Reals(1, 0, 0, 0, 0, 0), 7.0, 1.0);

        var read = Read(v);

        Assert.Equal((OrbitalKind.Unrestricted, 3, 4, 1), (read.Kind, read.Sets[0].Electrons, read.Sets[1].Electrons, read.StatedCharge));
    }

    [Fact]
    public void Dummy_atoms_are_dropped_and_ghosts_keep_their_functions()
    {
        var v = Variables();
        (v["Geometry%xyz"], v["Geometry%atom order index"]) = (Flat([.. Positions, new(5, 5, 5)]), Ints(4, 2, 3, 1, 4, 2, 3, 1));
        (v["Geometry%atomtype"], v["Geometry%qtch"], v["Geometry%qeff"]) = (Labels("O Gh.H XX"), Reals(8, 0, 0), Reals(6, 0, 0));

        var read = Read(v);

        Assert.Equal([("H", true), ("H", true), ("O", false)], read.Atoms.Select(atom => (atom.Symbol, atom.IsGhost)));
        Assert.Equal(12, read.Basis.Size);
    }

    [Theory]
    [InlineData("General%termination status", "IN PROGRESS", "did not end normally")]
    [InlineData("General%scfmod", "NOT CONVERGED", "did not converge")]
    public void A_doubtful_run_is_announced(string variable, string value, string warning) =>
        Assert.Contains(warning, ReadWith(variable, value).Warnings.Single(), StringComparison.Ordinal);

    [Theory]
    [InlineData("General%ioprel", 13, "spin-orbit")]
    [InlineData("General%electrons", 10.0, "do not add up")]
    [InlineData("Geometry%nnuc", 2_000_000_000, "are allowed")]
    [InlineData("Geometry%qtch", new[] { 8, 0.75 }, "only real elements")]
    [InlineData("Geometry%atom order index", new[] { 3, 1, 2, 2, 2, 1 }, "not an order")]
    [InlineData("Basis%naos", 13, "the atoms have 12")]
    [InlineData("AA%nmo_A", 1_000_000, "are allowed")]
    [InlineData("AA%eps_A", new[] { 0, 1, 2, 3, 4, double.NaN }, "not a finite number")]
    [InlineData("AA%Eigen-Bas_A", new[] { 1.0 }, "72 are needed")]
    [InlineData("AA%npart", new[] { 1, 13 }, "basis function 13")]
    public void What_cannot_be_used_is_refused_by_name(string variable, object value, string cause)
    {
        var error = Assert.Throws<InputException>(() => ReadWith(variable, value));

        Assert.Equal(variable, error.Place);
        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("adf", "adf.rkf", "give the adf.rkf")]
    [InlineData("dftb", null, "the engine dftb")]
    public void The_drivers_file_points_to_the_orbitals(string engine, string? companion, string advice)
    {
        byte[] bytes = new KfBuilder { Variables = { ["General%program"] = "ams", ["General%engine"] = engine } }.Build();

        Assert.Equal(companion, new AdfAdapter().Companion(new("ams.rkf", bytes)));
        Assert.Contains(advice, Assert.Throws<InputException>(() => Read(bytes)).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mutated_file_is_refused_or_fails_the_gate_or_gives_the_same_charges()
    {
        byte[] whole = new KfBuilder(blockSize: 512) { Variables = Variables() }.Build();
        double[] expected = Charges(Read(whole));
        int[] meaningful = Indices.Where(whole.Length, at => whole[at] is not (0 or (byte)' '));
        var random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 4000; trial++)
        {
            byte[] bytes = [.. whole];
            int at = meaningful[random.Next(meaningful.Length)];
            byte[] patch = random.Next(4) switch
            {
                0 => [(byte)random.Next(256)],
                1 => [(byte)(bytes[at] + (random.Next(2) == 0 ? 1 : -1))],
                2 => BitConverter.GetBytes(Ints(0, -1, 29_000, int.MaxValue, int.MinValue)[random.Next(5)]),
                _ => BitConverter.GetBytes(double.NaN),
            };
            patch.CopyTo(bytes, Math.Min(patch.Length == 1 ? at : at / 4 * 4, bytes.Length - patch.Length));
            try
            {
                var read = Read(bytes);
                read.StoredFragments?.Invoke();
                if (OrbitalOverlaps.OrthonormalityError(read.Basis, read.Sets[0].Coefficients) < 1e-4 && Math.Abs(read.Charge) < 1e-3)
                    Matrices.AssertClose(expected, Charges(read), 1e-3);
            }
            catch (InputException)
            {
                refused++;
            }
        }
        Assert.InRange(refused, 1000, 3500);
    }

    private static double[] Charges(Wavefunction read) =>
        [.. read.Atoms.Zip(OrbitalOverlaps.MullikenPopulations(read), (atom, population) => atom.NuclearCharge - population)];

    private static double[] ValuesAt(Point point, Basis basis, Matrix orbitals) =>
        [.. OrbitalValues.On(new(point, 1, 1, 1, 1), basis, orbitals).Select(values => (double)values[0])];

    private static Wavefunction ReadWith(string variable, object value) =>
        Read(new Dictionary<string, object>(Variables()) { [variable] = value });

    private static Wavefunction Read(Dictionary<string, object> variables) => Read(new KfBuilder { Variables = variables }.Build());

    private static Wavefunction Read(byte[] bytes) => new AdfAdapter().Read(new("adf.rkf", bytes), new());
}
