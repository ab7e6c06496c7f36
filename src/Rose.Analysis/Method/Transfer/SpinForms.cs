namespace Rose.Analysis.Method.Transfer;

/// <summary>Gives orbitals and their template the same treatment of spin.</summary>
internal static class SpinForms
{
    /// <summary>Both in one algebra, and a restricted determinant as two sets if the template is an unrestricted one.</summary>
    /// <exception cref="InputException">The orbitals are spinors, and the template's are not.</exception>
    public static (Wavefunction Orbitals, Wavefunction Template) Matched(Wavefunction orbitals, Wavefunction template)
    {
        if (!HasSpinors(template) && HasSpinors(orbitals))
        {
            const string Text = "the orbitals are spinors, which the template's scalar orbitals cannot hold";
            throw new Notice(Codes.TemplateUnsuited, Text) { Advice = "give a scalar calculation, or a template with spinors" }.Refusal();
        }
        if (!HasSpinors(template))
        {
            bool wantsTwoSets = template is { Kind: OrbitalKind.Unrestricted, Density.Kind: not DensityKind.Correlated };
            bool isPlain = orbitals is { Density.IsFractional: false, Sets: [{ Active: [] }] };
            return (wantsTwoSets && isPlain ? Unrestricted(orbitals) : orbitals, template);
        }
        bool arePaired = template.Kind == OrbitalKind.Kramers && orbitals.Kind is not (OrbitalKind.Unrestricted or OrbitalKind.Spinor);
        return arePaired ? (AsPairs(orbitals), template) : (AsSpinors(orbitals), AsSpinors(template));
    }

    private static bool HasSpinors(Wavefunction orbitals) => orbitals.Kind is OrbitalKind.Spinor or OrbitalKind.Kramers;

    private static Wavefunction Unrestricted(Wavefunction orbitals)
    {
        if (orbitals.Sets is not [var set])
            return orbitals;
        bool isOpen = orbitals.Kind == OrbitalKind.RestrictedOpen;
        double[] alpha = [.. set.Occupations.Select(both => isOpen ? Math.Min(both, 1) : both / 2)];
        double[] beta = [.. set.Occupations.Zip(alpha, (both, first) => both - first)];
        OrbitalSet[] spins = [set with { Occupations = alpha }, set with { Occupations = beta }];
        return orbitals with { Kind = OrbitalKind.Unrestricted, Sets = spins };
    }

    private static Wavefunction AsPairs(Wavefunction orbitals)
    {
        if (orbitals.Sets[0] is not { Coefficients: Matrix<Real> real } set)
            return orbitals;
        var density = set.DensityMatrix is Matrix<Real> between ? Spinors.AsPairs(between) : null;
        var pairs = set with { Coefficients = Spinors.AsPairs(real), DensityMatrix = density };
        return orbitals with { Kind = OrbitalKind.Kramers, Sets = [pairs] };
    }

    private static Wavefunction AsSpinors(Wavefunction orbitals)
    {
        if (orbitals.Kind == OrbitalKind.Spinor)
            return orbitals;
        var natural = orbitals with { Sets = [.. orbitals.Sets.Select(set => set.Natural())] };
        var spinors = orbitals.Kind == OrbitalKind.Kramers ? Unpaired(natural.Sets[0]) : Joined(Unrestricted(natural).Sets);
        return orbitals with { Kind = OrbitalKind.Spinor, Sets = [spinors] };
    }

    private static OrbitalSet Unpaired(OrbitalSet pairs)
    {
        var twice = pairs.Pick(Array.ConvertAll(Indices.Range(0, 2 * pairs.Count), j => j / 2));
        var spinors = Spinors.Expand((Matrix<Quaternion>)pairs.Coefficients);
        return twice with { Coefficients = spinors, Occupations = [.. twice.Occupations.Select(both => both / 2)] };
    }

    /// <summary>Alpha and beta orbitals in turn.</summary>
    private static OrbitalSet Joined(IReadOnlyList<OrbitalSet> spins)
    {
        int rows = spins[0].Coefficients.Rows;
        var all = spins.SelectMany((set, spin) => Indices.Range(0, set.Count).Select(j => (Set: set, Spin: spin, Column: j)))
            .OrderBy(orbital => orbital.Column).ToList();
        Complex Element(int row, int j) =>
            row / rows == all[j].Spin ? all[j].Set.Coefficients.ColumnComponents(all[j].Column)[row % rows] : 0;
        var energies = all.ConvertAll(orbital => orbital.Set.Energies?[orbital.Column] ?? double.NaN);
        var occupations = all.ConvertAll(orbital => orbital.Set.Occupations[orbital.Column]);
        return new(Matrix<Complex>.From(2 * rows, all.Count, Element), energies, occupations)
        {
            Active = Indices.Where(all.Count, j => all[j].Set.Active.Contains(all[j].Column)),
        };
    }
}
