using System.Text;
using Rose.Adapters.Text;

namespace Rose.Adapters.Molden;

/// <summary>Reads [MO] sections: for each orbital some "key= value" lines, then "index coefficient" lines that may skip zeros.</summary>
internal sealed class OrbitalParser(Sections sections)
{
    /// <summary>A line this short can declare a whole column, so the file's size alone does not bound the memory.</summary>
    private const long BytesAllowedPerByteOfFile = 400;

    private readonly TextScanner scanner = sections.Scanner;
    private double[] column = new double[256];
    private int length, listed;
    private long bytes;

    public void Read(MoldenContent content)
    {
        OrbitalRow? orbital = null;
        int previousWidth = 0;
        while (sections.NextLine())
        {
            if (char.IsAsciiLetter((char)scanner.Rest[0]))
            {
                if (orbital is null || listed > 0 || RepeatsKey(orbital))
                {
                    Finish(orbital, content);
                    orbital = new(scanner.Place);
                }
                ReadKey(orbital);
                continue;
            }
            if (orbital is null)
                throw scanner.Expected("an orbital's Ene=, Spin= and Occup= lines");
            int width = ReadCoefficient();
            content.EndsAbruptly = width < previousWidth && scanner.IsUnterminated;
            previousWidth = width;
        }
        Finish(orbital, content);
    }

    /// <summary>Returns the length of the coefficient's text, without its sign.</summary>
    private int ReadCoefficient()
    {
        long index = sections.Index(length + 1, "the index of a basis function");
        if (index < 1 || index > column.Length)
            Grow(index);
        var text = scanner.Rest;
        double value = scanner.Real("an orbital coefficient");
        sections.EndLine();
        if (column[index - 1] != 0)
            throw scanner.Error($"function {index} appears twice in the orbital");
        column[index - 1] = value;
        length = Math.Max(length, (int)index);
        listed++;
        return text.Length - (text[0] == '-' ? 1 : 0);
    }

    private void Grow(long index)
    {
        if (index < 1 || index > Limits.BasisFunctions)
            throw scanner.Error($"a basis function has the index {index}, but 1 to {Limits.BasisFunctions} are allowed");
        Array.Resize(ref column, 2 * (int)index);
    }

    /// <summary>An orbital without coefficients ends where one of its keys comes again.</summary>
    private bool RepeatsKey(OrbitalRow orbital) => orbital.Occupation is not null
        && (StartsWith("Occ"u8) || (orbital.Energy is not null && StartsWith("Ene"u8)) || (orbital.Name.Length > 0 && StartsWith("Sym"u8)));

    private void ReadKey(OrbitalRow orbital)
    {
        int equals = scanner.Rest.IndexOf((byte)'=');
        if (equals < 0)
            throw scanner.Expected("Sym=, Ene=, Spin=, Occup= or a coefficient");
        bool isEnergy = StartsWith("Ene"u8), isOccupation = StartsWith("Occ"u8), isSpin = StartsWith("Spin"u8);
        bool isName = StartsWith("Sym"u8);
        scanner.Skip(equals + 1);
        if (isName)
            orbital.Name = TextFile.Decode(scanner.Rest).Trim();
        else if (isEnergy)
            orbital.Energy = NumberOrStars("an orbital energy");
        else if (isOccupation)
            orbital.Occupation = NumberOrStars("an occupation");
        else if (isSpin)
            orbital.IsBeta = StartsWith("Beta"u8) || (StartsWith("Alpha"u8) ? false : throw scanner.Expected("Alpha or Beta"));
    }

    /// <summary>Fortran prints stars for a number that outgrows its field.</summary>
    private double NumberOrStars(string what) => scanner.Rest is [(byte)'*', ..] ? double.NaN : scanner.Real(what);

    private bool StartsWith(ReadOnlySpan<byte> word) =>
        scanner.Rest.Length >= word.Length && Ascii.EqualsIgnoreCase(scanner.Rest[..word.Length], word);

    private void Finish(OrbitalRow? orbital, MoldenContent content)
    {
        if (orbital is null)
            return;
        bytes += sizeof(double) * length;
        if (bytes > BytesAllowedPerByteOfFile * scanner.FileLength + (16 << 20))
            throw new InputException("the orbitals declare far more functions than they list; the file is damaged", orbital.Place);
        var spin = orbital.IsBeta ? content.Beta : content.Alpha;
        if (Limits.Check(spin.Count + 1, Limits.BasisFunctions, "orbitals", orbital.Place) % 256 == 0)
            Limits.CheckMemory(2.0 * bytes, "the orbitals", orbital.Place);

        (orbital.Coefficients, orbital.IsDense) = (column[..length], listed == length);
        column.AsSpan(0, length).Clear();
        (length, listed) = (0, 0);
        spin.Add(orbital);
        content.Last = orbital;
    }
}
