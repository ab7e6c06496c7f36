using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Molden.Cp2k;

/// <summary>The files beside a Molden file of CP2K's, which up to version 2026.1 has neither the cell nor the valence charges.</summary>
internal sealed class Run
{
    private readonly List<RunFacts> sources = [];

    public Run(InputFile molden, IReadOnlyDictionary<string, InputFile> parts)
    {
        long? step = StepName.Of(molden.Path)?.Step;
        foreach (var part in parts.Values.Where(part => RunFiles.Belongs(molden, part)).OrderBy(RunFiles.KindOf))
        {
            try
            {
                sources.Add(RunFiles.KindOf(part) switch
                {
                    PartKind.Cells => ReadCells(part, step),
                    PartKind.Log => LogReader.Read(part, step),
                    _ => InputReader.Read(part, parts),
                });
            }
            catch (InputException)
            {
                // Another file may say the same. If none does, the cell is reported as missing.
            }
        }
    }

    /// <summary>The files that the inputs include.</summary>
    public static List<string> Included(IReadOnlyDictionary<string, InputFile> parts) =>
        [.. parts.Values.Where(part => RunFiles.KindOf(part) == PartKind.Input).SelectMany(input => Preprocessor.IncludedBy(input, parts))];

    /// <summary>Each file's likeliest cell before any second one. A run without periodicity has none.</summary>
    public IEnumerable<CellCandidate> Cells()
    {
        string? usual = sources.Select(source => source.Periodicity).FirstOrDefault(stated => stated is not null);
        var offers = sources.SelectMany(source => source.Cells.Select((vectors, rank) => (source, vectors, rank)));
        foreach (var (source, vectors, _) in offers.OrderBy(offer => offer.rank))
        {
            string directions = source.Periodicity ?? usual ?? "XYZ";
            if (CellOf([.. vectors.Where((_, axis) => directions.Contains("XYZ"[axis]))]) is { } cell)
                yield return new(cell, source.Name);
        }
    }

    /// <summary>The atoms with their cores, from the first file by which they and the electrons give the run's charge.</summary>
    public (Atom[] Atoms, int Charge, string Source)? WithCores(Atom[] atoms, double electrons)
    {
        foreach (var source in sources)
        {
            if (source.Charge is not { } charge || source.ValencesOf(atoms) is not { } valences)
                continue;
            bool arePossible = atoms.Zip(valences).All(pair => pair.Second > 0 && pair.Second <= pair.First.Element && !pair.First.IsGhost);
            if (!arePossible || !(Math.Abs(valences.Sum() - electrons - charge) < 0.01))
                continue;
            Atom[] withCores = [.. atoms.Zip(valences, (atom, valence) => atom with { CoreElectrons = atom.Element - valence })];
            return (withCores, charge, source.Name);
        }
        return null;
    }

    private static Cell? CellOf(Point[] vectors)
    {
        try
        {
            return vectors.Length == 0 ? null : new(vectors);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A row has the step, the time, and the vectors in ångström. A restarted run adds its rows, so the last counts.</summary>
    private static RunFacts ReadCells(InputFile file, long? wantedStep)
    {
        using var scanner = new TextScanner(file);
        var facts = new RunFacts(Path.GetFileName(file.Path));
        double Length() => scanner.Real("a lattice vector") / Point.AngstromPerBohr;
        while (scanner.NextLine())
        {
            if (scanner.TryInteger(out long step) && step == (wantedStep ?? step) && scanner.TryReal(out _))
                facts.Cells.Add([.. Enumerable.Range(0, 3).Select(_ => new Point(Length(), Length(), Length()))]);
        }
        facts.Cells.Reverse();
        return facts;
    }
}
