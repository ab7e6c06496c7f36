using Rose.Algebra;
using Rose.Analysis.Naming;
using Rose.Host.Results;

namespace Rose.Analysis.Labels;

/// <summary>How full an orbital is, as far as its name goes.</summary>
internal enum Filling
{
    Full,
    Partial,
    Unpaired,
    Empty,
}

/// <summary>What an orbital is, and its label.</summary>
/// <param name="Profile">The orbital.</param>
/// <param name="Filling">How full it is.</param>
/// <param name="Type">Its type.</param>
/// <param name="Atoms">The atoms that it is named after.</param>
internal sealed record OrbitalName<T>(OrbitalProfile<T> Profile, Filling Filling, OrbitalType Type, int[] Atoms)
    where T : unmanaged, IScalar<T>
{
    private const int MostAtomsNamed = 4;

    public Donation Donation { get; init; }

    /// <summary>Whether it has a node across its bond although it holds an electron.</summary>
    public bool IsAntibonding { get; init; }

    /// <summary>Whether it lies on atoms that meet only through another, which it leaves out.</summary>
    public bool IsNonbonding { get; init; }

    /// <param name="fragment">The name of the molecular fragment that holds it, if one does.</param>
    public string Label(string? fragment = null)
    {
        var bonds = Profile.Layout.Bonds;
        string[] named = Array.ConvertAll(Atoms[..Math.Min(Atoms.Length, MostAtomsNamed)], atom => Names.Of(bonds.Atoms, atom));
        string place = Atoms.Length > MostAtomsNamed && fragment is not null ? fragment : string.Join(IsNonbonding ? '/' : '-', named);
        bool hasShell = Type == OrbitalType.Core || (Type == OrbitalType.LonePair && bonds.IsMetal(Atoms[0]));
        string detail = hasShell ? $" {Profile.MainShell(Atoms[0]).Name}"
            : Type == OrbitalType.Pi && Atoms.Length > 2 ? " (multicentre)"
            : "";
        return $"{Words()} {place}{detail}";
    }

    private string Words()
    {
        bool bondsNothing = Type == OrbitalType.LonePair || IsNonbonding;
        string star = Filling == Filling.Empty || IsAntibonding ? "*" : "";
        string kind = Type switch
        {
            OrbitalType.Core => "core",
            OrbitalType.LonePair => "lone pair",
            OrbitalType.Sigma => "sigma" + star,
            OrbitalType.Pi => "pi" + star,
            OrbitalType.Delta => "delta" + star,
            _ => IsNonbonding ? "nonbonding" : "multicentre" + star,
        };
        return Filling switch
        {
            Filling.Empty => bondsNothing ? "vacant" : kind,
            Filling.Unpaired => bondsNothing ? "unpaired" : $"unpaired {kind}",
            Filling.Partial => bondsNothing ? "partly filled" : $"partly filled {kind}",
            _ => kind,
        };
    }
}
