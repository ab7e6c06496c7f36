using System.Text.Json;
using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Reports.Json;
using Rose.Reports.Orbitals;

namespace Rose.Reports.Analyses;

/// <summary>A Lewis structure for a script: atomic units, and all numbering from 1.</summary>
internal static class LewisJson
{
    private static readonly string[] KindNames = ["weak", "resonance", "hypervalent", "dative"];

    public static void WriteMembers(Utf8JsonWriter json, LewisStructure lewis)
    {
        json.Number("share", lewis.Share);
        json.Number("valence_share", lewis.ValenceShare);
        json.WriteBoolean("adequate", lewis.IsAdequate);
        json.Integers("resonance_atoms", lewis.ResonanceAtoms, plus: 1);
        json.Objects("bonds", lewis.Bonds, bond =>
        {
            json.Integers("atoms", bond.Atoms, plus: 1);
            json.Number("order", bond.Order);
        });
        json.Objects("atoms", lewis.Atoms, atom =>
        {
            json.WriteNumber("atom", atom.Atom + 1);
            json.Number("formal_charge", atom.FormalCharge);
            json.Number("lone_electrons", atom.LoneElectrons);
        });
        json.Integers("dative_metals", lewis.DativeMetals, plus: 1);
        json.Objects("orbitals", lewis.Orbitals, orbital => WriteOrbital(json, orbital));
        json.Objects("interactions", lewis.Interactions, pair => WriteInteraction(json, pair));
        json.Objects("strong_interactions", lewis.StrongInteractions, pair => WriteInteraction(json, pair));
        json.Objects("between_parts", lewis.BetweenParts, sum =>
        {
            json.WriteString("donor", sum.Donor);
            json.WriteString("acceptor", sum.Acceptor);
            json.Integers("donor_atoms", sum.DonorAtoms, plus: 1);
            json.Integers("acceptor_atoms", sum.AcceptorAtoms, plus: 1);
            json.Number("energy", sum.Energy);
            json.Number("charge", sum.Charge);
        });
    }

    private static void WriteOrbital(Utf8JsonWriter json, LewisOrbital orbital)
    {
        json.WriteNumber("number", orbital.Index + 1);
        json.WriteString("spin", Names.Of(orbital.Spin));
        json.WriteString("label", orbital.Label);
        json.WriteString("type", Kinds.Name(orbital.Type));
        json.Integers("atoms", orbital.Atoms, plus: 1);
        json.Number("occupation", orbital.Occupation);
        json.Number("formal_occupation", orbital.FormalOccupation);
        json.Number("energy", orbital.Energy);
        json.Objects("hybrids", orbital.Hybrids, hybrid =>
        {
            json.WriteNumber("atom", hybrid.Atom + 1);
            json.Number("weight", hybrid.Weight);
            json.WriteString("name", hybrid.Name);
            foreach (var (l, share) in hybrid.Character.Index())
                json.Number("spdf"[l..(l + 1)], share);
        });
    }

    private static void WriteInteraction(Utf8JsonWriter json, Interaction pair)
    {
        json.WriteString("donor", pair.Donor.Label);
        json.WriteString("acceptor", pair.Acceptor.Label);
        json.WriteNumber("donor_orbital", pair.Donor.Index + 1);
        json.WriteNumber("acceptor_orbital", pair.Acceptor.Index + 1);
        json.WriteString("spin", Names.Of(pair.Donor.Spin));
        json.WriteString("kind", KindNames[(int)pair.Kind]);
        json.Number("energy", pair.Energy);
        json.Number("two_level_energy", pair.TwoLevelEnergy);
        json.Number("charge", pair.Charge);
        json.Number("coupling", pair.Coupling);
        json.Number("gap", pair.Acceptor.Energy - pair.Donor.Energy);
    }
}
