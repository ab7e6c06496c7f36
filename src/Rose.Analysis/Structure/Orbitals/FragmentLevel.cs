using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;

namespace Rose.Analysis.Structure;

/// <summary>Intrinsic orbitals that come from one degenerate level of a reference.</summary>
/// <param name="Part">The reference.</param>
/// <param name="Formula">Its formula, such as NH3.</param>
/// <param name="Name">The level within it, such as HOMO-1 or 3d.</param>
/// <param name="Rows">Their positions among the intrinsic orbitals.</param>
/// <param name="Own">What each was in the reference's calculation; null if it had none.</param>
internal sealed record FragmentLevel(Reference Part, string Formula, string Name, int[] Rows, OwnOrbital[]? Own)
{
    /// <summary>Sigma, pi or delta about the fragment's axis or to its plane; null if it has neither.</summary>
    public OrbitalType? Symmetry { get; private init; }

    public string Label => $"{Formula} {Name}";

    /// <summary>Whether any reference is a whole molecule's calculation, whose orbitals a chemist knows.</summary>
    public static bool AnyIn(ReferenceSet references) => references.Parts.Any(part => part.Atoms.Length > 1 && part.Spins[0].Own != null);

    /// <summary>The levels of every reference, for one spin. A capped fragment has none, since its own orbitals include the caps.</summary>
    public static List<FragmentLevel> Of<T>(IntrinsicMolecule<T> intrinsic, int spin)
        where T : unmanaged, IScalar<T>
    {
        var (basis, atoms) = (intrinsic.Spins[spin], intrinsic.Molecule.Atoms);
        var onAtoms = basis.Character.Amplitudes(Matrix<T>.Identity(basis.Intrinsic.Columns));
        var shellsOf = basis.Character.Shells.ToLookup(shell => shell.Atom);
        var levels = new List<FragmentLevel>();
        int first = 0;
        foreach (var part in intrinsic.References.Parts)
        {
            var own = part.OfSpin(spin).Own;
            string formula = Piece.Named(atoms, [part.Atoms])[0].Formula;
            AtomicShell[] shells = [.. part.Atoms.SelectMany(atom => shellsOf[atom])];
            var shape = FragmentShape.Of([.. part.Atoms.Select(atom => atoms[atom].Position)]);
            foreach (var (orbitals, name) in Named(part, spin))
            {
                int[] rows = Array.ConvertAll(orbitals, j => first + j);
                var amplitudes = onAtoms.SelectColumns(rows);
                string known = part.Atoms.Length == 1 ? Compositions.MainShell(shells, amplitudes) : name;
                levels.Add(new(part, formula, known, rows, own is null ? null : Indices.Pick(own, orbitals))
                {
                    Symmetry = shape.SymmetryOf(shells, amplitudes),
                });
            }
            first += part.Size;
        }
        return levels;
    }

    private static List<(int[] Orbitals, string Name)> Named(Reference part, int spin)
    {
        var orbitals = part.OfSpin(spin);
        if (orbitals.Own is { } own)
            return GapNames.ByLevel([.. own.Select(orbital => orbital.Energy)], [.. own.Select(orbital => orbital.Fullness)]);
        return part.Subshells is null ? [] : GapNames.ByLevel(orbitals.Energies, new double[part.Size]);
    }
}
