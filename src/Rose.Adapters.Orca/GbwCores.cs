using Rose.Model;

namespace Rose.Adapters.Orca;

/// <summary>
/// A nuclear charge below the atomic number means a pseudopotential only if the file's list of them agrees. It could also be an
/// embedding charge, or damage.
/// </summary>
internal static class GbwCores
{
    private const int LongestName = 1000, MostChannels = 20, MostTerms = 1000;

    public static Wavefunction Confirm(Wavefunction molecule, Stream stream, GbwHeader header)
    {
        var atoms = molecule.Atoms;
        int[]? listed = header.Pseudopotentials == 0 ? new int[atoms.Count] : TryRead(stream, header.Pseudopotentials, atoms);
        if (listed is null)
            return Unconfirmed(molecule);
        for (int a = 0; a < atoms.Count; a++)
        {
            if (atoms[a].CoreElectrons != 0 && atoms[a].CoreElectrons != listed[a])
            {
                throw new InputException($"atom {a + 1} ({atoms[a].Symbol}) has the nuclear charge {atoms[a].NuclearCharge}, " +
                    $"but its pseudopotential replaces {listed[a]} electrons; Rose reads only the nuclei of real elements");
            }
        }
        return molecule with { Atoms = [.. atoms.Select((atom, a) => atom.IsGhost ? atom : atom with { CoreElectrons = listed[a] })] };
    }

    /// <summary>The list's layout is known only from ORCA 5.0 and 6.1, so one that cannot be followed is no reason to refuse.</summary>
    private static Wavefunction Unconfirmed(Wavefunction molecule)
    {
        int core = molecule.Atoms.Sum(atom => atom.CoreElectrons);
        Notice[] doubts = core == 0
            ? []
            : [new(Codes.CoresUnconfirmed,
                $"its list of pseudopotentials cannot be read; the nuclear charges imply {core} core electrons")];
        return molecule with { MayHideCores = true, Notices = [.. molecule.Notices, .. doubts] };
    }

    private static int[]? TryRead(Stream stream, long start, IReadOnlyList<Atom> atoms)
    {
        try
        {
            var block = new Block(stream, "pseudopotentials", start);
            return block.Long() == atoms.Count ? [.. atoms.Select(atom => block.Byte() == 0 ? 0 : CoreOf(atom, block))] : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static int CoreOf(Atom atom, Block block)
    {
        if (block.Integer() != atom.Element && !atom.IsGhost)
            throw block.Damaged("a pseudopotential is another element's");
        block.Skip(block.Count(LongestName, "letters"));
        int core = block.Count(Elements.Count, "core electrons");
        block.Skip(sizeof(int));
        int channels = block.Count(MostChannels, "channels");
        block.Skip(sizeof(int));
        for (int channel = 0; channel < channels; channel++)
        {
            int terms = block.Count(MostTerms, "terms");
            block.Skip(sizeof(int) + 3 * terms * sizeof(double));
        }
        return core;
    }
}
