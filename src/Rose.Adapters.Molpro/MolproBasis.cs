using Rose.Model;

namespace Rose.Adapters.Molpro;

/// <summary>The functions in the order of an orbital's coefficients: by atom, group, contraction and component.</summary>
internal static class MolproBasis
{
    /// <summary>
    /// Every function has norm 1 and the model's sign. Pure ones are in an order that follows no rule, and Cartesian ones from
    /// h on are alphabetical.
    /// </summary>
    public static Convention Convention { get; } = new()
    {
        CartesianOrder = l => l < 5 ? Convention.HighestPowerFirst(l) : Harmonics.Cartesian(l),
        PureOrder = l => l switch
        {
            2 => [0, -2, 1, 2, -1],
            3 => [1, -1, 0, 3, -2, -3, 2],
            4 => [0, -2, 1, 4, -1, 2, -4, 3, -3],
            5 => [1, -1, 2, 3, -4, -3, 4, -5, 0, 5, -2],
            6 => [6, -2, 5, 4, -5, 2, -6, 3, -4, 0, -3, -1, 1],
            _ => throw new InputException($"it has functions with l = {l}, whose order in Molpro is not known"),
        },
    };

    public static Basis Of(Molecule molecule, Atom[] atoms, bool pure)
    {
        var groups = new Dictionary<string, BasisGroup>();
        molecule.Groups.ForEach(group => groups[group.Id] = group);
        var owners = molecule.Associations
            .SelectMany(association => association.Atoms, (association, atom) => new Owner(atom, association))
            .ToLookup(owner => owner.Atom);

        var shells = new List<Shell>();
        for (int a = 0; a < atoms.Length; a++)
        {
            foreach (string id in owners[molecule.Atoms[a].Id].SelectMany(owner => owner.Association.Groups))
            {
                var group = groups.GetValueOrDefault(id)
                    ?? throw new InputException($"atom {a + 1} is given a basisGroup that is not in the file");
                Limits.Check(shells.Count + group.Contractions.Count, Limits.BasisFunctions, "shells", group.Place);
                foreach (double[] weights in group.Contractions)
                {
                    if (weights.Length != group.Exponents.Length)
                        throw new InputException("a contraction does not have one coefficient for each exponent", group.Place);
                    shells.Add(Shell.Gaussian(a, atoms[a].Position, group.L, pure, group.Exponents, weights));
                }
            }
        }
        return shells.Count > 0 ? new(shells) : throw new InputException("it has orbitals, but no basis set");
    }

    private sealed record Owner(string Atom, Association Association);
}
