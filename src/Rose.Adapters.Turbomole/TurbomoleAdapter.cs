using Rose.Adapters;
using Rose.Adapters.Restarts;
using Rose.Adapters.Text;
using Rose.Adapters.Turbomole;
using Rose.Model;

[assembly: Adapter(typeof(TurbomoleAdapter), AdapterAttribute.CurrentContract)]

namespace Rose.Adapters.Turbomole;

/// <summary>Turbomole's run directory: the file control, and those that it names.</summary>
internal sealed class TurbomoleAdapter : IMultiFileAdapter, ILeftoverAdvisor, IRestartWriter
{
    private const int Opening = 64;

    public string Format => "turbomole";

    public string Description => "Turbomole run directories (control, coord, basis, mos or alpha and beta), in D2h and its subgroups";

    public string Extension => "mos";

    public IReadOnlyList<LeftoverAdvice> Leftovers =>
    [
        new("Turbomole", "give the directory that holds control, coord, basis, and mos or alpha and beta") { Banners = ["TURBOMOLE"] },
    ];

    public bool Recognises(InputFile file) => GroupsIn(file) is [var first, ..] groups
        && (IsControl(file, groups) || first is Groups.Orbitals or Groups.AlphaOrbitals or Groups.BetaOrbitals);

    public bool HoldsOrbitals(InputFile file) => IsControl(file, GroupsIn(file));

    /// <summary>Turbomole reads only the file called control. Any other is a backup, or orbitals that are no longer in use.</summary>
    public FileRole Role(InputFile file) => IsNamedControl(file) ? FileRole.Original : FileRole.Scratch;

    public IReadOnlyList<string> Parts(InputFile file) => HoldsOrbitals(file) ? new Control(file).Files(Groups.Needed) : [];

    public Wavefunction Read(InputFile file, IReadOnlyDictionary<string, InputFile> parts, ReadOptions options) => HoldsOrbitals(file)
        ? TurbomoleReader.Read(new(file, parts), options)
        : throw new InputException("these are Turbomole's orbitals alone; give the directory whose control file names them");

    public string? Obstacle(Template template) =>
        template.Format == Format ? null : "Turbomole needs a directory of its own as the template, with control, coord and basis";

    public IReadOnlyList<Irrep> Irreps(Template template) => TemplateFunctions.Of(template);

    public Restart Write(Wavefunction orbitals, Template template, string path) =>
        new MosWriter(orbitals, TemplateFunctions.Of(template)).Write(path);

    private static bool IsNamedControl(InputFile file) => Path.GetFileName(file.Path) is "control" or "control.gz";

    /// <summary>Coordinates that stand in the control file itself can fill its head.</summary>
    private static bool IsControl(InputFile file, List<string> groups) => IsNamedControl(file)
        ? groups.Contains(Groups.Coordinates) || groups.Contains(Groups.Atoms)
        : groups.Contains(Groups.Coordinates) && groups.Contains(Groups.Atoms);

    /// <summary>The first word of each data group in the file's head; none unless only comments come before them.</summary>
    private static List<string> GroupsIn(InputFile file)
    {
        if (TextFile.Decode(file.Head[..Math.Min(Opening, file.Head.Length)]).TrimStart() is not (['$' or '#', ..] or ""))
            return [];
        var groups = new List<string>();
        foreach (string line in TextFile.Decode(file.Head).Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line is ['$', ..])
                groups.Add(Words.Of(line)[0]);
            else if (groups.Count == 0 && line is not ("" or ['#', ..]))
                break;
        }
        return groups;
    }
}
