using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Results;
using Rose.Studies.Batch;
using static System.FormattableString;

namespace Rose.Studies.Comparison;

/// <summary>One occupied orbital, followed along a path.</summary>
/// <param name="Steps">The orbital in each frame, and its overlap with the one in the frame before.</param>
public sealed record Track(IReadOnlyList<Partner> Steps)
{
    /// <summary>A lone pair that becomes a bond changes by 0.3 to 0.7, a bond next to it by less than 0.1.</summary>
    internal const double Moving = 0.2;

    /// <summary>In each frame, the Euclidean distance of its fragment weights from those in the first.</summary>
    public IReadOnlyList<double> Change { get; } = [.. Steps.Select(step => Distance(Steps[0].Orbital.Orbital, step.Orbital.Orbital))];

    /// <summary>The orbital in the first frame.</summary>
    public ComparedOrbital First => Steps[0].Orbital;

    /// <summary>The orbital in the last frame.</summary>
    public ComparedOrbital Last => Steps[^1].Orbital;

    /// <summary>The largest <see cref="Change"/>.</summary>
    public double LargestChange => Change.Max();

    /// <summary>The least overlap from one frame to the next.</summary>
    public double LeastOverlap => Steps.Min(step => step.Overlap);

    /// <summary>Whether it takes part in the reaction.</summary>
    public bool Moves => LargestChange >= Moving;

    private static double Distance(LocalizedOrbital a, LocalizedOrbital b) => Math.Sqrt(a.Weights
        .Concat(b.Weights.Select(weight => weight with { Weight = -weight.Weight }))
        .GroupBy(weight => weight.Fragment, weight => weight.Weight).Sum(both => Math.Pow(both.Sum(), 2)));
}

/// <summary>A sequence of geometries, with each occupied localized orbital followed from frame to frame by overlap.</summary>
public sealed class ReactionPath : Study
{
    /// <summary>Below this overlap, another orbital could be as good a continuation.</summary>
    private const double Doubtful = 0.7;

    /// <exception cref="InputException">The frames do not have the same electrons.</exception>
    internal ReactionPath(IReadOnlyList<Member> frames)
        : base(frames)
    {
        var basis = new CommonBasis(frames);
        var tracks = Occupied(frames[0]).ConvertAll(orbital => new List<Partner> { new(orbital, 1, 1) });
        for (int f = 1; f < frames.Count; f++)
        {
            var next = PlacedOrbital.All(Occupied(frames[f]), basis.Carry(frames[f], frames[f - 1]));
            var partners = Pairing.Of(PlacedOrbital.All(tracks.Select(track => track[^1].Orbital), basis.Place(frames[f - 1])), next);
            if (next.Count != tracks.Count || partners.Contains(null))
            {
                throw new InputException(
                    $"its occupied orbitals differ in number or spin from those of {frames[f - 1].Path}, so they cannot " +
                    "be followed; all frames need the same charge, multiplicity and cores, and a --window that no orbital crosses")
                {
                    File = frames[f].Path,
                };
            }
            for (int t = 0; t < tracks.Count; t++)
                tracks[t].Add(partners[t]!);
        }
        Tracks = tracks.ConvertAll(steps => new Track(steps));
    }

    /// <summary>One for each occupied orbital of the first frame.</summary>
    public IReadOnlyList<Track> Tracks { get; }

    /// <summary>Analyses the frames alike and follows their orbitals, as <c>rose compare --path</c> does.</summary>
    /// <param name="host">The host.</param>
    /// <param name="paths">Two or more orbital files, directories that hold one, or job files; or one directory of frames.</param>
    /// <param name="settings">Lays the common settings over each calculation's job.</param>
    /// <param name="progress">Is told of each file.</param>
    /// <exception cref="InputException">A file cannot be used, or does not belong with the others.</exception>
    public static ReactionPath Of(
        RoseHost host, IReadOnlyList<string> paths, Func<Job, Job>? settings = null, IProgress<string>? progress = null) =>
        new(new MemberLoader(host, settings ?? (job => job), isPath: true, progress).Load(Frames(host, paths)));

    /// <summary>The frames that paths stand for: the paths themselves, or a single directory's calculations in natural order.</summary>
    public static IReadOnlyList<string> Frames(RoseHost host, IReadOnlyList<string> paths)
    {
        if (paths is not [var directory] || !Directory.Exists(directory))
            return paths;
        var entries = new TreeWalker(host, Shard.Whole).Find(paths);
        if (entries.Find(entry => entry.Fault is not null) is { } bad)
            throw new InputException(bad.Fault!) { File = bad.Path };
        return entries.Count >= 2
            ? entries.ConvertAll(entry => entry.Path)
            : throw new InputException($"a path needs two or more frames, but it holds {entries.Count}") { File = directory };
    }

    private protected override IEnumerable<Notice> Caveats() => base.Caveats().Concat(DoubtfulSteps());

    private IEnumerable<Notice> DoubtfulSteps()
    {
        for (int f = 1; f < Members.Count; f++)
        {
            double least = Tracks.Select(track => track.Steps[f].Overlap).DefaultIfEmpty(1).Min();
            if (least >= Doubtful)
                continue;
            string text = Invariant($"from frame {f} to {f + 1} an orbital keeps an overlap of only {least:0.00}");
            yield return new(Codes.LargeStep, text, ("frame", f), ("overlap", least)) { Advice = "add frames there, or check their order" };
        }
    }

    private List<ComparedOrbital> Occupied(Member frame) => frame.Orbitals(BySpin).FindAll(orbital => orbital.IsOccupied);
}
