using Rose.Algebra.Kernels;
using Rose.Analysis.Analyses.Between;
using Rose.Analysis.Analyses.Frontier;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Method.References;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Diagrams;

/// <summary>
/// The fragments' levels for one spin. They stand at their energies in the molecule's Fock operator: an ion's own lie many eV from
/// there, and would have to be shifted by hand.
/// </summary>
/// <param name="structure">The molecule.</param>
/// <param name="spin">Its canonical orbitals.</param>
/// <param name="shown">Those that the diagram holds.</param>
internal sealed class DiagramSides<T>(MolecularStructure<T> structure, CanonicalSet<T> spin, int[] shown)
    where T : unmanaged, IScalar<T>
{
    /// <summary>A side's level needs the first weight in some orbital that is shown, and a link the second.</summary>
    private const double LeastShown = 0.02, LeastLink = 0.002;

    private const int MostInSide = 120;

    /// <summary>
    /// The fragment files' own orbitals. Of more than two fragments, the first that has a metal, or else the first, faces the rest.
    /// Null if their energies are not known.
    /// </summary>
    public OrbitalDiagram? FromFiles()
    {
        var (intrinsic, bonds) = (structure.Intrinsic, structure.Bonds);
        var (basis, fragments) = (intrinsic.Spins[spin.SpinIndex], intrinsic.References.Fragments);
        if (basis.Fock.Within(basis.Intrinsic) is not { } fock)
            return null;
        var levels = FragmentLevel.Of(intrinsic, spin.SpinIndex);
        DiagramSide Side(IEnumerable<Reference> parts)
        {
            var orbitals = levels.Where(level => parts.Contains(level.Part)).Select(level =>
            {
                var split = Eigen.Of(fock.SelectRows(level.Rows).SelectColumns(level.Rows)).Vectors;
                return (Compositions.InAllRows(split, level.Rows, fock.Rows), level.Label, level.Symmetry);
            });
            return Linked(intrinsic, AtomSets.Named(bonds, [.. parts.SelectMany(part => part.Atoms).Order()]), orbitals);
        }

        var metallic = fragments.Count > 2 ? fragments.FirstOrDefault(fragment => fragment.Atoms.Any(bonds.IsMetal)) : null;
        var left = fragments.Count == 1 ? [fragments[0].Parts[0]] : (metallic ?? fragments[0]).Parts;
        return new(spin.Spin, IsFromFiles: true, Side(left), Side([.. intrinsic.References.Parts.Except(left)]));
    }

    /// <summary>With no fragment calculation: the eigenvectors of each set's block of the Fock matrix. Null if that is not known.</summary>
    public OrbitalDiagram? FromCut(Cut cut)
    {
        var (atomic, basis) = (structure.Atomic, spin.Atomic);
        if (basis.Fock.Within(basis.Intrinsic) is not { } fock)
            return null;
        DiagramSide Side(AtomSet set)
        {
            int[] rows = [.. set.Atoms.SelectMany(atom => atomic.Rows[atom])];
            var (energies, vectors) = Eigen.Of(fock.SelectRows(rows).SelectColumns(rows));
            var orbitals = Compositions.InAllRows(vectors, rows, fock.Rows);
            double[] fullness = Array.ConvertAll(Electrons(atomic.Intrinsic, orbitals), n => n / structure.Molecule.FullOccupation);
            var shape = FragmentShape.Of([.. set.Atoms.Select(atom => structure.Molecule.Atoms[atom].Position)]);
            AtomicShell[] shells = [.. basis.Character.Shells.Where(shell => set.Atoms.Contains(shell.Atom))];
            bool isBare = !set.Atoms.Any(structure.Bonds.IsMetal);
            return Linked(atomic.Intrinsic, set, GapNames.ByLevel(energies, fullness).Select(level =>
            {
                var members = orbitals.SelectColumns(level.Orbitals);
                string name = set.Atoms.Length == 1 ? Compositions.MainShell(shells, members) : level.Name;
                return (members, $"{set.Name} {name}", isBare ? shape.SymmetryOf(shells, members) : null);
            }));
        }

        return new(spin.Spin, IsFromFiles: false, Side(cut.First), Side(cut.Second));
    }

    /// <summary>A restricted open shell has one diagram for both spins.</summary>
    private double[] Electrons(IntrinsicMolecule<T> intrinsic, Matrix<T> orbitals)
    {
        var spins = spin.Spin == Spin.Both ? intrinsic.Spins : [intrinsic.Spins[spin.SpinIndex]];
        var images = spins.Select(basis => basis.Density * orbitals).Aggregate((sum, image) => sum + image);
        return Array.ConvertAll(Indices.Range(0, orbitals.Columns), j => Vectors.Inner(orbitals.Column(j), images.Column(j)).Re);
    }

    private DiagramSide Linked(
        IntrinsicMolecule<T> intrinsic, AtomSet set, IEnumerable<(Matrix<T> Orbitals, string Label, OrbitalType? Symmetry)> levels)
    {
        IntrinsicBasis<T> basis = intrinsic.Spins[spin.SpinIndex];
        var canonical = spin.In(basis, shown);
        var side = new List<SideOrbital>();
        foreach (var (orbitals, label, symmetry) in levels)
        {
            var overlaps = canonical.Adjoint * orbitals;
            if (Math.Pow(overlaps.LargestModulus(), 2) < LeastShown)
                continue;
            double[] electrons = Electrons(intrinsic, orbitals);
            for (int j = 0; j < orbitals.Columns; j++)
            {
                var links = shown.Select((k, i) => (Number: k + 1, Weight: overlaps[i, j].NormSquared));
                var orbital = Compositions.Describe(basis, orbitals.SelectColumns([j]), label, spin.Spin, electrons[j]);
                side.Add(new(orbital, symmetry, [.. links.Where(link => link.Weight >= LeastLink)]));
            }
        }
        return new(set, [.. side.OrderByDescending(orbital => orbital.Links.Sum(link => link.Weight)).Take(MostInSide)]);
    }
}
