using Rose.Adapters.Molden.Cp2k;
using Rose.Integrals;
using Rose.Model;
using static System.FormattableString;

namespace Rose.Adapters.Molden;

/// <summary>
/// Lets orthonormality choose among the cells that a file and its run offer. Orbitals that need none are a molecule's, whatever box they
/// were computed in. Each cell costs a lattice sum, so the search stops at the first that fits, and judges by one basis at a time.
/// </summary>
internal sealed class CellSearch(MoldenContent content, Atom[] atoms)
{
    /// <summary>The largest element of C^T S C - 1 with which no other cell needs trying.</summary>
    private const double Fits = 1e-5;

    /// <summary>More than rounding to three digits does to occupied orbitals.</summary>
    private const double Hopeless = 0.02;

    /// <summary>Rounding must not outvote a molecule, or the likelier cell.</summary>
    private const double Preference = 1.5;

    private const int MostCells = 6;

    /// <summary>In bohr: the last digit that a log prints.</summary>
    private const double SameLength = 4e-6;

    private readonly DialectSearch molecule = new(content, atoms, cell: null);

    /// <summary>The dialect, whose basis has the cell if there is one, and a note on that.</summary>
    /// <param name="offered">The likeliest first.</param>
    /// <param name="isCp2k">Whether the file is CP2K's, so that a misfit is no unknown dialect.</param>
    public (Dialect Dialect, string? Note) Find(IEnumerable<CellCandidate> offered, bool isCp2k)
    {
        var candidates = Distinct(offered);
        if (candidates.Count == 0)
            return (WithoutCell(isCp2k), null);
        var searches = candidates.ConvertAll(candidate => new DialectSearch(content, atoms, candidate.Cell));
        double nearest = double.PositiveInfinity;
        for (int family = 0; family < molecule.FamilyCount; family++)
        {
            double alone = molecule.Misfit(family);
            if (alone <= Readings.Tolerance && molecule.Misfit(family, withEmpty: true) <= Readings.Tolerance)
                return AsMolecule(candidates[0]);
            var (best, error) = Best(family == 0 ? searches : searches[..1], family);
            if (error < Hopeless && (error * Preference < alone || (error <= Readings.Tolerance && alone > Readings.Tolerance)))
                return (searches[best].Find(family), $"the cell is from {candidates[best].Source}");
            if (alone < Hopeless)
                return AsMolecule(candidates[0]);
            nearest = Math.Min(nearest, error);
        }
        throw Stale(candidates, nearest);
    }

    /// <summary>A cell that the user gives holds even for a molecule alone in it.</summary>
    public Dialect FindIn(Cell cell)
    {
        var search = new DialectSearch(content, atoms, cell);
        double nearest = double.PositiveInfinity;
        for (int family = 0; family < search.FamilyCount; family++)
        {
            nearest = Math.Min(nearest, search.Misfit(family));
            if (nearest < Hopeless)
                return search.Find(family);
        }
        throw Stale([new(cell, "--cell")], nearest);
    }

    private static (int Best, double Error) Best(List<DialectSearch> searches, int family)
    {
        var (best, least) = (0, double.PositiveInfinity);
        for (int i = 0; i < searches.Count && least > Fits; i++)
        {
            if (searches[i].Misfit(family) is var error && error * Preference < least)
                (best, least) = (i, error);
        }
        return (best, least);
    }

    private static List<CellCandidate> Distinct(IEnumerable<CellCandidate> offered)
    {
        static bool AreSame(Cell first, Cell second) => first.Vectors.Count == second.Vectors.Count
            && first.Vectors.Zip(second.Vectors).All(pair => (pair.First - pair.Second).Length < SameLength);
        var distinct = new List<CellCandidate>();
        foreach (var candidate in offered.TakeWhile(_ => distinct.Count < MostCells))
        {
            if (!distinct.Exists(known => AreSame(known.Cell, candidate.Cell)))
                distinct.Add(candidate);
        }
        return distinct;
    }

    private static InputException Stale(List<CellCandidate> candidates, double error)
    {
        string[] sources = [.. candidates.Select(candidate => candidate.Source).Distinct()];
        string text = $"the orbitals are not orthonormal in the cell from {string.Join(" or ", sources)} " +
            Invariant($"(C^H S C is off by {error:0.0e+0}): it is stale, as after a cell optimisation, or of another calculation");
        return new Notice(Codes.CellMismatch, text, ("error", Math.Min(error, double.MaxValue)), ("sources", sources))
        {
            Advice = "give this step's cell with --cell, in ångström",
        }.Refusal();
    }

    private (Dialect, string) AsMolecule(CellCandidate unused) =>
        (molecule.Find(), $"the orbitals hardly reach their images in the cell from {unused.Source}, and were read as a molecule's");

    private Dialect WithoutCell(bool isCp2k)
    {
        bool mayBePeriodic = isCp2k || content.Cell is not null;
        if (mayBePeriodic && Indices.Range(0, molecule.FamilyCount).All(family => molecule.Misfit(family) > Hopeless))
        {
            const string Text = "the orbitals are not orthonormal as a molecule's, so they seem to be periodic, but their cell is missing";
            const string Advice = "keep CP2K's input, log or restart file beside it, or give the cell with --cell";
            throw content.Cell?.Fault ?? new Notice(Codes.CellMissing, Text) { Advice = Advice }.Refusal();
        }
        return molecule.Find();
    }
}
