using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>An orbital that is taken from one owner and given to another.</summary>
internal sealed record Move(FormalOrbital Orbital, Assignment From, Assignment To)
{
    public int Giver => From.Owners[0].Atom;

    public int Taker => To.Owners[0].Atom;
}

/// <summary>A decision that could have gone the other way.</summary>
/// <param name="Moves">What would then change hands, the closest first.</param>
/// <param name="Confidence">From 0, a toss-up, to 1.</param>
internal sealed record Decision(Move[] Moves, double Confidence)
{
    public IEnumerable<int> Atoms => Moves.SelectMany(move => move.From.Atoms.Concat(move.To.Atoms)).Distinct();
}

/// <summary>Who is given each orbital: first the metal or a ligand, and then one element of that side.</summary>
internal sealed class Ownership<T>
    where T : unmanaged, IScalar<T>
{
    private readonly List<Layer<T>> layers;
    private readonly BondGraph bonds;
    private readonly List<Lot[]> contests;
    private readonly IonicApproximation<T>[] approximations;

    public Ownership(List<Layer<T>> layers, BondGraph bonds)
    {
        (this.layers, this.bonds) = (layers, bonds);
        static IEnumerable<FormalOrbital> Of(Layer<T> layer, int number) =>
            layer.Orbitals.Select((_, i) => new FormalOrbital(number, i, layer.Electrons, layer.Spin));
        Orbitals = [.. layers.SelectMany(Of)];
        var claims = Orbitals.ToDictionary(orbital => orbital, orbital => LigandClaim.Of(orbital, NameOf(orbital).Profile));
        var withValence = Orbitals.Where(orbital => claims[orbital] is null).Select(NameOf).Where(name => name.Type != OrbitalType.Core)
            .Select(name => name.Profile.Atoms[0].Atom).ToHashSet();
        var valence = claims.Values.OfType<LigandClaim>().Where(claim => NameOf(claim.Orbital).Type != OrbitalType.Core);
        contests = [.. MetalContest.Of(valence, bonds, withValence)];

        var profiles = layers.ConvertAll(layer => Array.ConvertAll(layer.Orbitals, name => name.Profile));
        foreach (var lot in contests.SelectMany(lots => lots))
        {
            foreach (var claim in lot.Claims)
                profiles[claim.Orbital.Layer][claim.Orbital.Index] = Side(claim, lot.GoesToLigand);
        }
        approximations = [.. profiles.Select(layer => new IonicApproximation<T>(bonds, layer))];
    }

    public FormalOrbital[] Orbitals { get; }

    public Assignment this[FormalOrbital orbital] => approximations[orbital.Layer].Assignments[orbital.Index];

    public OrbitalName<T> NameOf(FormalOrbital orbital) => layers[orbital.Layer].Orbitals[orbital.Index];

    public DecidingOrbital Describe(FormalOrbital orbital)
    {
        var (name, reported) = (NameOf(orbital), layers[orbital.Layer].Reported?[orbital.Index]);
        var shares = Array.FindAll(name.Profile.Atoms, share => share.Weight >= 0.01);
        var weights = Array.ConvertAll(shares, share => share with { Atom = bonds.Supercell.AtomOf(share.Atom) });
        return new(reported?.Label ?? name.Label().Text, orbital.Spin, reported?.Index, weights);
    }

    /// <summary>Every decision that is not certain.</summary>
    public IEnumerable<Decision> Decisions()
    {
        var againstMetals = contests.SelectMany(lots =>
            Queue(lots.Where(lot => !lot.GoesToLigand)).Concat(Queue(lots.Where(lot => lot.GoesToLigand).Reverse())));
        return againstMetals.Concat(Orbitals.SelectMany(WithinSide));
    }

    private IEnumerable<Decision> WithinSide(FormalOrbital orbital)
    {
        var approximation = approximations[orbital.Layer];
        foreach (var (other, confidence) in approximation.Rivals(orbital.Index))
            yield return new([new(orbital, this[orbital], other)], confidence);
        if (approximation.MetalBetweenLigands(orbital.Index) is { } shared)
            yield return new([new(orbital, this[orbital], shared.Other)], shared.Confidence);
    }

    /// <summary>A lot changes hands only after those that are nearer to the threshold.</summary>
    private IEnumerable<Decision> Queue(IEnumerable<Lot> nearestFirst)
    {
        List<Move> moves = [];
        foreach (var lot in nearestFirst)
        {
            double confidence = IonicApproximation<T>.Confidence(Math.Max(lot.Strength, 1 / lot.Strength));
            if (confidence == 1)
                yield break;
            foreach (var claim in lot.Claims)
            {
                var other = approximations[claim.Orbital.Layer].Assign(Side(claim, !lot.GoesToLigand));
                moves.Add(new(claim.Orbital, this[claim.Orbital], other));
            }
            yield return new([.. moves], confidence);
        }
    }

    /// <summary>The orbital on the metals alone, or on the ligands. A further ligand that holds less than the metals is a tail.</summary>
    private OrbitalProfile<T> Side(LigandClaim claim, bool ofLigands)
    {
        var orbital = NameOf(claim.Orbital).Profile;
        bool Competes(int atom) => bonds.PieceOf(atom) == bonds.PieceOf(claim.Atom) || claim.Partners.Contains(atom)
            || orbital.PieceShare(atom) > orbital.MetalShare;
        return orbital.Only(atom => ofLigands ? !bonds.IsMetal(atom) && Competes(atom) : bonds.IsMetal(atom));
    }
}
