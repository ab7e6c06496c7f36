using Rose.Analysis.Bonding;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Structure;

/// <summary>
/// Names the orbitals between metals and ligands by their role. Their weights are too close to any threshold between a bond and a lone
/// pair for like ligands to get like names from those alone.
/// </summary>
internal static class MetalNames<T>
    where T : unmanaged, IScalar<T>
{
    public static OrbitalName<T> Revise(OrbitalName<T> name)
    {
        var (shares, bonds) = (name.Profile.Atoms, name.Profile.Layout.Bonds);
        if (name.Type == OrbitalType.Core || !Array.Exists(shares, share => bonds.IsMetal(share.Atom)))
            return name;
        return bonds.IsMetal(shares[0].Atom) ? OfMetal(name) : OfLigand(name);
    }

    /// <summary>Each donor atom has one sigma bond to its metal: if no other, then the lone pair that reaches the metal most.</summary>
    public static OrbitalName<T>[] WithDativeBonds(OrbitalName<T>[] names)
    {
        var acceptors = Array.ConvertAll(names, Acceptors);
        int[] donors = Indices.Where(names.Length, i => acceptors[i].Length > 0);
        if (donors.Length == 0)
            return names;

        var supercell = names[0].Profile.Supercell;
        var sigmas = names.Where(name => name.Type == OrbitalType.Sigma);
        var bonded = sigmas.Select(name => supercell.Pair(name.Atoms[0], name.Atoms[1])).ToHashSet();
        foreach (int i in Levels.LargestFirst(donors, i => acceptors[i][0].Weight, decimals: 6))
        {
            var metals = acceptors[i];
            int donor = names[i].Atoms[0];
            int[] pair = [Math.Min(donor, metals[0].Atom), Math.Max(donor, metals[0].Atom)];
            var pairs = Array.ConvertAll(metals, metal => supercell.Pair(donor, metal.Atom));
            if (Array.TrueForAll(pairs, bonded.Contains))
                continue;
            bonded.UnionWith(pairs);
            names[i] = metals.Length == 1
                ? names[i] with { Type = OrbitalType.Sigma, Atoms = pair }
                : names[i] with { Type = OrbitalType.Multicentre, Atoms = [donor, .. metals.Select(metal => metal.Atom).Order()] };
            names[i] = names[i] with { Donation = Donation.Dative };
        }
        return names;
    }

    /// <summary>The metal that a lone pair points at, and any others that it bridges.</summary>
    private static AtomWeight[] Acceptors(OrbitalName<T> name)
    {
        var (bonds, donor) = (name.Profile.Layout.Bonds, name.Atoms[0]);
        if (name.Type != OrbitalType.LonePair || name.Filling != Filling.Full || bonds.IsMetal(donor))
            return [];
        double Least(int metal) => PeriodicTable.Block(bonds.Atoms[metal].Element) == 0 ? LeastDonatedToSBlock : LeastDonated;
        var metals = Array.FindAll(name.Profile.Atoms, share =>
            bonds.IsMetal(share.Atom) && bonds.AreBonded(donor, share.Atom) && share.Weight >= Least(share.Atom));
        metals = Array.FindAll(metals, metal => metal.Weight > LeastBridgedRatio * metals[0].Weight);
        return metals is [var only] && AxialSymmetry.Of(name.Profile, donor, only.Atom).Type != OrbitalType.Sigma ? [] : metals;
    }

    /// <summary>An orbital that a metal keeps is its own, however much its acceptors take together.</summary>
    private static OrbitalName<T> OfMetal(OrbitalName<T> name)
    {
        var (orbital, bonds) = (name.Profile, name.Profile.Layout.Bonds);
        var metal = orbital.Atoms[0];
        var ligands = Array.FindAll(orbital.Atoms, share => !bonds.IsMetal(share.Atom));
        if (name.Atoms.Count(bonds.IsMetal) > 1 || ligands.Length == 0)
            return name;
        if (name.Filling == Filling.Empty && name.Atoms.Length == 2 && ligands[0].Weight >= TailShare)
            return name;

        if (name.Filling == Filling.Full && MultipleBond(name, ligands) is { } bond)
            return bond;

        bool isSigma = name.Type == OrbitalType.Sigma;
        double ofLigand = isSigma ? ligands[0].Weight : ligands.Max(share => orbital.PieceShare(share.Atom));
        if (ofLigand >= (isSigma ? LeastRatioInBond : LeastRatioInBackBond) * metal.Weight || metal.Weight < LeastInMetalLonePair)
            return name;
        bool givesBack = name.Filling == Filling.Full && 1 - orbital.MetalShare >= LeastBackDonated;
        return new(orbital, name.Filling, OrbitalType.LonePair, [metal.Atom]) { Donation = givesBack ? Donation.Back : Donation.None };
    }

    /// <summary>A pi orbital with more than a tail on one donor atom, not an acceptor's, is a bond as its antibond is.</summary>
    private static OrbitalName<T>? MultipleBond(OrbitalName<T> name, AtomWeight[] ligands)
    {
        var (bonds, metal, donor) = (name.Profile.Layout.Bonds, name.Profile.Atoms[0].Atom, ligands[0].Atom);
        bool standsOut = ligands[0].Weight >= TailShare && ligands.Skip(1).All(other => other.Weight <= TailOfDonor * ligands[0].Weight);
        if (!standsOut || !bonds.AreBonded(metal, donor) || bonds.IsMultiplyBondedInLigand(donor))
            return null;
        return AxialSymmetry.Of(name.Profile, metal, donor).Type == OrbitalType.Pi
            ? name with { Type = OrbitalType.Pi, Atoms = [Math.Min(metal, donor), Math.Max(metal, donor)] }
            : null;
    }

    private static OrbitalName<T> OfLigand(OrbitalName<T> name)
    {
        var (orbital, bonds) = (name.Profile, name.Profile.Layout.Bonds);
        int donor = orbital.Atoms[0].Atom;
        var metal = Array.Find(orbital.Atoms, share => bonds.IsMetal(share.Atom) && bonds.AreBonded(donor, share.Atom));
        if (metal is null || name.IsNonbonding)
            return name;

        // A ligand's antibond keeps its name when it accepts back-donation.
        int[] own = Array.FindAll(name.Atoms, atom => bonds.PieceOf(atom) == bonds.PieceOf(donor));
        bool isMainlyOwn = orbital.PieceShare(donor) >= DativeRatio * orbital.MetalShare;
        if (name.Filling == Filling.Empty && isMainlyOwn && own is [var a, var b] && bonds.AreBonded(a, b))
            return name with { Type = AxialSymmetry.Of(orbital, a, b).Type, Atoms = [Math.Min(a, b), Math.Max(a, b)] };
        if (name.Filling != Filling.Full)
            return name;

        if (own.Length > 1 && metal.Weight >= LeastSideOn && !name.Atoms.Contains(metal.Atom))
        {
            int named = Math.Min(name.Atoms.Length, 3);
            name = name with { Type = OrbitalType.Multicentre, Atoms = [.. name.Atoms[..named], metal.Atom, .. name.Atoms[named..]] };
        }
        return isMainlyOwn && name.Atoms.Contains(metal.Atom) ? name with { Donation = Donation.Dative } : name;
    }
}
