using Rose.Integrals;
using Rose.Model;

namespace Rose.Adapters.Molden;

/// <summary>
/// Finds the dialect in which the orbitals are nearest to orthonormal; the host then decides whether that is near enough. The likelier
/// basis is tried first, so that S is nearly always computed once.
/// </summary>
internal sealed class DialectSearch(MoldenContent content, Atom[] atoms, Cell? cell)
{
    /// <summary>A typical error in C^T S C below which no other basis needs trying.</summary>
    private const double Fits = 5e-5;

    /// <summary>Occupied orbitals this good settle the dialect by themselves.</summary>
    private const double Exact = 3e-6;

    /// <summary>More than rounding to three digits does to occupied orbitals.</summary>
    private const double Hopeless = 0.02;

    /// <summary>Where symmetry hides a difference, rounding must not outvote the likelier dialect.</summary>
    private const double Preference = 1.5, Rounding = 1e-12;

    /// <summary>The number of bases that the file's shells could stand for.</summary>
    public int FamilyCount => AllFamilies.Count;

    private List<List<Dialect>> AllFamilies => field ??= Families();

    private List<OrbitalRow>[] Occupied =>
        Array.ConvertAll(content.Spins, orbitals => orbitals.FindAll(orbital => orbital.Occupation is > 0 and < 2.5));

    /// <summary>The largest element of C^T S C - 1 in the best dialect of one basis, by default among occupied orbitals.</summary>
    public double Misfit(int family, bool withEmpty = false)
    {
        var spins = withEmpty || Occupied[0].Count == 0 ? content.Spins : Occupied;
        var dialect = Best([AllFamilies[family]], spins, Fits).Dialect;
        var orbitals = spins.Select(rows => dialect.Read(rows).Coefficients);
        double error = orbitals.Max(spin => OrbitalOverlaps.OrthonormalityError(dialect.Basis, spin, Readings.Tolerance));
        return double.IsNaN(error) ? double.PositiveInfinity : error;
    }

    /// <param name="onlyFamily">The basis, if that is settled already.</param>
    public Dialect Find(int? onlyFamily = null)
    {
        var families = onlyFamily is { } only ? [AllFamilies[only]] : AllFamilies;
        var best = Best(families, content.Spins, Fits);
        CheckCount(content, best.Dialect);
        if (best.Error < Fits)
            return best.Dialect;

        // Either the file has few digits, or its virtual orbitals are junk and say nothing.
        var occupied = Occupied;
        if (occupied[0].Count == 0)
            return best.Error < Hopeless ? best.Dialect : throw NoDialect(content);
        double error = occupied.Max(orbitals => new Probes(orbitals, best.Dialect.Basis.Size).Error(best.Dialect));
        if (error > Exact && Best(families, occupied, Exact) is { Error: <= Exact } sound)
            return sound.Dialect;
        if (!(error < Hopeless))
            throw NoDialect(content);
        return CloseCall.Decide(best.Dialect, families.Find(family => family.Contains(best.Dialect))!, content.Spins);
    }

    /// <param name="families">The dialects of each basis, the likeliest first.</param>
    /// <param name="spins">The orbitals to judge by.</param>
    /// <param name="enough">The error at which no further basis is tried.</param>
    private static (Dialect Dialect, double Error) Best(List<List<Dialect>> families, List<OrbitalRow>[] spins, double enough)
    {
        var (best, least) = (default(Dialect), double.PositiveInfinity);
        foreach (var family in families)
        {
            var probes = Array.ConvertAll(spins, orbitals => new Probes(orbitals, family[0].Basis.Size));
            foreach (var dialect in family)
            {
                double error = probes.Max(spin => spin.Error(dialect));
                if (best is null || error * Preference + Rounding < least)
                    (best, least) = (dialect, error);
            }
            if (least < enough)
                break;
        }
        return (best!, least);
    }

    private List<List<Dialect>> Families()
    {
        var bases = new MoldenBasis(content, atoms, cell);
        bool looksRaw = bases.LooksRaw();
        var families = new List<List<Dialect>>();
        foreach (var purity in bases.Purities())
        {
            foreach (bool raw in (ReadOnlySpan<bool>)[looksRaw, !looksRaw])
                families.Add(Dialect.All(bases.Build(purity, raw), raw, content.Producer));
        }
        return families;
    }

    private static void CheckCount(MoldenContent content, Dialect dialect)
    {
        int count = content.Spins.Max(orbitals => orbitals.Count(orbital => !orbital.IsZero));
        if (count > dialect.Basis.Size)
        {
            throw new Notice(Codes.ShellsMissing,
                $"the file has {count} orbitals but only {dialect.Basis.Size} functions, so it lacks shells or holds several sets",
                ("orbitals", count), ("functions", dialect.Basis.Size))
            {
                Advice = content.Producer == Producer.PySCF
                    ? "PySCF leaves h and higher shells out of Molden files; give its .chk file"
                    : "write one set of orbitals to a file, or give the program's own orbital file",
            }.Refusal();
        }
    }

    private static InputException NoDialect(MoldenContent content)
    {
        return new Notice(Codes.NotOrthonormal,
            "the orbitals are not orthonormal in any known Molden dialect: they are perhaps of a periodic system whose cell is " +
            "missing, or of another geometry or basis, or some numbers were changed")
        {
            Advice = content.Producer == Producer.PySCF
                ? "for a crystal, or a basis with h or higher shells, give PySCF's .chk file"
                : "--cell gives a cell",
        }.Refusal();
    }
}
