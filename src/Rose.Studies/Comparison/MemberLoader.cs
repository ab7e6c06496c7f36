using Rose.Adapters;
using Rose.Analysis.Geometry;
using Rose.Analysis.Naming;
using Rose.Host;
using Rose.Host.Jobs;
using Rose.Host.Reading;
using Rose.Host.Results;
using Rose.Host.Wording;
using Rose.Model;

namespace Rose.Studies.Comparison;

/// <summary>Analyses several calculations alike: with the same settings, and with their atoms numbered as in the first.</summary>
/// <param name="host">The host.</param>
/// <param name="settings">Lays the common settings over a job.</param>
/// <param name="isPath">Whether each geometry is matched with the one before it, not with the first.</param>
/// <param name="progress">Is told of each file.</param>
internal sealed class MemberLoader(RoseHost host, Func<Job, Job> settings, bool isPath, IProgress<string>? progress)
{
    /// <summary>Up to argon, any set of built-in atoms suits any Hamiltonian.</summary>
    private const int HeaviestLight = 18;

    public List<Member> Load(IReadOnlyList<string> paths)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(paths.Count, 2);
        var members = Load(paths, null);
        bool differ = members.Exists(member => member.Reference != members[0].Reference);
        return differ && members[0].Atoms.All(atom => atom.Element <= HeaviestLight) ? Load(paths, Hamiltonian.NonRelativistic) : members;
    }

    private static Calculation Renumbered(Calculation input, int[] order)
    {
        var molecule = input.Wavefunction;
        if (order.SequenceEqual(Indices.Range(0, order.Length)))
            return input;
        int[] places = Indices.Sorted(order.Length, (a, b) => order[a] - order[b]);
        var basis = new Basis(molecule.Basis.Shells.Select(shell => shell with { Atom = places[shell.Atom] })) { Cell = molecule.Cell };
        var renumbered = molecule with { Atoms = Indices.Pick(molecule.Atoms, order), Basis = basis, StatedNames = null };
        return new(input.File, input.Format, renumbered, input.OrthonormalityError) { Checks = input.Checks };
    }

    private List<Member> Load(IReadOnlyList<string> paths, Hamiltonian? hamiltonian)
    {
        var members = new List<Member>();
        foreach (string path in paths)
        {
            progress?.Report($"{members.Count + 1} of {paths.Count}: {path}");

            // A job file says which molecule and how to read it. Its other settings would differ from those of the rest.
            var own = host.LoadJob(path);
            var job = settings(new(own.Molecule)
            {
                Reading = own.Reading,
                Reference = ReferenceSource.BuiltIn,
                Hamiltonian = hamiltonian,
                Source = own.Source,
            });
            var input = Read(job);
            var target = isPath ? members.LastOrDefault() : members.FirstOrDefault();
            members.Add(InputFiles.About(input.Path, () => Analyse(job, input, target)));
            if (!members[^1].Fragments.Select(Key).SequenceEqual(members[0].Fragments.Select(Key)))
            {
                throw new InputException($"its references divide it into other fragments than those of {members[0].Path}; " +
                    "use the built-in atoms, or the same --fragment files for all")
                {
                    File = input.Path,
                };
            }
        }
        return members;

        static string Key(Fragment fragment) => NumberList.Format(fragment.Atoms);
    }

    /// <summary>An SCF is often set beside correlated calculations, so a file need not have the density that is asked for.</summary>
    private Calculation Read(Job job)
    {
        try
        {
            return host.Read(job.Molecule, job.Reading);
        }
        catch (InputException fault)
            when (!isPath && fault.Notice.Code == Codes.DensityMissing && job.Reading.Density != DensityChoice.Auto)
        {
            var input = host.Read(job.Molecule, job.Reading with { Density = DensityChoice.Auto });
            var molecule = input.Wavefunction;
            var notice = new Notice(Codes.OnlyDensity, $"it holds only the {molecule.Density.Name} density, which was used");
            return input.With(molecule with { Notices = [notice, .. molecule.Notices] });
        }
    }

    private Member Analyse(Job job, Calculation input, Member? target)
    {
        var (atoms, cell) = (input.Wavefunction.Atoms, input.Wavefunction.Cell);
        if (isPath && cell is not null)
        {
            var refusal = MoleculesOnly.Refusal("following orbitals along a path").Notice;
            throw (refusal with { Advice = "leave out --path to compare the charges" }).Refusal();
        }
        int[] real = Indices.Where(atoms.Count, atom => !atoms[atom].IsGhost);
        var alignment = Align(Indices.Pick(atoms, real), cell, target, () => new(atoms, host.BondsOf(job, input)));

        int[] order = Indices.Pick(real, alignment.Match.Atoms);
        int[] ghosts = Indices.Where(atoms.Count, atom => atoms[atom].IsGhost);
        var result = host.Localize(job, Renumbered(input, [.. order, .. ghosts]));
        return new(result, alignment, order);
    }

    private Alignment Align(Atom[] atoms, Cell? cell, Member? target, Func<BondedAtoms> findBonds)
    {
        if (target is null)
            return new(new(Indices.Range(0, atoms.Length), RigidMotion.None, 0), []);
        var aligner = new Aligner(WholeMolecules.Gathered(target.Atoms, target.Cell), target.Path);
        if (isPath)
            return new(aligner.NextFrame(atoms), []);
        aligner.CheckFormula(atoms);
        if ((target.Cell ?? cell) is not null && new LatticeMatcher(target.Atoms, target.Cell, atoms, cell).Best() is { } match)
            return new(match, []);
        return aligner.SameMolecule(WholeMolecules.Gathered(atoms, cell), target.Bonds, findBonds);
    }
}
