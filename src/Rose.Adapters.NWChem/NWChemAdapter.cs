using Rose.Adapters;
using Rose.Adapters.NWChem;
using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Model;

[assembly: Adapter(typeof(NWChemAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.NWChem;

/// <summary>Writes NWChem's vectors. They name no atoms and no basis, so its orbitals are read from its Molden files.</summary>
internal sealed class NWChemAdapter : IAdapter, IRestartWriter, ILeftoverAdvisor
{
    public string Format => "nwchem";

    public string Description => "nothing: NWChem's orbitals come as Molden files";

    public bool Reads => false;

    public string Extension => "movecs";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("NWChem", "restart NWChem with `property; moldenfile; molden_norm janpa; end` and `task scf property` or `task dft property`")
        {
            Endings = [".movecs"],
            Banners = ["Northwest Computational Chemistry Package"],
        },
    ];

    public bool Recognises(InputFile file) => false;

    public Wavefunction Read(InputFile file, ReadOptions options) => throw new InputException("give NWChem's Molden file instead");

    public string? Obstacle(Template template) => IsOwnMolden(template.File)
        ? null
        : "NWChem needs a Molden file of its own as the template, " +
            "from `property; moldenfile; molden_norm janpa; end` and `task scf property`";

    public Restart Write(Wavefunction orbitals, Template template, string path)
    {
        var listed = ListedOrbitals.Of(template.File);
        CheckCount(listed.Count, orbitals.Sets[0].Count);
        const string Caution = "the template has symmetry, in which NWChem's MCSCF needs pure irreps and the state's `symmetry`; " +
            "to do without, make the template and the restart with `geometry noautosym`";
        return new([new(path, output => Movecs.Write(orbitals, output))], InputLines(orbitals, Path.GetFileName(path)))
        {
            Notes = listed.HaveSymmetry && new StartingState(orbitals).ActiveOrbitals > 0 ? [Caution] : [],
        };
    }

    private static void CheckCount(int listed, int spanned)
    {
        if (listed == spanned)
            return;
        string text = $"it lists {listed} orbitals where its basis spans {spanned}, and NWChem ignores a file with another number";
        const string WayOut = "make the template and the restart with `set lindep:n_dep 0`";
        throw new Notice(Codes.TemplateUnsuited, text) { Advice = WayOut }.Refusal();
    }

    /// <summary>The file does not name its program, but no other is known to have this heading and indentation.</summary>
    private static bool IsOwnMolden(InputFile file) =>
        TextFile.Decode(file.Head).Split('\n', 3) is [var title, var heading, [' ', ' ', ' ', not ' ', ..]]
        && (title.Trim(), heading.Trim()) is ("[Molden Format]", "[Atoms] AU");

    private static string[] InputLines(Wavefunction orbitals, string name)
    {
        var state = new StartingState(orbitals);
        string[] charge = state.Charge != 0 ? [$"charge {state.Charge}"] : [];
        string vectors = $"  vectors input {name} output {Path.GetFileNameWithoutExtension(name)}.final.movecs";
        int unpaired = Math.Abs(state.Alpha - state.Beta);
        if (state.ActiveOrbitals > 0)
        {
            string[] space = [$"  active {state.ActiveOrbitals}", $"  actelec {state.ActiveElectrons}", $"  multiplicity {unpaired + 1}"];
            return [.. charge, "mcscf", .. space, vectors, "end", "task mcscf"];
        }
        string[] spin = orbitals.Sets.Count == 2 ? ["  uhf", $"  nopen {unpaired}"] : unpaired > 0 ? ["  rohf", $"  nopen {unpaired}"] : [];

        // In a symmetric molecule, NWChem would otherwise force each orbital into an irrep, and so start another state without an error.
        return [.. charge, "scf", .. spin, "  sym off", "  adapt off", vectors, "end", "task scf"];
    }
}
