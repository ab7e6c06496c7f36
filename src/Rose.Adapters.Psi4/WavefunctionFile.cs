using Rose.Adapters.Restarts;
using Rose.Model;
using Entries = System.Collections.Generic.OrderedDictionary<string, object>;

namespace Rose.Adapters.Psi4;

/// <summary>The dictionary from which Psi4's Wavefunction.from_file builds a wave function without symmetry.</summary>
internal static class WavefunctionFile
{
    /// <summary>Of each element's most common or most stable isotope.</summary>
    private static readonly int[] MassNumbers =
    [
        0, 1, 4, 7, 9, 11, 12, 14, 16, 19, 20, 23, 24, 27, 28, 31, 32, 35, 40, 39, 40, 45, 48, 51, 52, 55, 56, 59, 58, 63, 64, 69, 74, 75,
        80, 79, 84, 85, 88, 89, 90, 93, 98, 98, 102, 103, 106, 107, 114, 115, 120, 121, 130, 127, 132, 133, 138, 139, 140, 141, 142, 145,
        152, 153, 158, 159, 164, 165, 166, 169, 174, 175, 180, 181, 184, 187, 192, 193, 195, 197, 202, 205, 208, 209, 209, 210, 222, 223,
        226, 227, 232, 231, 238, 237, 244, 243, 247, 247, 251, 252, 257, 258, 259, 266, 267, 268, 271, 270, 269, 278, 281, 282, 285, 286,
        289, 289, 293, 294, 294,
    ];

    public static string Reference(Wavefunction orbitals)
    {
        var state = new StartingState(orbitals);
        return orbitals.Sets.Count == 2 ? "UHF" : state.Alpha == state.Beta ? "RHF" : "ROHF";
    }

    public static Entries Of(Wavefunction orbitals, Psi4Basis basis)
    {
        var state = new StartingState(orbitals);

        // Psi4's alpha electrons are the majority.
        var (alpha, beta) = state.Alpha >= state.Beta ? (orbitals.Sets[0], orbitals.Sets[^1]) : (orbitals.Sets[^1], orbitals.Sets[0]);
        var (most, fewest) = (Math.Max(state.Alpha, state.Beta), Math.Min(state.Alpha, state.Beta));
        var (size, count, isOneSet) = (orbitals.Basis.Size, alpha.Count, orbitals.Sets.Count == 1);
        return new()
        {
            ["molecule"] = Molecule(orbitals.Atoms, state.Charge, most - fewest + 1),
            ["matrix"] = new Entries { ["Ca"] = Coefficients(alpha), ["Cb"] = Coefficients(beta) },
            ["vector"] = new Entries { ["epsilon_a"] = Energies(alpha), ["epsilon_b"] = Energies(beta) },
            ["dimension"] = new Entries
            {
                ["doccpi"] = Tuple.Create(fewest),
                ["soccpi"] = Tuple.Create(most - fewest),
                ["frzcpi"] = Tuple.Create(0),
                ["frzvpi"] = Tuple.Create(0),
                ["nalphapi"] = Tuple.Create(most),
                ["nbetapi"] = Tuple.Create(fewest),
                ["nmopi"] = Tuple.Create(count),
                ["nsopi"] = Tuple.Create(size),
            },
            ["int"] = new Entries
            {
                ["nalpha"] = most,
                ["nbeta"] = fewest,
                ["nfrzc"] = 0,
                ["nirrep"] = 1,
                ["nmo"] = count,
                ["nso"] = size,
                ["print"] = 1,
            },
            ["string"] = new Entries { ["name"] = Reference(orbitals), ["basisname"] = basis.Name!.ToUpperInvariant(), ["module"] = "scf" },
            ["boolean"] = new Entries
            {
                ["basispuream"] = basis.IsPure,
                ["same_a_b_orbs"] = isOneSet,
                ["same_a_b_dens"] = isOneSet && most == fewest,
            },
            ["float"] = new Entries(),
            ["floatvar"] = new Entries(),
            ["matrixarr"] = new Entries(),
        };

        NumpyArray Coefficients(OrbitalSet set)
        {
            var stored = basis.Convention.FromModel(orbitals.Basis, set.Coefficients);
            double[] Row(int i) => Array.ConvertAll(Indices.Range(0, stored.Columns), j => stored.ColumnComponents(j)[i]);
            return new(Indices.Range(0, size).Select(Row));
        }
    }

    private static NumpyArray Energies(OrbitalSet set) =>
        new((set.Energies ?? new double[set.Count]).Select(energy => double.IsNaN(energy) ? 0 : energy));

    /// <summary>A restart takes the masses from its input, but Psi4 checks that these could be some isotope's.</summary>
    private static Entries Molecule(IReadOnlyList<Atom> atoms, double charge, int multiplicity) => new()
    {
        ["units"] = "Bohr",
        ["geom"] = new NumpyArray(atoms.SelectMany(atom => (double[])[atom.Position.X, atom.Position.Y, atom.Position.Z])),
        ["elem"] = new NumpyArray(atoms.Select(atom => atom.Symbol)),
        ["elez"] = new NumpyArray(atoms.Select(atom => atom.Element)),
        ["elea"] = new NumpyArray(atoms.Select(_ => -1)),
        ["mass"] = new NumpyArray(atoms.Select(atom => (double)MassNumbers[atom.Element])),
        ["real"] = new NumpyArray(atoms.Select(atom => !atom.IsGhost)),
        ["elbl"] = new NumpyArray(atoms.Select(_ => "")),
        ["fragment_separators"] = Array.Empty<int>(),
        ["molecular_charge"] = charge,
        ["fragment_charges"] = new[] { charge },
        ["molecular_multiplicity"] = multiplicity,
        ["fragment_multiplicities"] = new[] { multiplicity },
        ["fix_com"] = true,
        ["fix_orientation"] = true,
        ["fix_symmetry"] = "c1",
        ["provenance"] = new Entries { ["creator"] = "Rose", ["routine"] = "convert", ["version"] = "1" },
    };
}
