namespace Rose.Analysis.Basics;

/// <summary>
/// Every number that decides chemistry: what it means, and why it has that value. Shares run from 0 to 1, orders are Wiberg's, and
/// lengths are in ångström. Tolerances that only absorb noise stay with their algorithms.
/// </summary>
internal static class Thresholds
{
    // Bonds

    /// <summary>Atoms are in contact this far beyond their covalent radii, which takes in long bonds. Those of metals vary more.</summary>
    public const double ContactSlack = 0.4, MetalContactSlack = 0.5;

    /// <summary>An atom is no contact of a metal if a neighbour is this much nearer beyond their radii, as in a carboxylate.</summary>
    public const double ScreeningDistance = 0.35;

    /// <summary>The order that makes a contact a bond. Closed shells that only touch stay below it; an ionic bond needs none.</summary>
    public const double LeastContactOrder = 0.1;

    /// <summary>The order that makes a bond without contact: half that of one shared electron, and above a hydrogen bond's.</summary>
    public const double LeastDistantOrder = 0.25;

    /// <summary>An atom stands between two others if it sees them over 80° apart, so the diagonals of a square are no bonds.</summary>
    public const double CosineBetween = 0.17;

    /// <summary>The order from which whole molecules are listed as bound. It shows the water dimer's hydrogen bond.</summary>
    public const double LeastOrderBetweenMolecules = 0.03;

    /// <summary>The order from which a bond closes a ring: below the 4/9 of H3+, and above ionic and hydrogen bonds.</summary>
    public const double LeastRingOrder = 0.35;

    /// <summary>Equivalent atoms' charges and spins agree to this: more than a ring's distortion, less than mixed valence.</summary>
    public const double EquivalentPopulations = 0.05;

    /// <summary>A bond within a ligand is multiple from this order. The most reduced nitrosyls have 1.5, and an N-aryl bond 1.1.</summary>
    public const double LeastOrderInAcceptor = 1.3;

    /// <summary>So is that of a diatomic ligand which is this much shorter than its radii, as xtb overfills its antibonds.</summary>
    public const double ShortenedBond = 0.15;

    // Names of localized orbitals

    /// <summary>Below this share and this part of the largest, an atom is a tail: formamide's lone pair has 0.1 on carbon.</summary>
    public const double TailShare = 0.13, TailOfLargest = 0.2;

    /// <summary>A tail below this part of the second atom's share is never named: a metal-metal bond has many on its ligands.</summary>
    public const double TailOfSecond = 0.25;

    /// <summary>A metal's pi orbital is a bond to one donor if every other has at most this part of its share, as tails do.</summary>
    public const double TailOfDonor = 0.5;

    /// <summary>The named atoms hold this much of an orbital. With less, an orbital over a ring would pass for a bond.</summary>
    public const double BulkShare = 0.72;

    /// <summary>A kind of function below this share is left out of a hybrid's name, where it would give a ratio beyond sp12.</summary>
    public const double LeastInHybrid = 0.08;

    /// <summary>An orbital on several atoms is pi from this share of m = 1 about every axis; a bent sigma orbital has far less.</summary>
    public const double LeastConjugatedPi = 0.8;

    /// <summary>An orbital on many atoms is named after a fragment that holds this share, since the rest is then a tail.</summary>
    public const double LeastInNamedFragment = 0.9;

    /// <summary>The intrinsic orbitals of a metal span every band that is fuller than this. It hardly moves a bond order.</summary>
    public const double LeastSpannedBand = 1e-4;

    /// <summary>Between these, an orbital is partly filled. Correlation alone moves a few hundredths.</summary>
    public const double NearlyEmpty = 0.15, NearlyFull = 0.85;

    /// <summary>The metal's share that makes a lone pair a dative bond. The s block needs more, so that its salts stay ionic.</summary>
    public const double LeastDonated = 0.015, LeastDonatedToSBlock = 0.05;

    /// <summary>A donor bridges the metals that have this part of the main one's share, so an uneven bridge counts too.</summary>
    public const double LeastBridgedRatio = 0.5;

    /// <summary>The metal's share from which a ligand's bond binds it side-on. A carbonyl's pi bonds have about 0.01.</summary>
    public const double LeastSideOn = 0.05;

    /// <summary>The ligands' share in a metal's lone pair that is back-donation. Carbonyls take over 0.1, and donors less.</summary>
    public const double LeastBackDonated = 0.08;

    /// <summary>A metal's lone pair has at least this share on it; with less it is spread over the complex.</summary>
    public const double LeastInMetalLonePair = 0.4;

    /// <summary>An acceptor with this part of the metal's share has a pi bond to it, about where its antibond does.</summary>
    public const double LeastRatioInBackBond = 0.6;

    /// <summary>A bond is dative if the ligand holds this many times the metal's share: 67:33, clearly off an even bond.</summary>
    public const double DativeRatio = 2;

    // Spins

    /// <summary>Of two partners, one lies at least this much in the other spin's space. Magnetic orbitals lie mostly outside.</summary>
    public const double LeastWithinOtherSpin = 0.5;

    /// <summary>The squared overlap from which two spins on the ends of a covalent bond are still its pair. Allyl's have 0.36.</summary>
    public const double LeastOverlapInPolarisedBond = 0.25;

    /// <summary>The squared overlap from which an unpaired electron joins a bond of the other spin. In O2 it is a half.</summary>
    public const double LeastThirdElectronOverlap = 0.2;

    /// <summary>An unpaired electron is antibonding below this interference with the other spin; an even bond gives -1/4.</summary>
    public const double AntibondingInterference = -0.05;

    // Oxidation states

    /// <summary>The more electronegative side needs this part of the other's share, so it takes any bond up to 25:75.</summary>
    public const double LeastRatioInBond = 1 / 3.0;

    /// <summary>The same for a carbene's pi orbital or a borane's bond, 61:39: Fischer carbenes have less, and alkylidenes more.</summary>
    public const double LeastRatioInEvenBond = 0.65;

    /// <summary>The same for an end-on acceptor, 40:60. A linear nitrosyl is NO+ by convention, though it may hold half.</summary>
    public const double LeastRatioOfAcceptor = 1.5;

    /// <summary>The electrons that such an acceptor can take from a metal: NO+ becomes NO-, and N2 a diazenide.</summary>
    public const double MostAccepted = 2;

    /// <summary>An acceptor holds its own pairs by over 67:33, and a diatomic one leaves the metal only hundredths.</summary>
    public const double LeastRatioInOwnPair = 2, LeastMetalInBackBond = 0.05;

    /// <summary>A sigma bond is even if the donor leads the metal by less electronegativity, as B and Si do against Fe.</summary>
    public const double LeastLeadOverMetal = 0.3;

    /// <summary>A ligand's part of an orbital is on its donor atom from this share of it. An alkene's has a half.</summary>
    public const double LeastOnDonorAtom = 0.7;

    /// <summary>A claim's vote rises within this factor of its threshold: narrower than doubt, so a split set is always marked.</summary>
    public const double VoteWindow = 1.2;

    /// <summary>What a claimant must hold of a conjugated system at most. Pyrazine's nitrogen has a half, and a nitrene's 0.29.</summary>
    public const double MostNeededInConjugation = 1 / 3.0;

    /// <summary>Like donors share a claim from this part of the first one's share, as an actinyl's oxygens do; tails have less.</summary>
    public const double LeastRatioOfLikeDonor = 0.5;

    /// <summary>An atom with less of an orbital is no candidate for it. That is the size of the tails that orthogonality makes.</summary>
    public const double LeastCandidateShare = 0.015;

    /// <summary>An atom of the owner's element shares an orbital from this part of its share; hyperconjugation gives less.</summary>
    public const double LeastCoOwnerRatio = 0.08;

    /// <summary>The part of an orbital on an atom that its other orbitals must leave free: over half, so that only one gets it.</summary>
    public const double LeastFreeShare = 0.6;

    /// <summary>A ratio this many times off its threshold has confidence 1, so that an even bond is certain.</summary>
    public const double CertainFactor = 3;

    /// <summary>A state is doubtful below this confidence, that is within a factor of 1.4 of a threshold.</summary>
    public const double DoubtfulConfidence = 0.3;

    /// <summary>Scales of electronegativity disagree on differences below this, as for carbon and iodine.</summary>
    public const double CloseElectronegativity = 0.2;

    /// <summary>The most confidence in an even bond between such atoms: low enough to show, but not doubtful.</summary>
    public const double ConfidenceByConvention = 0.5;

    /// <summary>The factor on the confidence about a metal in xtb, so that every decision short of certain gives a reading.</summary>
    public const double TightBindingTrust = 0.3;

    /// <summary>No bonded atom is more negative than a bare carbide, nor this positive if all its neighbours give to it.</summary>
    public const double LowestCharge = -4.5, HighestChargeOfAnion = 2.5;

    /// <summary>Among like atoms, one with this share has a lone pair, since the others are then tails.</summary>
    public const double LeastLoneShare = 0.85;

    /// <summary>Two like atoms split an orbital evenly up to this share; a conjugated one only while it is nearly even.</summary>
    public const double MostInIsolatedBond = 0.8, MostInConjugatedBond = 0.65;

    /// <summary>Remainders this close are level for the last electron, as resonance structures of similar weight are.</summary>
    public const double ResonantRemainders = 0.15;

    /// <summary>An atom with this much spin is part of a radical, whose electron unlike atoms may share. Less is polarisation.</summary>
    public const double LeastRadicalSpin = 0.05;

    /// <summary>What an atom's position counts in rounding: more than resonant remainders differ, so that it decides.</summary>
    public const double PositionPenalty = 0.25;

    // Lewis structures

    /// <summary>An inner shell with an orbital less full than this has a hole. Bonding takes only thousandths from it.</summary>
    public const double LeastFullCore = 0.9;

    /// <summary>The density that a bond must gain. A pair with less than about a tenth on one atom is a lone pair on the other.</summary>
    public const double BondCost = 0.1;

    /// <summary>The same for a formal charge of one: enough to keep CCl2 a carbene, and too little to stop C≡O.</summary>
    public const double ChargeCost = 0.035;

    /// <summary>Two hybrids with a smaller element of the density between them make no bond that is worth its cost.</summary>
    public const double LeastCoupling = 0.12;

    /// <summary>What a vacancy must add to a bond's fullness to be its third centre. In diborane and H3+ that is about 0.3.</summary>
    public const double LeastThirdCentre = 0.15;

    /// <summary>An atom bridges three centres from this many times either other's share. H3+ has 1, and diborane more.</summary>
    public const double BridgingRatio = 1.3;

    /// <summary>P (1 - P) is 1/4 for a radical and 0 in a closed shell. A radical's orbital is also this near to half full.</summary>
    public const double LeastRadical = 0.18, NearHalfFull = 0.12;

    /// <summary>The other spin's fullness above which a lone electron is paired, and below which it is not: about thirds.</summary>
    public const double PairedFullness = 0.65, UnpairedFullness = 0.35;

    /// <summary>A structure lacks a bond if that has this part of a drawn one's order. A metal's bonds differ more.</summary>
    public const double ComparableOrder = 0.5, ComparableOrderAtMetal = 0.25;

    /// <summary>A metal's bond is multiple from this order and this many times its next. W(CO)5CH2 has 1.1 and 1.35.</summary>
    public const double LeastMultipleOrder = 1, MultipleOrderStep = 1.2;

    /// <summary>The most bonds between two atoms that are not both metals: one sigma and two pi.</summary>
    public const int MostBonds = 3;

    /// <summary>A structure misleads if a filled orbital is about half full, or if it leaves out a bond of this order.</summary>
    public const double LeastFullInResonance = 0.52, MostUndrawnOrder = 0.5;

    /// <summary>Orders within this part of each other are those of like bonds; a single and a double bond differ by a half.</summary>
    public const double LikeOrders = 0.03;

    /// <summary>A filled orbital with less of its electrons is delocalized. Benzene's pi bonds have 5/6.</summary>
    public const double DepletedShare = 0.84;

    /// <summary>Second-order theory fails above this share of a donor's electrons. Amides move 0.11 to 0.17, and allyl 0.25.</summary>
    public const double MostDonatedShare = 0.18;

    /// <summary>At this coupling per gap, second order overshoots two levels' splitting by a third. Amides reach 0.6.</summary>
    public const double MostCouplingPerGap = 0.7;

    /// <summary>A second-order energy above this, in hartree for a pair, is not believed: no single bond is worth as much.</summary>
    public const double MostSecondOrderEnergy = 0.25;

    /// <summary>The share of a donor's electrons from which one interaction counts. Hyperconjugation moves about 0.01.</summary>
    public const double NotableShare = 0.04;

    /// <summary>An orbital that is in all this far from full or empty is no starting point for a small perturbation.</summary>
    public const double MostDeparture = 0.25;

    /// <summary>In electrons. A sum of charges or spins that misses its total by more is wrong in the printed digits.</summary>
    public const double MostMissedSum = 1e-3;

    /// <summary>What each electron adds to that, as the gate accepts orbitals that are orthonormal only to a few digits.</summary>
    public const double MostMissedPerElectron = 2e-5;

    // Orbitals for another program

    /// <summary>A template may lack this share of an occupied orbital. Even a minimal basis lacks far less.</summary>
    public const double MostLoss = 0.1;

    /// <summary>It may lack more of a nearly empty active orbital, which the CASSCF reshapes, as long as most of it is there.</summary>
    public const double MostActiveLoss = 0.4;

    /// <summary>Bases of double-zeta quality and better lack less than this of each other's orbitals.</summary>
    public const double NotableLoss = 0.01;

    /// <summary>An atom that lies farther than the second from its place in a template has other bonds, or has turned about one.</summary>
    public const double NotableShift = 0.2, MostShift = 0.6;

    /// <summary>An orbital with less of another irrep has that from a loose geometry or grid, and is made pure.</summary>
    public const double MostSymmetryBreaking = 0.01;

    /// <summary>Degenerate partners give 0 in the test for localized orbitals, and equivalent bonds several times this.</summary>
    public const double MostLevelCoupling = 0.02;

    /// <summary>A natural orbital this share from full or empty is an open shell. Dynamic correlation stays below 0.05.</summary>
    public const double OpenNaturalOrbital = 0.1;

    // Frontier orbitals, fragments and their interactions

    /// <summary>Orbitals form one level within this many hartree and electrons: above a grid's noise, below what a table shows.</summary>
    public const double DegenerateEnergies = 1e-4, DegenerateOccupations = 1e-4;

    /// <summary>A fragment's orbital is a SOMO from this share of its electrons up to 1 less this. Donors keep over 0.7.</summary>
    public const double HalfFilledFrom = 0.35;

    /// <summary>An atom's orbital is named by its j if that has this share. Without spin-orbit coupling, p3/2 has 0.67.</summary>
    public const double LeastInNamedJ = 0.85;

    /// <summary>A localized orbital is named after a fragment's level if most of it comes from there.</summary>
    public const double LeastInNamedLevel = 0.5;

    /// <summary>A fragment is flat or linear within this distance. Bound ethene bends by 0.15, and ammonia by 0.28.</summary>
    public const double FlatWithin = 0.2;

    /// <summary>A pair is a donation if one orbital is fuller by this share. Nitrobenzene's C-N has 0.16, and H3N-BH3 0.52.</summary>
    public const double LeastDonorExcess = 0.4;

    /// <summary>The same between a metal and its ligands, where chemists expect one. Cr and its six CO have 0.21 and 0.27.</summary>
    public const double LeastExcessAtMetal = 0.18;

    /// <summary>Molecules meet at the atoms whose order is this part of the largest between them.</summary>
    public const double LeastOfStrongestContact = 0.3;

    /// <summary>A pair has no symmetry to tell if the product of its orbitals' shares where the sets meet is less than this.</summary>
    public const double LeastAtJunction = 0.01;

    /// <summary>A fragment's orbital may lose this share to the molecule's basis: rounding does, but another basis loses more.</summary>
    public const double MostLostToBasis = 1e-4;

    /// <summary>An empty orbital with less of itself in the intrinsic orbitals is merely diffuse, and stays out of a diagram.</summary>
    public const double LeastValenceInDiagram = 0.3;
}
