using Rose.Atoms;
using Rose.Integrals;

namespace Rose.Analysis.Evidence;

/// <summary>
/// Whether an atom's core is in the orbitals, measured by the electrons that they put into a model 1s function on it: nearly 2 for any
/// all-electron atom or ion, nearly 0 under any pseudopotential. Unlike a Mulliken charge, that projection cannot be upset by the basis.
/// </summary>
internal sealed class CoreEvidence
{
    /// <summary>Times ζ², the exponent of the one Gaussian that overlaps most (by 0.98) with exp(-ζr).</summary>
    private const double BestGaussian = 0.271;

    /// <summary>Both lie well away from a core hole's one electron.</summary>
    private const double Empty = 0.5, Full = 1.4;

    /// <summary>The most that a ghost borrows from its neighbours, and less than the barest proton in a molecule has.</summary>
    private const double Borrowed = 0.15;

    /// <summary>A contracted 1s function overlaps the model by 0.98, and the nearest of a set of primitives by more than this.</summary>
    private const double Alike = 0.9;

    private readonly Wavefunction wavefunction;
    private readonly double[] innermost, steepest;
    private IReadOnlyList<double>? populations;

    public CoreEvidence(Wavefunction wavefunction)
    {
        this.wavefunction = wavefunction;
        innermost = InnermostElectrons(wavefunction);
        steepest = new double[innermost.Length];
        foreach (var shell in wavefunction.Basis.Shells)
        {
            for (int k = 0; k < shell.Exponents.Count; k++)
                steepest[shell.Atom] = Math.Max(steepest[shell.Atom], shell.Exponents[k]);
        }
    }

    /// <summary>Mulliken's electrons on each atom, computed only when needed.</summary>
    public IReadOnlyList<double> Populations => populations ??= OrbitalOverlaps.MullikenPopulations(wavefunction);

    public bool HasCore(int atom) => Element(atom) > 2 && innermost[atom] > Full;

    public bool LacksCore(int atom) => Element(atom) > 2 && innermost[atom] < Empty;

    /// <summary>Whether one of the atom's own functions is all but its 1s orbital, as none is in a basis for a pseudopotential.</summary>
    public bool HasCoreFunction(int atom)
    {
        var own = new Basis(wavefunction.Basis.Shells.Where(shell => shell.Atom == atom && shell.L == 0));
        var probe = new Basis([Probe(wavefunction.Atoms[atom], atom)]);
        return own.Size > 0 && Overlap.Between(probe, own).Components.ToArray().Max(Math.Abs) > Alike;
    }

    /// <summary>
    /// It has next to no electrons, and either functions for a core or too many valence electrons to have lost them all. A bare Na+
    /// under a large pseudopotential has neither.
    /// </summary>
    public bool IsGhost(int atom)
    {
        int element = Element(atom);
        bool couldBeBareIon = element > 2 && steepest[atom] < Exponent(element) && CoreSizes.Usual(element)[^1] >= element - 3;
        double few = element > 2 ? Empty : Borrowed;
        return innermost[atom] < few && !couldBeBareIon && Math.Abs(Populations[atom]) < few;
    }

    private int Element(int atom) => wavefunction.Atoms[atom].Element;

    /// <summary>Slater's screening for a 1s pair; for hydrogen, its usual size in a molecule.</summary>
    private static double Exponent(int element) => BestGaussian * Math.Pow(Math.Max(element - 0.3, 1.2), 2);

    private static Shell Probe(Atom atom, int index) => Shell.Gaussian(index, atom.Position, 0, false, [Exponent(atom.Element)], [1]);

    private static double[] InnermostElectrons(Wavefunction wavefunction)
    {
        var atoms = wavefunction.Atoms;
        var probes = new Basis(atoms.Select(Probe));
        var overlap = Overlap.Between(probes, wavefunction.Basis);
        double[] electrons = new double[atoms.Count];
        foreach (var set in wavefunction.Sets)
        {
            var occupied = set.Occupied();
            var amplitudes = occupied.Coefficients.Transformed(overlap);
            for (int j = 0; j < occupied.Count; j++)
            {
                var column = amplitudes.ColumnComponents(j);
                double occupation = occupied.Occupations[j];
                for (int i = 0; i < column.Length; i++)
                    electrons[i / amplitudes.Dimension % atoms.Count] += occupation * column[i] * column[i];
            }
        }
        return electrons;
    }
}
