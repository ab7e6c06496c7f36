using Rose.Adapters.Text;
using Rose.Model;

namespace Rose.Adapters.Gaussian.Log;

/// <summary>The tables that describe the molecule. Each is read from its heading to the first line that is not its own.</summary>
internal static class Sections
{
    private const int LongestHeading = 6;

    /// <summary>A row has the centre's number, its atomic number, its type, and its position in ångström.</summary>
    public static Atom[] Geometry(TextScanner scanner)
    {
        const int Dummy = -1, Translation = -2, GhostType = 1000;
        var atoms = new List<Atom>();
        for (bool isRow = FirstRow(scanner); isRow; isRow = scanner.NextFilledLine() && scanner.TryInteger(out _))
        {
            long element = scanner.WholeNumber("an atomic number");
            bool isGhost = (scanner.TryInteger(out long type) && type == GhostType) || element == 0;
            var position = new Point(scanner.Real("a coordinate"), scanner.Real("a coordinate"), scanner.Real("a coordinate"));
            if (element == Translation)
                throw PeriodicFiles.Refusal("the system is periodic", scanner.Place);
            if (element < Dummy || element > Elements.Count)
                throw scanner.Error($"{element} is no atomic number");
            if (element != Dummy)
                atoms.Add(new((int)element, 1 / Point.AngstromPerBohr * position) { IsGhost = isGhost });
            Limits.Check(atoms.Count, Limits.Atoms, "atoms");
        }
        return [.. atoms];
    }

    /// <summary>What gfinput prints: an atom's number and 0, its shells, and ****.</summary>
    public static List<(int, ShellText)> GeneralBasis(TextScanner scanner)
    {
        var shells = new List<(int, ShellText)>();
        while (scanner.NextFilledLine() && scanner.TryInteger(out long atom) && scanner.Rest.TrimEnd(" \t"u8).SequenceEqual("0"u8))
        {
            while (scanner.NextFilledLine() && !scanner.Take("****"u8))
                Add(shells, atom, ShellText.Read(scanner, areNumbered: false));
        }
        return shells;
    }

    /// <summary>What gfprint prints: each shell under a line like "Atom C1 Shell 2 SP 3 bf 2 - 5".</summary>
    public static List<(int, ShellText)> ListedBasis(TextScanner scanner)
    {
        var shells = new List<(int, ShellText)>();
        while (scanner.NextFilledLine() && scanner.Take("Atom"u8))
        {
            var label = scanner.Word();
            NumberParser.WholeNumber(label[(label.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1)..], out long atom);
            if (!scanner.Take("Shell"u8))
                throw scanner.Expected("'Shell'");
            scanner.WholeNumber("a shell's number");
            Add(shells, atom, ShellText.Read(scanner, areNumbered: false));
        }
        return shells;
    }

    /// <summary>An atom's line has its number, its atomic number and, with a pseudopotential, its valence electrons.</summary>
    public static Dictionary<int, int> Pseudopotentials(TextScanner scanner)
    {
        var valence = new Dictionary<int, int>();
        for (int rules = 0; rules < 3 && scanner.NextFilledLine();)
        {
            if (scanner.Take("====="u8))
                rules++;
            else if (scanner.TryInteger(out long atom) && scanner.TryInteger(out _) && scanner.TryInteger(out long electrons))
                valence[Limits.Check(atom - 1, Limits.Atoms, "atoms")] = Limits.Check(electrons, Elements.Count, "valence electrons");
        }
        return valence;
    }

    private static bool FirstRow(TextScanner scanner)
    {
        for (int line = 0; line < LongestHeading && scanner.NextFilledLine(); line++)
        {
            if (scanner.TryInteger(out _))
                return true;
        }
        return false;
    }

    private static void Add(List<(int, ShellText)> shells, long atom, IReadOnlyList<ShellText> read)
    {
        int index = Limits.Check(atom - 1, Limits.Atoms, "atoms");
        shells.AddRange(read.Select(shell => (index, shell)));
        Limits.Check(shells.Count, Limits.BasisFunctions, "shells");
    }
}
