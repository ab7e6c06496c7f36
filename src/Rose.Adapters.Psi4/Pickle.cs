using System.Buffers.Binary;
using System.Collections;
using System.Text;

namespace Rose.Adapters.Psi4;

/// <summary>What numpy.array makes of a value.</summary>
internal sealed record NumpyArray(object Content);

/// <summary>Writes Python's pickle protocol 2. Loading it calls nothing but numpy.array.</summary>
internal sealed class Pickle(BinaryWriter output)
{
    private const byte Protocol = 0x80, Stop = (byte)'.', Mark = (byte)'(', Global = (byte)'c', Reduce = (byte)'R', OneTuple = 0x85;
    private const byte True = 0x88, False = 0x89, Integer = (byte)'J', Float = (byte)'G', Unicode = (byte)'X';
    private const byte EmptyList = (byte)']', Appends = (byte)'e', EmptyDictionary = (byte)'}', SetItems = (byte)'u';

    /// <summary>With the ten bytes before it, the header fills two blocks of 64.</summary>
    private const ushort HeaderLength = 118;

    /// <summary>An .npy file that holds one Python object.</summary>
    public static void WriteNpy(object content, Stream stream)
    {
        using var output = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        output.Write([0x93, .. "NUMPY"u8, 1, 0]);
        output.Write(HeaderLength);
        output.Write(Encoding.ASCII.GetBytes("{'descr': '|O', 'fortran_order': False, 'shape': (), }".PadRight(HeaderLength - 1) + '\n'));
        output.Write([Protocol, 2]);
        new Pickle(output).Write(new NumpyArray(content));
        output.Write(Stop);
    }

    private void Write(object value)
    {
        switch (value)
        {
            case bool truth:
                output.Write(truth ? True : False);
                break;
            case int whole:
                output.Write(Integer);
                output.Write(whole);
                break;
            case double real:
                output.Write(Float);
                output.Write(BinaryPrimitives.ReverseEndianness(BitConverter.DoubleToInt64Bits(real)));
                break;
            case string text:
                output.Write(Unicode);
                output.Write(Encoding.UTF8.GetByteCount(text));
                output.Write(Encoding.UTF8.GetBytes(text));
                break;
            case Tuple<int> single:
                Write(single.Item1);
                output.Write(OneTuple);
                break;
            case NumpyArray array:
                output.Write([Global, .. "numpy\narray\n"u8]);
                Write(array.Content);
                output.Write([OneTuple, Reduce]);
                break;
            case OrderedDictionary<string, object> entries:
                WriteItems(EmptyDictionary, entries.SelectMany(entry => (object[])[entry.Key, entry.Value]), SetItems);
                break;
            default:
                WriteItems(EmptyList, (IEnumerable)value, Appends);
                break;
        }
    }

    private void WriteItems(byte container, IEnumerable items, byte fill)
    {
        output.Write([container, Mark]);
        foreach (object item in items)
            Write(item);
        output.Write(fill);
    }
}
