using Rose.Adapters.Trexio.Stores;
using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Trexio;

/// <summary>Writes the HDF5 back end, with functions of norm 1.</summary>
internal sealed class TrexioWriter
{
    /// <summary>The library opens every group that its version knows, so all must be there, if only empty.</summary>
    private const string Groups = "metadata nucleus cell pbc electron state basis ecp grid ao ao_1e_int ao_2e_int mo mo_1e_int mo_2e_int " +
        "determinant csf amplitude rdm jastrow qmc";

    private readonly Hdf5Writer target = new();

    /// <param name="wavefunction">Real orbitals in Gaussian functions.</param>
    /// <param name="output">Where the file goes.</param>
    /// <param name="original">An HDF5 file, from which the pseudopotentials and the Jastrow factor are kept.</param>
    public IReadOnlyList<string> Write(Wavefunction wavefunction, Stream output, InputFile? original)
    {
        foreach (string group in Groups.Split(' '))
            target.AddGroup($"/{group}");
        Attribute("metadata_package_version", "2.2.0");
        Attribute("metadata_code_num", 1);
        target.SetTexts(Hdf5Store.PathOf("metadata_code"), ["Rose"]);
        Attribute("pbc_periodic", 0);
        WriteAtoms(wavefunction.Atoms);
        WriteElectrons(wavefunction);

        // One flag makes all shells Cartesian, and pure functions can be written in those.
        bool isCartesian = wavefunction.Basis.Shells.Any(shell => shell is { L: > 1, IsPure: false });
        var (basis, map) = Reordering.Sorted(wavefunction.Basis, isCartesian);
        WriteBasis(basis, isCartesian);
        WriteOrbitals(wavefunction, orbitals => Functions.Order(isCartesian).FromModel(basis, orbitals.Transformed(map)));
        var messages = WritePotentials(wavefunction.Atoms, original);
        target.Write(output);
        return messages;
    }

    private void WriteAtoms(IReadOnlyList<Atom> atoms)
    {
        Attribute("nucleus_num", atoms.Count);
        Reals("nucleus_charge", atoms.Select(atom => (double)atom.NuclearCharge));
        Reals("nucleus_coord", atoms.SelectMany(atom => (double[])[atom.Position.X, atom.Position.Y, atom.Position.Z]), atoms.Count, 3);
        target.SetTexts(Hdf5Store.PathOf("nucleus_label"), [.. atoms.Select(atom => atom.Symbol)]);
        Atom[] nuclei = [.. atoms.Where(atom => !atom.IsGhost)];
        double Repulsion(Atom atom, int a) =>
            nuclei.Take(a).Sum(other => atom.NuclearCharge * other.NuclearCharge / (atom.Position - other.Position).Length);
        target.SetAttribute("/nucleus", "nucleus_repulsion", nuclei.Select(Repulsion).Sum());
    }

    /// <summary>The numbers of each spin are left out where they are not known.</summary>
    private void WriteElectrons(Wavefunction wavefunction)
    {
        int electrons = (int)Math.Round(wavefunction.Electrons + wavefunction.Density.MissingElectrons);
        int? excess = wavefunction switch
        {
            { Sets: [var alpha, var beta] } => (int)Math.Round(alpha.Electrons - beta.Electrons),
            { Kind: OrbitalKind.RestrictedOpen } => wavefunction.Sets[0].Occupations.Count(occupation => occupation == 1),
            { StatedMultiplicity: { } multiplicity } => multiplicity - 1,
            _ => wavefunction.HasKnownSpin ? 0 : null,
        };
        Attribute("electron_num", electrons);
        if (excess is not { } known || (electrons + known) % 2 != 0)
            return;
        Attribute("electron_up_num", (electrons + known) / 2);
        Attribute("electron_dn_num", (electrons - known) / 2);
    }

    private void WriteBasis(Basis basis, bool isCartesian)
    {
        var shells = basis.Shells;
        Attribute("basis_type", "Gaussian");
        Attribute("basis_shell_num", shells.Count);
        Attribute("basis_prim_num", shells.Sum(shell => shell.Exponents.Count));
        Integers("basis_nucleus_index", shells.Select(shell => shell.Atom));
        Integers("basis_shell_ang_mom", shells.Select(shell => shell.L));
        Reals("basis_shell_factor", shells.Select(_ => 1.0));
        Integers("basis_shell_index", shells.SelectMany((shell, s) => Enumerable.Repeat(s, shell.Exponents.Count)));
        Reals("basis_exponent", shells.SelectMany(shell => shell.Exponents));
        Reals("basis_coefficient", shells.SelectMany(shell => shell.Coefficients));
        Reals("basis_prim_factor", shells.SelectMany(shell =>
            shell.Exponents.Select(exponent => Shell.PrimitiveNorm(shell.L, exponent) / Functions.PolynomialNorm(shell.L))));

        Attribute("ao_cartesian", isCartesian ? 1 : 0);
        Attribute("ao_num", basis.Size);
        Integers("ao_shell", shells.SelectMany((shell, s) => Enumerable.Repeat(s, shell.Size)));
        Reals("ao_normalization", shells.SelectMany(shell => shell.IsPure
            ? Enumerable.Repeat(1.0, shell.Size)
            : Harmonics.Cartesian(shell.L).Select(powers => powers.AngularNorm * Functions.PolynomialNorm(shell.L))));
    }

    /// <summary>Codes that ignore occupations fill the first orbitals, so the occupied ones of a determinant come first.</summary>
    private void WriteOrbitals(Wavefunction wavefunction, Func<Matrix, Matrix> toStored)
    {
        OrbitalSet FullestFirst(OrbitalSet set) => set.Pick([.. Enumerable.Range(0, set.Count).OrderBy(j => -set.Occupations[j])]);
        var sets = wavefunction.Density.IsFractional ? wavefunction.Sets : [.. wavefunction.Sets.Select(FullestFirst)];
        var coefficients = Matrix<Real>.Join([.. sets.Select(set => (Matrix<Real>)toStored(set.Coefficients))]);
        int count = coefficients.Columns;
        Attribute("mo_num", count);
        Attribute("mo_type", wavefunction.Nature == OrbitalNature.Localized ? "Localized" : "MO");
        target.Set(Hdf5Store.PathOf("mo_coefficient"), coefficients.Components.ToArray(), count, coefficients.Rows);
        Reals("mo_occupation", sets.SelectMany(set => set.Occupations));
        Integers("mo_spin", sets.SelectMany((set, spin) => Enumerable.Repeat(spin, set.Count)));
        if (sets.All(set => set.Energies?.All(double.IsFinite) == true))
            Reals("mo_energy", sets.SelectMany(set => set.Energies!));
        if (sets.Any(set => set.DensityMatrix is not null))
            WriteDensity(sets, count, wavefunction.Density.IsUnpolarized);
    }

    /// <summary>Localized natural orbitals have a density between them, of which the occupations are only the diagonal.</summary>
    private void WriteDensity(IReadOnlyList<OrbitalSet> sets, int count, bool isUnpolarized)
    {
        var density = new Matrix<Real>(count, count);
        int first = 0;
        foreach (var set in sets)
        {
            var block = (Matrix<Real>?)set.DensityMatrix;
            density.SetBlock(first, first, block ?? Matrix<Real>.From(set.Count, set.Count, (i, j) => i == j ? set.Occupations[j] : 0));
            first += set.Count;
        }
        double[] values = density.Components.ToArray();
        Reals("rdm_1e", values, count, count);
        foreach (string spin in isUnpolarized && sets.Count == 1 ? (string[])["rdm_1e_up", "rdm_1e_dn"] : [])
            Reals(spin, values.Select(value => value / 2), count, count);
    }

    private List<string> WritePotentials(IReadOnlyList<Atom> atoms, InputFile? original)
    {
        var messages = new List<string>();
        bool hasPotentials = false;
        if (original is not null)
        {
            using var source = new Hdf5Reader(original);
            messages.AddRange(Hdf5Copy.Into(target, source, path => path.Split('/')[1] is "ecp" or "jastrow"));
            hasPotentials = source.Has(Hdf5Store.PathOf("ecp_coefficient"));
        }
        if (!atoms.Any(atom => atom.CoreElectrons > 0))
            return messages;
        Integers("ecp_z_core", atoms.Select(atom => atom.CoreElectrons));
        if (!hasPotentials)
            messages.Add("the file has the sizes of the cores but no pseudopotentials; add the ecp group's terms before computing with it");
        return messages;
    }

    private void Attribute(string name, int value) => target.SetAttribute($"/{Store.GroupOf(name)}", name, value);

    private void Attribute(string name, string text) => target.SetAttribute($"/{Store.GroupOf(name)}", name, text);

    private void Reals(string name, IEnumerable<double> values, params int[] shape) =>
        target.Set(Hdf5Store.PathOf(name), [.. values], shape);

    private void Integers(string name, IEnumerable<int> values) => target.Set(Hdf5Store.PathOf(name), values);
}
