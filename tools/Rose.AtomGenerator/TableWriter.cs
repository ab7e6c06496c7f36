namespace Rose.AtomGenerator;

/// <summary>Turns solved atoms into the table that <see cref="AtomTable"/> reads.</summary>
internal static class TableWriter
{
    /// <summary>The squared norm that the fit of a large component may miss, and that of a small one.</summary>
    private static readonly double[] MissedNorm = [2e-5, 5e-6];

    /// <summary>An element's atoms, in the order of <see cref="Hamiltonian"/>.</summary>
    public static SolvedAtom[] Solve(int element, Subshell? promoted = null)
    {
        var (twoComponent, fourComponent) = HartreeFock.Relativistic(element, promoted);
        var scalar = HartreeFock.ScalarRelativistic(element, promoted);
        return [HartreeFock.NonRelativistic(element, promoted), scalar, twoComponent, fourComponent];
    }

    /// <summary>An element's entries in the table of empty shells: each shell as it is with an electron promoted into it.</summary>
    public static IEnumerable<RadialFunction[][]> EmptyShells(int element)
    {
        SolvedAtom Only(Subshell shell, SolvedAtom atom) =>
            atom with { Orbitals = [.. atom.Orbitals.Where(orbital => orbital.Subshell.Name == shell.Name)] };
        var perShell = Configuration.EmptyShells(element)
            .ConvertAll(shell => Array.ConvertAll(Solve(element, shell), atom => Fit(Only(shell, atom))));
        return Enumerable.Range(0, AtomTable.Hamiltonians).Select(set => perShell.SelectMany(entries => entries[set]).ToArray());
    }

    /// <summary>An atom's radial functions, in groups that share their exponents.</summary>
    public static RadialFunction[][] Fit(SolvedAtom atom) =>
    [
        .. from orbital in atom.Orbitals
           from component in Enumerable.Range(0, orbital.Components.Length)
           group orbital by (Component: component, L: component == 0 ? orbital.Symmetry.L : orbital.Symmetry.SmallL) into orbitals
           orderby orbitals.Key
           select Fit(atom.Grid, [.. orbitals], orbitals.Key.Component, orbitals.Key.L),
    ];

    /// <summary>Writes the entries, which come by element and then by Hamiltonian.</summary>
    public static void Write(Stream stream, IReadOnlyList<RadialFunction[][]> entries)
    {
        using var writer = new BinaryWriter(stream);
        stream.SetLength(sizeof(int) * entries.Count);
        for (int i = 0; i < entries.Count; i++)
        {
            stream.Position = sizeof(int) * i;
            writer.Write((int)stream.Length);
            stream.Position = stream.Length;
            writer.Write((byte)entries[i].Length);
            foreach (var group in entries[i])
                Write(writer, group);
        }
    }

    private static RadialFunction[] Fit(RadialGrid grid, AtomicOrbital[] orbitals, int component, int l)
    {
        var targets = Matrix<Real>.From(grid.Size, orbitals.Length, (i, j) => orbitals[j].Components[component][i]);
        var fit = GaussianFit.Of(grid, l, targets, MissedNorm[component]);
        return
        [
            .. orbitals.Select((orbital, j) => new RadialFunction(
                orbital.Subshell.N, orbital.Symmetry, IsSmall: component > 0, orbital.Energy, fit.Exponents,
                fit.Coefficients.ColumnComponents(j).ToArray())),
        ];
    }

    private static void Write(BinaryWriter writer, RadialFunction[] group)
    {
        writer.Write((byte)group[0].Exponents.Length);
        Array.ForEach(group[0].Exponents, exponent => writer.Write((float)exponent));
        writer.Write((byte)group.Length);
        foreach (var function in group)
        {
            writer.Write((byte)function.N);
            writer.Write((byte)function.Symmetry.L);
            writer.Write((sbyte)function.Symmetry.Spin);
            writer.Write(function.IsSmall);
            writer.Write((float)function.Energy);
            Array.ForEach(function.Coefficients, coefficient => writer.Write((float)coefficient));
        }
    }
}
