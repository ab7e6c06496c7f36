using Rose.Adapters;
using Rose.Adapters.Restarts;
using Rose.Analysis.Method.Transfer;
using Rose.Host.Plugins;
using Rose.Host.Reading;
using Rose.Host.Wording;
using Rose.Model;

namespace Rose.Host.Writing;

/// <summary>A template that was read, and the way onto it.</summary>
internal sealed class TemplateFile
{
    private readonly Calculation calculation;

    /// <param name="catalog">The adapters that read it.</param>
    /// <param name="calculation">What they read.</param>
    /// <param name="basisName">What the user calls its basis.</param>
    public TemplateFile(AdapterCatalog catalog, Calculation calculation, string? basisName)
    {
        this.calculation = calculation;
        var template = new Template(calculation.File, calculation.Format, calculation.Wavefunction) { BasisName = basisName };
        Template = catalog.Named(calculation.Format)?.Adapter is IMultiFileAdapter several
            ? template with { Parts = Neighbours.OpenParts(calculation.File, several, new()) }
            : template;
    }

    public Template Template { get; }

    public IReadOnlyList<string> Paths => [calculation.Path, .. calculation.Parts];

    /// <summary>Reads a file or a directory for its atoms and its basis. Its orbitals may be a guess, or another state's.</summary>
    public static Calculation Read(AdapterCatalog catalog, string path) =>
        new Reader(catalog).Read(path, new() { IsReference = true, IsTemplate = true });

    /// <summary>Runs work whose refusals are about the template.</summary>
    public TResult About<TResult>(Func<TResult> work) => InputFiles.About(calculation.Path, () => Advice.OnRefusal(work));

    /// <param name="orbitals">Any orbitals of the same molecule.</param>
    /// <param name="irreps">The template's symmetry.</param>
    /// <param name="format">The format that they are to be written in.</param>
    public Transferred Bring(Wavefunction orbitals, IReadOnlyList<Irrep> irreps, string format)
    {
        // Only a program's own file has the very numbers that it would write itself.
        var target = new TransferTarget(Template.Calculation, irreps, KeepsOwnDigits: Template.Format == format);
        var transferred = About(() => OrbitalTransfer.Of(orbitals, target));
        return transferred with { Doubts = [.. transferred.Doubts.Select(Advice.AddedTo)] };
    }
}
