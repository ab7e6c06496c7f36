using Rose.Atoms;

namespace Rose.Analysis.Method.References;

/// <summary>One spin's orbitals of a reference, in the molecule's algebra.</summary>
/// <param name="Core">Those that are frozen. They only identify the molecule's core.</param>
/// <param name="Valence">Those that become intrinsic orbitals.</param>
/// <param name="Extra">Higher ones, as references for hard virtuals.</param>
/// <param name="Energies">The energies of the valence ones, which settle ties where the molecule's file has none.</param>
internal sealed record ReferenceOrbitals(Matrix Core, Matrix Valence, Matrix Extra, double[] Energies)
{
    /// <summary>What each valence orbital was in its own calculation; null for a built-in atom, and once caps are taken out.</summary>
    public OwnOrbital[]? Own { get; init; }
}

/// <summary>A reference orbital in the calculation that it came from.</summary>
/// <param name="Energy">NaN if unknown.</param>
/// <param name="Fullness">Its electrons, as a share of those that fill it.</param>
internal readonly record struct OwnOrbital(double Energy, double Fullness);

/// <summary>The reference orbitals of one atom or molecular fragment, in their place in the molecule.</summary>
/// <param name="Name">What the fragment is called.</param>
/// <param name="Atoms">The molecule's atoms that it stands for.</param>
/// <param name="Shells">Its basis functions.</param>
/// <param name="Spins">Its orbitals: one set for both spins, or alpha and beta, of equal sizes.</param>
internal sealed record Reference(string Name, int[] Atoms, IReadOnlyList<Shell> Shells, IReadOnlyList<ReferenceOrbitals> Spins)
{
    /// <summary>For a built-in atom, the subshells that its valence orbitals run through.</summary>
    public IReadOnlyList<Subshell>? Subshells { get; init; }

    /// <summary>For an atom from a file, the empty shell that was taken beyond its minimal basis, such as 4p.</summary>
    public string? EmptyShell { get; init; }

    /// <summary>Where its calculation came from; null for built-in and stored ones.</summary>
    public string? Origin { get; init; }

    /// <summary>The root-mean-square deviation in bohr, if it was turned into place.</summary>
    public double? Rmsd { get; init; }

    /// <summary>
    /// Gives its calculation's occupied orbitals: one set, or those of the majority and the minority spin. Empty if that is no determinant.
    /// </summary>
    public IReadOnlyList<Func<Matrix>> Determinant { get; init; } = [];

    /// <summary>Doubts about it.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public int Size => Spins[0].Valence.Columns;

    public ReferenceOrbitals OfSpin(int spin) => Spins[Math.Min(spin, Spins.Count - 1)];
}
