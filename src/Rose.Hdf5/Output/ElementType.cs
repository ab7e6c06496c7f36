using System.Text;

namespace Rose.Hdf5.Output;

/// <summary>The type of an array's elements.</summary>
/// <param name="Size">The bytes that each takes up.</param>
/// <param name="Message">Its description, as the format's datatype message.</param>
internal sealed record ElementType(int Size, byte[] Message)
{
    /// <summary>The first byte of each description: version 1, and the class.</summary>
    private const byte IntegerClass = 0x10, RealClass = 0x11, StringClass = 0x13, CompoundClass = 0x16, VariableClass = 0x19;

    /// <summary>UTF-8 text of any length. An element is that length and the text's place in a heap.</summary>
    public static ElementType Text => new(16, Start(VariableClass, 1, 1, 16).Bytes(Integer(1, signed: false).Message).ToArray());

    /// <summary>The same marked as ASCII. The HDF5 library does not convert between the two.</summary>
    public static ElementType AsciiText => new(16, Start(VariableClass, 1, 0, 16).Bytes(Integer(1, signed: false).Message).ToArray());

    /// <summary>Two reals with h5py's names for the parts of a complex number.</summary>
    public static ElementType Complex
    {
        get
        {
            var fields = Start(CompoundClass, 2, 0, 16);
            foreach (var (name, offset) in ((string, int)[])[("r", 0), ("i", 8)])
                fields.Bytes(Encoding.ASCII.GetBytes(name.PadRight(8, '\0'))).Int(offset).Zeros(28).Bytes(Real(8).Message);
            return new(16, fields.ToArray());
        }
    }

    public static ElementType Integer(int size, bool signed) =>
        new(size, Start(IntegerClass, signed ? 8 : 0, 0, size).Short(0).Short(8 * size).ToArray());

    /// <summary>An IEEE number of 4 or 8 bytes.</summary>
    public static ElementType Real(int size)
    {
        const int ImpliedLeadingBit = 0x20;
        (byte mantissa, byte exponent) = size == 8 ? ((byte)52, (byte)11) : ((byte)23, (byte)8);
        var fields = Start(RealClass, ImpliedLeadingBit, 8 * size - 1, size).Short(0).Short(8 * size);
        return new(size, fields.Bytes(mantissa, exponent, 0, mantissa).Int((1 << (exponent - 1)) - 1).ToArray());
    }

    /// <summary>Strings of one length, which need no terminator.</summary>
    public static ElementType FixedText(int length, bool isAscii) =>
        new(length, Start(StringClass, isAscii ? 0x01 : 0x11, 0, length).ToArray());

    private static Fields Start(byte kind, int firstFlags, int secondFlags, int size) =>
        new Fields().Bytes(kind, (byte)firstFlags, (byte)secondFlags, 0).Int(size);
}
