using System.Text;
using System.Xml;
using Rose.Adapters.Text;

namespace Rose.Adapters.Molpro;

/// <summary>Walks through XML, and reads its numbers. A document type is refused, so no entity is expanded or fetched.</summary>
internal sealed class XmlCursor : IDisposable
{
    private const int LongestQuote = 40;

    private readonly XmlReader xml;

    public XmlCursor(InputFile file)
    {
        var text = TextFile.OpenReader(file);
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
            text.Read();
        xml = XmlReader.Create(text, new()
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            CheckCharacters = false,
            IgnoreComments = true,
            IgnoreWhitespace = true,
            CloseInput = true,
        });
    }

    public string Name => xml.LocalName;

    /// <summary>Whether the element is of the Chemical Markup Language, which shares some names with Molpro's own.</summary>
    public bool IsCml => xml.NamespaceURI.Contains("xml-cml", StringComparison.Ordinal);

    public string Place => $"line {((IXmlLineInfo)xml).LineNumber}";

    /// <summary>Moves to the document's root.</summary>
    public void Start() => xml.MoveToContent();

    /// <summary>Moves to each element within the current one in turn, at any depth, but for those that the caller has read.</summary>
    public IEnumerable<string> Descendants()
    {
        if (xml.IsEmptyElement)
            yield break;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return Name;
        }
    }

    public string? Find(string attribute) => xml.GetAttribute(attribute);

    public string Text(string attribute) => Find(attribute) ?? throw Error($"<{Name}> has no {attribute}, which Rose needs");

    public double? FindNumber(string attribute) => Find(attribute) is null ? null : Number(attribute);

    public double Number(string attribute) =>
        Numbers(Text(attribute), Name) is [var only] ? only : throw Error($"the {attribute} of <{Name}> is not one number");

    /// <summary>The xlink:href attribute.</summary>
    public string Link() => xml.GetAttribute("href", "http://www.w3.org/1999/xlink") ?? throw Error($"<{Name}> has no xlink:href");

    /// <summary>Reads the numbers within the current element.</summary>
    public double[] Numbers()
    {
        string name = Name;
        if (xml.IsEmptyElement)
            return [];
        var text = new StringBuilder();
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
            text.Append(xml.Value).Append(' ');
        return Numbers(text.ToString(), name);
    }

    public InputException Error(string cause) => new(cause, Place);

    public void Dispose() => xml.Dispose();

    private double[] Numbers(string text, string element)
    {
        var numbers = new List<double>();
        var blanks = " \t\r\n"u8;
        for (var rest = Encoding.Latin1.GetBytes(text).AsSpan().TrimStart(blanks); !rest.IsEmpty;)
        {
            int length = rest.IndexOfAny(blanks) is >= 0 and var end ? end : rest.Length;
            if (NumberParser.Real(rest[..length], out double value) != length)
            {
                string word = Encoding.ASCII.GetString(rest[..Math.Min(length, LongestQuote)]);
                throw Error($"expected a number in <{element}>, but found '{string.Concat(word.Where(letter => letter >= ' '))}'");
            }
            numbers.Add(value);
            rest = rest[length..].TrimStart(blanks);
        }
        return [.. numbers];
    }
}
