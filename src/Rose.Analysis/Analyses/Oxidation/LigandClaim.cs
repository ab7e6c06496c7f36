using Rose.Analysis.Bonding;
using Rose.Analysis.Structure;
using static Rose.Analysis.Basics.Thresholds;

namespace Rose.Analysis.Analyses.Oxidation;

/// <summary>What the ligand's part of an orbital is. That sets the share which it needs against the metal.</summary>
internal enum ClaimKind
{
    /// <summary>A sigma bond or a pi donor's lone pair.</summary>
    Donor,

    /// <summary>A carbene's pi orbital, or a bond to an atom that is hardly more electronegative than the metal, as a borane's.</summary>
    Even,

    /// <summary>Spread over a ring, an alkene or a chelate; or on an atom that is less electronegative than the metal.</summary>
    Spread,

    /// <summary>The antibond of a ligand that binds through one multiply bonded atom, as CO and NO do.</summary>
    Acceptor,
}

/// <summary>An orbital that lies between a metal and the one ligand that holds most of it. Acceptors never pool their shares.</summary>
/// <param name="Orbital">Which orbital it is.</param>
/// <param name="Metal">The metal that holds most.</param>
/// <param name="Atom">That ligand's main atom.</param>
/// <param name="Ratio">The ligand's share over the metals'.</param>
/// <param name="Kind">What the ligand's part is.</param>
/// <param name="IsSigma">Whether it is a sigma bond between the two atoms.</param>
internal sealed record LigandClaim(FormalOrbital Orbital, int Metal, int Atom, double Ratio, ClaimKind Kind, bool IsSigma)
{
    /// <summary>The like donor atoms of other ligands that claim it too.</summary>
    public int[] Partners { get; init; } = [];

    /// <summary>Whether it would fill an acceptor's antibond, and is none of that ligand's own pairs.</summary>
    public bool IsBackBond { get; init; }

    /// <summary>The ratio in units of what the ligand needs.</summary>
    public double Strength => Ratio / Kind switch
    {
        ClaimKind.Donor => LeastRatioInBond,
        ClaimKind.Even => LeastRatioInEvenBond,
        ClaimKind.Spread => 1,
        _ => LeastRatioOfAcceptor,
    };

    /// <summary>Null unless the orbital lies on both a metal and a ligand.</summary>
    public static LigandClaim? Of<T>(FormalOrbital which, OrbitalProfile<T> orbital)
        where T : unmanaged, IScalar<T>
    {
        var bonds = orbital.Layout.Bonds;
        var metal = Array.Find(orbital.Atoms, share => bonds.IsMetal(share.Atom));
        if (metal is null)
            return null;
        var main = orbital.Atoms.Where(share => !bonds.IsMetal(share.Atom)).MaxBy(share => orbital.PieceShare(share.Atom));
        if (main is null)
            return null;

        double ofLigand = orbital.PieceShare(main.Atom);
        bool isOnDonor = bonds.AreBonded(main.Atom, metal.Atom) && main.Weight >= LeastOnDonorAtom * ofLigand;
        bool isSigma = isOnDonor && AxialSymmetry.Of(orbital, metal.Atom, main.Atom).Type == OrbitalType.Sigma;
        var kind = !isSigma && IsEndOnAcceptor(bonds, metal.Atom, main.Atom) ? ClaimKind.Acceptor
            : isOnDonor ? OfDonorAtom(bonds.Atoms[metal.Atom].Element, bonds.Atoms[main.Atom].Element, isSigma)
            : ClaimKind.Spread;
        var partners = kind == ClaimKind.Donor ? LikeDonors(orbital, metal.Atom, main) : [];
        double ratio = (ofLigand + partners.Sum(share => share.Weight)) / orbital.MetalShare;
        bool fillsAntibond = isOnDonor && metal.Weight >= LeastMetalInBackBond && HoldsAntibondOfDiatomic(bonds, main.Atom);
        return new(which, metal.Atom, main.Atom, ratio, kind, isSigma)
        {
            Partners = Array.ConvertAll(partners, share => share.Atom),
            IsBackBond = kind == ClaimKind.Acceptor && (ratio < LeastRatioInOwnPair || fillsAntibond),
        };
    }

    private static AtomWeight[] LikeDonors<T>(OrbitalProfile<T> orbital, int metal, AtomWeight main)
        where T : unmanaged, IScalar<T>
    {
        var bonds = orbital.Layout.Bonds;
        bool IsLikeDonor(int atom) => bonds.Atoms[atom].Element == bonds.Atoms[main.Atom].Element && bonds.AreBonded(atom, metal)
            && bonds.PieceOf(atom) != bonds.PieceOf(main.Atom) && !bonds.IsMultiplyBondedInLigand(atom);
        return Array.FindAll(orbital.Atoms, share => share.Weight >= LeastRatioOfLikeDonor * main.Weight && IsLikeDonor(share.Atom));
    }

    /// <summary>
    /// A diatomic ligand's bonds lean to its more electronegative atom, so a pi pair on the other is an antibond. A larger ligand, such as
    /// azide, can have lone pairs there.
    /// </summary>
    private static bool HoldsAntibondOfDiatomic(BondGraph bonds, int atom)
    {
        int[] ligand = bonds.Pieces[bonds.PieceOf(atom)].Atoms;
        return ligand.Length == 2 && bonds.Electronegativity(atom) <= ligand.Min(bonds.Electronegativity);
    }

    private static bool IsEndOnAcceptor(BondGraph bonds, int metal, int atom) =>
        bonds.Neighbours(metal).Where(other => bonds.PieceOf(other) == bonds.PieceOf(atom)).ToList() is [int donor]
            && bonds.IsMultiplyBondedInLigand(donor);

    private static ClaimKind OfDonorAtom(int metal, int donor, bool isSigma)
    {
        const int Carbon = 6;
        double electronegativity = PeriodicTable.Electronegativity(donor);
        double lead = electronegativity - PeriodicTable.Electronegativity(metal);
        bool isEven = isSigma ? lead < LeastLeadOverMetal : electronegativity <= PeriodicTable.Electronegativity(Carbon);
        return lead < 0 ? ClaimKind.Spread : isEven ? ClaimKind.Even : ClaimKind.Donor;
    }
}

/// <summary>One of the <see cref="FormalOrbitals{T}"/>.</summary>
/// <param name="Layer">Its layer.</param>
/// <param name="Index">Its place there.</param>
/// <param name="Electrons">What it brings to its owner.</param>
/// <param name="Spin">Its spin.</param>
internal sealed record FormalOrbital(int Layer, int Index, double Electrons, Spin Spin);
