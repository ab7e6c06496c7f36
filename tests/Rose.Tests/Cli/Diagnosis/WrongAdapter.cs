using Rose.Adapters;
using Rose.Algebra;
using Rose.Cli.Diagnosis;
using Rose.Host;
using Rose.Model;
using Rose.Tests.Host.Plugins;

namespace Rose.Tests.Cli.Diagnosis;

/// <summary>An adapter that returns sound orbitals after making a mistake with them.</summary>
internal class WrongAdapter(Func<Wavefunction> read) : IAdapter
{
    private static readonly RoseHost Host = new(SamplePlugin.Folder);

    /// <summary>Water without symmetry, with pure functions up to f.</summary>
    public static Wavefunction Pure { get; } = Host.Read(Paths.Fixture("openmolcas/water.scf.h5")).Wavefunction;

    /// <summary>Water without symmetry, with Cartesian d functions.</summary>
    public static Wavefunction Cartesian { get; } = Host.Read(Paths.Fixture("openmolcas/water-cartesian.scf.h5")).Wavefunction;

    public string Format => "wrong";

    public string Description => "";

    public static CheckReport Check(Wavefunction returned) => Check(() => returned);

    public static CheckReport Check(Func<Wavefunction> read) => AdapterCheck.Run(new("file", []), new WrongAdapter(read), new());

    public static Wavefunction WithCoefficients(Wavefunction sound, Func<Matrix, Matrix> change) =>
        sound with { Sets = [.. sound.Sets.Select(set => set with { Coefficients = change(set.Coefficients) })] };

    /// <summary>What comes of passing on a program's coefficients without applying its convention.</summary>
    public static Wavefunction Ignoring(Wavefunction sound, Convention program) =>
        WithCoefficients(sound, c => program.FromModel(sound.Basis, c));

    public static Wavefunction WithShells(Wavefunction sound, Func<Shell, Shell> change) =>
        sound with { Basis = new(sound.Basis.Shells.Select(change)) };

    public static Wavefunction Scaled(Wavefunction sound, double factor) =>
        WithShells(sound, shell => shell with { Centre = factor * shell.Centre })
        with
        { Atoms = [.. sound.Atoms.Select(atom => atom with { Position = factor * atom.Position })] };

    public static Wavefunction Truncated(Wavefunction sound, int orbitals) =>
        sound with { Sets = [sound.Sets[0].Pick(Indices.Range(0, orbitals))] };

    public bool Recognises(InputFile file) => true;

    public Wavefunction Read(InputFile file, ReadOptions options) => read();
}
