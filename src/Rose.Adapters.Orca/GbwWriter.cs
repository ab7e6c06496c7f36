using System.Runtime.InteropServices;
using System.Text;
using Rose.Adapters.Restarts;
using Rose.Algebra;
using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>Copies a .gbw file with other orbitals. They are its last block, so their number of sets can change.</summary>
internal sealed class GbwWriter
{
    private readonly Wavefunction orbitals;
    private readonly byte[] original;
    private readonly GbwHeader header;
    private readonly Layout layout;
    private readonly int size, storedSets;

    private GbwWriter(Wavefunction orbitals, Template template)
    {
        (this.orbitals, original, header) = (orbitals, template.File.ReadAllBytes(), GbwHeader.Of(template.File.Head)!);
        (size, storedSets) = (orbitals.Basis.Size, template.Calculation.Sets.Count);
        var nearestFirst = Release.Known.OrderBy(release => Math.Abs(release.SettingsLength - header.SettingsLength));
        layout = nearestFirst.Select(release => release.Layout).FirstOrDefault(known => SetStart(known, storedSets) == original.Length)
            ?? throw new InputException("its orbitals do not end the file, as they do in every release of ORCA that Rose knows");
    }

    public static string? Obstacle(Template template) =>
        GbwHeader.Of(template.File.Head) is null ? "ORCA needs a .gbw file of its own as the template" : null;

    public static Restart Write(Wavefunction orbitals, Template template, string path)
    {
        var writer = new GbwWriter(orbitals, template);
        var state = new StartingState(orbitals);
        string[] space = state.ActiveOrbitals > 0 ? [$"%casscf nel {state.ActiveElectrons} norb {state.ActiveOrbitals} end"] : [];
        string spin = state.Multiplicity is { } multiplicity ? $" and multiplicity {multiplicity}" : "";
        string[] lines =
        [
            orbitals.Sets.Count == 2 ? "! UHF MORead" : "! MORead",
            $"%moinp \"{Path.GetFileName(path)}\"",
            .. space,
            $"# charge {state.Charge}{spin}; no UseSym, and name the job unlike this file",
        ];
        return new([new(path, output => writer.Write(state, output))], lines);
    }

    /// <summary>ORCA sorts the orbitals by energy when it projects them, so unknown energies must keep their order.</summary>
    private static double[] Energies(OrbitalSet set)
    {
        const double Step = 1e-3;
        double[] energies = new double[set.Count];
        double highest = set.Energies?.Where(double.IsFinite).DefaultIfEmpty().Min() ?? 0;
        for (int j = 0; j < set.Count; j++)
        {
            energies[j] = set.Energies?[j] is { } known && double.IsFinite(known) ? known : highest + Step;
            highest = Math.Max(highest, energies[j]);
        }
        return energies;
    }

    private long SetStart(Layout of, int set) => header.Orbitals + sizeof(int) + (of.HasLongSize ? sizeof(long) : sizeof(int))
        + (long)set * size * ((size + 2L) * sizeof(double) + of.IntegersPerOrbital * sizeof(int));

    private void Write(StartingState state, Stream stream)
    {
        using var output = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        output.Write(original.AsSpan(0, (int)SetStart(layout, 0)));
        for (int spin = 0; spin < orbitals.Sets.Count; spin++)
        {
            WriteSet(orbitals.Sets[spin], original.AsSpan((int)SetStart(layout, Math.Min(spin, storedSets - 1))), output);

            // The irreps are those of a run without symmetry, and the flags after them stay.
            int flagBytes = (layout.IntegersPerOrbital - 1) * size * sizeof(int);
            output.Write(new byte[size * sizeof(int)]);
            output.Write(original.AsSpan((int)SetStart(layout, Math.Min(spin + 1, storedSets)) - flagBytes, flagBytes));
        }
        stream.Position = header.Orbitals;
        output.Write(orbitals.Sets.Count);
        if (Array.Find(Release.Known, release => release.SettingsLength == header.SettingsLength)?.ChargeAt is not { } offset)
            return;
        stream.Position = header.Settings + offset;
        output.Write(state.Charge);
        output.Write(state.Multiplicity ?? state.Alpha - state.Beta + 1);
    }

    /// <summary>The matrix is square and runs function by function. Orbitals that the template lacks are zeros.</summary>
    private void WriteSet(OrbitalSet set, ReadOnlySpan<byte> stored, BinaryWriter output)
    {
        void WritePadded(ReadOnlySpan<double> values)
        {
            output.Write(MemoryMarshal.AsBytes(values));
            output.Write(new byte[(size - values.Length) * sizeof(double)]);
        }
        var byFunction = ((Matrix<Real>)OrcaRun.Convention.FromModel(orbitals.Basis, set.Coefficients)).Adjoint.ToMatrix();
        for (int function = 0; function < size; function++)
            WritePadded(byFunction.ColumnComponents(function));

        // The model keeps no energies of natural orbitals, and evens out their occupations' sum. The template's own keep both.
        var figures = stored.Slice(size * size * sizeof(double), 2 * size * sizeof(double));
        double[] occupations = MemoryMarshal.Cast<byte, double>(figures)[..size].ToArray();
        bool isOwn = stored.StartsWith(MemoryMarshal.AsBytes(byFunction.Components))
            && set.Occupations.Zip(occupations).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9);
        if (isOwn && set.Energies is null)
        {
            output.Write(figures);
            return;
        }
        WritePadded([.. set.Occupations]);
        WritePadded(Energies(set));
    }
}
