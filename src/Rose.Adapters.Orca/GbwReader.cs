using Rose.Algebra;
using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>
/// Reads a .gbw file or one of its relatives. Of the settings, which hold the user's paths, only the charge and the multiplicity are read.
/// </summary>
internal sealed class GbwReader(Stream stream, GbwHeader header)
{
    private const int HighestMultiplicity = 1000;

    public static Wavefunction Read(InputFile file, GbwHeader header)
    {
        var relative = Relative.Of(file.Path);
        if (!header.HasOrbitals)
        {
            throw new InputException("it holds a geometry but no orbitals, as ORCA leaves it after an xTB run or before the SCF; " +
                "run an SCF, or have xtb itself write a Molden file (xtb --molden)");
        }
        if (relative.Obstacle is { } obstacle)
            throw new InputException(obstacle);

        using var stream = file.Open();
        var reader = new GbwReader(stream, header);
        var release = Array.Find(Release.Known, known => known.SettingsLength == header.SettingsLength);
        var molecule = GbwCores.Confirm(release is null ? reader.ReadUnknownRelease() : reader.Read(release), stream, header);
        bool isSpinDensity = relative.MayBeSpinDensity && Math.Abs(molecule.Charge - (molecule.StatedCharge ?? 0)) > molecule.Electrons;
        if (isSpinDensity)
            throw new InputException("it holds the natural orbitals of the spin density alone; give the run's .gbw file");
        return molecule with
        {
            Sets = relative.HasOwnEnergies ? molecule.Sets : [.. molecule.Sets.Select(set => set with { Energies = null })],
            Density = relative.Density ?? molecule.Density,
            StatedMultiplicity = relative.HidesSpin && molecule.StatedMultiplicity == 1 ? null : molecule.StatedMultiplicity,
            Nature = relative.Nature,
            Notes = relative.Content is null ? molecule.Notes : [.. molecule.Notes, $"by its name it holds {relative.Content}"],
        };
    }

    private static OrbitalSet ReadSet(Block block, int size, Layout layout)
    {
        var byFunction = new Matrix<Real>(size, size);
        for (int function = 0; function < size; function++)
            block.Fill(byFunction.ColumnComponents(function));
        double[] occupations = block.Reals(size), energies = block.Reals(size);
        block.Skip(size * layout.IntegersPerOrbital * sizeof(int));
        return new(byFunction.Adjoint.ToMatrix(), energies, occupations);
    }

    private Wavefunction Read(Release release)
    {
        var run = ReadBlocks(release.Layout);
        if (release.ChargeAt is { } offset)
        {
            var settings = new Block(stream, "settings", header.Settings + offset);
            int charge = settings.Integer(), multiplicity = settings.Integer();
            if (multiplicity is >= 1 and <= HighestMultiplicity)
                run = run with { Charge = charge, Multiplicity = multiplicity };
        }
        return run.ToModel() with { Notes = [$"in the layout of ORCA {release.Name}"] };
    }

    /// <summary>The settings change with almost every patch, but the layout seldom does.</summary>
    private Wavefunction ReadUnknownRelease()
    {
        var nearestFirst = Release.Known.OrderBy(release => Math.Abs(release.SettingsLength - header.SettingsLength));
        InputException? nearestFault = null;
        foreach (var release in nearestFirst.DistinctBy(release => release.Layout))
        {
            try
            {
                var molecule = ReadBlocks(release.Layout).ToModel();
                if (!(Readings.Error(molecule) <= Readings.Tolerance))
                    throw new InputException("the orbitals are not orthonormal");
                string text = $"its release of ORCA is unknown; it was read as {release.Name} is, which gives orthonormal orbitals";
                return molecule with { Notices = [.. molecule.Notices, new(Codes.UnknownRelease, text, ("read_as", release.Name))] };
            }
            catch (InputException fault)
            {
                nearestFault ??= fault;
            }
        }
        throw new InputException($"its release of ORCA is unknown, and no known layout fits it (the nearest: {nearestFault!.Message}); " +
            "convert it with `orca_2mkl NAME -molden` or `orca_2json NAME.gbw`");
    }

    private OrcaRun ReadBlocks(Layout layout)
    {
        var centres = ReadGeometry(layout);
        var basis = new GbwBasis(new(stream, "basis", header.Basis), layout, centres).Read();
        return new(centres, basis, ReadOrbitals(layout, basis.Size));
    }

    /// <summary>A record has x, y, z, the charge, the nucleus's exponent and mass, the atomic number, and unused integers.</summary>
    private Centre[] ReadGeometry(Layout layout)
    {
        var block = new Block(stream, "geometry", header.Geometry);
        var centres = new Centre[block.Count(Limits.Atoms, "atoms")];
        for (int a = 0; a < centres.Length; a++)
        {
            double[] values = block.Reals(4);
            block.Skip(2 * sizeof(double));
            centres[a] = new(block.Integer(), new(values[0], values[1], values[2]), values[3]);
            block.Skip(layout.AtomBytes - 6 * sizeof(double) - sizeof(int));
        }
        return centres;
    }

    private OrbitalSet[] ReadOrbitals(Layout layout, int functions)
    {
        var block = new Block(stream, "orbitals", header.Orbitals);
        int sets = block.Integer();
        long size = layout.HasLongSize ? block.Long() : block.Integer();
        if (sets is not (1 or 2) || size != functions)
            throw block.Damaged($"{sets} sets over {size} functions are declared, but the basis has {functions}");
        block.Require(sets * size * ((size + 2) * sizeof(double) + layout.IntegersPerOrbital * sizeof(int)));
        Limits.CheckMemory((2.0 * sets + 1) * size * size * sizeof(double), "the orbitals");
        return [.. Enumerable.Range(0, sets).Select(_ => ReadSet(block, functions, layout))];
    }
}
