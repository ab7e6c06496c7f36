using Rose.Analysis.Analyses.Oxidation;
using Rose.Analysis.Method.Intrinsic;
using Rose.Analysis.Structure;

namespace Rose.Analysis.Analyses.Populations;

/// <summary>Gives the ligands, metal atoms and molecules their charges, spins and oxidation states.</summary>
internal static class PartPopulations
{
    public static Part[] Of<T>(
        IntrinsicMolecule<T> intrinsic, IReadOnlyList<Fragment> fragments, OxidationStates states, BondGraph bonds)
        where T : unmanaged, IScalar<T>
    {
        // Electrons outside the intrinsic orbitals are only known by fragment.
        var units = intrinsic.Spins[0].Outside is not null || fragments.Count == intrinsic.References.Parts.Count
            ? fragments.Select(fragment => new Unit(fragment.Atoms, fragment.Charge, fragment.Spin))
            : ByReference(intrinsic);
        var unitsOf = units.ToLookup(unit => unit.Atoms[0]);

        Part Describe(Piece piece)
        {
            var own = piece.Atoms.SelectMany(atom => unitsOf[atom]).ToList();
            bool isKnown = own.SelectMany(unit => unit.Atoms).Order().SequenceEqual(piece.Atoms);
            double spin = own.Sum(unit => unit.Spin);
            bool isMetal = bonds.IsMetal(piece.Atoms[0]);
            var state = states.Of(piece.Atoms);
            var (d, f) = isMetal ? states.Configuration(piece.Atoms[0]) : default;
            return new()
            {
                Name = piece.Name,
                Formula = piece.Formula,
                Atoms = piece.Atoms,
                IsMetal = isMetal,
                Dimensions = piece.Dimensions,
                Charge = isKnown ? own.Sum(unit => unit.Charge) : null,
                Spin = isKnown && !double.IsNaN(spin) ? spin : null,
                OxidationState = state.State,
                OxidationConfidence = state.Confidence,
                OxidationDoubt = state.Doubt,
                OxidationAlternatives = state.Alternatives,
                DElectrons = d,
                FElectrons = f,
            };
        }

        return [.. bonds.Parts.Select(Describe)];
    }

    /// <summary>The references that groups are made of have charges of their own.</summary>
    private static IEnumerable<Unit> ByReference<T>(IntrinsicMolecule<T> intrinsic)
        where T : unmanaged, IScalar<T>
    {
        int first = 0;
        foreach (var part in intrinsic.References.Parts)
        {
            int[] rows = Indices.Range(first, part.Size);
            int frozen = intrinsic.FullOccupation * part.Spins[0].Core.Columns;
            double[] electrons = Array.ConvertAll(intrinsic.Cells, basis => frozen + rows.Sum(t => basis.Densities[0][t, t].Re));
            int nuclear = part.Atoms.Sum(atom => intrinsic.Molecule.Atoms[atom].NuclearCharge);
            yield return new(part.Atoms, nuclear - electrons.Sum(), electrons[0] - electrons[^1]);
            first += part.Size;
        }
    }

    /// <summary>Atoms whose charge is known only as a whole.</summary>
    private sealed record Unit(IReadOnlyList<int> Atoms, double Charge, double Spin);
}
