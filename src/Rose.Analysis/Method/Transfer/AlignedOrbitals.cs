using Rose.Analysis.Geometry;
using static System.FormattableString;

namespace Rose.Analysis.Method.Transfer;

/// <summary>
/// Orbitals turned into a template's frame. What is left of a difference in geometry is taken up by moving each atom's functions with it,
/// which keeps the inner shells on their nuclei.
/// </summary>
/// <param name="Orbitals">The orbitals, with their atoms in their own order. After such a move they are not quite orthonormal.</param>
/// <param name="Match">The template's atom for each atom that is no ghost, and the motion.</param>
/// <param name="LargestShift">The farthest that an atom had to move after that motion, in ångström.</param>
internal sealed record AlignedOrbitals(Wavefunction Orbitals, Match Match, double LargestShift)
{
    /// <summary>Fits whose RMSD differs by less, in bohr, differ only by the digits of the files.</summary>
    private const double SameFit = 2e-6;

    public string Description =>
        $"atoms {(Match.Atoms.SequenceEqual(Match.Atoms.Order()) ? "in the same order" : "reordered")}, " +
        (Match.Motion.Inverts ? "mirrored" : Match.Motion.Turn == 1 ? "not turned" : "turned");

    /// <exception cref="InputException">The template has other atoms, another geometry or other cores.</exception>
    public static AlignedOrbitals Of(Wavefunction source, IReadOnlyList<Atom> template)
    {
        int[] own = RealAtoms(source.Atoms), available = RealAtoms(template);
        Atom[] pattern = Indices.Pick(source.Atoms, own);
        var (formula, theirs) = (Formula(pattern), Formula(Indices.Pick(template, available)));
        if (formula != theirs)
            throw new Notice(Codes.TemplateOtherMolecule, $"the template is of {theirs}, but the orbitals are of {formula}").Refusal();

        var match = BestMatch(pattern, template, available);
        double Shift(int i) => (match.Motion.Apply(pattern[i].Position) - template[match.Atoms[i]].Position).Length;
        double largest = Point.AngstromPerBohr * Indices.Range(0, own.Length).Max(Shift);
        if (largest > Thresholds.MostShift)
        {
            string text = $"the template is another isomer or conformer of {formula}: " +
                Invariant($"no motion brings all the atoms within {Thresholds.MostShift} Å of its own");
            throw new Notice(Codes.TemplateOtherMolecule, text).Refusal();
        }
        CheckCores(source.Atoms, own, Indices.Pick(template, match.Atoms));

        var turned = match.Motion.Apply(source);
        Atom[] atoms = [.. turned.Atoms];
        for (int i = 0; i < own.Length; i++)
            atoms[own[i]] = atoms[own[i]] with { Position = template[match.Atoms[i]].Position };
        var basis = new Basis(turned.Basis.Shells.Select(shell => shell with { Centre = atoms[shell.Atom].Position }));
        return new(turned with { Atoms = atoms, Basis = basis }, match, largest);
    }

    private static int[] RealAtoms(IReadOnlyList<Atom> atoms) => Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);

    private static string Formula(Atom[] atoms) => string.Concat(atoms.CountBy(atom => atom.Symbol)
        .OrderBy(element => element.Key, StringComparer.Ordinal)
        .Select(element => element.Value == 1 ? element.Key : $"{element.Key}{element.Value}"));

    /// <summary>
    /// A symmetric molecule fits in several ways, which a state with less symmetry tells apart. So of equal fits, the one is taken that
    /// keeps the frame, and then the one that keeps the order of the atoms.
    /// </summary>
    private static Match BestMatch(Atom[] pattern, IReadOnlyList<Atom> template, int[] available)
    {
        Point[] points = Array.ConvertAll(pattern, atom => atom.Position);
        Match Fitted(int[] atoms, bool turns)
        {
            Point[] targets = Array.ConvertAll(atoms, atom => template[atom].Position);
            var shift = 1.0 / points.Length * targets.Zip(points, (to, from) => to - from).Aggregate((sum, step) => sum + step);
            var motion = turns ? RigidMotion.Fit(points, targets) : RigidMotion.None with { Shift = shift };
            var squares = points.Zip(targets, (from, to) => Math.Pow((motion.Apply(from) - to).Length, 2));
            return new(atoms, motion, Math.Sqrt(squares.Average()));
        }

        var matcher = new AtomMatcher(pattern, template, available);
        List<Match> candidates = matcher.InPlace() is { } inPlace ? [Fitted(inPlace.Atoms, turns: false)] : [];
        if (pattern.Select(atom => atom.Element).SequenceEqual(available.Select(atom => template[atom].Element)))
            candidates.AddRange(Fitted(available, turns: false), Fitted(available, turns: true));
        if (!candidates.Exists(match => match.Rmsd < SameFit))
            candidates.AddRange(matcher.All());
        if (candidates.Count == 0)
            return Fitted(ByElement(pattern, template, available), turns: true);
        double best = candidates.Min(match => match.Rmsd);
        return candidates.First(match => match.Rmsd <= best + SameFit);
    }

    /// <summary>The atoms of each element in their order, where no better pairing is known.</summary>
    private static int[] ByElement(Atom[] pattern, IReadOnlyList<Atom> template, int[] available)
    {
        var unused = available.GroupBy(atom => template[atom].Element).ToDictionary(atoms => atoms.Key, atoms => new Queue<int>(atoms));
        return Array.ConvertAll(pattern, atom => unused[atom.Element].Dequeue());
    }

    private static void CheckCores(IReadOnlyList<Atom> atoms, int[] own, Atom[] partners)
    {
        foreach (var (atom, partner) in own.Zip(partners))
        {
            var (name, core) = (Names.Of(atoms, atom), atoms[atom].CoreElectrons);
            if (core == partner.CoreElectrons)
                continue;
            string text = $"the orbitals leave out {core} core electrons of {name}, but the template leaves out {partner.CoreElectrons}";
            throw new Notice(Codes.TemplateOtherCores, text, ("atom", name), ("core", core), ("template", partner.CoreElectrons)).Refusal();
        }
    }
}
