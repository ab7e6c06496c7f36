using Rose.Analysis.Naming;
using Rose.Host.Results;
using Rose.Model;
using static Rose.Reports.Text.Figures;

namespace Rose.Reports.Analyses;

/// <summary>What the table and the viewer both say of a Lewis structure.</summary>
internal static class LewisWords
{
    /// <summary>The weakest interaction that is shown, in kcal/mol or else in electrons.</summary>
    public const double LeastEnergy = 0.5, LeastCharge = 0.001;

    /// <summary>Such as C1=O2; an order that has no sign follows in brackets.</summary>
    private static string Name(IReadOnlyList<Atom> atoms, LewisBond bond)
    {
        char? sign = bond.Order switch { 1 => '-', 2 => '=', 3 => '≡', _ => null };
        string name = string.Join(sign ?? '-', bond.Atoms.Select(atom => Names.Of(atoms, atom)));
        return sign is null ? $"{name} ({Short(bond.Order)})" : name;
    }

    /// <summary>The bonds, lone electrons and formal charges, each under its heading.</summary>
    public static (string Heading, string[] Words)[] Formula(IReadOnlyList<Atom> atoms, LewisStructure lewis)
    {
        string[] Of(Func<LewisAtom, double> value, Func<double, string> format) =>
            [.. lewis.Atoms.Where(atom => value(atom) != 0).Select(atom => $"{Names.Of(atoms, atom.Atom)} {format(value(atom))}")];
        string[] charges = Of(atom => atom.FormalCharge, charge => (charge > 0 ? "+" : "") + Short(charge));
        return
        [
            ("Bonds", [.. lewis.Bonds.Where(bond => bond.Atoms.Count == 2).Select(bond => Name(atoms, bond))]),
            ("Three-centre bonds", [.. lewis.Bonds.Where(bond => bond.Atoms.Count > 2).Select(bond => Name(atoms, bond))]),
            ("Lone electrons", Of(atom => atom.LoneElectrons, Short)),
            ("Formal charges", charges.Length > 0 ? charges : ["none"]),
            ("Resonance over", [.. lewis.ResonanceAtoms.Select(atom => Names.Of(atoms, atom))]),
            ("Dative bonds left out", [.. lewis.DativeMetals.Select(metal => Names.Of(atoms, metal))]),
        ];
    }

    public static string Name(InteractionKind kind) => kind switch
    {
        InteractionKind.Resonance => "resonance",
        InteractionKind.Hypervalent => "3-centre 4-electron bond",
        InteractionKind.Dative => "dative bond",
        _ => "",
    };

    public static bool IsShown(Interaction pair) =>
        pair.Energy is { } energy ? energy * LewisStructure.KcalPerHartree >= LeastEnergy : pair.Charge >= LeastCharge;

    private static string Short(double value) => Fixed(value, 2).TrimEnd('0').TrimEnd('.');
}
