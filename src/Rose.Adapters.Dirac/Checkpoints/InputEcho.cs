using System.Globalization;
using Rose.Hdf5;
using Rose.Model;

namespace Rose.Adapters.Dirac.Checkpoints;

/// <summary>
/// The run's input files, which most checkpoints repeat. Nothing else records the Hamiltonian, or the element under an ECP.
/// </summary>
internal sealed class InputEcho(Hdf5Reader file)
{
    private static readonly string[] NonRelativistic = [".NONREL", ".LEVY-L"];
    private static readonly string[] Relativistic = [".X2C", ".BSS", ".DKH", ".ZORA"];

    private readonly string[]? keywords = file.Find("/input/dirac_inp")?.Strings();

    /// <summary>The Hamiltonian of a run whose orbitals are real, if the file tells.</summary>
    public Hamiltonian? SpinFreeHamiltonian =>
        Array.Exists(NonRelativistic, Mentions) ? Hamiltonian.NonRelativistic
        : Array.Exists(Relativistic, Mentions) || file.Has("/result/hamiltonian/x2c") ? Hamiltonian.ScalarRelativistic
        : null;

    /// <summary>An atom's element. The stored charge lacks any ECP core, and the label is the user's free choice.</summary>
    public int ElementOf(string label, int charge)
    {
        if (charge == 0)
            return AtomLabels.Element(label, charge);
        if (keywords is not null && !Mentions(".ECP"))
            return charge;
        return Declared(label) is { } declared && declared >= charge ? declared : AtomLabels.Element(label, charge);
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static double? Number(string word) => double.TryParse(word, CultureInfo.InvariantCulture, out double number) ? number : null;

    private bool Mentions(string keyword) =>
        keywords is not null && Array.Exists(keywords, line => line.StartsWith(keyword, StringComparison.OrdinalIgnoreCase));

    /// <summary>In a .mol file, a line with the full nuclear charge and a count heads the lines of that many atoms.</summary>
    private int? Declared(string label)
    {
        string[] lines = file.Find("/input/molecule_inp")?.Strings() ?? [];
        var elements = new HashSet<int>();
        for (int i = 0; i < lines.Length; i++)
        {
            if (Words(lines[i]) is not [var first, var second, ..] || Number(first) is not { } element || Number(second) is not { } count
                || !double.IsInteger(element) || element < 1 || element > Elements.Count || !double.IsInteger(count))
                continue;
            for (int k = i + 1; k < lines.Length && k <= i + count; k++)
            {
                if (Words(lines[k]) is not [var name, _, _, _, ..] || Number(name) is not null)
                    break;
                if (name.Equals(label, StringComparison.OrdinalIgnoreCase))
                    elements.Add((int)element);
            }
        }
        return elements.Count == 1 ? elements.First() : null;
    }
}
