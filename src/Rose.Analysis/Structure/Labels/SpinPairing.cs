using Rose.Algebra.Kernels;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>
/// Finds each alpha orbital's beta partner on its atoms by their overlap, and marks those without one as unpaired. On a mesh the partner
/// can be a copy in another cell.
/// </summary>
internal static class SpinPairing<T>
    where T : unmanaged, IScalar<T>
{
    private const double LeastOverlap = 0.01, LeastShare = 0.02;

    /// <summary>Active orbitals have occupations of their own, and stay unmatched.</summary>
    /// <param name="alpha">The alpha orbitals.</param>
    /// <param name="beta">The beta orbitals.</param>
    /// <param name="leftOut">For each spin, the amplitudes of the occupied orbitals left as they were, which may hold a partner.</param>
    public static NamedSpin<T>[] Of(NamedSpin<T> alpha, NamedSpin<T> beta, Matrix<T>[] leftOut)
    {
        Entry[] up = Entries(alpha, leftOut[1]), down = Entries(beta, leftOut[0]);
        foreach (bool occupied in (bool[])[true, false])
        {
            bool TakesPart(Entry entry) => !entry.Space.IsActive && entry.Space.IsOccupied == occupied;
            Match(Array.FindAll(up, TakesPart), Array.FindAll(down, TakesPart), occupied);
        }
        return [Described(alpha, up), Described(beta, down)];
    }

    /// <summary>An orbital as that of an unpaired electron.</summary>
    /// <param name="orbital">The orbital.</param>
    /// <param name="name">Its name so far.</param>
    /// <param name="paired">The occupied orbitals of the other spin. If they hold its bond's opposite, it is the antibond.</param>
    public static LocalizedOrbital AsUnpaired(LocalizedOrbital orbital, OrbitalName<T> name, IEnumerable<OrbitalProfile<T>> paired)
    {
        double Interference(OrbitalProfile<T> other) =>
            (other.Overlap(name.Profile, [name.Atoms[0]]).Conjugate * other.Overlap(name.Profile, [name.Atoms[1]])).Re;
        bool isAntibonding = name.Atoms.Length == 2 && paired.Sum(Interference) < AntibondingInterference;
        var label = name.Label() with { Filling = Filling.Unpaired, IsAntibond = isAntibonding };
        return orbital with { Name = label, Label = label.Text, IsUnpaired = true, Donation = Donation.None };
    }

    private static Entry[] Entries(NamedSpin<T> spin, Matrix<T> leftOutOfOther)
    {
        double Share(OrbitalProfile<T> orbital) =>
            Indices.Range(0, leftOutOfOther.Columns).Sum(j => Vectors.Inner(leftOutOfOther.Column(j), orbital.Amplitudes).NormSquared);
        return [.. spin.Localized.SelectMany(space => space.Names.Select((name, i) =>
            new Entry(space.Space, name, space.Space.Orbitals[i]) { HasPartnerLeftOut = Share(name.Profile) >= LeastWithinOtherSpin }))];
    }

    private static NamedSpin<T> Described(NamedSpin<T> spin, Entry[] entries)
    {
        var orbitals = entries.ToLookup(entry => entry.Space, entry => entry.Orbital);
        return spin with { Localized = Array.ConvertAll(spin.Localized, space => space.With([.. orbitals[space.Space]])) };
    }

    private static void Match(Entry[] alpha, Entry[] beta, bool areOccupied)
    {
        var links = Links(alpha, beta);
        foreach (var link in links)
        {
            link.Alpha.Within += link.Overlap;
            link.Beta.Within += link.Overlap;
        }

        // Where symmetry leaves the choice open, as in O2, the atoms take turns, so that each is left with an unpaired electron.
        int turn = 0;
        foreach (var level in links.GroupBy(link => Math.Round(link.Overlap, 4)).OrderByDescending(level => level.Key))
        {
            foreach (var candidates in level.GroupBy(link => link.Beta))
            {
                var open = candidates.Where(link => link.IsOpen).OrderBy(link => link.Alpha.Orbital.Atoms[0]).ToList();
                if (open.Count > 0)
                    open[open.Count > 1 ? turn++ % open.Count : 0].Join();
            }
        }

        if (areOccupied)
        {
            MarkUnpaired(alpha, beta, links.ToLookup(link => link.Alpha, link => (link.Beta, link.Overlap)));
            MarkUnpaired(beta, alpha, links.ToLookup(link => link.Beta, link => (link.Alpha, link.Overlap)));
        }
    }

    private static void MarkUnpaired(Entry[] entries, Entry[] others, ILookup<Entry, (Entry Other, double Overlap)> links)
    {
        var extended = new HashSet<Entry>();
        foreach (var entry in Array.FindAll(entries, entry => entry.Orbital.Partner is null && !entry.HasPartnerLeftOut))
        {
            entry.Orbital = AsUnpaired(entry.Orbital, entry.Name, others.SelectMany(other => Copies(other.Name)));
            var bond = links[entry].Where(link => link.Overlap >= LeastThirdElectronOverlap).OrderByDescending(link => link.Overlap)
                .Select(link => link.Other)
                .FirstOrDefault(other => other is { Name.Atoms.Length: > 1, Orbital: { IsUnpaired: false, Partner: not null } });
            if (bond is not null && extended.Add(bond))
                entry.Orbital = entry.Orbital with { Partner = bond.Orbital.Index };
        }
    }

    private static IEnumerable<OrbitalProfile<T>> Copies(OrbitalName<T> name) =>
        Enumerable.Range(0, name.Profile.Supercell.CellCount).Select(cell => name.In(cell).Profile);

    /// <summary>The squared overlaps of the orbitals that share an atom, with each copy of an alpha one that does.</summary>
    private static List<Link> Links(Entry[] alpha, Entry[] beta)
    {
        static IEnumerable<int> Reach(Entry entry) =>
            entry.Name.Profile.Atoms.Where((share, rank) => rank == 0 || share.Weight >= LeastShare).Select(share => share.Atom);
        var onAtom = alpha.SelectMany(entry => Reach(entry).Select(site => (Site: site, Entry: entry)))
            .ToLookup(pair => pair.Entry.Name.Profile.Supercell.AtomOf(pair.Site));

        var links = new List<Link>();
        foreach (var down in beta)
        {
            var (profile, supercell) = (down.Name.Profile, down.Name.Profile.Supercell);
            IEnumerable<(Entry, int)> Meeting(int site) =>
                onAtom[supercell.AtomOf(site)].Select(up => (up.Entry, supercell.CellBetween(up.Site, site)));
            foreach (var (up, cell) in Reach(down).SelectMany(Meeting).Distinct())
            {
                var copy = up.Name.In(cell);
                double overlap = profile.Overlap(copy.Profile, profile.Atoms.Select(share => share.Atom)).NormSquared;
                links.Add(new(up, copy.Atoms, down, overlap));
            }
        }
        return links.FindAll(link => link.Overlap >= LeastOverlap);
    }

    private sealed class Entry(OrbitalSpace space, OrbitalName<T> name, LocalizedOrbital orbital)
    {
        public OrbitalSpace Space => space;

        public OrbitalName<T> Name => name;

        public LocalizedOrbital Orbital { get; set; } = orbital;

        public bool HasPartnerLeftOut { get; init; }

        /// <summary>Its share within the other spin's space.</summary>
        public double Within { get; set; }
    }

    private sealed record Link(Entry Alpha, int[] AlphaSites, Entry Beta, double Overlap)
    {
        public bool IsOpen =>
            Alpha.Orbital.Partner is null && Beta.Orbital.Partner is null && Math.Max(Alpha.Within, Beta.Within) >= LeastWithinOtherSpin
                && (AlphaSites.Any(Beta.Name.Atoms.Contains) || IsPolarisedBond);

        /// <summary>Hartree-Fock can draw the spins of a pi bond to its two ends, where each is named after one atom.</summary>
        private bool IsPolarisedBond => Overlap >= LeastOverlapInPolarisedBond
            && Alpha.Name.Profile.Layout.Bonds.IsCovalent(AlphaSites[0], Beta.Name.Atoms[0]);

        public void Join()
        {
            Alpha.Orbital = Alpha.Orbital with { Partner = Beta.Orbital.Index };
            Beta.Orbital = Beta.Orbital with { Partner = Alpha.Orbital.Index };
        }
    }
}
