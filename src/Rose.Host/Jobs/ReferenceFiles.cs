using Rose.Analysis.Naming;
using Rose.Analysis.Settings;
using Rose.Host.Reading;
using Rose.Model;

namespace Rose.Host.Jobs;

/// <summary>The reference calculations that a job asks for; none if the built-in atoms are to serve.</summary>
internal sealed record ReferenceFiles(IReadOnlyList<FragmentSource> Sources, IReadOnlyList<Notice> Notices)
{
    public static ReferenceFiles None { get; } = new([], []);

    public static ReferenceFiles Read(Reader reader, Job job, Calculation molecule)
    {
        var (sources, notices) = Gather(reader, job, molecule);
        string[] names = [.. sources.Select(source => source.Name).OfType<string>()];
        if (sources.Count > 0 && job.Caps.FirstOrDefault(caps => !names.Contains(caps.Name, StringComparer.OrdinalIgnoreCase)) is { } lost)
            throw new InputException($"--caps: no fragment file is called '{lost.Name}'; {Names.Suggest(lost.Name, names)}");
        return new(sources, [.. notices, .. IdleOptions.Of(job, sources), .. AmbiguousNames.Of(job, molecule.Wavefunction)]);
    }

    private static ReferenceFiles Gather(Reader reader, Job job, Calculation molecule)
    {
        if (job.Reference == ReferenceSource.Stored && AtomsStoredInFragments(reader, job) is [_, ..] atoms)
            return new(atoms, []);
        var notices = new List<Notice>();
        if (job.Reference is ReferenceSource.BuiltIn or ReferenceSource.Stored && job.Fragments.Count > 0)
            notices.Add(new(Codes.FragmentsUnused, "the fragment files are not used, since another source of references was asked for"));
        if (job.Reference == ReferenceSource.Stored)
            return new(Stored(molecule), notices);

        var sources = new List<FragmentSource>();
        foreach (var file in Find(reader, job, molecule))
        {
            var options = job.Reading with { Charge = null, Multiplicity = null, IsReference = true, CoreElectrons = ByElement(job) };
            var calculation = reader.Read(file.Path, options).Wavefunction;
            if (calculation.Cell is not null && job.Fragments.Count == 0)
                continue;
            var source = InputFiles.About(file.Path, () => Source(calculation, file, job.Caps));
            if (job.Fragments.Count == 0 && RunDirectory.Element(file.Path) is { } element
                && (source.RealAtoms is not [var only] || calculation.Atoms[only].Element != element))
            {
                string cause = $"by its name it is a free {Elements.Symbol(element)} atom, but it holds something else; rename it";
                throw new InputException(cause) { File = file.Path };
            }
            notices.AddRange(calculation.Notices.Select(notice => notice.About(source.Title)));
            sources.Add(source);
        }
        return new(sources, notices);
    }

    /// <summary>A free atom's copies are called after the molecule's atoms, and other fragments after their file.</summary>
    private static FragmentSource Source(Wavefunction calculation, FragmentFile file, IReadOnlyList<AtomGroup> caps)
    {
        if (calculation.Cell is not null)
        {
            const string Advice = "give a calculation of the free atom or molecule, or use the built-in atoms";
            throw new Notice(Codes.Periodic, "it is a periodic calculation, which cannot be a reference") { Advice = Advice }.Refusal();
        }
        bool isFragment = calculation.Atoms.Count(atom => !atom.IsGhost) > 1 || RunDirectory.FragmentNumber(file.Path) is not null;
        string? name = file.Name ?? (isFragment ? RunDirectory.Stem(file.Path) : null);
        var own = caps.Where(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return new(calculation, file.Path, Path.GetFileName(Path.TrimEndingDirectorySeparator(file.Path)))
        {
            Name = name,
            Caps = [.. own.SelectMany(entry => NumberList.Atoms(entry.Atoms, calculation.Atoms))],
            Atoms = file.Atoms,
        };
    }

    private static IEnumerable<FragmentFile> Find(Reader reader, Job job, Calculation molecule)
    {
        if (job.Reference == ReferenceSource.BuiltIn)
            return [];
        if (job.Fragments.Count > 0 || (job.Reference == ReferenceSource.Auto && !Directory.Exists(job.Molecule)))
            return job.Fragments;

        string directory = Path.GetDirectoryName(molecule.Path) is { Length: > 0 } parent ? parent : ".";
        var found = new RunDirectory(reader, directory).References(molecule.Path);
        if (job.Reference == ReferenceSource.Files && found.TrueForAll(reader.IsPeriodic))
        {
            throw new InputException("it has no reference files, which are named like frag1.*, C.* or 006.*; name them with --fragment, " +
                "or use --reference builtin")
            {
                File = directory,
            };
        }
        return found.Select(path => new FragmentFile(path));
    }

    /// <summary>Cores given for numbered atoms refer to the molecule alone.</summary>
    private static Dictionary<string, int> ByElement(Job job) =>
        job.Reading.CoreElectrons.Where(entry => Elements.Find(entry.Key) is not null).ToDictionary();

    private static List<FragmentSource> Stored(Calculation molecule)
    {
        var stored = RealFragments(molecule.Wavefunction);
        if (stored.Count == 0)
            throw new InputException(
                "it keeps no atoms or fragments inside; use --reference builtin, or name reference files with --fragment");
        bool molecular = stored.Any(fragment => fragment.Calculation.Atoms.Count > 1);
        return stored.ConvertAll(fragment => new FragmentSource(Checked(fragment), molecule.Path, fragment.Name)
        {
            Name = molecular ? fragment.Name : null,
            IsStored = true,
        });
    }

    /// <summary>A fragment analysis keeps no atoms, but its fragments' own files do. Empty unless every named file keeps some.</summary>
    private static List<FragmentSource> AtomsStoredInFragments(Reader reader, Job job)
    {
        var atoms = new List<FragmentSource>();
        foreach (var file in job.Fragments)
        {
            var stored = RealFragments(reader.Read(file.Path, new() { IsReference = true }).Wavefunction);
            if (stored.Count == 0 || stored.Any(fragment => fragment.Calculation.Atoms.Count > 1))
                return [];
            atoms.AddRange(stored.DistinctBy(atom => atom.Calculation.Atoms[0].Element)
                .Select(atom => Source(InputFiles.About(file.Path, () => Checked(atom)), file with { Name = null }, [])));
        }
        return atoms;
    }

    /// <summary>Ghost atoms are stored like any others, but need no reference.</summary>
    private static List<StoredFragment> RealFragments(Wavefunction calculation) =>
        [.. calculation.StoredFragments?.Invoke().Where(fragment => fragment.Calculation.Atoms.Any(atom => !atom.IsGhost)) ?? []];

    private static Wavefunction Checked(StoredFragment fragment)
    {
        Gate.CheckShape(fragment.Calculation);
        Gate.CheckOrthonormality(fragment.Calculation);
        return fragment.Calculation;
    }
}
