using Rose.Adapters;
using Rose.Adapters.Psi4;
using Rose.Adapters.Restarts;
using Rose.Model;

[assembly: Adapter(typeof(Psi4Adapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Psi4;

/// <summary>Writes Psi4's .npy files. They are pickles, which run code when they are loaded, so Rose never reads one.</summary>
internal sealed class Psi4Adapter : IAdapter, IRestartWriter
{
    public string Format => "psi4";

    public string Description => "nothing: Psi4's orbitals come as fchk or Molden files";

    public bool Reads => false;

    public string Extension => "npy";

    public bool Recognises(InputFile file) => false;

    public Wavefunction Read(InputFile file, ReadOptions options) => throw new InputException("give Psi4's fchk or Molden file instead");

    public string? Obstacle(Template template) => Psi4Basis.Of(template) switch
    {
        null => "Psi4 needs an fchk file of its own as the template, from a run with `symmetry c1`; with pseudopotentials, its Molden file",
        { Name: null } => "Psi4 finds the basis by its name, which a Molden file lacks; give it with --basis-name, or use an fchk file",
        { Name: var name } when name.StartsWith("ANONYMOUS", StringComparison.OrdinalIgnoreCase) =>
            "Psi4 finds the basis by its name, which this basis block lacks; write `basis NAME {` in the input, and give --basis-name NAME",
        _ => null,
    };

    public Restart Write(Wavefunction orbitals, Template template, string path)
    {
        var basis = Psi4Basis.Of(template)!;
        var content = WavefunctionFile.Of(orbitals, basis);
        return new([new(path, output => Pickle.WriteNpy(content, output))], InputLines(orbitals, Path.GetFileName(path)));
    }

    /// <summary>The way through the scratch file works in Psi4 1.3 too, which ignores restart_file.</summary>
    private static string[] InputLines(Wavefunction orbitals, string name)
    {
        var state = new StartingState(orbitals);
        string[] start =
        [
            $"# the template's molecule and basis, with `symmetry c1` and `{state.Charge} {Math.Abs(state.Alpha - state.Beta) + 1}`",
            $"set reference {WavefunctionFile.Reference(orbitals).ToLowerInvariant()}",
            "set guess read",
            "set df_scf_guess false",
            $"start = Wavefunction.from_file('{name}')",
            "start.to_file(start.get_scratch_filename(180))",
        ];
        if (state.ActiveOrbitals == 0)
            return [.. start, "energy('scf')"];
        return
        [
            .. start,
            "e, wfn = energy('scf', return_wfn=True)",
            "wfn.Ca().copy(start.Ca())",
            $"set restricted_docc [{state.Inactive}]",
            $"set active [{state.ActiveOrbitals}]",
            "energy('casscf', ref_wfn=wfn)",
        ];
    }
}
