using Rose.Algebra;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.OpenMolcas;

/// <summary>Reads the orbitals of GUESSORB, SCF or RASSCF.</summary>
internal sealed class MolcasReader(Hdf5Reader file, string? module)
{
    private readonly AdaptedFunctions functions = new(file);

    public static Wavefunction Read(InputFile input, ReadOptions options)
    {
        using var file = new Hdf5Reader(input);
        string? module = Modules.Of(file);
        if (!Modules.HasOrbitals(module) && !options.IsTemplate)
            throw new InputException($"OpenMolcas's {module} module leaves no density in it; give the run's .scf.h5 or .rasscf.h5 file");

        var run = new MolcasReader(file, module).Common();
        return module switch
        {
            Modules.Rasscf => new Roots(file, run).Read(options.IsReference ? null : options.Root),
            Modules.Guess => run with { Nature = OrbitalNature.Guess },
            Modules.Scf => run with { Nature = OrbitalNature.Canonical, Energy = file.Find("/ENERGY")?.Real() },
            _ => run,
        };
    }

    private Wavefunction Common()
    {
        bool isUnrestricted = file.Has("/MO_ALPHA_VECTORS");
        string version = (file.TextAttribute("", "MOLCAS_VERSION") ?? "").Split(' ')[0];
        string[] symmetry = functions.Sizes.Length > 1 ? [$"unfolded from {functions.Sizes.Length} irreps"] : [];
        return new()
        {
            Atoms = functions.Atomic.Atoms,
            Basis = functions.Atomic.Basis,
            Kind = isUnrestricted ? OrbitalKind.Unrestricted : OrbitalKind.Restricted,
            Sets = isUnrestricted ? [ReadSet("/MO_ALPHA_"), ReadSet("/MO_BETA_")] : [ReadSet("/MO_")],
            HasAllOrbitals = Modules.HasOrbitals(module),
            Notes = [$"OpenMolcas {version}", .. symmetry],
        };
    }

    /// <summary>The orbitals in the file's order, without those that were deleted for linear dependence.</summary>
    private OrbitalSet ReadSet(string prefix)
    {
        int size = functions.Size;
        if (!Modules.HasOrbitals(module))
            return new(new Matrix<Real>(size, 0), null, []);

        var coefficients = functions.ToModel(ReadBlocks(prefix + "VECTORS"));
        double[] occupations = file[prefix + "OCCUPATIONS"].OfLength(size).Reals();
        string[] types = file[prefix + "TYPEINDICES"].OfLength(size).Strings();
        int[] active = module == Modules.Rasscf ? Indices.Where(size, j => types[j] is "1" or "2" or "3") : [];
        var all = new OrbitalSet(coefficients, file[prefix + "ENERGIES"].OfLength(size).Reals(), occupations) { Active = active };
        return all.Pick(Indices.Where(size, j => coefficients.ColumnComponents(j).ContainsAnyExcept(0.0) && types[j] != "D"));
    }

    /// <summary>Each irrep has a square block, one orbital after the other.</summary>
    private Matrix<Real> ReadBlocks(string path)
    {
        var unread = file[path].OfLength(functions.Sizes.Sum(n => (long)n * n)).Reals().AsSpan();
        var adapted = new Matrix<Real>(functions.Size, functions.Size);
        for (int irrep = 0; irrep < functions.Sizes.Length; irrep++)
        {
            var block = new Matrix<Real>(functions.Sizes[irrep], functions.Sizes[irrep]);
            unread[..block.Components.Length].CopyTo(block.Components);
            unread = unread[block.Components.Length..];
            int first = functions.Of(irrep).Start.Value;
            adapted.SetBlock(first, first, block);
        }
        return adapted;
    }
}
