using Rose.Adapters.Trexio.Stores;
using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Trexio;

/// <summary>From the items of either back end to a wave function.</summary>
internal static class TrexioReader
{
    public static Wavefunction Read(Store store, ReadOptions options)
    {
        CheckKind(store);
        var atoms = Atoms(store);
        var functions = new Functions(store, atoms);
        var orbitals = new StoredOrbitals(store, functions.Basis.Size, options.Density);
        long? up = store.Number("electron_up_num"), down = store.Number("electron_dn_num");
        long? electrons = up + down ?? store.Number("electron_num");
        if (electrons is { } count)
            Limits.Check(count, 2 * Limits.BasisFunctions, "electrons", "electron_num");

        var stated = new Wavefunction
        {
            Atoms = atoms,
            Basis = functions.Basis,
            Kind = orbitals.Sets.Count == 2 ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = orbitals.Sets,
            Density = orbitals.Density,
            StatedCharge = atoms.Sum(atom => atom.NuclearCharge) - (int?)electrons,
            StatedMultiplicity = up - down is { } excess ? (int)Math.Min(Math.Abs((double)excess), Limits.BasisFunctions) + 1 : null,
            Nature = IsLocalized(store.Text("mo_type") ?? "") ? OrbitalNature.Localized : OrbitalNature.Unstated,
            Notices = orbitals.Notices,
            Notes = orbitals.Notes,
        };
        if (electrons is { } declared && options.Charge is null)
            CheckElectrons(stated.Electrons, declared);
        var read = functions.HasShellFactors
            ? Readings.Best(WithAndWithoutShellFactors(stated, functions), Readings.Error, Readings.Tolerance).Reading
            : InModel(stated, functions, withShellFactors: true);
        return read.Sets[0].Coefficients is Matrix<Complex> ? ComplexOrbitals.Settle(read) : read;
    }

    private static void CheckKind(Store store)
    {
        if (store.Number("pbc_periodic") is not (null or 0))
            throw PeriodicFiles.Refusal("the system is periodic (pbc_periodic is 1)");
        if (store.Number("mo_num") is null)
            throw new InputException("the file holds no molecular orbitals (mo_coefficient); export them too");
        if (store.Text("basis_type") is { } type && !type.StartsWith("G", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"the basis is of the type '{type}', and Rose reads only Gaussian ones from TREXIO", "basis_type");
    }

    /// <summary>Without occupations the orbitals hold none, and the host fills them.</summary>
    private static void CheckElectrons(double held, long declared)
    {
        if (held == 0 || Math.Abs(held - declared) < 0.5)
            return;
        throw new InputException(FormattableString.Invariant($"the orbitals hold {held:0.##} electrons, ") +
            $"but the file declares {declared}; export all occupied orbitals, or give --charge if the occupations are right");
    }

    private static bool IsLocalized(string type) =>
        Array.Exists(["local", "boys", "pipek"], word => type.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static Atom[] Atoms(Store store)
    {
        var atoms = new Atom[store.Count("nucleus_num", Limits.Atoms, "atoms")];
        double[] charges = store.Required("nucleus_charge", atoms.Length), xyz = store.Required("nucleus_coord", 3 * atoms.Length);
        double[]? cores = store.Find("ecp_z_core", atoms.Length);
        string[] labels = store.Texts("nucleus_label") ?? [];
        for (int a = 0; a < atoms.Length; a++)
        {
            string label = labels.ElementAtOrDefault(a) ?? "";
            double charge = charges[a], core = cores?[a] ?? 0;

            // The charge should lack the core already. One that is the label's whole atomic number does not.
            if (core > 0 && AtomLabels.Element(label) == charge)
                charge -= core;
            int element = core > 0 && charge > 0 ? (int)Math.Round(charge + core) : AtomLabels.Element(label, (int)Math.Round(charge));
            atoms[a] = AtomLabels.WithCharge(element, new(xyz[3 * a], xyz[3 * a + 1], xyz[3 * a + 2]), charge, "nucleus_charge");
        }
        return atoms;
    }

    /// <summary>Files converted from GAMESS normalise their contractions by shell factors to which the orbitals do not refer.</summary>
    private static IEnumerable<Wavefunction> WithAndWithoutShellFactors(Wavefunction stated, Functions functions)
    {
        yield return InModel(stated, functions, withShellFactors: true);
        var repair = new Notice(Codes.ShellFactorsIgnored,
            "the orbitals are orthonormal only without basis_shell_factor, which was ignored");
        yield return InModel(stated with { Notices = [.. stated.Notices, repair] }, functions, withShellFactors: false);
    }

    private static Wavefunction InModel(Wavefunction stated, Functions functions, bool withShellFactors) => stated with
    {
        Sets = [.. stated.Sets.Select(set => set with { Coefficients = functions.ToModel(set.Coefficients, withShellFactors) })],
    };
}
