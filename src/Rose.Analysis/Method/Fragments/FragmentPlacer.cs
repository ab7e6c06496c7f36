using Rose.Analysis.Geometry;
using Rose.Analysis.Settings;
using static System.FormattableString;

namespace Rose.Analysis.Method.Fragments;

/// <summary>A reference calculation, or the built-in atom if that is null, and the atoms of the molecule that it stands for.</summary>
internal sealed record Placement(FragmentSource? Source, Match Match)
{
    public int[] Atoms { get; } = [.. Match.Atoms.Order()];
}

/// <summary>
/// Shares out a molecule's atoms among reference calculations. Fragments already in place go first; then, largest first, those that must
/// be moved and further copies; free atoms serve what is left of their element.
/// </summary>
internal sealed class FragmentPlacer(IReadOnlyList<Atom> atoms, ReferenceSettings settings)
{
    private readonly List<Placement> placements = [];
    private readonly Caps caps = new(atoms, settings.FitTolerance);
    private readonly List<int> free = [.. Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost)];

    /// <summary>The placements in the order of the fragments, with their names.</summary>
    /// <exception cref="InputException">A fragment fits nowhere, or atoms are left over.</exception>
    public List<(Placement Placement, string Name)> Place(IReadOnlyList<FragmentSource> sources)
    {
        if (sources.FirstOrDefault(source => source.RealAtoms.Length == 0) is { } empty)
            throw empty.Refusal(new(Codes.OnlyGhosts, "it has only ghost atoms"));
        if (sources.FirstOrDefault(source => source.OwnAtoms.Length == 0) is { } allCaps)
            throw allCaps.Refusal(new(Codes.OnlyCaps, "all its atoms are named as caps"));
        sources = sources.Count > 0 ? caps.Found(sources) : sources;

        List<FragmentSource> withAtoms = [.. sources.Where(source => source.Atoms is not null)];
        List<FragmentSource>[] turns = [withAtoms, [.. sources.Where(source => source.Atoms is null)]];
        foreach (var named in Array.FindAll(turns, turn => turn.Count > 0))
        {
            var molecular = named.Where(source => source.RealAtoms.Length > 1).ToList();
            molecular.ForEach(ClaimInPlace);
            foreach (var sameSize in molecular.GroupBy(source => source.OwnAtoms.Length).OrderByDescending(group => group.Key))
                ClaimByFit([.. sameSize]);

            var single = named.Except(molecular).ToList();
            single.ForEach(ClaimInPlace);
            single.ForEach(ClaimElement);
        }

        if (sources.Count > 0 && free.Count > 0 && !settings.FillWithBuiltIn)
            throw Uncovered(sources).Refusal();
        placements.AddRange(free.Select(atom => new Placement(null, new([atom], RigidMotion.None, 0))));
        return [.. Ordered(sources).Select(placement => (placement, Name(placement)))];
    }

    private List<int> Available(FragmentSource source) =>
        source.Atoms is { } list ? [.. NumberList.Atoms(list, atoms).Where(free.Contains)] : [.. free];

    private AtomMatcher Matcher(FragmentSource source) =>
        new(Indices.Pick(source.Calculation.Atoms, source.OwnAtoms), atoms, Available(source));

    private void Claim(FragmentSource source, Match match)
    {
        placements.Add(new(source, match));
        free.RemoveAll(match.Atoms.Contains);
    }

    private void ClaimInPlace(FragmentSource source)
    {
        if (Matcher(source).InPlace() is { } match)
            Claim(source, match);
    }

    private void ClaimElement(FragmentSource source)
    {
        var own = source.Calculation.Atoms[source.RealAtoms[0]];
        foreach (int atom in Available(source).Where(atom => atoms[atom].Element == own.Element))
            Claim(source, new([atom], RigidMotion.None with { Shift = atoms[atom].Position - own.Position }, 0));
    }

    /// <summary>Every file gets one place before any gets a second, and the better fit goes first.</summary>
    private void ClaimByFit(List<FragmentSource> sources)
    {
        var candidates = sources.SelectMany(source => Matcher(source).All().Select(match => new Placement(source, match)))
            .Where(candidate => caps.Stand(candidate.Source!, candidate.Match))
            .OrderBy(candidate => candidate.Match.Rmsd).ToList();
        var fitting = candidates.FindAll(candidate => candidate.Match.Rmsd * Point.AngstromPerBohr <= settings.FitTolerance);
        bool IsPlaced(FragmentSource? source) => placements.Exists(placement => placement.Source == source);
        foreach (bool copies in (bool[])[false, true])
        {
            foreach (var (source, match) in fitting)
            {
                if ((copies || !IsPlaced(source)) && match.Atoms.All(free.Contains))
                    Claim(source!, match);
            }
        }

        if (sources.Find(source => !IsPlaced(source)) is not { } lost)
            return;
        var nearest = candidates.Find(candidate => candidate.Source == lost && candidate.Atoms.All(free.Contains));
        throw lost.Refusal(Misfit(nearest));
    }

    private Notice Misfit(Placement? nearest)
    {
        if (nearest is null)
            return new(Codes.FragmentNotFound, "its atoms match no part of the molecule that other fragments leave free");
        double rmsd = nearest.Match.Rmsd * Point.AngstromPerBohr;
        string atomList = NumberList.Format(nearest.Atoms);
        string text = Invariant($"it fits atoms {atomList} only to {rmsd:0.000} Å, beyond the {settings.FitTolerance} Å allowed");
        return new(Codes.FragmentMisfit, text, ("atoms", atomList), ("rmsd_angstrom", rmsd));
    }

    private Notice Uncovered(IReadOnlyList<FragmentSource> sources)
    {
        string[] left = [.. free.Select(atom => Names.Of(atoms, atom))];
        if (sources.Any(source => source.RealAtoms.Length > 1))
            return new(Codes.AtomsUncovered, $"the fragments do not cover the molecule: {Names.Some(left)} belong to none",
                ("atoms", left));
        string elements = string.Join(", ", free.Select(atom => atoms[atom].Symbol).Distinct());
        return new(Codes.NoReferenceAtom, $"there is no reference atom for {elements} ({Names.Some(left)})", ("atoms", left));
    }

    /// <summary>Atoms follow the molecule's order; with molecular fragments, the files' order comes first.</summary>
    private IEnumerable<Placement> Ordered(IReadOnlyList<FragmentSource> sources)
    {
        var byAtom = placements.OrderBy(placement => placement.Atoms[0]).ToList();
        if (byAtom.Exists(placement => placement.Atoms.Length > 1))
            return [.. sources.Append(null).SelectMany(source => byAtom.Where(placement => placement.Source == source))];
        if (!settings.NumberByElement)
            return byAtom;
        return byAtom.GroupBy(placement => atoms[placement.Atoms[0]].Element).SelectMany(group => group);
    }

    private string Name(Placement placement)
    {
        if (placement.Source?.Name is not { } name)
            return Names.Of(atoms, placement.Atoms[0]);
        var namesakes = placements.Where(other => other.Source?.Name == name).OrderBy(other => other.Atoms[0]).ToList();
        return namesakes.Count == 1 ? name : $"{name}.{namesakes.IndexOf(placement) + 1}";
    }
}
